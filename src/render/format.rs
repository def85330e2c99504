//! The output formats, and the one way from a result to any of them.
//!
//! To add a format:
//!
//! 1. Write `Document::to_NAME` in a new module of this folder. `markdown.rs` is a short example.
//!    Its text must pass through `printable`, and for `--ascii` through `Style::words` and `symbols`.
//! 2. Give it a variant of [`Format`], a row of `NAMES`, and an arm in [`render`].
//! 3. Add it to the lists here that it suits, such as `FOR_TABLES`, or to the
//!    [`FORMATS`](View::FORMATS) of a view that has its own. `--format` then takes it.

use std::io;

use serde::Serialize;

use super::Document;
use crate::{
    locale::{Locale, Style},
    source::to_json,
};

/// A way to write a [`View`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Text that lines up in a terminal.
    Text,
    /// GitHub's Markdown.
    Markdown,
    /// A whole LaTeX document.
    Latex,
    /// The tables, for a spreadsheet.
    Csv,
    /// The result itself, for programs. Its keys are the same in every locale.
    Json,
    /// The drawing, for Graphviz.
    Dot,
    /// The drawing, laid out.
    Svg,
    /// HTML.
    Html,
}

/// Each format's name, and then its other names.
const NAMES: [(Format, &[&str]); 8] = [
    (Format::Text, &["text", "human"]),
    (Format::Markdown, &["markdown", "md"]),
    (Format::Latex, &["latex", "tex"]),
    (Format::Csv, &["csv"]),
    (Format::Json, &["json"]),
    (Format::Dot, &["dot"]),
    (Format::Svg, &["svg"]),
    (Format::Html, &["html"]),
];

impl Format {
    /// Those that suit a view of prose, with its data.
    pub(crate) const FOR_PROSE: &[Self] = &[Self::Text, Self::Markdown, Self::Latex, Self::Json];
    /// Those that suit a view that is mainly a table.
    pub(crate) const FOR_TABLES: &[Self] =
        &[Self::Text, Self::Markdown, Self::Latex, Self::Csv, Self::Json];
    /// Those that suit a view with a tree or a graph.
    pub(crate) const FOR_DRAWINGS: &[Self] =
        &[Self::Text, Self::Markdown, Self::Latex, Self::Json, Self::Dot, Self::Svg];

    /// Every format.
    pub fn all() -> impl Iterator<Item = Self> {
        NAMES.iter().map(|&(format, _)| format)
    }

    /// As `--format` writes it.
    pub fn name(self) -> &'static str {
        let row = NAMES.iter().find(|(format, _)| *format == self);
        row.expect("every format has a row").1[0]
    }

    /// The format of this name, or of this file extension, such as `md`.
    pub fn from_name(name: &str) -> Option<Self> {
        NAMES.iter().find(|(_, names)| names.contains(&name)).map(|&(format, _)| format)
    }
}

/// A result that can be shown: as a [`Document`] to people, and through `serde` to programs.
pub trait View: Serialize {
    /// The formats that suit it. The first is the usual one.
    const FORMATS: &'static [Format];

    /// What people read.
    fn document(&self, locale: Locale) -> Document;

    /// Writes it. A format that is not among its [`FORMATS`](Self::FORMATS) shows only the parts
    /// that it can: CSV has only tables, and DOT only drawings.
    fn render(&self, format: Format, style: Style) -> String {
        render(self, format, style)
    }

    /// Writes to `out` what [`render`](Self::render) gives. A view that can be huge does so in parts,
    /// and never holds it all.
    ///
    /// # Errors
    /// Those of `out`.
    fn render_into(&self, out: &mut dyn io::Write, format: Format, style: Style) -> io::Result<()> {
        out.write_all(self.render(format, style).as_bytes())
    }
}

/// What [`View::render`] does, for a view that writes only some formats in a way of its own.
pub(crate) fn render(view: &(impl View + ?Sized), format: Format, style: Style) -> String {
    let document = || view.document(style.locale);
    match format {
        Format::Text => document().to_text(style),
        Format::Markdown => document().to_markdown(style),
        Format::Latex => document().to_latex(style),
        Format::Csv => document().to_csv(),
        Format::Json => to_json(view),
        Format::Dot => document().to_dot(),
        Format::Svg => document().to_svg(),
        Format::Html => document().to_html(),
    }
}
