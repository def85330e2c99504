//! Rewrites the expectations of failed cases, and leaves every other byte of the suite as it is.

use std::ops::Range;

use super::{Mismatch, Outcome, SectionKind, UpdateError};
use crate::source::{Encoding, Source};

/// The new content of a suite's file, in the file's own encoding and line ends.
///
/// `file` is what it holds now, and `outcomes` are of cases in it. Those that
/// [can be updated](Outcome::can_update) get what happened as their expectations, and the status
/// [`Updated`](super::Status::Updated).
///
/// # Errors
/// Any [`UpdateError`]. No outcome changes then.
pub fn update(file: Vec<u8>, outcomes: &mut [Outcome]) -> Result<Vec<u8>, UpdateError> {
    let (text, encoding) = Encoding::decode(file).map_err(|_| UpdateError::Changed)?;
    let now = Source::new("", text.as_str()).map_err(|_| UpdateError::Changed)?;
    let mut suites: Vec<&Source> = outcomes.iter().map(|outcome| outcome.case.suite).collect();
    suites.dedup_by(|a, b| std::ptr::eq(*a, *b));
    if suites.iter().any(|suite| suite.text() != now.text()) {
        return Err(UpdateError::Changed);
    }
    let failed: Vec<_> = outcomes.iter_mut().filter(|outcome| outcome.can_update()).collect();
    let rewritten = apply(&text, failed.iter().flat_map(|outcome| edits(outcome)).collect());
    let bytes = encoding.encode(&rewritten).ok_or(UpdateError::Unencodable)?;
    for outcome in failed {
        outcome.was_updated = true;
    }
    Ok(bytes)
}

#[derive(PartialEq)]
struct Edit {
    /// The indices of the lines that go.
    lines: Range<usize>,
    replacement: String,
    adds_section: bool,
}

fn edits(outcome: &Outcome) -> impl Iterator<Item = Edit> {
    let case = outcome.case;
    outcome.mismatches.iter().filter_map(move |mismatch| {
        let Mismatch::Section { kind, actual, .. } = mismatch else { return None };
        let Some(section) = case.section(*kind) else {
            let replacement = format!("--- {}\n{actual}", kind.name());
            return Some(Edit { lines: case.end..case.end, replacement, adds_section: true });
        };
        let mut lines = section.lines.clone();
        // A case says that it has no error by having no such section, so its `---` line goes too.
        if *kind == SectionKind::Diagnostics && actual.is_empty() {
            lines.start -= 1;
        }
        Some(Edit { lines, replacement: actual.clone(), adds_section: false })
    })
}

/// `text` is the suite as it was decoded, with its own line ends.
fn apply(text: &str, mut edits: Vec<Edit>) -> String {
    const LINE_ENDS: [char; 2] = ['\r', '\n'];
    let lines = lines_with_ends(text);
    let ending =
        lines.first().map_or("\n", |first| &first[first.trim_end_matches(LINE_ENDS).len()..]);
    edits.sort_by_key(|edit| (edit.lines.start, edit.adds_section));
    // A case that was run twice is mended once.
    edits.dedup();

    let mut out = String::new();
    let mut done = 0;
    for edit in edits {
        out += &lines[done.min(edit.lines.start)..edit.lines.start].concat();
        if !out.ends_with(LINE_ENDS) {
            out += ending;
        }
        out += &edit.replacement.replace('\n', ending);
        done = edit.lines.end;
    }
    out += &lines[done..].concat();
    // A file that had no final line end gets none.
    if !text.ends_with(LINE_ENDS) && done == lines.len() {
        out.truncate(out.strip_suffix(ending).map_or(out.len(), str::len));
    }
    out
}

/// Splits after each LF, CRLF or CR, so the lines are those of the normalized text.
fn lines_with_ends(mut text: &str) -> Vec<&str> {
    let mut lines = Vec::new();
    while !text.is_empty() {
        let length = text
            .find(['\r', '\n'])
            .map_or(text.len(), |end| end + if text[end..].starts_with("\r\n") { 2 } else { 1 });
        lines.push(&text[..length]);
        text = &text[length..];
    }
    lines
}
