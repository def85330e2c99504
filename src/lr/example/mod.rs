//! Inputs that show a conflict: a shortest sentence with two trees, or one for each action.
//!
//! [`search`] runs two parsers that part at the conflict and then read the same symbols, until
//! their stacks are equal again. [`contexts`] says how short a sentence can still be made around a
//! stack, which both guides that search and finishes the sentence.

mod contexts;
mod search;

pub(crate) use contexts::Contexts;
use search::{Move, Search};

use super::{Action, StateId};
use crate::grammar::{Item, ParseTree, Symbol};

/// One way to parse a sentence, taking a given action at the conflict.
#[derive(Clone, Debug)]
pub(crate) struct Parse {
    pub action: Action,
    pub tree: ParseTree,
    /// How many terminals stand before the conflict.
    pub position: usize,
    /// For a reduction, the item that puts the conflict's token after it.
    pub witness: Option<Item>,
}

#[derive(Debug)]
pub(crate) enum Found {
    Parses(Box<[Parse; 2]>),
    /// Every possibility was tried.
    Impossible,
    Unknown,
}

/// Looks for one sentence that takes both actions of some pair in `state`, on `terminal`.
/// A pair of equal actions asks for any sentence that takes that action. The steps used are taken
/// from `budget`.
pub(crate) fn find(
    contexts: &Contexts,
    state: StateId,
    terminal: Symbol,
    pairs: &[[Action; 2]],
    budget: &mut usize,
) -> Found {
    let (actions, moves) = match Search::new(contexts, terminal, budget).run(state, pairs) {
        Ok(found) => found,
        Err(is_exhaustive) => {
            return if is_exhaustive { Found::Impossible } else { Found::Unknown };
        }
    };
    let replayed = [0, 1].map(|parser| replay(contexts, actions[parser], parser, &moves));
    let [Some(first), Some(second)] = replayed else { return Found::Unknown };
    Found::Parses(Box::new([first, second]))
}

fn replay(contexts: &Contexts, action: Action, parser: usize, moves: &[Move]) -> Option<Parse> {
    let (grammar, shortest) = (contexts.automaton.grammar, &contexts.shortest);
    let (mut tree, mut after, mut witness) = (ParseTree::default(), 0, None);
    // How many trees lie on top of the one that the action made, once the token is among them.
    let (mut above, mut has_token) = (None::<usize>, false);
    for &step in moves {
        match step {
            Move::Extend => {}
            Move::Shift(symbol) => {
                shortest.push(&mut tree, &[symbol])?;
                after += shortest.length(symbol) as usize;
                (above, has_token) = (above.map(|count| count + 1), true);
            }
            Move::Finish { item, parsers } if parsers[parser] => {
                shortest.finish(&mut tree, item)?;
                after += shortest.rest(item) as usize;
                let dot = grammar.dot(item);
                above = match above {
                    Some(count) if count >= dot => Some(count + 1 - dot),
                    Some(count) if has_token && witness.is_none() => {
                        witness = Some(Item::new(item.index() - count));
                        Some(0)
                    }
                    _ => Some(0),
                };
            }
            Move::Finish { .. } => {}
        }
    }
    let position = tree.sentence().len() - after;
    Some(Parse {
        action,
        tree,
        position,
        witness: witness.filter(|_| matches!(action, Action::Reduce(_))),
    })
}
