//! Runs a language's scanner over a text, and feeds the parser.

use std::{fmt::Debug, sync::mpsc, thread};

use super::{
    Token,
    fast::blocks::{BlockLexer, REACH},
};
use crate::source::{Names, Span};

/// A batch of this many tokens stays in the processor's nearest cache.
const BATCH: usize = 512;
/// A batch that crosses threads is larger, since each costs a wake-up.
const SHARED_BATCH: usize = 1 << 16;
/// Below these sizes, setting up costs more than it saves.
const BYTES_FOR_BLOCKS: usize = 1 << 12;
const BYTES_FOR_THREAD: usize = 1 << 19;

/// The hand-written part of a lexer.
pub(crate) trait Lexicon: Copy + Send {
    type Kind: Copy + Debug + PartialEq + Send;

    // What the block lexer needs to know. Words, spaces and these bytes end a run of symbols; a
    // run that scans as one token once must do so wherever it stands.

    /// The bytes that are a whole token, whatever stands beside them.
    const SOLO: &'static [u8];
    /// The symbols that can start a word.
    const IN_WORDS: &'static [u8];
    const NUMBER: Self::Kind;
    const HAS_REALS: bool;

    /// The name that the grammar file gives to a kind; `None` for an invalid token.
    fn terminal(kind: Self::Kind) -> Option<&'static str>;

    /// Reads what starts at `start`, which is not white space. Gives its kind and payload, or
    /// nothing for a comment, and where it ends.
    fn scan<'s>(
        self,
        text: &'s [u8],
        start: usize,
        names: &mut Names<'s>,
    ) -> (Option<(Self::Kind, u32)>, usize);
}

/// An iterator over the tokens of a text. It can be sent back to read any part again.
#[derive(Debug)]
pub(crate) struct Lexer<'s, L: Lexicon> {
    lexicon: L,
    text: &'s [u8],
    names: Names<'s>,
    blocks: Option<BlockLexer<L>>,
    position: usize,
    end: usize,
    /// Only the first parse may start a thread: those after an error are many and short.
    has_fed: bool,
}

impl<'s, L: Lexicon> Lexer<'s, L> {
    pub fn new(lexicon: L, text: &'s str) -> Self {
        let (text, names) = (text.as_bytes(), Names::default());
        Self { lexicon, text, names, blocks: None, position: 0, end: text.len(), has_fed: false }
    }

    /// From now on, gives the tokens that start within `span`.
    pub fn over(&mut self, span: Span) -> &mut Self {
        (self.position, self.end) = (span.start as usize, span.end as usize);
        self
    }

    /// Calls `parse` with the tokens that are left.
    pub fn feed<R>(&mut self, mut parse: impl FnMut(Tokens<'_, L::Kind>) -> R) -> R {
        let is_first = !std::mem::replace(&mut self.has_fed, true);
        if is_first
            && self.end - self.position >= BYTES_FOR_THREAD
            && thread::available_parallelism().is_ok_and(|cores| cores.get() > 1)
            && let Some(parsed) = self.feed_from_thread(&mut parse)
        {
            return parsed;
        }
        // Batches start small: after an error, the parser may stop again at once.
        let mut size = 4;
        parse(Tokens::new(&mut |batch| {
            size = BATCH.min(size * 2);
            self.fill(batch, size);
        }))
    }

    /// Lexes on a second thread, ahead of the parser. `None` if no thread can be started.
    fn feed_from_thread<R>(&mut self, parse: impl FnOnce(Tokens<'_, L::Kind>) -> R) -> Option<R> {
        let ((send_full, full), (send_used, used)) = (mpsc::sync_channel(2), mpsc::channel());
        thread::scope(|scope| {
            let lex = move || {
                while self.position < self.end {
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
                let _ = send_used.send(std::mem::replace(batch, full.recv().unwrap_or_default()));
            })))
        })
    }

    /// Replaces `batch` by the next tokens: `size` or a few more, unless the text ends.
    fn fill(&mut self, batch: &mut Vec<Token<L::Kind>>, size: usize) {
        batch.clear();
        let uses_blocks = size >= BATCH && self.text.len() >= BYTES_FOR_BLOCKS;
        while batch.len() < size && self.position < self.end {
            let start = self.position;
            if uses_blocks && start + REACH <= self.end {
                let blocks = self.blocks.get_or_insert_with(BlockLexer::new);
                self.position = blocks.read(self.lexicon, self.text, start, &mut self.names, batch);
            }
            if self.position == start {
                batch.extend(self.next());
            }
        }
    }
}

