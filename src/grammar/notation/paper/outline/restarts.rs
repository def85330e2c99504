//! Finds where another grammar starts with no remark before it, only a comment or a blank line.
//!
//! ```text
//! E -> E + T | T
//! T -> id
//!
//! E -> T X
//! X -> + T X | ε
//! T -> id
//! ```

use rustc_hash::FxHashSet;

use super::blocks::{Block, WrittenRule};
use crate::{grammar::notation::start::is_named, locale::without_accents, source::Source};

/// How the words start that make a comment the title of a grammar.
const TITLES: [&str; 9] =
    ["exerc", "ejerc", "quest", "exempl", "exampl", "ejempl", "gramat", "gramma", "versi"];

/// `commented` is the text of `source`, with its comments.
pub(super) fn split(block: Block, source: &Source, commented: &str) -> Vec<Block> {
    let Block { rules, passage } = block;
    let mut parts = Vec::<Vec<WrittenRule>>::new();
    for rule in rules {
        let starts_again = parts
            .last()
            .is_none_or(|part| rule.follows_gap && is_named(&part[0].lhs, &rule.lhs.text));
        if starts_again {
            parts.push(Vec::new());
        }
        parts.last_mut().expect("there is one by now").push(rule);
    }
    let is_new = |pair: &[Vec<WrittenRule>]| {
        pair[0][0].lhs.text != pair[1][0].lhs.text
            || has_title(&pair[0], &pair[1], commented)
            || says_again(&pair[0], &pair[1], source)
    };
    let are_new: Vec<bool> = [true].into_iter().chain(parts.windows(2).map(is_new)).collect();
    let mut blocks = Vec::<Block>::new();
    for (rules, is_new) in parts.into_iter().zip(are_new) {
        match blocks.last_mut().filter(|_| !is_new) {
            Some(block) => block.rules.extend(rules),
            None => blocks.push(Block { rules, passage }),
        }
    }
    blocks
}

fn has_title(before: &[WrittenRule], after: &[WrittenRule], commented: &str) -> bool {
    let end = before.last().and_then(|rule| rule.lines.last()).map_or(0, |(line, _)| line.end);
    let comments =
        commented.get(end as usize..after[0].lhs.span.start as usize).unwrap_or_default();
    let comments = without_accents(comments).to_lowercase();
    TITLES.iter().any(|title| comments.contains(title))
}

/// Whether `after` repeats a rule word for word, or lists anew the alternatives of two names.
fn says_again(before: &[WrittenRule], after: &[WrittenRule], source: &Source) -> bool {
    let wordings: FxHashSet<String> = before.iter().map(|rule| rule.wording(source)).collect();
    let listed: FxHashSet<&str> =
        before.iter().filter(|rule| rule.has_bar(source)).map(|rule| &*rule.lhs.text).collect();
    let again: FxHashSet<&str> =
        after.iter().map(|rule| &*rule.lhs.text).filter(|name| listed.contains(name)).collect();
    again.len() > 1
        || before.len() > 1
            && after.len() > 1
            && after.iter().any(|rule| wordings.contains(&rule.wording(source)))
}
