//! Why a view is refused.

/// A view for people is refused beyond this many cells or symbols.
pub(super) const LARGEST_VIEW: usize = 3_000_000;

/// A state was asked for by a number that the automaton does not have. The request is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoSuchState {
    pub(super) last_state: usize,
}

impl std::error::Error for NoSuchState {}

/// A view would be too large for anyone to read. The request is right, but passes a limit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TooLarge {
    pub(super) view: LargeView,
}

impl std::error::Error for TooLarge {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LargeView {
    Items,
    Table,
    Diagram,
}
