//! Conformance suites: many cases in one file, each with what is expected of it.
//! docs/suites.md gives the format.

mod against;
mod coverage;
mod expectation;
pub(crate) mod generate;
mod grammars;
mod read;
mod results;
mod run;
mod update;

use std::{ops::Range, path::PathBuf};

pub(crate) use against::OtherImplementation;
pub(crate) use coverage::Coverage;
pub(crate) use grammars::Grammars;
pub(crate) use read::read;
pub(crate) use results::{Tested, Verdict, count, junit};
pub(crate) use run::{DEFAULT_MAX_STEPS, Mismatch, Outcome, Runner};
pub(crate) use update::rewrite;

use crate::{
    lang::{Dialect, Feature, Language},
    lr::Method,
    source::Source,
};

#[derive(Debug)]
pub(crate) struct Suite {
    pub path: PathBuf,
    pub source: Source,
    pub cases: Vec<Case>,
}

/// One input and what is expected of it.
#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub name: String,
    /// The line of its name, from 1.
    pub line: usize,
    pub settings: Settings,
    pub source: String,
    /// The index of the line after its last one that is not blank.
    pub end: usize,
    pub sections: Vec<Section>,
}

/// The attributes of a case, with the defaults of its file filled in.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub language: Option<Language>,
    pub dialect: Option<Dialect>,
    /// `:dialect(auto)`: a program gets what it shows, as it does outside a suite.
    pub by_sight: bool,
    pub features: Vec<Feature>,
    /// As written: relative to the suite.
    pub grammar: Option<String>,
    pub method: Option<Method>,
    pub must_be_refused: bool,
    pub skip: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Section {
    pub kind: SectionKind,
    /// Each line ends with `\n`, and there is no blank one at the end.
    pub text: String,
    /// The indices of those lines in the suite. The section's rule is the line before.
    pub lines: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SectionKind {
    Types,
    Diagnostics,
    Stdin,
    Stdout,
    Tree,
}

impl SectionKind {
    const ALL: [Self; 5] = [Self::Types, Self::Diagnostics, Self::Stdin, Self::Stdout, Self::Tree];

    pub fn name(self) -> &'static str {
        ["types", "diagnostics", "stdin", "stdout", "tree"][self as usize]
    }
}

impl Case {
    pub fn section(&self, kind: SectionKind) -> Option<&Section> {
        self.sections.iter().find(|section| section.kind == kind)
    }

    pub fn text(&self, kind: SectionKind) -> Option<&str> {
        self.section(kind).map(|section| section.text.as_str())
    }
}
