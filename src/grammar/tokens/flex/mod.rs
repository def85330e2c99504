//! Lexers for flex. No C is run: an action is searched for what it returns and where it goes.
//!
//! | File | Job |
//! |---|---|
//! | `file` | The sections, the options and the rules |
//! | `conditions` | Start conditions |
//! | `pattern` | Patterns |
//! | `code` | C, as words; the functions and macros of the file |
//! | `action` | What an action does |
//! | `idioms` | Nested comments, and strings that are read in pieces |

mod action;
mod code;
mod conditions;
mod file;
mod idioms;
mod pattern;

pub(super) use conditions::Conditions;
pub(super) use file::read;
pub(super) use pattern::{Dialect, Patterns};
