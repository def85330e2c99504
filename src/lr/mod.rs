//! The LR workbench: sets, automata, tables, conflicts and traces for any grammar.
//! It knows nothing of the course languages.
//!
//! | Term | Means |
//! |---|---|
//! | rule | One alternative, `A → α`. Rule 0 is `S' → S`. |
//! | symbol | A terminal or a nonterminal. The end marker `$` is the last terminal. |
//! | item | A rule with a dot in it. |
//! | kernel | The items that define a state; the closure follows from them. |
//! | sentence | A sequence of terminals that the grammar derives. |

mod automaton;
mod closure;
mod conflict;
mod digraph;
mod example;
mod grade;
mod grammar;
mod input;
mod lalr;
mod notation;
mod parse_tree;
#[cfg(test)]
mod properties;
mod sentences;
mod sets;
mod shortest;
mod table;
mod trace;
pub(crate) mod view;

pub(crate) use automaton::{Automaton, DEFAULT_MAX_STATES, Method, StateId, TooManyStates};
pub(crate) use grade::grade;
pub(crate) use grammar::{Grammar, Item, RuleId, Splitting, Symbol};
pub(crate) use notation::{Notation, Reading, read};
pub(crate) use parse_tree::ParseTree;
pub(crate) use sentences::{failing_inputs, sentences_by_rule, shortest_sentences};
pub(crate) use sets::{Sets, TerminalSet};
pub(crate) use table::Action;
pub(crate) use trace::{Ending, Trace};

/// Defines a newtype for an index, so that one kind cannot be used for another.
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) struct $name(pub u32);

        impl $name {
            pub fn new(index: usize) -> Self {
                Self(index as u32)
            }

            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
use index_type;
