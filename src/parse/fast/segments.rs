//! The parser's stack, cut into numbered *segments*.
//!
//! Stacks have no bound, so they cannot all be numbered. But a move sees only the top of one. A top
//! segment that grows too long *spills* its lowest states, and one that is too short for a reduction
//! is *refilled*:
//!
//! ```text
//! [0 ( E + (] n      spill      [0 (] [E + ( n]
//! [0 (] [E + T] )    refill     [0 ( E + T] )
//! ```

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// The parser starts in state 0.
pub(super) type State = u32;
/// The number of a segment.
pub(super) type Segment = u16;

pub(super) const SHORTEST_LIMIT: usize = 2;

/// The stack is the `bottom`, then each of `spilt`, and then `top`.
#[derive(Debug)]
pub(super) struct Segments {
    pub top: Segment,
    spilt: Vec<Segment>,
    /// The states of segments whose numbers were forgotten.
    bottom: Vec<State>,
    known: IndexSet<Box<[State]>, FxBuildHasher>,
    /// The lower and the upper part of a segment that is too long.
    parts: FxHashMap<Segment, [Segment; 2]>,
    /// What a lower and an upper segment are together.
    wholes: FxHashMap<[Segment; 2], Segment>,
    /// A segment of more states is too long.
    pub limit: usize,
}

impl Segments {
    pub fn new(limit: usize) -> Self {
        Self {
            top: 0,
            spilt: Vec::new(),
            bottom: Vec::new(),
            known: IndexSet::from_iter([[0].into()]),
            parts: FxHashMap::default(),
            wholes: FxHashMap::default(),
            limit,
        }
    }

    /// Leaves only state 0 on the stack.
    pub fn restart(&mut self) {
        self.bottom.clear();
        self.spilt.clear();
        self.top = self.number(&[0]);
    }

    /// How many have a number.
    pub fn count(&self) -> usize {
        self.known.len()
    }

    pub fn states(&self, segment: Segment) -> &[State] {
        &self.known[usize::from(segment)]
    }

    pub fn number(&mut self, states: &[State]) -> Segment {
        let index = self.known.get_index_of(states);
        index.unwrap_or_else(|| self.known.insert_full(states.into()).0) as Segment
    }

    /// It spills half the limit, so the next few moves need neither a spill nor a refill.
    pub fn spill(&mut self) {
        let [lower, upper] = self.parts.get(&self.top).copied().unwrap_or_else(|| {
            let states = self.states(self.top).to_vec();
            let (lower, upper) = states.split_at(self.limit.div_ceil(2));
            let parts = [lower, upper].map(|part| self.number(part));
            self.parts.insert(self.top, parts);
            parts
        });
        self.spilt.push(lower);
        self.top = upper;
    }

    pub fn refill(&mut self) {
        let lower = self.spilt.pop().unwrap_or_else(|| {
            let states = self.bottom.split_off(self.bottom.len().saturating_sub(self.limit / 2));
            self.number(&states)
        });
        let parts = [lower, self.top];
        self.top = self.wholes.get(&parts).copied().unwrap_or_else(|| {
            let whole = self.number(&parts.map(|part| self.states(part)).concat());
            self.wholes.insert(parts, whole);
            whole
        });
    }

    /// Forgets every number, and keeps the stack. Later segments are shorter, and so fewer.
    pub fn forget(&mut self) {
        for segment in self.spilt.drain(..) {
            self.bottom.extend(&self.known[usize::from(segment)]);
        }
        let top = self.states(self.top).to_vec();
        self.known.clear();
        self.parts.clear();
        self.wholes.clear();
        self.top = self.number(&top);
        self.limit = SHORTEST_LIMIT.max(self.limit * 2 / 3);
    }
}
