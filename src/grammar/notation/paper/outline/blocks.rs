//! The rules of a text, before their right sides are cut into symbols.

use super::joints::Joint;
use crate::{
    grammar::{
        ebnf::Name,
        notation::paper::{lines::Lead, vocabulary::has_bar},
    },
    source::{Source, Span},
};

/// Rules with no remark between them.
pub(in crate::grammar::notation::paper) struct Block {
    pub rules: Vec<WrittenRule>,
    pub passage: usize,
}

pub(in crate::grammar::notation::paper) struct WrittenRule {
    pub lhs: Name,
    pub arrow: &'static str,
    pub lead: Lead,
    pub follows_gap: bool,
    /// The numbers that stand before its lines.
    pub numbers: Vec<u32>,
    /// Its right side, line by line.
    pub lines: Vec<(Span, Joint)>,
    /// A word or two right under it, which were passed over but may be more of it.
    pub fragment: Option<Span>,
}

impl WrittenRule {
    pub fn has_bar(&self, source: &Source) -> bool {
        self.lines.iter().any(|&(span, _)| has_bar(source.slice(span)))
    }

    /// Its text with no spaces, to tell when it is said again.
    pub fn wording(&self, source: &Source) -> String {
        let words = self.lines.iter().flat_map(|&(span, _)| source.slice(span).split_whitespace());
        [&self.lhs.text, "→"].into_iter().chain(words).collect()
    }
}
