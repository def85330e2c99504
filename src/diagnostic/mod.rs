//! Diagnostics as plain data, and the formats they are written in.

mod code;
mod excerpt;
pub(crate) mod explain;
mod format;
pub(crate) mod habits;
mod reporter;

pub use code::Code;
pub(crate) use format::{Format, Style};
pub(crate) use reporter::{Reporter, closest};

use crate::source::{Source, Span, printable};

/// Whether a diagnostic stops a program from running.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// The program is wrong.
    Error,
    /// The program runs, but may not do what its author meant.
    Warning,
}

impl Severity {
    /// `error` or `warning`, in every locale.
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

/// One thing that is wrong with a source, where it is, and what to change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub(crate) code: Code,
    pub(crate) severity: Severity,
    /// Found while the program ran.
    pub(crate) at_run_time: bool,
    pub(crate) message: String,
    pub(crate) primary: Label,
    pub(crate) secondary: Vec<Label>,
    pub(crate) help: Option<String>,
    /// The statement at fault, where a line may hold several.
    pub(crate) context: Option<Span>,
    pub(crate) line: usize,
    pub(crate) column: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub span: Span,
    pub text: String,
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

    pub(crate) fn new(source: &Source, code: Code, span: Span, message: String) -> Self {
        Self {
            code,
            severity: code.severity(),
            at_run_time: false,
            message: shown(message),
            primary: Label { span, text: String::new() },
            secondary: Vec::new(),
            help: None,
            context: None,
            line: source.line(span.start),
            column: source.column(span.start),
        }
    }

    /// Sets the words under the place at fault.
    pub(crate) fn labelled(mut self, text: impl Into<String>) -> Self {
        self.primary.text = shown(text);
        self
    }

    /// Points to another place that explains the fault.
    pub(crate) fn with_note(mut self, span: Span, text: impl Into<String>) -> Self {
        self.secondary.push(Label { span, text: shown(text) });
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(shown(help));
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
