//! Rules as they were written, with their groups, options and repetitions, and their expansion into
//! plain rules. Every notation is read into this one tree.
//!
//! | File | Job |
//! |---|---|
//! | `name`, `term`, `definition` | The tree |
//! | `macros` | Gives a macro its arguments |
//! | `expand` | Makes plain rules |
//! | `helpers` | Names the nonterminals that those need |

mod definition;
mod expand;
mod helpers;
mod macros;
mod name;
mod term;

pub(crate) use definition::{Alternative, Condition, Definition};
pub(crate) use expand::{Expansion, PlainRule, expand};
pub(crate) use macros::Unexpandable;
pub(crate) use name::{END, Key, Name};
pub(crate) use term::{MAX_NESTING, Repetition, Term};
