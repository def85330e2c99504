//! A context-free grammar: reading one, its sets and its sentences.
//! It knows nothing of the course languages.
//!
//! | Term | Means |
//! |---|---|
//! | rule | One alternative, `A → α`. Rule 0 is `S' → S`. |
//! | symbol | A terminal or a nonterminal. The end marker `$` is the last terminal. |
//! | item | A rule with a dot in it. |
//! | kernel | The items that define a state; the closure follows from them. |
//! | sentence | A sequence of terminals that the grammar derives. |

pub(crate) mod digraph;
mod index;
pub(crate) mod input;
pub(crate) mod notation;
pub(crate) mod parse_tree;
mod read;
mod rules;
pub(crate) mod sets;
pub(crate) mod shortest;

pub(crate) use index::index_type;
pub use notation::Notation;
pub(crate) use parse_tree::ParseTree;
pub use read::{InvalidGrammar, ReadOptions};
pub(crate) use rules::{Associativity, Grammar, Item, Precedence, Rule, RuleId, Splitting, Symbol};
pub(crate) use sets::{Sets, TerminalSet};
