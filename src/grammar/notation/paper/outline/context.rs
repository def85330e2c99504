//! What a line is judged against: the habits of its passage, and the rule that is open before it.

use crate::{
    grammar::notation::{
        arrows::is_strong,
        document::{Page, Setting},
        paper::{
            lines::{Head, Line},
            quotes::without_quotations,
            vocabulary::{Vocabulary, has_bar, is_set},
        },
    },
    source::{Source, Span},
};

pub(super) struct Context<'a> {
    pub source: &'a Source,
    pub vocabulary: &'a Vocabulary,
    pub setting: Setting,
    pub has_markup: bool,
    pub is_latex: bool,
    /// The passage's commonest arrow.
    pub arrow: &'static str,
    /// Some line with that arrow [`is_attested`](Self::is_attested).
    pub has_attested_rule: bool,
    /// Most of its rules end in `;` or `.`.
    pub is_terminated: bool,
}

impl<'a> Context<'a> {
    /// `lines` are those of one passage.
    pub fn new(
        source: &'a Source,
        page: &Page,
        vocabulary: &'a Vocabulary,
        lines: &[Line],
    ) -> Self {
        let passage = &page.passages[lines[0].passage];
        let mut context = Self {
            source,
            vocabulary,
            setting: passage.setting,
            has_markup: page.has_markup(),
            is_latex: passage.is_latex,
            arrow: "",
            has_attested_rule: false,
            is_terminated: false,
        };
        let (arrow, score) = context.commonest_arrow(lines);
        context.arrow = arrow;
        context.has_attested_rule = score > 0;
        context.is_terminated = context.are_mostly_terminated(lines);
        context
    }

    /// A strong arrow scores two, and a weak one scores only if it is attested.
    fn commonest_arrow(&self, lines: &[Line]) -> (&'static str, usize) {
        let mut scores = Vec::<(&str, usize)>::new();
        for head in lines.iter().filter_map(|line| line.head.as_ref()) {
            let score = if is_strong(head.arrow) { 2 } else { usize::from(self.is_attested(head)) };
            match scores.iter_mut().find(|(arrow, _)| *arrow == head.arrow) {
                Some((_, total)) => *total += score,
                None => scores.push((head.arrow, score)),
            }
        }
        scores
            .into_iter()
            .rev()
            .max_by_key(|&(arrow, score)| (score, is_strong(arrow)))
            .unwrap_or_default()
    }

    fn are_mostly_terminated(&self, lines: &[Line]) -> bool {
        let starts_rule =
            |line: &Line| line.head.as_ref().is_some_and(|head| head.arrow == self.arrow);
        let rules =
            lines.chunk_by(|_, next| !starts_rule(next) && (!next.follows_gap || next.indent > 0));
        let rules: Vec<_> = rules.filter(|rule| starts_rule(&rule[0])).collect();
        let ended =
            rules.iter().filter(|rule| rule.iter().any(|line| ends_rule(self.text(line)))).count();
        3 * ended > 2 * rules.len()
    }

    /// Whether a line with a weak arrow shows any other sign of being a rule.
    pub fn is_attested(&self, head: &Head) -> bool {
        let body = self.body(head);
        let is_linked =
            self.vocabulary.is_used(&head.lhs.text) || self.vocabulary.names_a_head(body);
        let has_signs = has_bar(body) || body.contains(['"', '\'']);
        has_signs && !is_set(body) || is_linked && !is_set(body) && !self.vocabulary.is_prose(body)
    }

    /// A line, without any bullet, number or label.
    pub fn text(&self, line: &Line) -> &'a str {
        self.source.slice(Span::new(line.start, line.span.end))
    }

    pub fn body(&self, head: &Head) -> &'a str {
        self.source.slice(head.body).trim()
    }
}

/// The rule that a line may go on with.
#[derive(Clone, Copy)]
pub(super) struct OpenRule {
    pub passage: usize,
    pub arrow: &'static str,
    pub indent: usize,
    /// How many of its brackets are not closed yet.
    pub brackets: isize,
    /// So far it ends in `;` or `.`.
    pub has_ended: bool,
    /// So far it ends in its arrow, or in a bar.
    pub wants_more: bool,
}

impl OpenRule {
    pub fn new(line: &Line, arrow: &'static str) -> Self {
        Self {
            passage: line.passage,
            arrow,
            indent: line.indent,
            brackets: 0,
            has_ended: false,
            wants_more: true,
        }
    }

    /// The rule, once it has the line `text` too.
    pub fn after(self, text: &str) -> Self {
        let text = without_quotations(text.trim());
        let count = |marks: [char; 3]| text.matches(marks).count() as isize;
        Self {
            brackets: self.brackets + count(['(', '[', '{']) - count([')', ']', '}']),
            has_ended: ends_rule(&text),
            wants_more: text.is_empty() || text.ends_with('|'),
            ..self
        }
    }
}

pub(super) fn ends_rule(line: &str) -> bool {
    line.ends_with([';', '.']) && !line.ends_with("..")
}

/// `=========`, or `--- a title ---`
pub(super) fn is_ruler(line: &str) -> bool {
    let is_mark = |c: char| "=-_*~+─━═".contains(c);
    line.chars().take_while(|&c| is_mark(c)).count() >= 3 && line.ends_with(is_mark)
}
