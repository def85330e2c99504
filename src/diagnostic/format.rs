//! The four formats of a diagnostic.

use std::{borrow::Cow, io};

use codespan_reporting::{
    diagnostic as codespan,
    term::{self, termcolor::Ansi},
};
use serde_json::json;

use super::{Code, Diagnostic, Label, Severity, excerpt::Excerpt};
use crate::{
    Locale,
    locale::{capitalized, without_accents},
    source::{Source, Span, clipped, printable},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    /// The source with labels, and what to change
    #[default]
    Human,
    /// One line each: file, line, column, code and message
    Short,
    /// The course's two lines, in Portuguese
    Course,
    /// One object a file, one a line
    Json,
}

/// How diagnostics are worded and drawn.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Style {
    pub locale: Locale,
    /// No accents in the product's own words, and no box-drawing characters.
    pub ascii: bool,
    /// No accents, even without `ascii`.
    pub unaccented: bool,
}

impl Style {
    pub fn words(self, text: &str) -> Cow<'_, str> {
        if self.ascii || self.unaccented { without_accents(text) } else { text.into() }
    }
}

impl Diagnostic {
    /// Writes it in `format`. `human` always has colour codes; the output stream strips them.
    pub(crate) fn write(
        &self,
        out: &mut dyn io::Write,
        source: &Source,
        format: Format,
        style: Style,
    ) -> io::Result<()> {
        match format {
            Format::Human => self.write_human(out, source, style),
            Format::Short => {
                writeln!(out, "{}:{}", printable(source.name()), style.words(&self.to_string()))
            }
            Format::Course => writeln!(out, "{}", self.in_course_format(source, style)),
            Format::Json => writeln!(out, "{}", self.to_json(style)),
        }
    }

    fn write_human(
        &self,
        out: &mut dyn io::Write,
        source: &Source,
        style: Style,
    ) -> io::Result<()> {
        let labels = || [&self.primary].into_iter().chain(&self.secondary);
        let excerpt = Excerpt::new(source, labels().map(|label| label.span));
        let convert = |(index, label): (usize, &Label)| {
            let kind =
                [codespan::LabelStyle::Primary, codespan::LabelStyle::Secondary][index.min(1)];
            codespan::Label::new(kind, (), excerpt.locate(label.span))
                .with_message(style.words(&label.text))
        };
        let severity = match self.severity {
            Severity::Error => codespan::Severity::Error,
            Severity::Warning => codespan::Severity::Warning,
        };
        let help_word = style.locale.pick("help", "ajuda");
        let help = self.help.iter().map(|help| format!("{help_word}: {}", style.words(help)));
        let diagnostic = codespan::Diagnostic::new(severity)
            .with_code(self.code)
            .with_message(style.words(&self.message))
            .with_labels_iter(labels().enumerate().map(convert))
            .with_notes_iter(help);
        let config = term::Config {
            chars: if style.ascii { term::Chars::ascii() } else { term::Chars::box_drawing() },
            start_context_lines: 1,
            end_context_lines: 1,
            ..term::Config::default()
        };
        let mut drawn = Ansi::new(Vec::new());
        term::emit_to_write_style(&mut drawn, &config, &excerpt, &diagnostic)
            .map_err(io::Error::other)?;
        // codespan has no setting for the severity word, which is the first word it writes.
        let english = self.severity.name();
        let word = style.locale.pick(english, if self.is_error() { "erro" } else { "aviso" });
        let drawn = String::from_utf8_lossy(drawn.get_ref()).replacen(english, word, 1);
        out.write_all(drawn.as_bytes())
    }

    pub(crate) fn in_course_format(&self, source: &Source, style: Style) -> String {
        let header = match self.code {
            _ if !self.is_error() => "AVISO",
            _ if self.at_run_time => "ERRO DE EXECUÇÃO",
            Code::InvalidToken => "ERRO LÉXICO",
            Code::SyntaxError | Code::NotInDialect => "ERRO SINTÁTICO",
            _ => "ERRO SEMÂNTICO",
        };
        format!(
            "{} [Linha {}]: {}\nContexto: {}",
            style.words(header),
            self.line,
            capitalized(&style.words(&self.message)).replace('`', "'"),
            self.context_in(source),
        )
    }

    /// The part of its line that its statement takes.
    pub(crate) fn context_in(&self, source: &Source) -> String {
        let line = source.line_span(self.primary.span.start);
        let context = self.context.map_or(line, |statement| {
            Span::new(statement.start.max(line.start), statement.end.min(line.end))
        });
        clipped(source.slice(context), 200)
    }

    pub(crate) fn to_json(&self, style: Style) -> serde_json::Value {
        json!({
            "severity": self.severity.name(),
            "code": self.code.name(),
            "line": self.line,
            "column": self.column,
            "message": style.words(&self.message),
            "help": self.help.as_deref().map(|help| style.words(help)),
        })
    }
}
