//! Sorts the lines of a text: each starts a rule, goes on with one, declares something, or is a remark.
//!
//! ```text
//! Exercise 2                 a remark                                       remarks.rs
//! Start = S                  a header                                       headers.rs
//! S -> a S b                 a rule, which starts a block                   openings.rs
//!    | c                     more of it                                     joints.rs
//! S c                        a stray: it looks like a rule, and is none     remarks.rs
//! ```

mod blocks;
mod context;
mod headers;
mod joints;
mod openings;
mod remarks;
mod restarts;

pub(super) use blocks::{Block, WrittenRule};
use context::{Context, OpenRule};
pub(super) use headers::Header;
pub(super) use joints::Joint;
use remarks::Remark;
use rustc_hash::FxHashMap;

use super::{
    actions::has_actions,
    comments::is_gold,
    lines::{self, Head, Lead, Line},
    vocabulary::Vocabulary,
};
use crate::{
    grammar::{
        ebnf::Name,
        notation::document::{Page, Setting},
    },
    source::{Source, Span},
};

#[derive(Default)]
pub(super) struct Outline {
    pub blocks: Vec<Block>,
    /// The lines that start with `%`.
    pub directives: Vec<Span>,
    pub headers: Vec<(Span, Header)>,
    pub strays: Vec<Span>,
    pub first_remark: Option<Span>,
    pub has_actions: bool,
    /// For each passage, how many more of its lines are in rules than are not.
    pub rule_surplus: FxHashMap<usize, isize>,
}

pub(super) fn of(source: &Source, page: &Page) -> Outline {
    let lines = lines::significant(source, page);
    let vocabulary = Vocabulary::of(source, &lines);
    let outline = Outline { has_actions: has_actions(&page.text), ..Outline::default() };
    let mut sorter = Sorter { outline, is_gold: is_gold(&page.text), ..Sorter::default() };
    for passage in lines.chunk_by(|a, b| a.passage == b.passage) {
        let context = Context::new(source, page, &vocabulary, passage);
        // A block of code stands apart, even from one that comes right before or after it.
        let is_apart = context.setting == Setting::Code;
        sorter.close_if(is_apart);
        for (index, line) in passage.iter().enumerate() {
            let is_in_grammar = sorter.sort(&context, line, passage.get(index + 1));
            *sorter.outline.rule_surplus.entry(line.passage).or_default() +=
                if is_in_grammar { 1 } else { -1 };
        }
        sorter.close_if(is_apart);
    }
    let blocks = sorter.outline.blocks.into_iter();
    let blocks = blocks.flat_map(|block| restarts::split(block, source, &page.text)).collect();
    Outline { blocks, ..sorter.outline }
}

#[derive(Default)]
struct Sorter {
    outline: Outline,
    is_gold: bool,
    open: Option<OpenRule>,
    /// The block of the last rule, and whether the next rule would join it.
    block: usize,
    is_block_open: bool,
    /// A document may give its rules one by one, each under a label. They are one block.
    labelled_block: Option<usize>,
}

impl Sorter {
    fn close_if(&mut self, is_wanted: bool) {
        if is_wanted {
            self.open = None;
            self.is_block_open = false;
        }
    }

    /// Says whether `line` is part of a grammar.
    fn sort(&mut self, context: &Context, line: &Line, next: Option<&Line>) -> bool {
        let open = self.open;
        let opens_rule = |head: &&Head| openings::is_rule(context, open, line, head, next);
        if let Some(rule) = headers::token_rule(context, line, self.is_gold) {
            self.outline.headers.push((line.span, Header::Token(rule)));
            self.open = None;
        } else if is_directive(context.text(line)) && context.setting != Setting::Prose {
            self.outline.directives.push(line.span);
        } else if let Some(head) = line.head.as_ref().filter(opens_rule) {
            self.start_rule(context, line, head);
        } else if let Some((span, joint)) =
            open.and_then(|open| joints::joint(context, open, line, next))
        {
            self.add_line(context, span, line.number, joint);
        } else {
            self.remark(context, line, next);
            return false;
        }
        true
    }

    fn start_rule(&mut self, context: &Context, line: &Line, head: &Head) {
        let blocks = &mut self.outline.blocks;
        // `a) S -> aS | b` is an exercise, but `a) S -> aS` may be one rule of several.
        let is_whole =
            |rule: &WrittenRule| rule.lead != Lead::Letter || rule.has_bar(context.source);
        let last_rule = blocks.get(self.block).and_then(|block| block.rules.last());
        let starts_exercise = line.lead == Lead::Letter && last_rule.is_some_and(is_whole);
        if let Some(block) = self.labelled_block.filter(|_| line.lead == Lead::Label) {
            self.block = block;
        } else if starts_exercise || !self.is_block_open {
            self.block = blocks.len();
            blocks.push(Block { rules: Vec::new(), passage: line.passage });
        }
        if line.lead == Lead::Label {
            self.labelled_block = Some(self.block);
        }
        self.is_block_open = true;
        blocks[self.block].rules.push(WrittenRule {
            lhs: head.lhs.clone(),
            arrow: head.arrow,
            lead: line.lead,
            follows_gap: line.follows_gap,
            numbers: Vec::new(),
            lines: Vec::new(),
            fragment: None,
        });
        self.open = Some(OpenRule::new(line, head.arrow));
        self.add_line(context, head.body, line.number, Joint::Sure);
    }

    fn add_line(&mut self, context: &Context, span: Span, number: Option<u32>, joint: Joint) {
        let rule = self.outline.blocks[self.block].rules.last_mut().expect("a block has a rule");
        rule.numbers.extend(number);
        rule.lines.push((span, joint));
        self.open = self.open.map(|open| open.after(context.source.slice(span)));
    }

    fn remark(&mut self, context: &Context, line: &Line, next: Option<&Line>) {
        let adjoins_rule =
            self.open.take().is_some_and(|open| open.passage == line.passage) && !line.follows_gap;
        let outline = &mut self.outline;
        match remarks::kind(context, line, next, self.is_block_open, adjoins_rule) {
            Remark::Punctuation => return,
            Remark::Stray => return outline.strays.push(line.span),
            Remark::Fragment => {
                let rule = outline.blocks[self.block].rules.last_mut().expect("a block has a rule");
                rule.fragment = Some(line.span);
            }
            Remark::Header(header) => outline.headers.push((line.span, header)),
            // The start symbol may stand alone on the first line.
            Remark::Prose if outline.first_remark.is_none() && outline.blocks.is_empty() => {
                outline
                    .headers
                    .push((line.span, Header::Start(Name::bare(context.text(line), line.span))));
            }
            Remark::Prose => {}
        }
        outline.first_remark.get_or_insert(line.span);
        self.is_block_open = false;
    }
}

fn is_directive(line: &str) -> bool {
    let word = line.strip_prefix('%').filter(|word| word.starts_with(char::is_alphabetic));
    word.is_some_and(|word| !word.starts_with("empty") && !word.starts_with("prec "))
}
