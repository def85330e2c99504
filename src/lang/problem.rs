//! What can be wrong with the choice of a dialect or a feature.

use super::{Dialect, Feature, Language};
use crate::source::{Span, clipped};

/// A dialect or a feature that a language does not have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownName {
    pub(super) language: Language,
    pub(super) kind: NameKind,
    pub(super) name: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NameKind {
    Dialect,
    Feature,
}

impl std::error::Error for UnknownName {}

impl Language {
    /// As [`dialect`](Self::dialect), for a name that a user typed.
    ///
    /// # Errors
    /// The language has no such dialect.
    pub fn parse_dialect(self, name: &str) -> Result<Dialect, UnknownName> {
        self.dialect(name).ok_or_else(|| self.unknown(NameKind::Dialect, name))
    }

    /// As [`feature`](Self::feature), for a name that a user typed.
    ///
    /// # Errors
    /// The language has no such feature.
    pub fn parse_feature(self, name: &str) -> Result<Feature, UnknownName> {
        self.feature(name).ok_or_else(|| self.unknown(NameKind::Feature, name))
    }

    pub(super) fn unknown(self, kind: NameKind, name: &str) -> UnknownName {
        UnknownName { language: self, kind, name: clipped(name, 40) }
    }
}

/// What is wrong with a comment before a program's first token.
pub(super) enum Problem {
    /// `# dialect: 1999`, or `# with: unset-zer`.
    Unknown(Span, UnknownName),
    /// `# with: thanks to the monitor`, which is only prose, unless its author meant a feature.
    LooksLikeProse(Span, UnknownName),
}

/// Why a settings file cannot be read.
#[derive(Clone, Debug)]
pub struct InvalidSettings {
    pub(super) file: String,
    pub(super) line: usize,
    pub(super) problem: SettingsProblem,
}

impl std::error::Error for InvalidSettings {}

#[derive(Clone, Debug)]
pub(super) enum SettingsProblem {
    /// `[rpn`
    NotToml { cause: String, column: usize },
    /// `dialect = “2026”`
    CurlyQuotes,
    /// `features = []`
    UnknownKey(String),
    /// `with = [true]`
    NotAName,
    /// `dialect = "1999"`
    Unknown(UnknownName),
}
