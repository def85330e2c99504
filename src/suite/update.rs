//! Rewrites the expectations of failed cases, and leaves every other byte of the suite as it is.

use super::{Case, Outcome, SectionKind};

impl Outcome {
    /// A wrong verdict has no section to rewrite, and an endless run no output worth keeping.
    pub fn can_update(&self) -> bool {
        !self.mismatches.is_empty()
            && !self.ran_out_of_steps
            && self.mismatches.iter().all(|mismatch| mismatch.section.is_some())
    }
}

/// `text` is the suite as it was decoded, with its own line ends.
pub(crate) fn rewrite<'a>(
    text: &str,
    failed: impl Iterator<Item = (&'a Case, &'a Outcome)>,
) -> String {
    let lines = lines_with_ends(text);
    let ending =
        lines.first().map_or("\n", |first| &first[first.trim_end_matches(['\r', '\n']).len()..]);
    let mut edits = Vec::new();
    for (case, mismatch) in failed
        .flat_map(|(case, outcome)| outcome.mismatches.iter().map(move |mismatch| (case, mismatch)))
    {
        let Some(kind) = mismatch.section else { continue };
        edits.push(match case.section(kind).map(|section| section.lines.clone()) {
            // No section at all is how a case says that there is no error.
            Some(lines) if kind == SectionKind::Diagnostics && mismatch.actual.is_empty() => {
                (lines.start - 1..lines.end, String::new())
            }
            Some(lines) => (lines, mismatch.actual.clone()),
            None => (case.end..case.end, format!("--- {}\n{}", kind.name(), mismatch.actual)),
        });
    }
    edits.sort_by_key(|(lines, replacement)| (lines.start, replacement.starts_with("--- ")));

    let (mut out, mut done) = (String::new(), 0);
    for (replaced, replacement) in edits {
        out.extend(lines[done..replaced.start].iter().copied());
        out += if out.ends_with(['\r', '\n']) { "" } else { ending };
        out += &replacement.replace('\n', ending);
        done = replaced.end;
    }
    out.extend(lines[done..].iter().copied());
    if !text.ends_with(['\r', '\n']) && done == lines.len() {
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
