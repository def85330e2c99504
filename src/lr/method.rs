//! The ways to build an LR table.

/// A way to build an LR table. They are ordered from the weakest to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Method {
    /// LR(0): a complete item reduces under every terminal.
    Lr0,
    /// SLR: `A → α •` reduces under FOLLOW(A).
    Slr,
    /// LALR(1): `A → α •` reduces under what can follow A in that state.
    Lalr,
    /// Canonical LR(1): states that differ only in their lookaheads are kept apart.
    Lr1,
}

/// Each method's name, and then its other names.
const NAMES: [(Method, &[&str]); 4] = [
    (Method::Lr0, &["lr0"]),
    (Method::Slr, &["slr", "slr1"]),
    (Method::Lalr, &["lalr", "lalr1"]),
    (Method::Lr1, &["lr1"]),
];

impl Method {
    /// Every method, the weakest first.
    pub fn all() -> impl Iterator<Item = Self> {
        NAMES.iter().map(|&(method, _)| method)
    }

    /// As `--method`, suites and JSON write it: `lalr`.
    pub fn name(self) -> &'static str {
        NAMES[self as usize].1[0]
    }

    /// The method of this name, or of another name for it, such as `lalr1`.
    pub fn from_name(name: &str) -> Option<Self> {
        NAMES.iter().find(|(_, names)| names.contains(&name)).map(|&(method, _)| method)
    }

    /// As a textbook writes it: `LALR(1)`.
    pub fn title(self) -> &'static str {
        match self {
            Self::Lr0 => "LR(0)",
            Self::Slr => "SLR",
            Self::Lalr => "LALR(1)",
            Self::Lr1 => "LR(1)",
        }
    }

    /// Whether its states are the sets of LR(0) items. Such methods differ only in when they reduce.
    pub(crate) fn has_lr0_states(self) -> bool {
        matches!(self, Self::Lr0 | Self::Slr | Self::Lalr)
    }

    /// Whether each of its items has a lookahead of its own.
    pub(crate) fn has_lookaheads(self) -> bool {
        matches!(self, Self::Lalr | Self::Lr1)
    }
}
