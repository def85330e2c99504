//! What a benchmark needs: programs of any size, and each stage of the front end alone.

use super::{Analysis, Dialect, Goal, Language, Options, Recipe};
use crate::source::Source;

/// A varied program that checks clean and ends, in the language, dialect and features of
/// `options`. If they name no language, it is RPN.
///
/// ```
/// use lrfront::{Options, Source, lang::{Recipe, generate}};
///
/// let program = generate(&Options::default(), &Recipe::new(1000).seed(7));
/// assert!(program.len() >= 1000);
/// assert!(lrfront::check(&Source::new("random.rpn", program)?, &Options::default()).is_empty());
/// # Ok::<(), lrfront::SourceError>(())
/// ```
pub fn generate(options: &Options, recipe: &Recipe) -> String {
    let language = options.language.unwrap_or_else(Language::first);
    options.asked().variant(language).generate(recipe)
}

/// A part of the work on a program. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// Cutting the text into tokens.
    Lex,
    /// Parsing, with the semantic actions.
    Parse,
    /// All that [`check`](super::check) does.
    Check,
}

/// A program on which each [`Stage`] can be run again and again, to time it.
#[derive(Debug)]
pub struct Workload<'s> {
    checked: Analysis<'s>,
    options: Options,
}

impl<'s> Workload<'s> {
    /// Checks `source` once, to learn how it is read.
    pub fn new(source: &'s Source, options: &Options) -> Self {
        Self { checked: Analysis::new(source, options, Goal::Diagnostics), options: *options }
    }

    /// Does the work once. Gives the number of tokens for [`Stage::Lex`], and else of errors.
    pub fn run(&self, stage: Stage) -> usize {
        let source = self.checked.source();
        let variant = self.checked.variant;
        let errors = |options, goal| Analysis::new(source, &options, goal).report.errors();
        match stage {
            Stage::Lex => variant.lexer(source.text()).count_tokens(),
            Stage::Parse => errors(self.options.variant(variant), Goal::Attributes),
            Stage::Check => errors(self.options, Goal::Diagnostics),
        }
    }

    /// The dialect that the program is read in.
    pub fn dialect(&self) -> Dialect {
        self.checked.dialect()
    }

    /// How many statements stand at its top level.
    pub fn statements(&self) -> usize {
        self.checked.program.statement_count()
    }

    /// How many errors it has.
    pub fn errors(&self) -> usize {
        self.checked.report.errors()
    }
}
