//! The results of a run: for a terminal, as JSON and as JUnit XML.

use std::time::Duration;

use serde_json::{Value, json};
use similar::{ChangeTag, TextDiff};

use super::{Case, Mismatch, Outcome, Suite};
use crate::{
    render::html::escaped,
    source::{clipped, printable},
};

const LONGEST_DIFF: usize = 40;

/// One case and what became of it.
pub(crate) struct Tested<'a> {
    pub suite: &'a Suite,
    pub case: &'a Case,
    /// `None` if it was skipped.
    pub outcome: Option<Outcome>,
    pub was_updated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Passed,
    Failed,
    Skipped,
    Updated,
}

pub(crate) fn count(results: &[Tested], verdict: Verdict) -> usize {
    results.iter().filter(|tested| tested.verdict() == verdict).count()
}

impl Tested<'_> {
    pub fn verdict(&self) -> Verdict {
        match &self.outcome {
            None => Verdict::Skipped,
            Some(_) if self.was_updated => Verdict::Updated,
            Some(outcome) if outcome.mismatches.is_empty() => Verdict::Passed,
            Some(_) => Verdict::Failed,
        }
    }

    fn mismatches(&self) -> &[Mismatch] {
        self.outcome.as_ref().map_or(&[], |outcome| &outcome.mismatches)
    }

    /// Its place, its name, and a diff of each wrong section, with colour codes.
    pub fn failure(&self) -> String {
        let (word, place) = (
            if self.was_updated { "UPDATED" } else { "FAIL" },
            printable(self.suite.source.name()),
        );
        let mut out = format!(
            "\x1b[1;31m{word}\x1b[0m {place}:{}: \x1b[1m{}\x1b[0m\n",
            self.case.line,
            clipped(&self.case.name, 200)
        );
        for mismatch in self.mismatches() {
            out += &format!(
                "  {} (- expected, + actual)\n",
                mismatch.section.map_or("verdict", |section| section.name())
            );
            out += &diff(mismatch);
        }
        let messages = self.outcome.iter().flat_map(|outcome| &outcome.messages).take(5);
        out.extend(messages.map(|message| format!("  note: {}\n", clipped(message, 300))));
        out
    }

    pub fn json(&self) -> Value {
        let mismatch = |mismatch: &Mismatch| json!({"section": mismatch.section.map_or("verdict", |section| section.name()), "expected": mismatch.expected, "actual": mismatch.actual});
        json!({
            "file": self.suite.source.name(),
            "line": self.case.line,
            "name": self.case.name,
            "status": format!("{:?}", self.verdict()).to_lowercase(),
            "mismatches": self.mismatches().iter().map(mismatch).collect::<Vec<_>>(),
        })
    }
}

fn diff(mismatch: &Mismatch) -> String {
    let diff = TextDiff::configure()
        .timeout(Duration::from_millis(200))
        .diff_lines(&mismatch.expected, &mismatch.actual);
    let groups = diff.grouped_ops(2);
    let lines =
        groups.iter().flatten().flat_map(|operation| diff.iter_changes(operation)).map(|change| {
            let (colour, sign) = match change.tag() {
                ChangeTag::Delete => (31, '-'),
                ChangeTag::Insert => (32, '+'),
                ChangeTag::Equal => (0, ' '),
            };
            format!(
                "  \x1b[{colour}m{sign} {}\x1b[0m\n",
                clipped(change.value().trim_end_matches('\n'), 200)
            )
        });
    let mut lines: Vec<_> = lines.take(LONGEST_DIFF + 1).collect();
    lines.iter_mut().skip(LONGEST_DIFF).for_each(|line| *line = "    ...\n".into());
    lines.concat()
}

/// `malformed` is the name and the error of each suite that could not be read.
pub(crate) fn junit(results: &[Tested], malformed: &[(String, String)]) -> String {
    let totals = |results: &[Tested], errors: usize| {
        let (failures, skipped) =
            (count(results, Verdict::Failed), count(results, Verdict::Skipped));
        format!(
            "tests=\"{}\" failures=\"{failures}\" errors=\"{errors}\" skipped=\"{skipped}\"",
            results.len() + errors
        )
    };
    let mut out = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n",
        totals(results, malformed.len())
    );
    for cases in results.chunk_by(|a, b| std::ptr::eq(a.suite, b.suite)) {
        let file = escaped(cases[0].suite.source.name());
        out += &format!("  <testsuite name=\"{file}\" {}>\n", totals(cases, 0));
        for tested in cases {
            let inside = match tested.verdict() {
                Verdict::Skipped => "<skipped/>".into(),
                Verdict::Failed => {
                    let text = anstream::adapter::strip_str(&tested.failure()).to_string();
                    format!(
                        "<failure message=\"the result is not the expected one\">{}</failure>",
                        escaped(&text)
                    )
                }
                Verdict::Passed | Verdict::Updated => String::new(),
            };
            let (name, line) = (escaped(&tested.case.name), tested.case.line);
            out += &format!(
                "    <testcase name=\"{name}\" classname=\"{file}\" file=\"{file}\" line=\"{line}\">{inside}</testcase>\n"
            );
        }
        out += "  </testsuite>\n";
    }
    for (file, error) in malformed.iter().map(|(file, error)| (escaped(file), escaped(error))) {
        let case = format!(
            "<testcase name=\"the suite can be read\" classname=\"{file}\"><error message=\"{error}\"/></testcase>"
        );
        out += &format!(
            "  <testsuite name=\"{file}\" {}>\n    {case}\n  </testsuite>\n",
            totals(&[], 1)
        );
    }
    out + "</testsuites>\n"
}
