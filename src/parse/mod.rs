//! Running tables on text: tokens, the lexer that finds them, and the LR loop that parses them.
//! Nothing here knows a language.
//!
//! Read `token`, `lexicon`, `lexer` and `driver`, in that order. `fast` adds only speed.

mod any_lexer;
pub(crate) mod driver;
mod fast;
mod lexer;
mod lexicon;
mod number;
mod token;

pub(crate) use any_lexer::AnyLexer;
pub(crate) use fast::{Tokens, in_columns};
pub(crate) use lexer::Lexer;
pub(crate) use lexicon::{Lexicon, line_end, word_end};
pub(crate) use number::Number;
pub(crate) use token::Token;
