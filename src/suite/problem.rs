//! What can be wrong with a suite.

use std::path::PathBuf;

use crate::{grammar::InvalidGrammar, lang::UnknownName, source::SourceError};

/// A problem, and the line that has it, from 1.
#[derive(Debug)]
pub(super) struct Located {
    pub line: usize,
    pub problem: Problem,
}

#[derive(Debug)]
pub(super) enum Problem {
    /// `--- stdout` before the first case.
    SectionWithoutCase,
    /// A line of `===` and a name, and no second line of `===`.
    IncompleteHeader,
    /// Two `--- stdout` in one case.
    RepeatedSection(&'static str),
    /// `--- stdout` in a case that has a `:grammar`.
    SectionOfPrograms(&'static str),
    /// `1: integer` under `--- types`. `forms` are right lines of that section.
    MalformedLine { section: &'static str, forms: &'static str },
    /// `--- stdot`. `choices` are what to write instead.
    Unknown { kind: NameKind, name: String, choices: Vec<&'static str> },
    /// `:with(logc)`
    UnknownFeature(UnknownName),
    /// `:lexer(scan.l)` in a case with no `:grammar`.
    WithoutGrammar(&'static str),
    /// `:grammar(nowhere)`
    UnusableGrammar { path: PathBuf, cause: GrammarProblem },
}

#[derive(Clone, Copy, Debug)]
pub(super) enum NameKind {
    Section,
    Code,
    Attribute,
    Language,
    Dialect,
    Method,
}

#[derive(Debug)]
pub(super) enum GrammarProblem {
    Unreadable(SourceError),
    Invalid(InvalidGrammar),
    UnreadableLexer { path: PathBuf, cause: SourceError },
    InvalidLexer { path: PathBuf, cause: InvalidGrammar },
    TooManyStates { limit: usize },
}

/// Why a suite cannot be [updated](super::update).
#[derive(Debug)]
#[non_exhaustive]
pub enum UpdateError {
    /// The file is no longer the suite that was run.
    Changed,
    /// The file's encoding lacks a character of the new text.
    Unencodable,
}

impl std::error::Error for UpdateError {}
