//! The words for what is wrong with the text of a grammar.

mod errors;
mod warnings;
