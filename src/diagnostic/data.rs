//! A diagnostic as plain data: a problem after it is worded.

use std::ops::Range;

use serde::Serialize;

use super::{Code, Severity};
use crate::{
    locale::Style,
    source::{Source, Span, printable},
};

/// One thing that is wrong with a source, where it is, and what to change.
///
/// It serializes with the keys `severity`, `code`, `line`, `column`, `message` and `help`.
///
/// ```
/// use lrfront::{Code, Options, Source};
///
/// let source = Source::new("half.rpn", "(10.0 3 /)")?;
/// let diagnostic = &lrfront::check(&source, &Options::default())[0];
/// assert_eq!(diagnostic.code(), Code::TypeMismatch);
/// assert_eq!(&source.text()[diagnostic.range()], "/");
/// assert!(diagnostic.labels().iter().any(|label| label.text().contains("real")));
/// # Ok::<(), lrfront::SourceError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Diagnostic {
    severity: Severity,
    code: Code,
    line: usize,
    column: usize,
    message: String,
    help: Option<String>,
    /// The place at fault, and then the places that explain it.
    #[serde(skip)]
    labels: Vec<Label>,
    /// Found while the program ran.
    #[serde(skip)]
    pub(crate) at_run_time: bool,
    /// The statement at fault, where a line may hold several.
    #[serde(skip)]
    pub(super) context: Option<Span>,
}

/// A place that a [`Diagnostic`] points to, and the words to show under it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub(super) span: Span,
    text: String,
}

impl Label {
    /// The bytes that it covers in [`Source::text`].
    pub fn range(&self) -> Range<usize> {
        self.span.range()
    }

    /// What stands there. It may be empty.
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl Diagnostic {
    /// The kind of fault. It is the same in every locale.
    pub fn code(&self) -> Code {
        self.code
    }

    /// Error or warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What to change.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The physical line, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The bytes at fault in [`Source::text`]. The range is empty where something is missing.
    /// [`Source::line_and_column`] places its ends for an editor.
    pub fn range(&self) -> Range<usize> {
        self.span().range()
    }

    /// The place at fault, and then any other places that explain it.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    pub(crate) fn span(&self) -> Span {
        self.labels[0].span
    }

    pub(super) fn new(source: &Source, code: Code, span: Span, message: String) -> Self {
        Self {
            code,
            severity: code.severity(),
            at_run_time: false,
            message: shown(message),
            labels: vec![Label { span, text: String::new() }],
            help: None,
            context: None,
            line: source.line(span.start),
            column: source.column(span.start),
        }
    }

    /// Sets the words under the place at fault.
    pub(crate) fn labelled(mut self, text: impl Into<String>) -> Self {
        self.labels[0].text = shown(text);
        self
    }

    /// Points to another place that explains the fault.
    pub(crate) fn with_note(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push(Label { span, text: shown(text) });
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(shown(help));
        self
    }

    /// Names the statement at fault, for the formats that quote it.
    pub(crate) fn within(self, statement: Span) -> Self {
        Self { context: Some(statement), ..self }
    }

    /// The same, with its words as `style` writes them.
    pub(crate) fn styled(mut self, style: Style) -> Self {
        let labels = self.labels.iter_mut().map(|label| &mut label.text);
        for text in labels.chain([&mut self.message]).chain(&mut self.help) {
            *text = style.words(text).into_owned();
        }
        self
    }

    pub(crate) fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Any words of a diagnostic may quote the file.
fn shown(text: impl Into<String>) -> String {
    printable(&text.into()).into_owned()
}

impl std::fmt::Display for Diagnostic {
    /// `line:column: error[code]: message`
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { line, column, code, message, .. } = self;
        write!(f, "{line}:{column}: {}[{code}]: {message}", self.severity.name())
    }
}

impl std::error::Error for Diagnostic {}
