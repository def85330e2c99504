//! Why one case failed.

use std::time::Duration;

use anstyle::AnsiColor;
use serde::Serialize;
use similar::{ChangeTag, TextDiff};

use super::messages;
use crate::{
    locale::{Locale, Style},
    source::{clipped, printable},
    suite::{Mismatch, Outcome, Status},
};

const LONGEST_DIFF: usize = 40;
const MOST_NOTES: usize = 5;

/// A mismatch, in words.
#[derive(Debug, Serialize)]
pub(super) struct Difference {
    section: String,
    expected: String,
    actual: String,
}

impl Difference {
    pub fn of(mismatch: &Mismatch, locale: Locale) -> Self {
        let of_verdicts = |expected: String, actual: String| Self {
            section: messages::verdict(locale),
            expected: expected + "\n",
            actual: actual + "\n",
        };
        match mismatch {
            Mismatch::Section { kind, expected, actual } => Self {
                section: kind.name().into(),
                expected: expected.clone(),
                actual: actual.clone(),
            },
            Mismatch::NotRefused => {
                of_verdicts(messages::refused(locale), messages::accepted(locale))
            }
            Mismatch::NotAccepted => {
                of_verdicts(messages::accepted(locale), messages::refused(locale))
            }
            Mismatch::NoVerdict => {
                of_verdicts(messages::a_verdict(locale), messages::gave_up(locale))
            }
            Mismatch::Exit { expected, actual } => of_verdicts(
                messages::expected_exit(locale, *expected),
                messages::exit(locale, actual),
            ),
        }
    }

    fn diff(&self, style: Style) -> String {
        let diff = TextDiff::configure()
            .timeout(Duration::from_millis(200))
            .diff_lines(&self.expected, &self.actual);
        let groups = diff.grouped_ops(2);
        let changes = groups.iter().flatten().flat_map(|operation| diff.iter_changes(operation));
        let mut text = String::new();
        for (index, change) in changes.enumerate() {
            if index == LONGEST_DIFF {
                return text + "    ...\n";
            }
            let (look, sign) = match change.tag() {
                ChangeTag::Delete => (AnsiColor::Red.on_default(), '-'),
                ChangeTag::Insert => (AnsiColor::Green.on_default(), '+'),
                ChangeTag::Equal => (anstyle::Style::new(), ' '),
            };
            let look = style.paint(look);
            let line = clipped(change.value().trim_end_matches('\n'), 200);
            text += &format!("  {look}{sign} {line}{look:#}\n");
        }
        text
    }
}

/// The place and name of a case that failed or was updated, and a diff of each wrong section.
/// For any other case it is empty.
pub fn failure(outcome: &Outcome, style: Style) -> String {
    let locale = style.locale;
    let word = match outcome.status() {
        Status::Failed => messages::failed(locale),
        Status::Updated => messages::updated(locale),
        Status::Passed | Status::Skipped => return String::new(),
    };
    let case = outcome.case();
    let alarm = style.paint(AnsiColor::Red.on_default().bold());
    let bold = style.paint(anstyle::Style::new().bold());
    let place = format!("{}:{}", printable(case.suite().name()), case.line());
    let name = clipped(case.name(), 200);
    let mut text = format!("{alarm}{word}{alarm:#} {place}: {bold}{name}{bold:#}\n");
    for mismatch in &outcome.mismatches {
        let difference = Difference::of(mismatch, locale);
        text += &format!("  {}\n", messages::diff_heading(locale, &difference.section));
        let diff = difference.diff(style);
        // A section's lines are the user's, and keep their accents.
        let is_section = matches!(mismatch, Mismatch::Section { .. });
        text += &if is_section { diff.as_str().into() } else { style.words(&diff) };
    }
    for note in outcome.notes.iter().take(MOST_NOTES) {
        text += &format!("  {}\n", style.words(&messages::note(locale, clipped(note, 300))));
    }
    text
}
