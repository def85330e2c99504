//! Recovery: finds each malformed statement, and puts a stand-in in its place.
//!
//! It is panic-mode recovery (the textbook's section 4.1.4), which skips to the next statement.
//! But the stand-in keeps what the statement declared and the block that it opened, so that nothing
//! after it is blamed for it: `int x := 1 +;` becomes `int x;`. The pass is linear, and runs only
//! on a program with a syntax error.
//!
//! | File | Job |
//! |---|---|
//! | `syntax` | The facts that a language gives, and the slips that the pass finds |
//! | `cursor` | Takes tokens and expressions |
//! | `edits` | The changes to the tokens |
//! | `blocks` | The state of a repair, and how blocks open and close |
//! | `mend` | How far to skip after a mistake, and what to put in |
//! | `pass` | The loop over the statements |

mod blocks;
mod cursor;
mod edits;
mod mend;
mod pass;
mod syntax;

pub(crate) use blocks::Repair;
pub(crate) use cursor::Cursor;
pub(crate) use pass::Repairable;
pub(super) use pass::repair;
pub(crate) use syntax::{Expected, Kept, Salvage, Slip, Syntax};
