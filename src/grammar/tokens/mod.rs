//! What text each terminal matches. Every notation's token rules are read into one [`TokenSet`].
//!
//! | File | Reads |
//! |---|---|
//! | `set` | Nothing: it is what the others give |
//! | `regex`, `scan` | What patterns are made of |
//! | `spelled` | `NAME = /regex/` on paper, and the terminals that are their own spelling |
//! | `antlr`, `lark`, `lalrpop`, `gals`, `ply` | The token rules inside those tools' grammars |
//! | `flex/`, `grmtools` | A lexer in a file of its own |
//! | `read` | Chooses among them |

mod antlr;
mod assertion;
mod flex;
mod gals;
mod grmtools;
mod lalrpop;
mod lark;
mod messages;
mod ply;
mod problem;
mod read;
mod regex;
mod scan;
mod set;
mod spelled;

pub(crate) use assertion::{Assertion, with_groups};
pub(crate) use problem::{Blamed, LikelyTokenProblem, TokenProblem};
pub(crate) use set::{
    Extent, LexRule, ModeChange, TokenSet, Yield, call, callee, has_group, is_lazy,
};
