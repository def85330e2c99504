//! What the repair pass does once it has found a mistake: how far to skip, and what to put in.

use super::{Block, Class, Classified, Edit, Expected, Repair, Repairable, Salvage, Slip};
use crate::{
    parse::{Number, Token},
    source::Span,
};

impl<L: Repairable> Repair<'_, L> {
    pub(super) fn push_block(&mut self, takes_else: bool, is_guessed: bool) {
        let (opener, indent) = (self.previous, self.statement_indent);
        self.blocks.push(Block {
            opener,
            indent,
            takes_else,
            is_guessed,
            has_indented_line: false,
        });
    }

    /// Ends the blocks that the next line is not indented enough to be in.
    pub(super) fn close_dedented_blocks(&mut self) {
        let ends_block = matches!(self.class(0), Class::BlockCloser | Class::Else);
        while self.starts_line
            && let Some(block) = self.blocks.last_mut()
        {
            block.has_indented_line |= self.indent > block.indent;
            let is_outside = self.indent < block.indent + u32::from(!ends_block);
            if !(is_outside
                && (block.is_guessed || block.has_indented_line && self.missing_closers > 0))
            {
                break;
            }
            self.supply_closer();
        }
    }

    pub(super) fn supply_closer(&mut self) {
        let Some(block) = self.blocks.pop() else { return };
        let here = Span::at(self.previous.end);
        if block.is_guessed {
            self.excused_surplus += 1;
        } else if self.missing_closers > 0 {
            self.missing_closers -= 1;
            let (expected, previous) = (Expected::Closer(block.opener), self.previous);
            self.slips.push(Slip {
                expected,
                found: here,
                previous,
                first: previous,
                invalid_token: None,
            });
        }
        self.else_may_follow = block.takes_else;
        if self.outer_opener != Some(block.opener) {
            self.inserted.push(Token { kind: L::CLOSER, payload: 0, span: here });
            self.edits.push(Edit { dropped: here, inserted: 1 });
        }
    }

    pub(super) fn replace_statement(&mut self, expected: Expected) {
        let found = self.ahead[0].map_or(Span::at(self.previous.end), |token| token.span);
        let previous = self.previous;
        let first = self
            .taken
            .first()
            .or(self.ahead[0].as_ref())
            .copied()
            .expect("a statement has a token");
        let word = self.source.slice(first.span);
        let class = match first.kind.class() {
            _ if expected == Expected::Variable => Class::Name,
            Class::Name | Class::Invalid if word.eq_ignore_ascii_case("for") => Class::Header,
            Class::Invalid if word.eq_ignore_ascii_case(L::CLOSER.text()) => Class::BlockCloser,
            class => class,
        };
        self.skip_statement(expected, class, word.eq_ignore_ascii_case("for"));

        let invalid_token = self
            .taken
            .iter()
            .find(|token| token.kind.class() == Class::Invalid)
            .map(|token| token.span);
        let is_excused =
            first.kind == L::CLOSER && class == Class::BlockCloser && self.excused_surplus > 0
                || class == Class::Else && self.previous_was_malformed;
        if !is_excused
            && self
                .slips
                .last()
                .is_none_or(|slip| slip.expected != Expected::End || slip.found != first.span)
        {
            self.slips.push(Slip { expected, found, previous, first: first.span, invalid_token });
        }
        self.excused_surplus -= usize::from(is_excused && class == Class::BlockCloser);
        self.else_may_follow = false;

        let last = self.taken[self.taken.len() - 1].kind.class();
        let (count, here) = (self.inserted.len(), Span::at(first.span.start));
        let made_up = |&kind: &L::Kind| Token { kind, payload: Number::MISSING.0, span: here };
        let is_header =
            class == Class::Header || class == Class::Else && expected != Expected::Statement;
        if class == Class::BlockCloser && first.kind != L::CLOSER && self.blocks.pop().is_some() {
            self.inserted.push(made_up(&L::CLOSER));
        } else if last == Class::BlockOpener || is_header && last != Class::Semicolon {
            self.inserted.extend(L::STAND_IN.iter().map(made_up));
            self.push_block(true, last != Class::BlockOpener);
        } else {
            self.excused_surplus += usize::from(is_header);
        }
        for pair in self.taken.windows(2) {
            if let Some(Salvage { before, kept, rest }) =
                L::salvage(word, pair[0].kind, pair[1].kind)
            {
                let after = |kind| Token { span: Span::at(pair[1].span.end), ..made_up(kind) };
                self.inserted.extend(before.iter().map(made_up));
                self.inserted.extend(pair[kept].iter().copied().chain(rest.iter().map(after)));
            }
        }
        self.edits.push(Edit {
            dropped: first.span.to(self.previous),
            inserted: self.inserted.len() - count,
        });
    }

    /// Takes the rest of a malformed statement that starts with a token of class `first`. The
    /// header of a `for` may have semicolons in it.
    fn skip_statement(&mut self, expected: Expected, first: Class, mut is_in_for: bool) {
        if self.taken.is_empty() {
            self.advance();
            if matches!(first, Class::BlockCloser | Class::BlockOpener | Class::Semicolon) {
                return;
            }
        }
        let nesting = |token: &Token<L::Kind>| {
            i64::from(token.kind.class() == Class::Open)
                - i64::from(token.kind.class() == Class::Close)
        };
        let mut depth: i64 = self.taken.iter().map(nesting).sum();
        // If all it lacks is its last token, the next statement may start on the same line.
        let mut is_complete = matches!(expected, Expected::Token(";" | "then" | "do"));
        while let Some(token) = self.ahead[0] {
            is_in_for &= !self.starts_line && !is_complete;
            let (class, is_in_header) =
                (token.kind.class(), is_in_for || first == Class::Header && depth > 0);
            let may_start = self.is_at_statement()
                && (is_complete || self.starts_line)
                && (!is_in_header || class == Class::Header);
            let lacks_only_end = is_complete && self.starts_line && class == Class::Name;
            if class == Class::BlockCloser || may_start || lacks_only_end {
                return;
            }
            (depth, is_complete) = (depth + nesting(&token), false);
            self.advance();
            if class == Class::BlockOpener || class == Class::Semicolon && !is_in_header {
                return;
            }
        }
    }
}
