//! The fast lexer for large texts: 64 bytes at a time, with no branch that depends on a token.
//!
//! A scanner spends most of its time on mispredicted branches. Here vector comparisons cut a block
//! into runs of like bytes, and a cache remembers which token each short run was. Only a run that
//! is new goes to the language's scanner, which thus stays the one definition of the tokens.

use wide::{CmpEq, CmpGt, CmpLt, i8x16};

use crate::{
    parse::{Lexicon, Number, Token},
    source::{Names, Span},
};

const BLOCK: usize = 64;
/// A run is looked up by its first eight bytes, so a block needs that many more after it.
pub(crate) const REACH: usize = BLOCK + 8;
const CACHE_BITS: u32 = 11;

#[derive(Clone, Copy, Debug)]
struct Entry<K> {
    /// The run's bytes, padded with zeros. All ones, which UTF-8 never has, mark a free entry.
    key: u64,
    kind: K,
    payload: u32,
}

#[derive(Debug)]
pub(crate) struct BlockLexer<L: Lexicon> {
    cache: Box<[Entry<L::Kind>; 1 << CACHE_BITS]>,
}

impl<L: Lexicon> BlockLexer<L> {
    pub fn new() -> Self {
        Self { cache: Box::new([Entry { key: u64::MAX, kind: L::NUMBER, payload: 0 }; _]) }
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
        let (mut starts, mut ends, length) = runs::<L>(block);
        let (first, mut misses, mut index) = (tokens.len(), 0u64, 0);
        tokens.extend((0..starts.count_ones()).map(|_| {
            let (from, last) = (starts.trailing_zeros() % 64, ends.trailing_zeros() % 64);
            (starts, ends) = (starts & starts.wrapping_sub(1), ends & ends.wrapping_sub(1));
            let key = key(block, from, last);
            let entry = self.cache[slot(key)];
            misses |= u64::from((entry.key != key) | (last - from >= 8)) << (index % 64);
            index += 1;
            let span = Span::new(start as u32 + from, start as u32 + last + 1);
            Token { kind: entry.kind, payload: entry.payload, span }
        }));
        while misses != 0 {
            let index = first + misses.trailing_zeros() as usize;
            misses &= misses - 1;
            let span = tokens[index].span;
            let (from, length) = (span.start - start as u32, span.end - span.start);
            let key = key(block, from % 64, from % 64 + length - 1);
            let entry = &mut self.cache[slot(key)];
            if let Some(number) = Number::pack_short(key, length, L::HAS_REALS) {
                (tokens[index].kind, tokens[index].payload) = (L::NUMBER, number.0);
                // Numbers are too many to cache them all, so they push nothing out.
                if entry.key == u64::MAX {
                    *entry = Entry { key, kind: L::NUMBER, payload: number.0 };
                }
                continue;
            }
            match lexicon.scan(text, span.start as usize, names) {
                (Some((kind, payload)), end) if end == span.end as usize => {
                    (tokens[index].kind, tokens[index].payload) = (kind, payload);
                    if length <= 8 {
                        *entry = Entry { key, kind, payload };
                    }
                }
                // A comment, or a run of several tokens: what follows must be cut again.
                (token, end) => {
                    tokens.truncate(index);
                    let span = Span::new(span.start, end as u32);
                    tokens.extend(token.map(|(kind, payload)| Token { kind, payload, span }));
                    return end;
                }
            }
        }
        start + length
    }
}

/// A bit for the first byte and a bit for the last byte of each run that surely ends within the
/// block, and how many bytes those runs cover.
#[inline(always)]
fn runs<L: Lexicon>(block: &[u8; REACH]) -> (u64, u64, usize) {
    let (mut spaces, mut solos, mut words) = (0, 0, 0);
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
    let is_cut_short = (words | symbols) >> (BLOCK - 1) == 1;
    let length = if is_cut_short { (starts | 1).ilog2() as usize } else { BLOCK };
    let covered = if is_cut_short { (1 << length) - 1 } else { u64::MAX };
    (starts & covered, ends & covered, length)
}

#[inline(always)]
fn key(block: &[u8; REACH], first: u32, last: u32) -> u64 {
    const MASKS: [u64; 8] = [
        0xff,
        0xffff,
        0xff_ffff,
        0xffff_ffff,
        0xff_ffff_ffff,
        0xffff_ffff_ffff,
        u64::MAX >> 8,
        u64::MAX,
    ];
    let bytes = block[first as usize..][..8].try_into().expect("the slice has that length");
    u64::from_le_bytes(bytes) & MASKS[(last - first) as usize % 8]
}

#[inline(always)]
fn slot(key: u64) -> usize {
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - CACHE_BITS)) as usize
}
