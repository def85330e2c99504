//! What the LR loop hands to the semantic actions: tokens, and a tape of the reductions among them.
//!
//! The loop never needs an attribute, so it can run ahead of the actions. The shifts are not on the
//! tape, since each reduction says how many came before it:
//!
//! ```text
//! tokens   n + n
//! tape     E → n after 1 token, E → E + n after 3
//! ```

use crate::parse::Token;

/// The tokens of one stretch of a text, and what the parser did with them.
#[derive(Debug, Default)]
pub(crate) struct Batch<K> {
    /// There are fewer than 2^16.
    pub(super) tokens: Vec<Token<K>>,
    /// The text ends with these tokens.
    pub(super) is_last: bool,
    pub(super) tape: Tape,
    /// How the parse ended, if it did.
    pub(super) halt: Option<Halt>,
}

#[derive(Debug, Default)]
pub(super) struct Tape {
    /// Those from `length` on mean nothing. They are kept, so that the next batch need not clear them.
    slots: Vec<Reduction>,
    length: usize,
}

impl Tape {
    pub fn reductions(&self) -> &[Reduction] {
        &self.slots[..self.length]
    }

    pub fn clear(&mut self) {
        self.length = 0;
    }

    /// At least `room` slots after the last reduction, to write and then [`keep`](Self::keep).
    #[inline(always)]
    pub fn spare_slots(&mut self, room: usize) -> &mut [Reduction] {
        if self.slots.len() < self.length + room {
            self.slots.resize(self.length + room, Reduction::default());
        }
        &mut self.slots[self.length..]
    }

    pub fn keep(&mut self, count: usize) {
        self.length += count;
    }

    #[inline]
    pub fn push(&mut self, reduction: Reduction) {
        self.spare_slots(1)[0] = reduction;
        self.keep(1);
    }
}

/// A rule's number in the low half, and in the high half how many of the batch's tokens were
/// shifted before it. As one integer, several are written by one vector instruction.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Reduction(u32);

impl Reduction {
    pub fn by(rule: u16) -> Self {
        Self(rule.into())
    }

    #[inline(always)]
    pub fn after(self, shifted: usize) -> Self {
        Self(self.0 | (shifted as u32) << 16)
    }

    #[inline(always)]
    pub fn rule(self) -> u16 {
        self.0 as u16
    }

    #[inline(always)]
    pub fn shifted(self) -> usize {
        (self.0 >> 16) as usize
    }
}

/// The end of a parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Halt {
    /// If not, the parser could not go on.
    pub is_accepted: bool,
    /// How many of the batch's tokens were shifted.
    pub shifted: usize,
}
