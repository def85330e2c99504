//! A number literal, packed to fit the payload of a token.
//!
//! ```text
//!           bit 31   bits 30-27   bits 26-0
//!           sign     scale        digits, without the point
//!  42       0        0            42
//!  42.      0        1            42
//!  -3.25    1        3            325
//! ```
//!
//! The scale is 0 for an int. For a real it counts the point and the digits after it.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Number(pub u32);

const DIGIT_BITS: u32 = 27;
const SCALE_BITS: u32 = 4;
const NEGATIVE: u32 = 1 << 31;
/// 99,999,999 is less than 2^27.
const MAX_DIGITS: usize = 8;

impl Number {
    /// It has too many digits, so its value must be read again from the text.
    const LONG: Self = Self(u32::MAX);
    /// What recovery puts where an expression was malformed. It is invalid, and reported already.
    pub const MISSING: Self = Self(u32::MAX - 1);

    #[inline(always)]
    pub(super) fn unsigned(digits: u32, scale: u32) -> Self {
        Self(scale << DIGIT_BITS | digits)
    }

    /// Packs digits with an optional `-` and an optional point; `None` for any other word.
    #[inline]
    pub fn pack(word: &[u8]) -> Option<Self> {
        let (sign, word) = match word.strip_prefix(b"-") {
            Some(rest) => (NEGATIVE, rest),
            None => (0, word),
        };
        let mut digits = 0u32;
        let mut scale = 0;
        for (index, &byte) in word.iter().enumerate() {
            match byte {
                b'0'..=b'9' => digits = digits.wrapping_mul(10).wrapping_add((byte - b'0').into()),
                b'.' if scale == 0 && index > 0 => scale = (word.len() - index) as u32,
                _ => return None,
            }
        }
        let has_point = scale > 0;
        let fits = word.len() <= MAX_DIGITS + usize::from(has_point);
        Some(if fits { Self(sign | Self::unsigned(digits, scale).0) } else { Self::LONG })
    }

    /// Whether it holds its value. If not, its sign, scale and digits mean nothing.
    #[inline(always)]
    pub fn is_packed(self) -> bool {
        self.0 < Self::MISSING.0
    }

    /// 1 or -1.
    #[inline(always)]
    pub fn sign(self) -> i32 {
        if self.0 & NEGATIVE == 0 { 1 } else { -1 }
    }

    #[inline(always)]
    pub fn scale(self) -> u32 {
        (self.0 >> DIGIT_BITS) & ((1 << SCALE_BITS) - 1)
    }

    #[inline(always)]
    pub fn digits(self) -> u32 {
        self.0 & ((1 << DIGIT_BITS) - 1)
    }
}
