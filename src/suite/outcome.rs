//! What became of a case.

use std::time::Duration;

use serde::Serialize;

use super::{Case, SectionKind, case::Origin};
use crate::{diagnostic::Code, lang::Variant};

/// What became of one case. [`view::suite`](crate::view::suite) shows it.
#[derive(Debug)]
pub struct Outcome<'a> {
    pub(super) case: &'a Case<'a>,
    /// Empty if it passed.
    pub(crate) mismatches: Vec<Mismatch>,
    /// The errors found in its input, in words.
    pub(crate) notes: Vec<String>,
    pub(super) codes: Vec<Code>,
    /// How its program was read.
    pub(super) variant: Option<Variant>,
    pub(super) ran_out_of_steps: bool,
    pub(super) was_updated: bool,
}

/// Whether a case passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// All that it expects happened.
    Passed,
    /// Something else happened.
    Failed,
    /// It has `:skip`.
    Skipped,
    /// It failed, and its expectations were then rewritten.
    Updated,
}

/// One way in which a case failed.
#[derive(Clone, Debug)]
pub(crate) enum Mismatch {
    /// A section is wrong or missing. `actual` is what it would hold if it were right.
    Section { kind: SectionKind, expected: String, actual: String },
    /// The case has `:error`, and its input was accepted.
    NotRefused,
    /// Its input is a whole file, which was refused.
    NotAccepted,
    /// The parser passed a limit, and so neither accepted nor refused.
    NoVerdict,
    /// Another implementation did not end as it should.
    Exit { expected: Verdict, actual: Exit },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Accepted,
    Refused,
}

/// How another implementation's run on a case ended.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Exit {
    /// It exited with this status.
    Status(i32),
    /// It was killed, as the operating system describes.
    Crashed(String),
    /// It was stopped at this time limit.
    TimedOut(Duration),
    /// It was stopped after printing this many bytes.
    PrintedTooMuch(u64),
}

impl<'a> Outcome<'a> {
    /// Nothing has gone wrong yet.
    pub(super) fn new(case: &'a Case<'a>) -> Self {
        Self {
            case,
            mismatches: Vec::new(),
            notes: Vec::new(),
            codes: Vec::new(),
            variant: None,
            ran_out_of_steps: false,
            was_updated: false,
        }
    }

    /// The case that was run.
    pub fn case(&self) -> &'a Case<'a> {
        self.case
    }

    /// Whether it passed.
    pub fn status(&self) -> Status {
        if self.case.is_skipped() {
            Status::Skipped
        } else if self.was_updated {
            Status::Updated
        } else if self.mismatches.is_empty() {
            Status::Passed
        } else {
            Status::Failed
        }
    }

    /// Whether it failed in a way that [`update`](super::update) can mend. A wrong verdict has no
    /// section to rewrite, and an endless run no output worth keeping.
    pub fn can_update(&self) -> bool {
        self.status() == Status::Failed
            && !self.ran_out_of_steps
            && self.case.origin == Origin::Header
            && !self.case.attributes.has_outline
            && self.mismatches.iter().all(|mismatch| matches!(mismatch, Mismatch::Section { .. }))
    }
}
