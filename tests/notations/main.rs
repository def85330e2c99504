//! Reading and writing grammars in every notation.

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod conversions;
mod random;
mod read_back;
mod verdicts;
