//! Inputs that show a conflict: a shortest sentence with two trees, or one for each action.
//!
//! [`search`] runs two parsers that part at the conflict and then read the same symbols, until
//! their stacks are equal again. [`contexts`] says how short a sentence can still be made around a
//! stack, which both guides that search and finishes the sentence. [`replay()`] turns the
//! [`moves`] that were found into trees.
//!
//! The idea of two parsers is that of Isradisaikul and Myers, "Finding Counterexamples from Parsing
//! Conflicts" (2015), who call a sentence with two trees a *unifying* counterexample.

mod contexts;
mod moves;
mod replay;
mod search;

pub(super) use contexts::Contexts;
pub(crate) use replay::Parse;
use replay::replay;
pub(super) use search::NotFound;
use search::Search;

use super::{Action, Conflict};

/// Looks for one sentence that two parsers accept, which at `conflict` take the two actions of some
/// pair. A pair of equal actions asks for any sentence that takes that action. The steps used are
/// taken from `budget`.
pub(super) fn find(
    contexts: &Contexts,
    conflict: &Conflict,
    pairs: &[[Action; 2]],
    budget: &mut usize,
) -> Result<[Parse; 2], NotFound> {
    let search = Search::new(contexts, conflict.terminal(), budget);
    let solution = search.run(conflict.state(), pairs)?;
    // A tree can be too large to build.
    let parse_of = |parser| replay(contexts, &solution, parser).ok_or(NotFound::GaveUp);
    Ok([parse_of(moves::FIRST)?, parse_of(moves::SECOND)?])
}
