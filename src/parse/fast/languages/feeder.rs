//! Lexes and parses a program ahead of its semantic actions, a batch at a time.

use std::ops::Range;

use super::{
    blocks::{BlockLexer, REACH},
    compiled::CompiledTable,
};
use crate::{
    parse::{
        Lexicon, Token,
        driver::Outcome,
        fast::{pipeline, steps::Stepper, tape::Batch, tuning::Tuning},
        lexicon::is_white_space,
    },
    source::{Names, Span},
};

/// What is kept from one parse of a text to the next. RPN restarts its parser after each error.
#[derive(Debug)]
pub(in crate::parse) struct Engine<L: Lexicon> {
    tuning: Tuning,
    blocks: BlockLexer<L>,
    stepper: Option<Stepper>,
}

/// The part of a text that is still to be lexed.
pub(in crate::parse) struct Unread<'a, 's, L> {
    pub lexicon: L,
    pub text: &'s [u8],
    /// Its tokens are those that start here.
    pub range: Range<usize>,
    pub names: &'a mut Names<'s>,
}

impl<L: Lexicon> Engine<L> {
    /// The engine in `kept`, which is made if need be. `None` if so few bytes are not worth it.
    pub fn for_text(kept: &mut Option<Self>, bytes: usize) -> Option<&mut Self> {
        let tuning = Tuning::for_text(bytes)?;
        Some(kept.get_or_insert_with(|| Self { tuning, blocks: BlockLexer::new(), stepper: None }))
    }

    /// Parses `unread` by `table`, which must be the same each time. `replay` runs the actions.
    pub fn parse(
        &mut self,
        mut unread: Unread<L>,
        table: &CompiledTable,
        number_of: impl Fn(L::Kind) -> usize + Sync,
        mut replay: impl FnMut(&Batch<L::Kind>) -> Outcome<L::Kind>,
    ) -> Outcome<L::Kind> {
        let Self { tuning, blocks, stepper } = self;
        let stepper = stepper.get_or_insert_with(|| Stepper::new(table, *tuning));
        stepper.restart();
        let invalid = table.invalid();
        let number_of = &number_of;
        let terminal_of = move |token: &Token<L::Kind>| number_of(token.kind).min(invalid);
        let mut fill = |batch: &mut Batch<L::Kind>, bytes| {
            unread.lex(blocks, batch, bytes);
            let Batch { tokens, tape, .. } = batch;
            batch.halt = stepper.run(table, tokens, terminal_of, tape);
            if batch.is_last && batch.halt.is_none() {
                batch.halt = stepper.take(table, table.end(), tokens.len(), tape);
            }
        };
        pipeline::run(*tuning, &mut fill, &mut |batch| match replay(batch) {
            Ok(()) => batch.outcome(),
            stopped => Some(stopped),
        })
    }

    /// Shows `visit` all the tokens of `unread`, some at a time.
    pub fn lex(&mut self, mut unread: Unread<L>, mut visit: impl FnMut(&[Token<L::Kind>])) {
        let mut batch = Batch::default();
        while !batch.is_last {
            unread.lex(&mut self.blocks, &mut batch, self.tuning.batch_bytes);
            visit(&batch.tokens);
        }
    }
}

impl<L: Lexicon> Unread<'_, '_, L> {
    /// Gives `batch` the tokens of the next `bytes`, or of a few more.
    #[inline(never)]
    fn lex(&mut self, blocks: &mut BlockLexer<L>, batch: &mut Batch<L::Kind>, bytes: usize) {
        let Self { lexicon, text, .. } = *self;
        let tokens = &mut batch.tokens;
        tokens.clear();
        let mut start = self.range.start;
        let enough = self.range.end.min(start + bytes);
        while start < enough {
            if start + REACH <= self.range.end {
                let end = blocks.read(lexicon, text, start, self.names, tokens);
                if end > start {
                    start = end;
                    continue;
                }
            }
            // Near the end, and for a run that fills a block, this is the plain lexer.
            if is_white_space(text[start]) {
                start += 1;
                continue;
            }
            let (token, end) = lexicon.scan(text, start, self.names);
            let span = Span::from(start..end);
            tokens.extend(token.map(|(kind, payload)| Token { kind, payload, span }));
            start = end;
        }
        self.range.start = start;
        batch.is_last = self.range.is_empty();
    }
}
