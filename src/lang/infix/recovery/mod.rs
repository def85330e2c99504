//! Recovery from syntax errors. The repair is that of every grammar, in `parse::repair`, and knows only
//! the table. What is here turns its edits into a text that can be checked, and into one slip for
//! each malformed statement. It runs only on a program with a syntax error.
//!
//! | File | Job |
//! |---|---|
//! | `syntax` | What a language tells recovery, and the slips that it finds |
//! | `text` | The tokens, with their lines and statements |
//! | `guide` | Which tokens a repair should prefer |
//! | `mended` | Applies the edits, and decides which errors to report |
//! | `closers` | Places the missing closers of blocks, by indentation |
//! | `recover` | Puts those together |

mod closers;
mod guide;
mod mended;
mod recover;
mod syntax;
mod text;

pub(super) use recover::recover;
pub(crate) use syntax::{Expected, Slip, Syntax};
