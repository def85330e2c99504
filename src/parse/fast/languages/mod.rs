//! The engine for the course languages, whose tables and actions LALRPOP generates.
//!
//! | File | Job |
//! |---|---|
//! | `feeder` | Lexes and parses ahead of the actions |
//! | `blocks`, `digits` | Lex 64 bytes at a time, and convert eight digits at a time |
//! | `compiled` | LALRPOP's table |
//! | `replay`, `stack` | Run the actions from the tape |

mod blocks;
mod compiled;
mod digits;
mod feeder;
mod replay;
mod stack;

pub(crate) use compiled::{CompiledRule, CompiledTable};
pub(in crate::parse) use feeder::{Engine, Unread};
pub(crate) use replay::Shifted;
pub(crate) use stack::Stack;
