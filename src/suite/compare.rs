//! Compares what happened with each section of a case. `None` means that they agree.

use std::{collections::BTreeMap, fmt::Display};

use super::{
    Case, Mismatch, SectionKind, corpus,
    expectation::{DiagnosticLine, Stage, TypeLine},
};

fn differs(case: &Case, kind: SectionKind, actual: String) -> Mismatch {
    Mismatch::Section { kind, expected: case.text(kind).unwrap_or_default().to_owned(), actual }
}

fn lines(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}

pub(super) fn output(case: &Case, output: &str) -> Option<Mismatch> {
    let expected = case.text(SectionKind::Stdout)?;
    let agree = expected.trim_end_matches('\n') == output.trim_end_matches('\n');
    (!agree).then(|| differs(case, SectionKind::Stdout, output.to_owned()))
}

pub(super) fn types(case: &Case, actual: impl Iterator<Item = TypeLine>) -> Option<Mismatch> {
    let expected: Vec<_> =
        case.text(SectionKind::Types)?.lines().filter_map(TypeLine::parse).collect();
    // A line that holds stays as it was written, so a diff shows only what is wrong.
    let as_written = |(index, found): (usize, TypeLine)| match expected.get(index) {
        Some(listed) if listed.accepts(&found) => listed.clone(),
        _ => found,
    };
    let actual: Vec<_> = actual.enumerate().map(as_written).collect();
    (actual != expected).then(|| differs(case, SectionKind::Types, lines(actual)))
}

/// Any of the `spellings` of the tree will do. The first is the one to show.
pub(super) fn tree(case: &Case, spellings: impl FnOnce() -> Vec<String>) -> Option<Mismatch> {
    let written = case.text(SectionKind::Tree)?;
    let of_corpus = if case.attributes.has_outline {
        corpus::from_outline(written)
    } else {
        corpus::without_extras(written)
    };
    let expected = [tree_words(written), tree_words(&of_corpus)];
    let mut spellings = spellings();
    let agree = spellings.iter().any(|spelling| expected.contains(&tree_words(spelling)));
    (!agree).then(|| differs(case, SectionKind::Tree, spellings.swap_remove(0)))
}

/// An S-expression without what does not count: white space, `ε`, and quotes around a terminal.
fn tree_words(tree: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut rest = tree.trim_start();
    while let Some((word, after)) = first_word(rest) {
        if word != "ε" {
            words.push(word);
        }
        rest = after.trim_start();
    }
    words
}

/// A quoted terminal, a bracket or a run of other characters, and what follows it.
fn first_word(text: &str) -> Option<(&str, &str)> {
    let first = text.chars().next()?;
    if matches!(first, '"' | '\'')
        && let Some((inside, after)) = text[1..].split_once(first)
        && !inside.is_empty()
        && !inside.starts_with(' ')
    {
        return Some((inside, after));
    }
    let end = text.find(|c: char| c.is_whitespace() || c == '(' || c == ')').unwrap_or(text.len());
    Some(text.split_at(end.max(first.len_utf8())))
}

/// Every error must be listed, and everything listed must happen.
pub(super) fn diagnostics(case: &Case, actual: &[DiagnosticLine]) -> Option<Mismatch> {
    if case.attributes.must_be_refused {
        if !actual.iter().any(|found| found.stage == Stage::Error) {
            return Some(Mismatch::NotRefused);
        }
        // With `:error` and no section, any errors will do.
        case.section(SectionKind::Diagnostics)?;
    }
    let mut unlisted = BTreeMap::<DiagnosticLine, usize>::new();
    for &found in actual {
        *unlisted.entry(found).or_default() += 1;
    }
    let mut expected = case.expected_diagnostics();
    // A line with no code takes whatever those with one have left.
    expected.sort_by_key(|listed| listed.code.is_none());
    let all_happened = expected.iter().all(|listed| cross_off(listed, &mut unlisted));
    let only_warnings_are_left =
        unlisted.iter().all(|(found, &count)| count == 0 || found.stage == Stage::Warning);
    if all_happened && only_warnings_are_left {
        return None;
    }
    let lists_warnings = case.expects(Stage::Warning);
    let shown = actual.iter().filter(|found| lists_warnings || found.stage != Stage::Warning);
    Some(differs(case, SectionKind::Diagnostics, lines(shown)))
}

/// Takes one diagnostic that fits `listed` out of the counts, if there is one.
fn cross_off(listed: &DiagnosticLine, counts: &mut BTreeMap<DiagnosticLine, usize>) -> bool {
    let fitting = counts.range_mut(listed..).take_while(|(found, _)| listed.accepts(found));
    match fitting.map(|(_, count)| count).find(|count| **count > 0) {
        Some(count) => {
            *count -= 1;
            true
        }
        None => false,
    }
}
