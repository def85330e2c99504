//! The fast lexer for large texts: 64 bytes at a time, with no branch that depends on a token.
//!
//! A scanner spends most of its time on mispredicted branches. Here vector comparisons cut a block
//! into runs of like bytes, and a cache remembers which token each short run was. Only a run that
//! is new goes to the language's scanner, which thus stays the one definition of the tokens.
//!
//! ```text
//! block    (AB 12 <=)
//! starts   11..1..1.1      a bit for the first byte of each run
//! ends     1.1..1..11      a bit for the last
//! ```
//!
//! A run is a word, a row of symbols, or one of the lexicon's `SOLO` bytes. The cache relies on
//! this: a run that scans as one token once does so wherever it stands.

use wide::{CmpEq, CmpGt, CmpLt, i8x16};

use super::digits::pack_short;
use crate::{
    parse::{Lexicon, Token},
    source::{Names, Span},
};

const BLOCK: usize = 64;
/// A run is looked up by its first eight bytes, so a block needs that many more after it.
pub(super) const REACH: usize = BLOCK + 8;
const CACHE_BITS: u32 = 11;
/// The key of a free entry. UTF-8 has no byte of all ones.
const FREE: u64 = u64::MAX;
/// The key of a run that is too long to have one, and of a zero byte. No entry has it.
const NO_KEY: u64 = 0;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
struct Entry<K> {
    /// The run's bytes, padded with zeros.
    key: u64,
    kind: K,
    payload: u32,
}

#[derive(Debug)]
pub(super) struct BlockLexer<L: Lexicon> {
    cache: Box<[Entry<L::Kind>; 1 << CACHE_BITS]>,
}

impl<L: Lexicon> BlockLexer<L> {
    pub fn new() -> Self {
        Self { cache: Box::new([Entry { key: FREE, kind: L::NUMBER, payload: 0 }; _]) }
    }

    /// Appends the first tokens of the block at `start`, and says where they end. That is `start`
    /// itself if the block begins with a run as long as it is.
    #[inline(always)]
    pub fn read<'s>(
        &mut self,
        lexicon: L,
        text: &'s [u8],
        start: usize,
        names: &mut Names<'s>,
        tokens: &mut Vec<Token<L::Kind>>,
    ) -> usize {
        let block: &[u8; REACH] =
            text[start..start + REACH].try_into().expect("the slice has that length");
        let runs = Runs::of::<L>(block);
        let first = tokens.len();
        let mut misses = self.guess(block, start as u32, runs, tokens);
        while misses != 0 {
            let index = first + misses.leading_zeros() as usize;
            misses ^= 1 << misses.ilog2();
            let span = tokens[index].span;
            let from = span.start - start as u32;
            let length = span.end - span.start;
            let key = key(block, from % 64, from % 64 + length - 1);
            let entry = &mut self.cache[slot(key)];
            if let Some(number) = pack_short(key, length, L::HAS_REALS) {
                tokens[index].kind = L::NUMBER;
                tokens[index].payload = number.0;
                // Numbers are too many to cache them all, so they push nothing out.
                if entry.key == FREE {
                    *entry = Entry { key, kind: L::NUMBER, payload: number.0 };
                }
                continue;
            }
            match lexicon.scan(text, span.start as usize, names) {
                (Some((kind, payload)), end) if end == span.end as usize => {
                    tokens[index].kind = kind;
                    tokens[index].payload = payload;
                    if key != NO_KEY {
                        *entry = Entry { key, kind, payload };
                    }
                }
                // A comment, or a run of several tokens: what follows must be cut again.
                (token, end) => {
                    tokens.truncate(index);
                    if let Some((kind, payload)) = token {
                        let span = Span::new(span.start, end as u32);
                        tokens.push(Token { kind, payload, span });
                    }
                    return end;
                }
            }
        }
        start + runs.length
    }

    /// Appends for each run whatever token its cache entry holds. Gives a bit, from the highest
    /// down, for each run whose entry is of another run, so that its token is still to be found.
    #[inline(always)]
    fn guess(
        &self,
        block: &[u8; REACH],
        offset: u32,
        Runs { mut starts, mut ends, .. }: Runs,
        tokens: &mut Vec<Token<L::Kind>>,
    ) -> u64 {
        let first = tokens.len();
        let count = starts.count_ones();
        tokens.resize(first + count as usize, Token::default());
        let mut misses = 0u64;
        for token in &mut tokens[first..] {
            // `% 64` spares the bounds checks.
            let from = starts.trailing_zeros() % 64;
            let last = ends.trailing_zeros() % 64;
            starts &= starts.wrapping_sub(1);
            ends &= ends.wrapping_sub(1);
            let key = key(block, from, last);
            let entry = &self.cache[slot(key)];
            misses = 2 * misses + u64::from(entry.key != key);
            let span = Span::new(offset + from, offset + last + 1);
            *token = Token { kind: entry.kind, payload: entry.payload, span };
        }
        misses.unbounded_shl(64 - count)
    }
}

