//! Entry points for this crate's own benchmarks and fuzz targets. Any release may change them.

pub use crate::exercise::{exercise, workbench::table_as_csv as table};
use crate::{
    lang::{Analysis, Dialect, Goal, Options, Recipe, Variant},
    source::Source,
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
