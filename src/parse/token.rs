//! Tokens: small and `Copy`, because the parser copies every one onto its stack.

use crate::{
    lang::tree::Attributes,
    runtime::value::{Operator, Scalar, Value},
    source::{NameId, Source, Span},
};

/// A kind from one language's lexer, where it stands, and a payload that depends on the kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token<K> {
    pub kind: K,
    pub payload: u32,
    pub span: Span,
}

impl<K> Token<K> {
    pub fn name(self) -> NameId {
        NameId(self.payload)
    }

    pub fn number(self) -> Number {
        Number(self.payload)
    }

    #[inline(always)]
    pub fn operator(self) -> Operator {
        Operator::ALL[self.payload as usize]
    }
}

/// A number literal in 32 bits: its digits, and above them how many follow the point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Number(pub u32);

impl Number {
    /// It does not fit, and is read again from the text.
    const LONG: Self = Self(u32::MAX);
    /// What recovery puts where an expression was malformed. It is invalid, and reported already.
    pub const MISSING: Self = Self(u32::MAX - 1);
    const DIGIT_BITS: u32 = 27;
    const NEGATIVE: u32 = 1 << 31;

    /// Packs digits with an optional `-` and an optional point; `None` for any other word.
    #[inline]
    pub fn pack(word: &[u8]) -> Option<Self> {
        let (sign, word) = word.strip_prefix(b"-").map_or((0, word), |rest| (Self::NEGATIVE, rest));
        // The scale is 0 for an int, and for a real one more than its count of decimals.
        let (mut digits, mut scale) = (0u32, 0);
        for (index, &byte) in word.iter().enumerate() {
            match byte {
                b'0'..=b'9' => digits = digits.wrapping_mul(10).wrapping_add((byte - b'0').into()),
                b'.' if scale == 0 && index > 0 => scale = (word.len() - index) as u32,
                _ => return None,
            }
        }
        let fits = word.len() <= 8 + usize::from(scale > 0);
        Some(if fits { Self(sign | scale << Self::DIGIT_BITS | digits) } else { Self::LONG })
    }

    /// Does what [`pack`](Self::pack) does for an unsigned literal of up to eight bytes, on all of
    /// them at once. `word` holds them with the first lowest. `None` for anything else.
    #[inline(always)]
    pub fn pack_short(word: u64, length: u32, has_reals: bool) -> Option<Self> {
        const EACH: u64 = 0x0101_0101_0101_0101;
        if length > 8 {
            return None;
        }
        // With the last byte highest, the bytes below the first are leading zeros.
        let values = (word ^ (EACH * b'0' as u64)) << (64 - 8 * length);
        let others = (values | values.wrapping_add(EACH * 0x76)) & (EACH * 0x80);
        let point = others >> 7;
        let is_point =
            values & point.wrapping_mul(0xff) == point.wrapping_mul(u64::from(b'.' ^ b'0'));
        let is_valid = is_point
            & (others & others.wrapping_sub(1) == 0)
            & (word as u8 != b'.')
            & (has_reals | (others == 0));
        // Closes the gap that the point leaves.
        let whole = point.saturating_sub(1);
        let digits = (values & whole) << 8 | values & !(whole | point.wrapping_mul(0xff));
        let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
        let quads = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
        let digits = (quads.wrapping_mul(10_000 << 32 | 1) >> 32) as u32;
        let scale = 8 - others.trailing_zeros() / 8;
        is_valid.then_some(Self(scale << Self::DIGIT_BITS | digits))
    }

    /// The attributes of the literal that stands at `span`. It is invalid if it is too large.
    #[inline(always)]
    pub fn attributes(self, source: &Source, span: Span) -> Attributes {
        const DIVISORS: [f64; 16] =
            [1., 1., 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
        if self.0 >= Self::MISSING.0 {
            return long_literal(source.slice(span), span);
        }
        let digits = self.0 & ((1 << Self::DIGIT_BITS) - 1);
        let sign = if self.0 & Self::NEGATIVE == 0 { 1 } else { -1 };
        Attributes::known(match self.0 >> Self::DIGIT_BITS & 15 {
            0 => Scalar::Int(i64::from(sign) * i64::from(digits)),
            // Both operands are exact, so the one rounding is the right one.
            scale => Scalar::Real(f64::from(sign) * f64::from(digits) / DIVISORS[scale as usize]),
        })
    }
}

#[cold]
fn long_literal(text: &str, span: Span) -> Attributes {
    if text.is_empty() {
        Attributes::INVALID
    } else if text.contains('.') {
        text.parse().map_or(Attributes::INVALID, |real| Attributes::known(Scalar::Real(real)))
    } else if let Ok(int) = text.parse() {
        Attributes::known(Scalar::Int(int))
    } else if Value::has_too_many_digits(text) {
        Attributes::INVALID
    } else {
        Attributes::big_literal(span, text.starts_with('-'))
    }
}

/// Where the word that goes on at `from` ends.
///
/// A word is taken whole before it is judged, so that `1e3`, `1.2.3` and `ação` are one invalid
/// token each.
#[inline(always)]
pub(crate) fn word_end(text: &[u8], from: usize) -> usize {
    const IN_WORD: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0);
        while byte < 256 {
            table[byte] = matches!(byte as u8, b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'.' | 0x80..);
            byte += 1;
        }
        table
    };
    from + text[from..].iter().take_while(|&&byte| IN_WORD[usize::from(byte)]).count()
}

/// Where the line that goes on at `from` ends.
pub(crate) fn line_end(text: &[u8], from: usize) -> usize {
    memchr::memchr(b'\n', &text[from..]).map_or(text.len(), |length| from + length)
}
