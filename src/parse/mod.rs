//! Running tables on text: tokens, the lexer that feeds a parser, and the LR loop.

pub(crate) mod driver;
mod fast;
mod lexer;
mod token;

pub(crate) use fast::in_columns;
pub(crate) use lexer::{AnyLexer, Lexer, Lexicon, Tokens};
pub(crate) use token::{Number, Token, line_end, word_end};
