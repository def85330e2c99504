//! Bottom-up parsing: the automaton of each LR method, its table, its conflicts, and traces.
//!
//! ```
//! use lrfront::{
//!     Source,
//!     grammar::{Grammar, ReadOptions},
//!     lr::{Action, Automaton, DEFAULT_MAX_STATES, Method, StateId},
//! };
//!
//! let source = Source::new("assignments.txt", "S -> L = R | R\nL -> * R | id\nR -> L")?;
//! let grammar = Grammar::read(&source, &ReadOptions::default())?;
//!
//! let slr = Automaton::build(&grammar, Method::Slr, DEFAULT_MAX_STATES)?;
//! let conflict = slr.conflicts().next().unwrap();
//! assert_eq!(grammar.name(conflict.terminal()), "=");
//! let items = slr.item_set(conflict.state()).unwrap();
//! let kernel: Vec<_> = items.kernel().iter().map(|own| grammar.spell_item(own.core())).collect();
//! assert_eq!(kernel, ["S → L • = R", "R → L •"]);
//!
//! let lalr = Automaton::build(&grammar, Method::Lalr, DEFAULT_MAX_STATES)?;
//! assert_eq!(lalr.conflicts().count(), 0);
//! let after_start = lalr.goto(StateId::START, grammar.start()).unwrap();
//! assert_eq!(lalr.actions(after_start, grammar.end()), [Action::Accept]);
//!
//! let trace = lalr.trace("id = id");
//! assert_eq!(trace.tree().unwrap().s_expression(&grammar), "(S (L id) = (R (L id)))");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Term | Means |
//! |---|---|
//! | lookahead | The terminals that may come next when an item's rule is reduced. |
//! | kernel | The items that define a state: `S' → • S`, or those whose dot is not at the start. |
//! | closure | A kernel with the *nonkernel* items that follow from it, whose dots are at the start. |
//! | core | An item, or a kernel, without its lookaheads. |
//! | conflict | A cell of ACTION that still has several actions once precedence is applied. |
//!
//! `docs/architecture.md` gives an order to read the source in.

mod automaton;
mod closure;
mod collection;
mod conflict;
mod divergence;
mod example;
mod explanation;
mod fast;
mod inputs;
mod item_set;
mod lalr;
mod messages;
mod method;
mod nonterminal_transitions;
#[cfg(test)]
mod properties;
mod reason;
mod state;
pub(crate) mod table;
pub(crate) mod trace;

pub(crate) use automaton::States;
pub use automaton::{Automaton, DEFAULT_MAX_STATES, TooManyStates};
pub(crate) use conflict::Settled;
pub use conflict::{Conflict, ConflictCounts, ConflictKind};
pub(crate) use divergence::{Divergence, find_divergence};
pub(crate) use example::Parse;
pub use explanation::SearchLimits;
pub(crate) use explanation::{Ambiguity, Explanation, Remedy, explain};
pub(crate) use inputs::{failing_inputs, sentences_by_rule};
pub use item_set::{ItemSet, LrItem};
pub use method::Method;
pub(crate) use reason::{Cause, LookaheadReason};
pub use state::StateId;
pub use table::Action;
pub(crate) use table::{Resolution, spell_actions};
pub use trace::{Ending, Step, Trace};
