//! The way in: analyse a source, read what was found, and run it.

use std::{
    fmt,
    io::{self, BufRead, Write},
};

use super::{
    Dialect, Feature, Features, Goal, Header, Language, Program, Setting, Variant, tree::Node,
};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    locale::Locale,
    runtime::vm,
    source::Source,
};

/// How to analyse and run. The default tells the language from the source, and has no limits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    language: Option<Language>,
    dialect: Option<Dialect>,
    features: Features,
    /// The dialect of a source that names none. Without one, the source is read by sight.
    fallback: Option<Dialect>,
    locale: Locale,
    max_diagnostics: Option<usize>,
    max_steps: Option<u64>,
}

impl Options {
    /// Sets the language. Otherwise the source's extension or content decides.
    #[must_use]
    pub fn language(self, language: Language) -> Self {
        if self.language == Some(language) {
            return self;
        }
        let (dialect, features, fallback) = Default::default();
        Self { language: Some(language), dialect, features, fallback, ..self }
    }

    /// Sets the dialect and its language. Otherwise a comment `dialect: NAME` may choose one, and
    /// failing that the source gets the dialect and features whose spellings it uses.
    #[must_use]
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self { dialect: Some(dialect), ..self.language(dialect.language()) }
    }

    /// Adds a feature, and sets its language. A comment `with: NAME, ...` may add more.
    ///
    /// ```
    /// use lrfront::{Language, Options, Source};
    ///
    /// let single_equals = Language::from_name("rpn").and_then(|rpn| rpn.feature("single-equals"));
    /// let options = Options::default().with(single_equals.unwrap());
    /// assert!(lrfront::check(&Source::new("", "(8 8 =)")?, &options).is_empty());
    /// # Ok::<(), lrfront::SourceError>(())
    /// ```
    #[must_use]
    pub fn with(self, feature: Feature) -> Self {
        let options = self.language(feature.language());
        Self { features: options.features | feature.into(), ..options }
    }

    /// Sets the language, and adds the setting's features. Its dialect gives way to any other.
    pub(crate) fn setting(self, language: Language, setting: Setting) -> Self {
        let options = self.language(language);
        Self { fallback: setting.dialect, features: options.features | setting.features, ..options }
    }

    /// Sets the dialect, and adds the features.
    pub(crate) fn variant(self, Variant { dialect, features, .. }: Variant) -> Self {
        self.dialect(dialect).setting(dialect.language(), Setting { dialect: None, features })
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
    pub(crate) variant: Variant,
    /// Whether the options or a comment named the dialect.
    pub(crate) is_dialect_named: bool,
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
        let language = options.language.unwrap_or_else(|| Language::detect(source, None, &[]));
        let (header, definition) = (Header::of(language, source), language.definition());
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
        Self { report, program, variant, is_dialect_named, max_steps: options.max_steps }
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
            .field("dialect", &self.dialect())
            .field("diagnostics", &self.diagnostics())
            .finish_non_exhaustive()
    }
}