impl<L: Lexicon> Iterator for Lexer<'_, L> {
    type Item = Token<L::Kind>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        while self.position < self.end {
            let start = self.position;
            if matches!(self.text[start], b' ' | b'\n' | b'\t') {
                self.position += 1;
                continue;
            }
            let token;
            (token, self.position) = self.lexicon.scan(self.text, start, &mut self.names);
            if let Some((kind, payload)) = token {
                return Some(Token { kind, payload, span: (start..self.position).into() });
            }
        }
        None
    }
}

/// A lexer of any language, for the code that only shows or counts tokens.
pub(crate) trait AnyLexer {
    /// The next token as the grammar file names it, or `None` if it is invalid, and its span.
    fn next_terminal(&mut self) -> Option<(Option<&'static str>, Span)>;

    /// Counts the tokens, as fast as the parser would get them.
    fn count_tokens(&mut self) -> usize;

    /// Every token whole, as the parser gets them or as the scanner alone gives them.
    #[cfg(test)]
    fn dump(&mut self, as_fed: bool) -> Vec<(Option<&'static str>, u32, Span)>;
}

impl<L: Lexicon> AnyLexer for Lexer<'_, L> {
    fn next_terminal(&mut self) -> Option<(Option<&'static str>, Span)> {
        self.next().map(|token| (L::terminal(token.kind), token.span))
    }

    fn count_tokens(&mut self) -> usize {
        self.feed(|tokens| tokens.count())
    }

    #[cfg(test)]
    fn dump(&mut self, as_fed: bool) -> Vec<(Option<&'static str>, u32, Span)> {
        let whole = |token: Token<L::Kind>| (L::terminal(token.kind), token.payload, token.span);
        if as_fed {
            self.feed(|tokens| tokens.map(whole).collect())
        } else {
            self.map(whole).collect()
        }
    }
}

/// Replaces a batch by the next one, which is empty at the end.
type Refill<'a, K> = &'a mut dyn FnMut(&mut Vec<Token<K>>);

/// What every parser reads. It is one type whatever makes the tokens, so that each parser is
/// compiled once, and its hot loop only indexes a batch.
pub(crate) struct Tokens<'a, K> {
    batch: Vec<Token<K>>,
    next: usize,
    refill: Refill<'a, K>,
}

impl<'a, K> Tokens<'a, K> {
    pub fn new(refill: Refill<'a, K>) -> Self {
        Self { batch: Vec::new(), next: 0, refill }
    }

    #[cold]
    fn next_batch(&mut self) {
        (self.refill)(&mut self.batch);
        self.next = 0;
    }
}

impl<K: Copy> Iterator for Tokens<'_, K> {
    type Item = Token<K>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.next >= self.batch.len() {
            self.next_batch();
        }
        let token = *self.batch.get(self.next)?;
        self.next += 1;
        Some(token)
    }
}

#[cfg(test)]
mod tests {
    use crate::lang::{Features, Language, Recipe, Variant};

    #[test]
    fn the_block_lexer_finds_the_scanners_tokens() {
        const NOISE: [&str; 30] = [
            "-",
            "--",
            ".",
            "1.",
            "0",
            "00",
            "123456789",
            "1234567.8",
            "\0",
            "é",
            "×",
            "#",
            "//",
            "/*",
            "*/",
            "*{ ( }*",
            "{",
            "}*",
            "!",
            "|",
            "or",
            "=",
            "<",
            "\n",
            "\t",
            "(",
            "A",
            "if",
            "_",
            "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx",
        ];
        for dialect in Language::all().flat_map(Language::dialects) {
            let mut random = fastrand::Rng::with_seed(1);
            for (seed, bytes) in [20_000, 20_000, 600_000].into_iter().enumerate() {
                let features = if seed == 1 { Features::ALL } else { Features::NONE };
                let variant = Variant::from(dialect).with(features);
                let program = variant.generate(&Recipe { seed: seed as u64, bytes, plain: false });
                let mut text = String::new();
                for c in program.chars() {
                    let noise =
                        if random.u32(..12) == 0 { NOISE[random.usize(..NOISE.len())] } else { "" };
                    text += if noise == "/*" && random.u32(..50) > 0 { "/**/" } else { noise };
                    text.push(c);
                }
                let lex = |way| variant.lexer(&text).dump(way);
                let (fast, slow) = (lex(true), lex(false));
                assert!(fast == slow, "{dialect:?}, seed {seed}");
            }
        }
    }
}
