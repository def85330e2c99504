//! Runs the semantic actions from a tape.
//!
//! `build.rs` writes the code that takes each rule's operands and calls its action. It keeps a stack for
//! each type of attribute, so that a value needs no tag.

use std::hint::{black_box, cold_path, select_unpredictable};

use lalrpop_util::ParseError;

use crate::parse::{Token, driver::Outcome, fast::tape::Batch};

/// The index of no token.
const NONE: u32 = u32::MAX;

/// The tokens that are shifted, and not yet reduced.
///
/// They stay in their batch, as a linked list, so to shift any number of them takes no loop. In
/// `( 1 2 + )`, once the sum is reduced, the token under `)` is `(`.
#[derive(Debug, Default)]
pub(crate) struct Shifted<K> {
    /// Those of earlier batches.
    earlier: Vec<Token<K>>,
    /// For each token of this batch, the index of the one under it.
    under: Vec<u32>,
}

/// [`Shifted`] while a batch is replayed.
pub(crate) struct OpenShifted<'a, K> {
    earlier: &'a mut Vec<Token<K>>,
    batch: &'a [Token<K>],
    under: &'a mut [u32],
    top: u32,
    /// How many of the batch are shifted.
    count: usize,
}

impl<K: Copy> OpenShifted<'_, K> {
    #[inline(always)]
    pub fn pop(&mut self) -> Token<K> {
        let top = self.top as usize;
        if top < self.batch.len() {
            self.top = self.under[top];
            self.batch[top]
        } else {
            cold_path();
            self.earlier.pop().expect("the tokens of a rule are shifted before it is reduced")
        }
    }

    #[inline(always)]
    fn shift_up_to(&mut self, count: usize) {
        // Each later token is on the one before it already.
        if let Some(under_next) = self.under.get_mut(self.count) {
            *under_next = self.top;
        }
        self.top =
            select_unpredictable(count > self.count, (count as u32).wrapping_sub(1), self.top);
        self.count = count;
    }
}

/// Which piece of the generated code a reduction needs.
///
/// That code asks for each in turn, the likeliest first. A `match` would be one indirect jump, which
/// processors mispredict more often, and at a greater cost. The compiler would make one of any row of
/// comparisons, so here an arm is a bit whose origin it cannot see.
#[derive(Clone, Copy)]
pub(crate) struct Arm(u64);

impl Arm {
    #[inline(always)]
    pub fn is<const NUMBER: u32>(self) -> bool {
        const { assert!(NUMBER < u64::BITS, "more than 64 rules have an action") };
        self.0 & 1 << NUMBER != 0
    }
}

impl<K: Copy> Batch<K> {
    /// How many reductions it has. No stack of attributes grows by more.
    pub fn reductions(&self) -> usize {
        self.tape.reductions().len()
    }

    /// Calls `reduce` for each reduction on the tape.
    #[inline(always)]
    pub fn replay(
        &self,
        Shifted { earlier, under }: &mut Shifted<K>,
        mut reduce: impl FnMut(Arm, &mut OpenShifted<K>) -> Outcome<K>,
    ) -> Outcome<K> {
        let batch = &self.tokens[..];
        under.clear();
        under.extend((0..batch.len() as u32).map(|index| index.wrapping_sub(1)));
        let under = &mut under[..batch.len()];
        let mut shifted = OpenShifted { earlier, batch, under, top: NONE, count: 0 };
        let one = black_box(1u64);
        for reduction in self.tape.reductions() {
            shifted.shift_up_to(reduction.shifted());
            reduce(Arm(one.wrapping_shl(reduction.rule().into())), &mut shifted)?;
        }

        shifted.shift_up_to(batch.len());
        let kept = shifted.earlier.len();
        while shifted.top != NONE {
            let token = shifted.pop();
            shifted.earlier.push(token);
        }
        shifted.earlier[kept..].reverse();
        Ok(())
    }

    /// What the parser returns, if it halted in this batch.
    pub(super) fn outcome(&self) -> Option<Outcome<K>> {
        let halt = self.halt?;
        let expected = Vec::new();
        Some(match self.tokens.get(halt.shifted) {
            _ if halt.is_accepted => Ok(()),
            Some(&token) => Err(ParseError::UnrecognizedToken { token: ((), token, ()), expected }),
            None => Err(ParseError::UnrecognizedEof { location: (), expected }),
        })
    }
}
