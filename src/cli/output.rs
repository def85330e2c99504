//! A command's result, and the formats that `--format` can ask for.

use std::path::Path;

use anyhow::bail;
use clap::ValueEnum;

use super::console::json_line;
use crate::{
    locale::{Locale, Style, tr},
    render::{Block, Document, Graph, Tree, to_csv},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum OutputFormat {
    #[value(alias = "human")]
    Text,
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "tex")]
    Latex,
    Csv,
    Json,
    Dot,
    Svg,
    Html,
}

impl OutputFormat {
    fn name(self) -> String {
        format!("`{}`", format!("{self:?}").to_lowercase())
    }

    /// The one of `formats` that a file's extension names, or else the first.
    pub fn for_file(path: Option<&Path>, formats: &[Self]) -> Self {
        let named = path.and_then(|path| Self::from_str(path.extension()?.to_str()?, true).ok());
        named.filter(|format| formats.contains(format)).unwrap_or(formats[0])
    }

    pub fn require_among(self, formats: &[Self], locale: Locale) -> anyhow::Result<()> {
        if formats.contains(&self) {
            return Ok(());
        }
        let (name, others) = (
            self.name(),
            locale.one_of(&formats.iter().map(|format| format.name()).collect::<Vec<_>>()),
        );
        bail!(tr!(
            locale,
            "this cannot be written as {name}; use {others}",
            "isto não pode ser escrito como {name}; use {others}"
        ))
    }
}

#[derive(Debug)]
pub(super) enum Output {
    Document(Document),
    Json(serde_json::Value),
    Tree(Tree),
    Graph(Graph),
    /// Already in the format that was asked for.
    Written(String),
}

impl From<Block> for Output {
    fn from(block: Block) -> Self {
        Self::Document(block.into())
    }
}

impl From<Document> for Output {
    fn from(document: Document) -> Self {
        Self::Document(document)
    }
}

impl Output {
    pub fn render(self, format: OutputFormat, style: Style) -> String {
        match (self, format) {
            (Self::Json(value), _) => json_line(&value, true),
            (Self::Written(text), _) => text,
            (Self::Graph(graph), OutputFormat::Svg) => graph.to_svg(),
            (Self::Graph(graph), _) => graph.to_dot(),
            (Self::Tree(tree), OutputFormat::Svg) => tree.to_svg(),
            (Self::Tree(tree), OutputFormat::Dot) => tree.to_dot(),
            (Self::Tree(tree), _) => Self::from(Block::Tree(tree)).render(format, style),
            (Self::Document(document), OutputFormat::Markdown) => document.to_markdown(style),
            (Self::Document(document), OutputFormat::Latex) => document.to_latex(style),
            (Self::Document(document), OutputFormat::Csv) => {
                let tables = document.blocks.iter().filter_map(|block| {
                    if let Block::Table(table) = block { Some(table) } else { None }
                });
                to_csv(tables.flat_map(|table| [&table.header].into_iter().chain(&table.rows)))
            }
            (Self::Document(document), _) => document.to_text(style),
        }
    }
}
