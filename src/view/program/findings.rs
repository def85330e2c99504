//! What `check` and `run` say of a program.

use serde::{Serialize, Serializer};

use super::messages;
use crate::{
    diagnostic::{Diagnostic, Format},
    lang::{Analysis, Goal, Options, Outcome, Variant},
    locale::Style,
    runtime::value::Type,
    source::{Source, printable, to_json_line},
};

/// The diagnostics of one program, how it was read, and the result of each RPN statement.
///
/// ```
/// use lrfront::{Options, Source, Style, diagnostic::Format, view::program::Findings};
///
/// let source = Source::new("a.rpn", "(3 5 +)")?;
/// let findings = Findings::check_with_results(&source, &Options::default());
/// let json = findings.render(Format::Json, Style::default());
/// assert!(json.contains(r#""results":[{"line":1,"type":"int","value":"8"}]"#));
/// # Ok::<(), lrfront::SourceError>(())
/// ```
#[derive(Debug)]
pub struct Findings<'s> {
    source: &'s Source,
    variant: Variant,
    is_dialect_named: bool,
    /// The locale and the accents that suit the program.
    suited: Style,
    diagnostics: Vec<Diagnostic>,
    /// These count the diagnostics that were not kept too.
    errors: usize,
    warnings: usize,
    results: Vec<Outcome>,
}

impl<'s> Findings<'s> {
    /// What `analysis` found.
    pub fn of(analysis: &Analysis<'s>) -> Self {
        Self {
            source: analysis.source(),
            variant: analysis.variant,
            is_dialect_named: analysis.is_dialect_named,
            suited: analysis.style(Style::default()),
            diagnostics: analysis.diagnostics().to_vec(),
            errors: analysis.report.errors(),
            warnings: analysis.report.warnings(),
            results: analysis.program.results().to_vec(),
        }
    }

    /// Checks `source` as fast as [`check`](crate::check) does. It keeps no result.
    pub fn check(source: &'s Source, options: &Options) -> Self {
        Self::of(&Analysis::new(source, options, Goal::Diagnostics))
    }

    /// Checks `source`, and keeps each statement's result but no tree.
    pub fn check_with_results(source: &'s Source, options: &Options) -> Self {
        Self::of(&Analysis::new(source, options, Goal::Results))
    }

    /// Adds the error that ended a run of the program.
    #[must_use]
    pub fn with_failure(mut self, failure: Diagnostic) -> Self {
        self.diagnostics.push(failure);
        self.errors += 1;
        self
    }

    /// Whether there is an error.
    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Each diagnostic, and for [`Format::Human`] the [`totals`](Self::totals). JSON is one line.
    pub fn render(&self, format: Format, style: Style) -> String {
        if format == Format::Json {
            return to_json_line(&self.record(self.style(style)));
        }
        let each =
            self.diagnostics.iter().map(|diagnostic| self.render_one(diagnostic, format, style));
        let mut text: String = each.collect();
        if format == Format::Human {
            text += &self.totals(style);
        }
        text
    }

    /// Another diagnostic about the same program, written as [`render`](Self::render) writes its own.
    pub fn render_one(&self, diagnostic: &Diagnostic, format: Format, style: Style) -> String {
        diagnostic.render(self.source, format, self.style(style))
    }

    /// A line that says how the program was read. It is empty if that is the default, or just the
    /// dialect that the user named.
    pub fn reading(&self, style: Style) -> String {
        let is_default = self.variant.dialect == self.variant.language().default_dialect();
        if (is_default || self.is_dialect_named) && self.variant.added().next().is_none() {
            return String::new();
        }
        let style = self.style(style);
        self.line(&self.variant.describe(style.locale), style)
    }

    /// A line that counts the errors and warnings. It is empty if there are none.
    pub fn totals(&self, style: Style) -> String {
        let all = self.errors + self.warnings;
        if all == 0 {
            return String::new();
        }
        let style = self.style(style);
        self.line(
            &messages::totals(
                style.locale,
                "check",
                self.errors,
                self.warnings,
                all - self.diagnostics.len(),
            ),
            style,
        )
    }

    fn line(&self, text: &str, style: Style) -> String {
        format!("{}: {}\n", printable(self.source.name()), style.words(text))
    }

    /// A dialect that allows no accents allows no drawing characters in diagnostics either.
    fn style(&self, mut style: Style) -> Style {
        style.locale = self.suited.locale;
        style.ascii |= self.suited.unaccented;
        style
    }

    fn record(&self, style: Style) -> Record<'_> {
        let language = self.variant.language();
        Record {
            file: self.source.name(),
            language: language.name(),
            dialect: self.variant.dialect.name(),
            features: self.variant.features.names(language),
            diagnostics: self.diagnostics.iter().map(|found| found.clone().styled(style)).collect(),
            results: self,
        }
    }
}

impl Serialize for Findings<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.record(self.suited).serialize(serializer)
    }
}

#[derive(Serialize)]
struct Record<'a> {
    file: &'a str,
    language: &'static str,
    dialect: &'static str,
    features: Vec<&'static str>,
    diagnostics: Vec<Diagnostic>,
    #[serde(serialize_with = "results")]
    results: &'a Findings<'a>,
}

#[derive(Serialize)]
struct ResultRow {
    line: usize,
    #[serde(rename = "type")]
    ty: Option<&'static str>,
    value: Option<String>,
}

/// Makes one row at a time: a large program has millions.
fn results<S: Serializer>(findings: &&Findings, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(findings.results.iter().map(|result| ResultRow {
        line: findings.source.line(result.span.start),
        ty: result.attributes.types().single().map(Type::name),
        value: result.attributes.printed(findings.source),
    }))
}
