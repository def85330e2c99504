//! The engine for a grammar that is read at run time.
//!
//! It only ever accepts. At an error or a conflict, or if the text is too varied for the table of steps,
//! it gives up, and the plain parser starts afresh.
//!
//! | File | Job |
//! |---|---|
//! | `parse` | Puts the stages together |
//! | `bytes` | Lexes with one look-up for each byte |
//! | `transitions` | The table of that lexer |

mod bytes;
mod parse;
mod transitions;

pub(in crate::parse) use parse::accept;
