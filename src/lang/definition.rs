//! What a language gives to the rest of the crate.

use super::{Features, Goal, Language, Program, Recipe, Variant, inference::TypingRules};
use crate::{diagnostic::Reporter, locale::Locale, parse::AnyLexer};

/// All that the rest of the crate knows of a language.
#[derive(Debug)]
pub(crate) struct Definition {
    pub language: Language,
    /// The text of its file in `grammar/`.
    pub grammar: &'static str,
    pub samples: Samples,
    /// How much a text looks like this language, even a text full of mistakes.
    pub likeness: fn(&str) -> i32,
    pub lexer: for<'s> fn(&'s str, Variant) -> Box<dyn AnyLexer + 's>,
    /// Writes a varied program that checks clean and ends.
    pub generate: fn(Variant, &Recipe) -> String,
    /// The typing rules, and the result of each operator.
    pub typing_rules: fn(Variant, Locale) -> TypingRules,
    pub analyze: for<'s> fn(Variant, Goal, &mut Reporter<'s>) -> Box<dyn Program + 's>,
    /// `None` in a language where only the user chooses.
    pub sight: Option<Sight>,
}

/// A program, and how it was read.
pub(crate) type Reading<'s> = (Variant, Box<dyn Program + 's>);

/// How a language tells from a text which dialect and features it uses.
#[derive(Debug)]
pub(crate) struct Sight {
    /// Analyses a text, starting from the default dialect and the features that were asked for.
    pub analyze: for<'s> fn(Variant, Goal, &mut Reporter<'s>) -> Reading<'s>,
    /// The features that a text's author is unlikely to want, even if they make it valid.
    pub unlikely: fn(&str) -> Features,
    /// A quick test, which is false only if no features could make the text valid.
    pub may_pass: fn(&str) -> bool,
}

/// Text with which a sentence of the grammar becomes a program.
#[derive(Debug)]
pub(crate) struct Samples {
    /// A token for each terminal that is not its own text.
    pub tokens: &'static [(&'static str, &'static str)],
    /// Gives the sample name a value.
    pub preamble: &'static str,
    /// An operand that is false.
    pub condition: &'static str,
    /// Adds what the variant requires around the statements.
    pub enclose: fn(Variant, String) -> String,
}
