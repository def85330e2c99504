//! The `human` format: the source with its labels, drawn by codespan-reporting.

use std::io::{self, Write};

use anstyle::AnsiColor;
use codespan_reporting::{
    diagnostic::{self as codespan, LabelStyle},
    term::{self, WriteStyle},
};

use super::{Diagnostic, Label, Severity, excerpt::Excerpt, messages};
use crate::{locale::Style, source::Source};

pub(super) fn draw(diagnostic: &Diagnostic, source: &Source, style: Style) -> String {
    let excerpt = Excerpt::new(source, diagnostic.labels().iter().map(|label| label.span));
    let convert = |(index, label): (usize, &Label)| {
        let kind = if index == 0 { LabelStyle::Primary } else { LabelStyle::Secondary };
        codespan::Label::new(kind, (), excerpt.locate(label.span))
            .with_message(style.words(label.text()))
    };
    let (severity, colour) = match diagnostic.severity() {
        Severity::Error => (codespan::Severity::Error, AnsiColor::Red),
        Severity::Warning => (codespan::Severity::Warning, AnsiColor::Yellow),
    };
    let help = diagnostic.help().map(|help| messages::help(style.locale, style.words(help)));
    let converted = codespan::Diagnostic::new(severity)
        .with_code(diagnostic.code())
        .with_message(style.words(diagnostic.message()))
        .with_labels_iter(diagnostic.labels().iter().enumerate().map(convert))
        .with_notes_iter(help);
    let config = term::Config {
        chars: if style.ascii { term::Chars::ascii() } else { term::Chars::box_drawing() },
        start_context_lines: 1,
        end_context_lines: 1,
        ..term::Config::default()
    };
    let mut canvas = Canvas { text: Vec::new(), style, colour, look: anstyle::Style::new() };
    term::emit_to_write_style(&mut canvas, &config, &excerpt, &converted)
        .expect("the excerpt holds every label, and writing to memory cannot fail");

    // codespan has no setting for the severity word, which is the first word that it writes.
    let word = messages::severity_word(style.locale, diagnostic.severity());
    String::from_utf8_lossy(&canvas.text).replacen(diagnostic.severity().name(), word, 1)
}

/// Takes what codespan draws, and gives each part its colour.
struct Canvas {
    text: Vec<u8>,
    style: Style,
    /// The colour of the diagnostic's severity.
    colour: AnsiColor,
    /// The look in force.
    look: anstyle::Style,
}

const MARGIN: anstyle::Style = AnsiColor::Cyan.on_default();

impl Canvas {
    fn set(&mut self, look: anstyle::Style) -> io::Result<()> {
        self.look.write_reset_to(&mut self.text)?;
        self.look = self.style.paint(look);
        self.look.write_to(&mut self.text)
    }
}

impl Write for Canvas {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.text.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl WriteStyle for Canvas {
    fn set_header(&mut self, _: codespan::Severity) -> io::Result<()> {
        self.set(self.colour.bright(true).on_default().bold())
    }

    fn set_header_message(&mut self) -> io::Result<()> {
        self.set(anstyle::Style::new().bold())
    }

    fn set_line_number(&mut self) -> io::Result<()> {
        self.set(MARGIN)
    }

    fn set_note_bullet(&mut self) -> io::Result<()> {
        self.set(MARGIN)
    }

    fn set_source_border(&mut self) -> io::Result<()> {
        self.set(MARGIN)
    }

    fn set_label(&mut self, _: codespan::Severity, kind: LabelStyle) -> io::Result<()> {
        self.set(if kind == LabelStyle::Primary { self.colour.on_default() } else { MARGIN })
    }

    fn reset(&mut self) -> io::Result<()> {
        self.set(anstyle::Style::new())
    }
}
