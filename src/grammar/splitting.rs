//! Whether `aSb` is one symbol or three.

/// How the text of a rule or an input is cut into symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Splitting {
    /// A name is one symbol.
    #[default]
    Words,
    /// Each character is a symbol, but for `id` and `num`.
    Chars,
}

impl Splitting {
    /// Every way.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Words, Self::Chars].into_iter()
    }

    /// As `--symbols` writes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Words => "words",
            Self::Chars => "chars",
        }
    }

    /// The way of this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|splitting| splitting.name() == name)
    }
}
