//! Data-flow analysis: settles the attributes of a statement that stores under a branch or loop.
//!
//! ```text
//! (0 I)
//! ((I 10 <) ((I 0.5 +) I) while)
//! ```
//!
//! The action for `(I 10 <)` runs before the parser has seen the `while`. It takes `I` for the int
//! 0, and folds the test to true, which is right only for straight-line code. This module applies
//! the language's same rules again, with each load seeing every store that can reach it (the
//! textbook's *reaching definitions*, section 9.2.4). Then `I` is `int or real`, and no constant.
//!
//! To copy an environment at each branch would cost variables × depth. So the analysis is sparse:
//!
//! | File | Job |
//! |---|---|
//! | `variable` | The data-flow value: what is known of one variable |
//! | `rules` | What a language tells the analysis |
//! | `outline` | Finds which branches and loops stand around each load and store |
//! | `graph` | The versions of the variables, and how a change flows through them |
//! | `ssa` | Builds that graph from the outline |
//! | `settle` | Applies the rules until nothing changes |

mod graph;
mod outline;
mod rules;
mod settle;
mod ssa;
mod variable;

pub(crate) use rules::{Place, Role, Rules};
pub(crate) use settle::Settler;
pub(crate) use variable::{Seen, Variable};
