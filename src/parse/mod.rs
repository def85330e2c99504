//! Running tables on text. Any grammar can parse real text at once, with no code generated:
//!
//! ```
//! use lrfront::{
//!     Locale, Source,
//!     grammar::{Grammar, ReadOptions},
//!     lr::{Automaton, DEFAULT_MAX_STATES, Method},
//!     parse::{ParseOptions, Parser, Scanner},
//! };
//!
//! let rules = Source::new("sums.txt", "E -> E + T | T\nT -> NUM\nNUM = /[0-9]+/")?;
//! let grammar = Grammar::read(&rules, &ReadOptions::default())?;
//! let scanner = Scanner::of(&grammar, &rules, Locale::English)?;
//! let automaton = Automaton::build(&grammar, Method::Lalr, DEFAULT_MAX_STATES)?;
//! let parser = Parser::new(&automaton, &scanner);
//!
//! let text = Source::new("a.txt", "1 + 23")?;
//! let parsed = parser.parse(&text, &ParseOptions::default());
//! assert_eq!(parsed.trees()[0].s_expression(&grammar, text.text()), "(E (E (T 1)) + (T 23))");
//!
//! let parsed = parser.parse(&Source::new("b.txt", "1 2")?, &ParseOptions::default());
//! assert_eq!(parsed.diagnostics()[0].help(), Some("insert `+`"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The course languages have lexers written by hand, and parsers that `build.rs` generates. Read
// `token`, `lexicon`, `lexer`, `tokens` and `driver`, in that order. `fast` adds only speed, to
// these and to any other grammar.
mod any_lexer;
pub(crate) mod driver;
pub(crate) mod fast;
mod lexer;
mod lexicon;
mod number;
mod token;
mod tokens;

// Any other grammar has its lexer and its table made at run time. Read `scanner/`, `table`, `machine`,
// `glr/` and `repair/`, and then `parser` and `parsed`, which put those together.
pub(crate) mod generate;
mod glr;
mod hints;
mod input;
mod lexeme;
mod listener;
mod listing;
mod machine;
mod messages;
mod parsed;
mod parser;
mod problem;
mod readings;
pub(crate) mod repair;
mod scanner;
mod table;
pub(crate) mod tree;

pub(crate) use any_lexer::AnyLexer;
pub(crate) use lexeme::Lexeme;
pub(crate) use lexer::Lexer;
pub(crate) use lexicon::{Lexicon, line_end, word_end};
pub(crate) use listener::Listener;
pub use listing::ScannedToken;
pub(crate) use number::Number;
pub use parsed::{ParseOptions, Parsed};
pub use parser::Parser;
pub use scanner::Scanner;
pub(crate) use token::Token;
pub(crate) use tokens::Tokens;
pub use tree::{Node, Tree};
