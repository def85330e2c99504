//! Grammars as people write them for people: on paper, in EBNF, or inside a document.
//!
//! | Step | File | `S -> aSb \| ε` gives |
//! |---|---|---|
//! | Blank out comments and actions | `comments`, `actions` | the same |
//! | Find the left side that starts each line | `lines` | `S` |
//! | Tell rules from remarks and headers | `outline/`, `vocabulary` | one block |
//! | Join the blocks into grammars | `grouping` | one grammar |
//! | Cut each right side at spaces, quotes and bars | `pieces`, `chunks`, `bars`, `terminators` | `aSb`, a bar, `ε` |
//! | Cut each word into symbols | `symbols`, `heads`, `tokens` | `a`, `S`, `b` |
//! | Decide if brackets and stars are marks or terminals | `marks/` | terminals |
//! | Decide which alternatives are empty | `empties` | the second |
//! | Build the tree | `terms` | two alternatives |
//! | Decide what each name is | `names` | the terminals `a` and `b` |
//! | Look for likely slips | `slips` | none |

mod actions;
mod bars;
mod chunks;
mod comments;
mod empties;
mod grouping;
mod heads;
mod lines;
mod marks;
mod names;
mod outline;
mod pieces;
mod quotes;
mod reading;
mod slips;
mod symbols;
mod terminators;
mod terms;
mod tokens;
mod vocabulary;

use grouping::{Group, Grouping};
use marks::Prior;
use outline::{Outline, WrittenRule};
use reading::Reading;
use rustc_hash::FxHashMap;

use super::{
    Notation, ReadOptions,
    document::Page,
    draft::Draft,
    problem::{Located, Problem, Read},
    start::is_named,
};
use crate::source::{Source, Span};

/// A text is told of no more lines that were passed over than this.
const MOST_PASSED_OVER: usize = 5;

/// A page, and the grammars that are on it. What it gives out is placed in the document.
pub(super) struct Text<'p> {
    page: &'p Page,
    /// The page's text, without its comments.
    source: Source,
    outline: Outline,
    grouping: Grouping,
}

/// One of the grammars of a [`Text`].
pub(super) struct Candidate {
    /// Its first left side.
    pub origin: Span,
    index: usize,
}

impl<'p> Text<'p> {
    /// It leaves out each block of code that `is_taken` by some tool's reader.
    pub fn new(page: &'p Page, is_taken: impl Fn(Span) -> bool) -> Self {
        let has_listing = page
            .passages
            .iter()
            .filter_map(|it| it.listing.as_ref())
            .any(|&(span, _)| is_taken(span));
        let source = Source::new("", comments::blanked(page, is_taken))
            .unwrap_or_else(|_| Source::new("", "").expect("an empty text is not too large"));
        let outline = outline::of(&source, page);
        let grouping = grouping::of(&source, page, &outline, has_listing);
        Self { page, source, outline, grouping }
    }

    /// A line that is no rule is an error in a text that has only rules, or that `must_have` some
    /// and has none.
    pub fn candidates(&self, must_have: bool) -> Read<Vec<Candidate>> {
        let Outline { strays, first_remark, .. } = &self.outline;
        let has_none = must_have && self.grouping.groups.is_empty();
        let broken = match strays.first() {
            stray if has_none => {
                stray.or(first_remark.as_ref().filter(|_| !self.page.has_markup()))
            }
            stray => stray.filter(|_| !self.is_document()),
        };
        if let Some(&line) = broken {
            return Err(self.placed(lines::why_no_rule(&self.source, line)));
        }
        let origin = |group: &Group| {
            self.page.origin(self.outline.blocks[group.blocks[0]].rules[0].lhs.span)
        };
        let groups = self.grouping.groups.iter().enumerate();
        Ok(groups.map(|(index, group)| Candidate { origin: origin(group), index }).collect())
    }

    /// `notation` comes as the first guess, and is left as the last, even after an error.
    pub fn read(
        &self,
        candidate: &Candidate,
        options: &ReadOptions,
        notation: &mut Notation,
    ) -> Read<Draft> {
        let group = &self.grouping.groups[candidate.index];
        let passage = &self.page.passages[self.outline.blocks[group.blocks[0]].passage];
        let rules = self.rules_of(group);
        let is_tagged = passage.listing.as_ref().is_some_and(|(_, tag)| tag == "ebnf");
        let prior = match options.notation {
            Some(Notation::Paper) => Prior::Terminals,
            Some(Notation::Ebnf) => Prior::Marks,
            _ if *notation == Notation::Ebnf || is_tagged || rules[0].arrow == "=" => {
                Prior::LikelyMarks
            }
            _ if passage.is_latex => Prior::Typeset,
            _ => Prior::None,
        };
        if options.notation.is_none() && passage.is_latex {
            *notation = Notation::Latex;
        } else if options.notation.is_none() && is_tagged {
            *notation = Notation::Ebnf;
        }
        let reading = Reading {
            source: &self.source,
            commented: &self.page.text,
            options,
            prior,
            is_typeset: passage.is_latex,
            whole_words: &self.page.whole_words,
            outline: &self.outline,
            extent: group.extent,
        };
        let mut draft = reading.draft(&rules, notation).map_err(|error| self.placed(error))?;
        draft.was_picked_out = self.is_document();
        draft.relocate(|span| self.page.origin(span));
        Ok(draft)
    }

    /// Whether `candidate` has a rule for `name`, with or without angle brackets.
    pub fn defines(&self, candidate: &Candidate, name: &str) -> bool {
        let blocks = self.grouping.groups[candidate.index].blocks.iter();
        blocks
            .flat_map(|&index| &self.outline.blocks[index].rules)
            .any(|rule| is_named(&rule.lhs, name))
    }

    /// A rule that an earlier block has word for word is only being quoted.
    fn rules_of(&self, group: &Group) -> Vec<&WrittenRule> {
        let mut first_blocks = FxHashMap::default();
        let mut rules = Vec::new();
        for &index in &group.blocks {
            let is_first = |rule: &&WrittenRule| {
                *first_blocks.entry(rule.wording(&self.source)).or_insert(index) == index
            };
            rules.extend(self.outline.blocks[index].rules.iter().filter(is_first));
        }
        rules
    }

    /// The lines that look like rules, and are in no grammar. Of several in a row, the first.
    pub fn passed_over(&self) -> Vec<Span> {
        let mut lines = [&self.outline.strays[..], &self.grouping.left_out].concat();
        lines.sort();
        let mut previous = None;
        lines.retain(|line| {
            let number = self.source.line(line.start);
            previous.replace(number).is_none_or(|previous| previous + 1 < number)
        });
        lines.iter().take(MOST_PASSED_OVER).map(|&line| self.page.origin(line)).collect()
    }

    fn is_document(&self) -> bool {
        self.page.has_markup() || self.outline.first_remark.is_some()
    }

    fn placed(&self, error: Located<Problem>) -> Located<Problem> {
        error.problem.at(self.page.origin(error.span))
    }
}
