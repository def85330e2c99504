//! The files of parser generators.
//!
//! Their rules differ only in their marks, so `rules` reads them all, by a row of `marks`. Each
//! tool's own file reads what stands around the rules: declarations, sections and tokens.

pub(super) mod antlr;
pub(super) mod cup;
pub(super) mod gals;
pub(super) mod jflap;
pub(super) mod lark;
mod marks;
pub(super) mod menhir;
pub(super) mod ply;
mod rules;
mod tokens;
pub(super) mod yacc;
