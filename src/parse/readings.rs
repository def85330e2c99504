//! The trees of an ambiguous text. Each is a parse of its own, with some choices made otherwise.

use std::collections::VecDeque;

use super::{
    parser::{Parser, Run},
    tree::{Builder, Tree},
};

/// Derivations that differ only in the helpers of an EBNF expansion are one tree. So the search may
/// parse in vain, for this many bytes in all, and always this often.
const SPARE_BYTES: usize = 1 << 20;
const FEWEST_TRIES: usize = 2;
const MOST_TRIES: usize = 200;

/// Up to `most` different trees of `text`, starting with that of `first`, which accepted it.
pub(super) fn readings(parser: &Parser, text: &str, first: Run<Builder>, most: usize) -> Vec<Tree> {
    let mut spare_tries = (SPARE_BYTES / text.len().max(1)).clamp(FEWEST_TRIES, MOST_TRIES);
    let most_pending = most.saturating_add(spare_tries);
    let mut pending: VecDeque<_> = first.choices.variants().take(most_pending).collect();
    let mut trees = vec![first.listener.finish()];
    while trees.len() < most
        && spare_tries > 0
        && let Some(choices) = pending.pop_front()
    {
        let run = parser.run_on(first.table, text, Builder::new(parser.grammar()), choices);
        pending.extend(run.choices.variants().take(most_pending.saturating_sub(pending.len())));
        match run.is_accepted().then(|| run.listener.finish()) {
            Some(tree) if !trees.contains(&tree) => trees.push(tree),
            _ => spare_tries -= 1,
        }
    }
    trees
}
