//! Lexers for flex. No C is run: an action is searched for what it returns and where it goes.
//!
//! | File | Job |
//! |---|---|
//! | `file` | The sections, the options and the rules |
//! | `conditions` | Start conditions |
//! | `pattern` | Patterns |
//! | `code` | C, as words; the functions and macros of the file |
//! | `action` | What an action does |
//! | `nesting` | Actions that count the depth of comments |

mod action;
mod code;
mod conditions;
mod file;
mod nesting;
mod pattern;

pub(super) use conditions::Conditions;
pub(super) use file::read;
pub(super) use pattern::{Dialect, Patterns};
