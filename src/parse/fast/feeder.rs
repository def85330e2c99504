//! Lexes ahead of the parser, a batch of tokens at a time.

use std::{mem, ops::Range, sync::mpsc, thread};

use super::{
    Tokens,
    blocks::{BlockLexer, REACH},
};
use crate::{
    parse::{Lexicon, Token, lexicon::is_white_space},
    source::{Names, Span},
};

/// A batch of this many tokens stays in the processor's nearest cache.
const BATCH: usize = 512;
/// A batch that crosses threads is larger, since each costs a wake-up.
const SHARED_BATCH: usize = 1 << 16;
/// Below these sizes, setting up costs more than it saves.
const BYTES_FOR_BLOCKS: usize = 1 << 12;
const BYTES_FOR_THREAD: usize = 1 << 19;

/// What is kept from one parse of a text to the next.
#[derive(Debug)]
pub(crate) struct Feeder<L: Lexicon> {
    blocks: Option<BlockLexer<L>>,
    has_fed: bool,
}

impl<L: Lexicon> Feeder<L> {
    pub fn new() -> Self {
        Self { blocks: None, has_fed: false }
    }

    /// Calls `parse`, once, with the tokens that start within `unread`.
    pub fn feed<'s, R>(
        &mut self,
        lexicon: L,
        text: &'s [u8],
        unread: Range<usize>,
        names: &mut Names<'s>,
        mut parse: impl FnMut(Tokens<'_, L::Kind>) -> R,
    ) -> R {
        // Only the first parse may start a thread: those after an error are many and short.
        let wants_thread = !self.has_fed && unread.len() >= BYTES_FOR_THREAD;
        self.has_fed = true;
        let mut batches = Batches { lexicon, text, unread, names, blocks: &mut self.blocks };
        if cfg!(feature = "threads")
            && wants_thread
            && thread::available_parallelism().is_ok_and(|cores| cores.get() > 1)
            && let Some(parsed) = batches.feed_from_thread(&mut parse)
        {
            return parsed;
        }
        // Batches start small: after an error, the parser may stop again at once.
        let mut size = 4;
        parse(Tokens::new(&mut |batch| {
            size = BATCH.min(size * 2);
            batches.fill(batch, size);
        }))
    }
}

/// The lexing for one parse.
struct Batches<'a, 's, L: Lexicon> {
    lexicon: L,
    text: &'s [u8],
    unread: Range<usize>,
    names: &'a mut Names<'s>,
    blocks: &'a mut Option<BlockLexer<L>>,
}

impl<L: Lexicon> Batches<'_, '_, L> {
    /// Lexes on a second thread, which gets the used batches back to fill them again. `None` if no
    /// thread can be started.
    fn feed_from_thread<R>(&mut self, parse: impl FnOnce(Tokens<'_, L::Kind>) -> R) -> Option<R> {
        let (send_full, full) = mpsc::sync_channel(2);
        let (send_used, used) = mpsc::channel();
        thread::scope(|scope| {
            let lex = move || {
                while !self.unread.is_empty() {
                    let mut batch = used.try_recv().unwrap_or_default();
                    self.fill(&mut batch, SHARED_BATCH);
                    if send_full.send(batch).is_err() {
                        break;
                    }
                }
            };
            thread::Builder::new().spawn_scoped(scope, lex).ok()?;
            // The closure owns the channel, so the lexer stops as soon as the parser does.
            Some(parse(Tokens::new(&mut move |batch| {
                let next = full.recv().unwrap_or_default();
                let _ = send_used.send(mem::replace(batch, next));
            })))
        })
    }

    /// Replaces `batch` by the next tokens: `size` or a few more, unless the text ends.
    fn fill(&mut self, batch: &mut Vec<Token<L::Kind>>, size: usize) {
        batch.clear();
        let uses_blocks = size >= BATCH && self.text.len() >= BYTES_FOR_BLOCKS;
        while batch.len() < size && !self.unread.is_empty() {
            let start = self.unread.start;
            if uses_blocks && start + REACH <= self.unread.end {
                let blocks = self.blocks.get_or_insert_with(BlockLexer::new);
                self.unread.start = blocks.read(self.lexicon, self.text, start, self.names, batch);
            }
            if self.unread.start == start {
                self.read_one_lexeme(batch);
            }
        }
    }

    #[inline]
    fn read_one_lexeme(&mut self, batch: &mut Vec<Token<L::Kind>>) {
        let Some(start) = self.unread.find(|&at| !is_white_space(self.text[at])) else { return };
        let (token, end) = self.lexicon.scan(self.text, start, self.names);
        self.unread.start = end;
        if let Some((kind, payload)) = token {
            batch.push(Token { kind, payload, span: Span::from(start..end) });
        }
    }
}
