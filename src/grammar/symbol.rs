//! Terminals and nonterminals, as numbers.

use super::index_type;

index_type! {
    /// A terminal or a nonterminal. The terminals come first, then `$`, the nonterminals, and last
    /// `S'`.
    Symbol
}

/// How many symbols a grammar has, which is enough to tell their kinds apart.
#[derive(Clone, Copy, Debug)]
pub(super) struct Alphabet {
    /// With `$`.
    pub terminal_count: usize,
    /// With `$` and `S'`.
    pub symbol_count: usize,
}

impl Alphabet {
    /// `$`
    pub fn end(self) -> Symbol {
        Symbol::new(self.terminal_count - 1)
    }

    /// With `$`.
    pub fn terminals(self) -> impl ExactSizeIterator<Item = Symbol> + Clone {
        (0..self.terminal_count).map(Symbol::new)
    }

    /// Without `S'`.
    pub fn nonterminals(self) -> impl ExactSizeIterator<Item = Symbol> + Clone {
        (self.terminal_count..self.symbol_count - 1).map(Symbol::new)
    }
}
