//! The tokens of a program, and roughly where its statements start. That is told by punctuation and
//! line ends alone, so it holds in a malformed program too.

use std::ops::Range;

use crate::{
    lang::infix::tokens::{Class, Classified},
    parse::Token,
    source::{Source, Span},
};

const TAB_WIDTH: usize = 4;

pub(super) struct Text<'a, K> {
    pub source: &'a Source,
    pub tokens: &'a [Token<K>],
}

impl<K: Classified> Text<'_, K> {
    /// `None` past the end.
    pub fn class(&self, index: usize) -> Option<Class> {
        self.tokens.get(index).map(|token| token.kind.class())
    }

    /// Past the end, it is the empty span after the last token.
    pub fn span(&self, index: usize) -> Span {
        let end = || Span::at(self.tokens.last().map_or(0, |last| last.span.end));
        self.tokens.get(index).map_or_else(end, |token| token.span)
    }

    pub fn span_before(&self, index: usize) -> Span {
        index.checked_sub(1).map_or(Span::at(0), |before| self.span(before))
    }

    /// Whether the token is assigned to.
    pub fn is_target(&self, index: usize) -> bool {
        self.class(index + 1) == Some(Class::Assign)
    }

    /// The indentation of the token, if it is the first of its line.
    pub fn indent(&self, index: usize) -> Option<usize> {
        let before = self.span_before(index).end;
        let gap = self.source.slice(Span::new(before, self.span(index).start.max(before)));
        let margin =
            gap.rsplit_once('\n').map(|(_, margin)| margin).or((index == 0).then_some(gap))?;
        Some(margin.bytes().map(|byte| if byte == b'\t' { TAB_WIDTH } else { 1 }).sum())
    }

    /// Whether the token before ends a statement or a header.
    pub fn follows_end(&self, index: usize) -> bool {
        index.checked_sub(1).is_none_or(|before| {
            matches!(
                self.class(before),
                Some(Class::Semicolon | Class::BlockOpener | Class::BlockCloser | Class::Else)
            )
        })
    }

    pub fn starts_statement(&self, index: usize) -> bool {
        let is_first_word = matches!(
            self.class(index),
            Some(Class::Starter | Class::Header | Class::Else | Class::BlockCloser)
        );
        self.follows_end(index)
            || (is_first_word || self.is_target(index)) && self.indent(index).is_some()
    }

    /// The tokens of the statement that has the one at `index`, but none before `earliest`.
    pub fn statement(&self, index: usize, earliest: usize) -> Range<usize> {
        let start = (earliest..=index)
            .rfind(|&it| self.starts_statement(it))
            .unwrap_or(earliest.min(index));
        let end = (index + 1..self.tokens.len()).find(|&it| self.starts_statement(it));
        start..end.unwrap_or(self.tokens.len()).max(start)
    }
}
