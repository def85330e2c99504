//! Entry points for this crate's own benchmarks and fuzz targets. Any release may change them.

pub use crate::exercise::exercise;
use crate::{
    Analysis, Dialect, Locale, Options, Source,
    diagnostic::Reporter,
    lang::{Goal, Recipe, Variant},
    lr::{self, Automaton, Method, Reading},
};

/// A varied program of about `bytes` bytes that checks clean.
pub fn generate(dialect: Dialect, seed: u64, bytes: usize) -> String {
    Variant::from(dialect).generate(&Recipe { seed, bytes, plain: false })
}

/// Lexes `source`, and counts its tokens.
pub fn lex(source: &Source, dialect: Dialect) -> usize {
    Variant::from(dialect).lexer(source.text()).count_tokens()
}

/// Parses `source` and computes its attributes, without the check pass. Counts the syntax errors.
pub fn parse(source: &Source, dialect: Dialect) -> usize {
    let options = Options::default().dialect(dialect).max_diagnostics(50);
    Analysis::new(source, &options, Goal::Attributes).report.errors()
}

/// Reads a grammar, and writes its table for a method such as `lalr` as CSV.
pub fn table(source: &Source, method: &str) -> Option<String> {
    let grammar = lr::read(&mut Reporter::new(source, Locale::English, None), Reading::default())?;
    let automaton =
        Automaton::build(&grammar, Method::from_key(method)?, lr::DEFAULT_MAX_STATES).ok()?;
    Some(lr::view::table::csv(&automaton))
}
