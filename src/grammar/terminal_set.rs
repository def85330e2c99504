//! A set of terminals, with one bit for each.

use fixedbitset::FixedBitSet;

use super::Symbol;

#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct TerminalSet(FixedBitSet);

/// A derived `clone_from` would allocate anew.
impl Clone for TerminalSet {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

impl TerminalSet {
    /// An empty set, with room for every terminal.
    pub(super) fn with_room(terminal_count: usize) -> Self {
        Self(FixedBitSet::with_capacity(terminal_count))
    }

    pub fn contains(&self, terminal: Symbol) -> bool {
        self.0.contains(terminal.index())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    pub fn insert(&mut self, terminal: Symbol) {
        self.0.insert(terminal.index());
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    #[inline]
    pub fn union_with(&mut self, other: &Self) {
        self.0.union_with(&other.0);
    }

    /// Adds `other`, and says whether that added anything.
    pub fn grow(&mut self, other: &Self) -> bool {
        let grows = !other.0.is_subset(&self.0);
        self.union_with(other);
        grows
    }

    pub fn intersection<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Symbol> {
        self.0.intersection(&other.0).map(Symbol::new)
    }

    /// In the order of their numbers.
    pub fn iter(&self) -> impl Iterator<Item = Symbol> {
        self.0.ones().map(Symbol::new)
    }
}
