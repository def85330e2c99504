//! GLR: at a conflict, the parser takes every action, on stacks that share what they have in common
//! (Tomita, 1985).
//!
//! | File | Job |
//! |---|---|
//! | `graph` | The graph-structured stack |
//! | `step` | All the reductions before one token, and then its shifts |
//! | `forest` | The derivations that were found, and the choice among them |

mod forest;
mod graph;
mod step;

pub(crate) use forest::{Choices, Forest, Label};
pub(crate) use graph::NodeId;
pub(crate) use step::{OutOfWork, Stacks};
