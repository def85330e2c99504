//! Finds the rules that cut a suite into cases, and a case into sections.
//!
//! As in tree-sitter's corpus files, a header may have a suffix, `===|||`. Then the source ends only at
//! a rule with the same suffix, `---|||`, and may have plain rules in it.
//!
//! Lines are named by their index, from 0.

use std::ops::Range;

/// A header has no more lines than this, if it is to be told by its suffix alone.
const LONGEST_HEADER: usize = 20;

pub(super) struct Frame<'s> {
    /// The two rules of its header. The second is `None` if the suite ends first.
    pub open: usize,
    pub close: Option<usize>,
    /// Where the next case starts.
    pub end: usize,
    suffix: &'s str,
}

/// What follows a rule of this mark.
fn suffix_of(line: &str, mark: char) -> Option<&str> {
    let suffix = line.trim_start_matches(mark);
    (line.len() - suffix.len() >= 3).then(|| suffix.trim_end())
}

/// The name after a rule of dashes, which may be empty.
pub(super) fn section_name(line: &str) -> Option<&str> {
    let name = line.strip_prefix("---")?.trim_matches(['-', ' ', '\t']);
    name.chars().all(|c| c.is_alphabetic() || c == ':').then_some(name)
}

pub(super) fn frames<'s>(lines: &[&'s str]) -> Vec<Frame<'s>> {
    let mut frames = Vec::<Frame>::new();
    let mut index = 0;
    // The suffix of the case whose source is being passed, unless that is empty.
    let mut guard = None;
    while index < lines.len() {
        let closes_within = |most: usize, suffix| {
            let mut rest = lines.iter().enumerate().skip(index + 1).take(most);
            rest.find(|(_, line)| suffix_of(line, '=') == Some(suffix)).map(|(at, _)| at)
        };
        let frame = match suffix_of(lines[index], '=') {
            Some(suffix) if guard.is_some_and(|own| own != suffix) => None,
            Some("") => Some((closes_within(usize::MAX, ""), "")),
            // `=== A title ===` is a comment.
            Some(suffix) if !suffix.starts_with(' ') => {
                closes_within(LONGEST_HEADER, suffix).map(|close| (Some(close), suffix))
            }
            _ => None,
        };
        if let Some((close, suffix)) = frame {
            frames.last_mut().into_iter().for_each(|last| last.end = index);
            frames.push(Frame { open: index, close, end: lines.len(), suffix });
            index = close.unwrap_or(lines.len());
            // With no divider to end its source, a later plain case would be lost in it.
            let mut own = lines
                .iter()
                .skip(index + 1)
                .take_while(|line| suffix_of(line, '=') != Some(suffix));
            guard = Some(suffix).filter(|_| {
                !suffix.is_empty() && own.any(|line| suffix_of(line, '-') == Some(suffix))
            });
        } else if guard.is_some() && suffix_of(lines[index], '-') == guard {
            guard = None;
        }
        index += 1;
    }
    frames
}

impl Frame<'_> {
    /// Each rule that starts a section of `body`, with the section's name. Of several rules with no
    /// name, the longest divides the source from its tree, and the others are text.
    pub fn sections<'l>(&self, lines: &[&'l str], body: Range<usize>) -> Vec<(usize, &'l str)> {
        let name_at = |index: usize| match self.suffix {
            "" => section_name(lines[index]),
            suffix => (suffix_of(lines[index], '-') == Some(suffix)).then_some(""),
        };
        let mut rules: Vec<(usize, &str)> =
            body.filter_map(|index| Some((index, name_at(index)?))).collect();
        let bare = rules.iter().filter(|(_, name)| name.is_empty());
        let divider =
            bare.map(|&(index, _)| index).max_by_key(|&index| lines[index].trim_end().len());
        rules.retain(|&(index, name)| !name.is_empty() || Some(index) == divider);
        rules
    }
}
