//! Reads a grammar in any notation.
//!
//! ```text
//! a tool's file  -> tools/ or lalrpop/   ->|
//! any other text -> document/ -> paper/  ->| Draft -> start -> ebnf::expand -> numbering -> Grammar
//! ```
//!
//! To add a notation, give it a variant and a row in `../draft/kind.rs`, a sign in `detect.rs`, and an arm
//! in `reader.rs`. If its rules differ from another tool's only in their marks, its reader is a row
//! of `tools/marks.rs` and a file for its declarations. Its errors go in `problem.rs`, its
//! warnings in `../draft/doubt.rs`, their words in `messages/`, and its line of `--help` in
//! `src/bin/lrfront/messages/help/values.rs`.

mod arrows;
mod cursor;
mod detect;
mod document;
mod empty;
mod escapes;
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

pub(super) use cursor::is_in_word;
pub(super) use empty::{is_empty_word, is_like_empty};
pub(super) use escapes::{escape, literal_text};
pub use options::ReadOptions;
pub(super) use reader::{expanded_anew, read};
pub(super) use tools::ply::lexer as ply_lexer;

use super::draft::{self, Notation};
