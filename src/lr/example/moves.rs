//! What the two parsers of a search can do.

use crate::{
    grammar::{Item, Symbol},
    lr::Action,
};

/// Each `[T; 2]` of this folder has one value for each parser, at these places.
pub(super) const FIRST: usize = 0;
pub(super) const SECOND: usize = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Parsers {
    First,
    Second,
    Both,
}

impl Parsers {
    pub fn places(self) -> &'static [usize] {
        match self {
            Self::First => &[FIRST],
            Self::Second => &[SECOND],
            Self::Both => &[FIRST, SECOND],
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Move {
    /// Puts one more state under both stacks.
    Deepen,
    /// Both parsers read a symbol. A nonterminal stands for its shortest string.
    Shift(Symbol),
    /// These parsers shift a `$` that a rule names, which reads nothing.
    ShiftEnd(Parsers),
    /// Completes the item's rule as shortly as can be, and reduces by it.
    Finish { item: Item, parsers: Parsers },
    /// Both parsers accept, which is how they read `$`.
    Accept,
}

/// The way from a conflict to a whole sentence.
pub(super) struct Solution {
    /// What each parser does at the conflict.
    pub actions: [Action; 2],
    pub moves: Vec<Move>,
}
