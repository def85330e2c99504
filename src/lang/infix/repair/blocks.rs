//! The state of a repair. Most of it follows the open blocks, to supply the closers that they lack.

use super::{
    cursor::Cursor,
    edits::Edits,
    syntax::{Expected, Slip, Syntax},
};
use crate::{
    lang::infix::tokens::Class,
    parse::{Token, Tokens},
    source::{Source, Span},
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Block {
    opener: Span,
    /// Of the line where its statement starts.
    indent: u32,
    takes_else: bool,
    /// Its header was malformed and had no opener, so it may have no closer either.
    is_guessed: bool,
    has_indented_line: bool,
}

pub(crate) struct Repair<'s, L: Syntax> {
    pub tokens: Cursor<'s, L>,
    pub slips: Vec<Slip>,
    pub(super) edits: Edits<L::Kind>,
    pub(super) blocks: Vec<Block>,
    /// The opener of a block that holds the whole program.
    outer_opener: Option<Span>,
    /// Set by a closer that an `else` may follow, for one statement.
    pub(super) else_may_follow: bool,
    pub(super) previous_was_malformed: bool,
    /// How many closers the text lacks, if that is known.
    missing_closers: usize,
    /// How many stray closers are no new mistake, since each may belong to a malformed header.
    pub(super) excused_surplus: usize,
    /// How many closers went to a guessed block, and may have been meant for another.
    excused_lack: usize,
}

/// What a language's statements are made of, beside the methods of `tokens`.
impl<L: Syntax> Repair<'_, L> {
    /// Takes `opener`, and opens its block.
    pub fn open_block(&mut self, opener: L::Kind, takes_else: bool) -> Result<(), Expected> {
        self.tokens.expect(opener)?;
        self.push_block(takes_else, false);
        Ok(())
    }

    /// Takes an opener that is the program's first token. Its block must hold the whole program.
    pub fn open_outer_block(&mut self) {
        self.tokens.advance();
        self.push_block(false, false);
        self.outer_opener = Some(self.tokens.previous);
        self.edits.remove(self.tokens.previous);
    }

    /// Takes the closer that is next.
    pub fn close_block(&mut self) -> Result<(), Expected> {
        let block = self.blocks.pop().ok_or(Expected::Statement)?;
        if block.is_guessed {
            self.excused_lack += 1;
        }
        self.else_may_follow = block.takes_else;
        self.tokens.advance();
        // The repaired text goes without the outer block, so what follows it can be analysed too.
        if self.outer_opener == Some(block.opener) {
            let previous = self.tokens.previous;
            self.edits.remove(previous);
            if self.excused_surplus == 0
                && let Some(next) = self.tokens.next
            {
                self.slips.push(Slip {
                    expected: Expected::End,
                    found: next.span,
                    previous,
                    first: next.span,
                    invalid_token: None,
                });
                self.excused_surplus += 1;
            }
        }
        Ok(())
    }

    /// Before an `else` that must follow a closer: supplies one, if an `if` is still open.
    pub fn close_open_if(&mut self) {
        if !self.else_may_follow && self.blocks.last().is_some_and(|block| block.takes_else) {
            self.missing_closers += 1;
            self.supply_closer();
        }
    }

    /// Whether the last statement was the closer of an `if`.
    pub fn follows_if(&self) -> bool {
        self.else_may_follow
    }

    /// Takes an `else` that divides the innermost block in two.
    pub fn divide_block(&mut self) -> Result<(), Expected> {
        match self.blocks.last_mut() {
            Some(block) if block.takes_else => block.takes_else = false,
            _ => return Err(Expected::Statement),
        }
        self.tokens.advance();
        Ok(())
    }
}

impl<'s, L: Syntax> Repair<'s, L> {
    pub(super) fn new(lexicon: L, source: &'s Source, missing_closers: usize) -> Self {
        Self {
            tokens: Cursor::new(lexicon, source),
            slips: Vec::new(),
            edits: Edits::new(),
            blocks: Vec::new(),
            outer_opener: None,
            else_may_follow: false,
            previous_was_malformed: false,
            missing_closers,
            excused_surplus: 0,
            excused_lack: 0,
        }
    }

    /// Calls `parse` with the repaired text.
    pub fn feed<R>(&mut self, parse: impl FnOnce(Tokens<'_, L::Kind>) -> R) -> R {
        self.edits.feed(self.tokens.reread(), parse)
    }

    /// At the end of the text: how many closers it is sure to lack.
    pub(super) fn unclosed_blocks(&self) -> usize {
        let unclosed = self.blocks.iter().filter(|block| !block.is_guessed).count();
        unclosed.saturating_sub(self.excused_lack)
    }

    /// Opens a block at the token that was just taken.
    pub(super) fn push_block(&mut self, takes_else: bool, is_guessed: bool) {
        self.blocks.push(Block {
            opener: self.tokens.previous,
            indent: self.tokens.statement_indent,
            takes_else,
            is_guessed,
            has_indented_line: false,
        });
    }

    /// Ends the blocks that the next line is not indented enough to be in.
    pub(super) fn close_dedented_blocks(&mut self) {
        if !self.tokens.starts_line {
            return;
        }
        let indent = self.tokens.indent;
        let ends_block = matches!(self.tokens.next_class(), Class::BlockCloser | Class::Else);
        while let Some(block) = self.blocks.last_mut() {
            block.has_indented_line |= indent > block.indent;
            // A closer or an `else` lines up with its header, and a statement stands further in.
            let is_inside = indent > block.indent || ends_block && indent == block.indent;
            let may_lack_closer =
                block.is_guessed || block.has_indented_line && self.missing_closers > 0;
            if is_inside || !may_lack_closer {
                break;
            }
            self.supply_closer();
        }
    }

    /// Ends the innermost block after the previous token.
    pub(super) fn supply_closer(&mut self) {
        let Some(block) = self.blocks.pop() else { return };
        let previous = self.tokens.previous;
        let here = Span::at(previous.end);
        if block.is_guessed {
            self.excused_surplus += 1;
        } else if self.missing_closers > 0 {
            self.missing_closers -= 1;
            self.slips.push(Slip {
                expected: Expected::Closer(block.opener),
                found: here,
                previous,
                first: previous,
                invalid_token: None,
            });
        }
        self.else_may_follow = block.takes_else;
        if self.outer_opener != Some(block.opener) {
            self.edits.remove(here);
            self.edits.insert([Token { kind: L::CLOSER, payload: 0, span: here }]);
        }
    }
}
