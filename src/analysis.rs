//! The way in: analyse a source, read what was found, and run it.

use std::{
    fmt,
    io::{self, BufRead, Write},
};

use crate::{
    Code, Diagnostic, Dialect, Language, Locale, Node, Source,
    diagnostic::Reporter,
    lang::{Goal, Program},
    vm,
};

/// How to analyse and run. The default tells the language from the source, and has no limits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    language: Option<Language>,
    dialect: Option<Dialect>,
    locale: Locale,
    max_diagnostics: Option<usize>,
    max_steps: Option<u64>,
}

impl Options {
    /// Sets the language. Otherwise the source's extension or content decides.
    #[must_use]
    pub fn language(self, language: Language) -> Self {
        let dialect = self.dialect.filter(|dialect| dialect.language() == language);
        Self { language: Some(language), dialect, ..self }
    }

    /// Sets the dialect and its language. Otherwise a comment `dialect: NAME` may choose one.
    #[must_use]
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self { language: Some(dialect.language()), dialect: Some(dialect), ..self }
    }

    /// Sets the language of the messages.
    #[must_use]
    pub fn locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }

    /// Keeps at most this many diagnostics, errors first. The rest are only counted.
    #[must_use]
    pub fn max_diagnostics(self, limit: usize) -> Self {
        Self { max_diagnostics: Some(limit), ..self }
    }

    /// Stops a running program after this many three-address instructions.
    #[must_use]
    pub fn max_steps(self, limit: u64) -> Self {
        Self { max_steps: Some(limit), ..self }
    }
}

/// Lexes, parses and checks `source`, and keeps its attributed tree.
pub fn analyze<'s>(source: &'s Source, options: &Options) -> Analysis<'s> {
    Analysis::new(source, options, Goal::Tree)
}

/// Finds the same diagnostics as [`analyze`], faster and in less memory, as it keeps no tree.
pub fn check(source: &Source, options: &Options) -> Vec<Diagnostic> {
    Analysis::new(source, options, Goal::Diagnostics).diagnostics().to_vec()
}

/// What [`analyze`] found.
pub struct Analysis<'s> {
    pub(crate) report: Reporter<'s>,
    pub(crate) program: Box<dyn Program + 's>,
    dialect: Dialect,
    max_steps: Option<u64>,
}

/// Why a program did not run to its end.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RunError {
    /// Its analysis found an error.
    #[error("the program has errors")]
    Invalid,
    /// It met a run-time error. What it printed before stays printed.
    #[error(transparent)]
    Failed(Box<Diagnostic>),
    /// Its input or output failed.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl<'s> Analysis<'s> {
    pub(crate) fn new(source: &'s Source, options: &Options, goal: Goal) -> Self {
        let mut report = Reporter::new(source, options.locale, options.max_diagnostics);
        let language = options.language.unwrap_or_else(|| Language::of(source, None));
        let dialect =
            options.dialect.unwrap_or_else(|| dialect_from_comment(language, &mut report));
        let program = (language.definition().analyze)(dialect.index(), goal, &mut report);
        report.finish();
        Self { report, program, dialect, max_steps: options.max_steps }
    }

    /// The source that was analysed.
    pub fn source(&self) -> &'s Source {
        self.report.source
    }

    /// The dialect that it was read in, and through it the language.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// The errors and warnings, in the order of the text.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.report.diagnostics()
    }

    /// Whether there is an error, even one beyond [`Options::max_diagnostics`].
    pub fn has_errors(&self) -> bool {
        self.report.errors() > 0
    }

    /// The tree of each top-level statement. A malformed statement has none.
    pub fn statements(&self) -> Vec<Node<'_>> {
        let tree = self.program.tree();
        tree.roots().into_iter().map(|root| Node::new(self.source(), tree, root)).collect()
    }

    /// Runs the program. `output` is flushed before each `read`, and at the end.
    ///
    /// # Errors
    /// Any [`RunError`].
    pub fn run(&self, input: &mut dyn BufRead, output: &mut dyn Write) -> Result<(), RunError> {
        if self.has_errors() {
            return Err(RunError::Invalid);
        }
        let ended = vm::run(&self.program.lower(), input, output, self.max_steps);
        output.flush()?;
        let Err((fault, span)) = ended else { return Ok(()) };
        let mut diagnostic = fault.describe(&self.report, span)?;
        let statements = self.program.results().iter().map(|result| result.span);
        diagnostic.context =
            statements.take_while(|statement| statement.start <= span.start).last();
        Err(RunError::Failed(Box::new(diagnostic)))
    }
}

impl fmt::Debug for Analysis<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Analysis"))
            .field("dialect", &self.dialect)
            .field("diagnostics", &self.diagnostics())
            .finish_non_exhaustive()
    }
}

fn dialect_from_comment(language: Language, report: &mut Reporter) -> Dialect {
    let Some(span) = language.dialect_comment(report.source) else {
        return language.default_dialect();
    };
    language.dialect(report.source.slice(span)).unwrap_or_else(|| {
        report.error(|report| {
            let (message, help) =
                language.unknown_dialect(&report.source.quote(span), report.locale);
            report.at(Code::NotInDialect, span, message).with_help(help)
        });
        language.default_dialect()
    })
}