/// The runs that surely end within a block.
#[derive(Clone, Copy)]
struct Runs {
    starts: u64,
    ends: u64,
    /// How many bytes of the block they cover.
    length: usize,
}

impl Runs {
    #[inline(always)]
    fn of<L: Lexicon>(block: &[u8; REACH]) -> Self {
        // A bit for each byte of the class.
        let mut spaces = 0;
        let mut solos = 0;
        let mut words = 0;
        for (index, &bytes) in block.as_chunks::<16>().0.iter().enumerate() {
            let bytes = i8x16::new(bytes.map(|byte| byte as i8));
            let splat = |byte: u8| i8x16::splat(byte as i8);
            let any_of = |set: &[u8]| {
                set.iter().fold(splat(0), |found, &byte| found | bytes.cmp_eq(splat(byte)))
            };
            let within = |bytes: i8x16, low: u8, high: u8| {
                bytes.cmp_gt(splat(low - 1)) & bytes.cmp_lt(splat(high + 1))
            };
            let bits = |found: i8x16| (found.move_mask() as u64) << (16 * index);
            let alphanumeric = within(bytes, b'0', b'9') | within(bytes | splat(0x20), b'a', b'z');
            spaces |= bits(any_of(b" \n\t"));
            // A zero byte stands alone, or it would pass for a key's padding.
            solos |= bits(any_of(L::SOLO) | any_of(b"\0"));
            // Bytes beyond ASCII have their top bit set already.
            words |= bits(alphanumeric | any_of(b"_.") | any_of(L::IN_WORDS) | bytes);
        }
        let symbols = !(spaces | solos | words);
        let starts = solos | words & !(words << 1) | symbols & !(symbols << 1);
        let ends = solos | words & !(words >> 1) | symbols & !(symbols >> 1);
        // A run that reaches the last byte may go on, so it is left for the next block.
        let is_cut_short = (words | symbols) >> (BLOCK - 1) == 1;
        let length = if is_cut_short { (starts | 1).ilog2() as usize } else { BLOCK };
        let covered = if is_cut_short { (1 << length) - 1 } else { u64::MAX };
        Self { starts: starts & covered, ends: ends & covered, length }
    }
}

/// The bytes from `first` to `last`, padded with zeros, or `NO_KEY` for more than eight.
#[inline(always)]
fn key(block: &[u8; REACH], first: u32, last: u32) -> u64 {
    static MASKS: [u64; 256] = {
        let mut masks = [NO_KEY; 256];
        let mut index = 0;
        while index < 8 {
            masks[index] = u64::MAX >> (56 - 8 * index);
            index += 1;
        }
        masks
    };
    let bytes = block[first as usize..][..8].try_into().expect("the slice has that length");
    u64::from_le_bytes(bytes) & MASKS[usize::from((last - first) as u8)]
}

/// Fibonacci hashing.
#[inline(always)]
fn slot(key: u64) -> usize {
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - CACHE_BITS)) as usize
}
