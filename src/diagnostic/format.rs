//! The four formats of a diagnostic.

use super::{Diagnostic, human, messages};
use crate::{
    locale::{Locale, Style},
    source::{Source, Span, clipped, printable, to_json_line},
};

/// A way to write a [`Diagnostic`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The source with labels, and what to change.
    #[default]
    Human,
    /// One line: file, line, column, code and message.
    Short,
    /// The course's two lines, in Portuguese.
    Course,
    /// One line of JSON.
    Json,
}

impl Format {
    /// Every format.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Human, Self::Short, Self::Course, Self::Json].into_iter()
    }

    /// As `--format` writes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Human => "human",
            Self::Short => "short",
            Self::Course => "course",
            Self::Json => "json",
        }
    }

    /// The format of this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|format| format.name() == name)
    }
}

impl Diagnostic {
    /// Writes it, with a final line end. `source` is the one that it was found in.
    pub fn render(&self, source: &Source, format: Format, style: Style) -> String {
        // With the wrong source there is nothing to quote, and that is no reason to panic.
        let spans = self.labels().iter().map(|label| label.span).chain(self.context);
        let can_quote = spans.into_iter().all(|span| source.text().get(span.range()).is_some());
        match format {
            Format::Human if can_quote => human::draw(self, source, style),
            Format::Course if can_quote => {
                self.in_course_format(source, Locale::Portuguese, style) + "\n"
            }
            Format::Short | Format::Human | Format::Course => {
                format!("{}:{}\n", printable(source.name()), style.words(&self.to_string()))
            }
            Format::Json => to_json_line(&self.clone().styled(style)),
        }
    }

    /// A line for the message, and a line for the statement at fault.
    pub(crate) fn in_course_format(&self, source: &Source, locale: Locale, style: Style) -> String {
        messages::course_format(locale, self, &self.context_in(source), style)
    }

    /// The part of its line that its statement takes.
    fn context_in(&self, source: &Source) -> String {
        let line = source.line_span(self.span().start);
        let context = self.context.map_or(line, |statement| {
            Span::new(statement.start.max(line.start), statement.end.min(line.end))
        });
        clipped(source.slice(context), 200)
    }
}
