//! Reads a grammar in any notation.
//!
//! ```text
//! a tool's file  -> tools/ or lalrpop/   ->|
//! any other text -> document/ -> paper/  ->| Draft -> start -> ebnf::expand -> numbering -> Grammar
//! ```
//!
//! To add a notation, give it a variant and a row in `kind.rs`, a sign in `detect.rs`, and an arm
//! in `reader.rs`. If its rules differ from another tool's only in their marks, its reader is a row
//! of `tools/marks.rs` and a file for its declarations. Its mistakes go in `problem.rs` and
//! `messages/`, and its line of `--help` in `src/bin/lrfront/messages/help/values.rs`.

mod arrows;
mod cursor;
mod detect;
mod document;
mod draft;
mod empty;
mod escapes;
mod kind;
mod lalrpop;
mod messages;
mod numbering;
mod options;
mod paper;
mod problem;
mod ranges;
mod reader;
mod start;
mod tools;
mod warnings;

pub(crate) use draft::{Draft, Level, TokenRole, TokenRule};
pub(super) use empty::{is_empty_word, is_like_empty};
pub use kind::Notation;
pub use options::ReadOptions;
pub(super) use reader::{expanded_anew, read};
