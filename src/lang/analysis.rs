//! The way in: analyse a source, read what was found, and run it.

use std::{
    fmt,
    io::{self, BufRead, Write},
};

use super::{Dialect, Feature, Goal, Header, Language, Node, Options, Program, Variant};
use crate::{
    diagnostic::{Diagnostic, Reporter, Wording},
    locale::Style,
    runtime::vm::{self, Fault},
    source::{Source, Span},
};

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
    pub(crate) variant: Variant,
    /// Whether the options or a comment named the dialect.
    pub(crate) is_dialect_named: bool,
    options: Options,
}

/// Why a program did not run to its end.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RunError {
    /// Its analysis found an error, which is among the [`diagnostics`](Analysis::diagnostics).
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
        let language = options.language.unwrap_or_else(|| Language::detect(source, None, &[]));
        let header = Header::of(language, source);
        let definition = language.definition();

        // The options come first, then a comment, then the settings file, and last the content.
        let named = options.dialect.or_else(|| header.read_dialect(&mut report));
        let chosen = named.or(options.fallback);
        let asked = Variant::from(chosen.unwrap_or(language.default_dialect()))
            .with(options.features | header.read_features(&mut report));
        let (variant, program) = match &definition.sight {
            Some(sight) if chosen.is_none() => (sight.analyze)(asked, goal, &mut report),
            _ => (asked, (definition.analyze)(asked, goal, &mut report)),
        };
        report.finish();

        let is_dialect_named = named.is_some();
        Self { report, program, variant, is_dialect_named, options: *options }
    }

    /// The source that was analysed.
    pub fn source(&self) -> &'s Source {
        self.report.source
    }

    /// The dialect that it was read in, and through it the language.
    pub fn dialect(&self) -> Dialect {
        self.variant.dialect
    }

    /// Every feature in force: the dialect's own, those asked for, and those found by sight.
    pub fn features(&self) -> Vec<Feature> {
        self.variant.features.iter(self.variant.language()).collect()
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
        let ended = self.execute(input, output);
        output.flush()?;
        match ended {
            Ok(()) => Ok(()),
            Err((fault, span)) => Err(RunError::Failed(Box::new(self.describe(fault, span)?))),
        }
    }

    /// `style`, changed to suit this program's views: it takes the locale of the analysis, and has
    /// no accents if the dialect allows none.
    pub fn style(&self, mut style: Style) -> Style {
        style.locale = self.options.locale;
        style.unaccented = self.dialect().forbids_accents();
        style
    }

    /// Runs a program that has no error.
    pub(crate) fn execute(
        &self,
        input: &mut dyn BufRead,
        output: &mut dyn Write,
    ) -> Result<(), (Fault, Span)> {
        vm::run(&self.program.lower(), input, output, self.options.max_steps)
    }

    /// The diagnostic for what stopped the program at `span`, or else the failure of its input or
    /// output.
    pub(crate) fn describe(&self, fault: Fault, span: Span) -> io::Result<Diagnostic> {
        let diagnostic = fault.describe(&self.wording(), span)?;
        let statements = self.program.results().iter().map(|result| result.span);
        Ok(match statements.take_while(|statement| statement.start <= span.start).last() {
            Some(statement) => diagnostic.within(statement),
            None => diagnostic,
        })
    }

    pub(crate) fn wording(&self) -> Wording<'s> {
        Wording { source: self.source(), locale: self.options.locale }
    }
}

impl fmt::Debug for Analysis<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Analysis"))
            .field("dialect", &self.dialect())
            .field("diagnostics", &self.diagnostics())
            .finish_non_exhaustive()
    }
}
