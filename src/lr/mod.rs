//! The LR constructions: automata, tables, conflicts and traces.

mod automaton;
pub(crate) mod closure;
pub(crate) mod conflict;
pub(crate) mod example;
mod lalr;
#[cfg(test)]
mod properties;
mod sentences;
pub(crate) mod table;
pub(crate) mod trace;

pub(crate) use automaton::{Automaton, DEFAULT_MAX_STATES, Method, StateId, TooManyStates};
pub(crate) use sentences::{failing_inputs, sentences_by_rule, shortest_sentences};
pub(crate) use table::Action;
pub(crate) use trace::{Ending, Trace};
