//! Speed. A reader who skips this folder misses no behaviour: `properties` holds it to the plain
//! lexers and loops.
//!
//! A large text goes through three stages, a batch at a time. The first two need no attribute, so
//! they run ahead on a second core.
//!
//! ```text
//! text -> lexer -> tokens -> LR loop -> tape of reductions -> semantic actions
//! ```
//!
//! | File | Job |
//! |---|---|
//! | `tape` | What the stages hand on |
//! | `steps` | The LR loop, with one look-up for each token. Start here |
//! | `segments` | Its stack |
//! | `pipeline` | Runs the stages, on one thread or two |
//! | `tuning` | The sizes of things |
//! | `languages/` | The lexer, table and actions of a course language |
//! | `grammars/` | Those of a grammar that is read at run time |

mod grammars;
mod languages;
mod pipeline;
#[cfg(test)]
mod properties;
mod segments;
mod steps;
mod tape;
mod tuning;

pub(super) use grammars::accept;
pub(crate) use languages::{CompiledRule, CompiledTable, Shifted, Stack};
pub(super) use languages::{Engine, Unread};
pub(crate) use tape::Batch;
