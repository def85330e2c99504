//! Tables, trees and prose, and the formats they are written in.
//!
//! A view builds a [`Document`] once, and each format is written once, here.

mod csv;
mod dot;
pub(crate) mod html;
mod latex;
mod markdown;
mod proof;
mod svg;
mod text;

pub(crate) use proof::{Proof, Status, Step};
pub(crate) use svg::without_namespace;

pub(crate) use self::csv::to_csv;
use crate::source::printable;

/// Deeper than this, a tree is more margin than content.
pub(crate) const MAX_DEPTH: usize = 200;

/// Prose marks code with backticks, as diagnostics do. Cells and labels are plain text.
#[derive(Clone, Debug)]
pub(crate) enum Block {
    Title(String),
    Heading(String),
    Paragraph(String),
    /// Plain text that names the next block.
    Caption(String),
    List(Vec<String>),
    /// Lines to show as they are.
    Code(String),
    Table(Table),
    Tree(Tree),
    Proof(Proof),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Document {
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    /// Titles over runs of columns, each with how many it covers. May be empty.
    pub groups: Vec<(String, usize)>,
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The columns that line up on the right.
    pub right_aligned: Vec<usize>,
    /// The row and column of each cell that must catch the eye, in order.
    pub marked: Vec<(usize, usize)>,
}

/// One tree or several, in preorder.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tree {
    pub nodes: Vec<TreeNode>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TreeNode {
    pub depth: usize,
    pub label: String,
    /// Its attributes, shown less prominently.
    pub detail: String,
    pub is_faulty: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub nodes: Vec<GraphNode>,
    pub edges: Vec<Edge>,
}

#[derive(Clone, Debug)]
pub(crate) struct GraphNode {
    pub title: String,
    pub lines: Vec<String>,
    /// The lines after this many are shown less prominently.
    pub strong_lines: usize,
    pub is_faulty: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

impl Tree {
    fn parents(&self) -> Vec<Option<usize>> {
        let mut ancestors = Vec::new();
        let parent = |(index, node): (usize, &TreeNode)| {
            ancestors.truncate(node.depth);
            ancestors.push(index);
            ancestors.iter().nth_back(1).copied()
        };
        self.nodes.iter().enumerate().map(parent).collect()
    }
}

impl Document {
    pub fn push(&mut self, block: Block) -> &mut Self {
        self.blocks.push(block);
        self
    }

    pub fn heading(&mut self, text: impl Into<String>) -> &mut Self {
        self.push(Block::Heading(text.into()))
    }

    pub fn paragraph(&mut self, text: impl Into<String>) -> &mut Self {
        self.push(Block::Paragraph(text.into()))
    }

    pub fn table(&mut self, table: Table) -> &mut Self {
        self.push(Block::Table(table))
    }
}

impl From<Block> for Document {
    fn from(block: Block) -> Self {
        Self { blocks: vec![block] }
    }
}

impl Table {
    pub fn new<T: Into<String>>(header: impl IntoIterator<Item = T>) -> Self {
        Self { header: header.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    fn is_marked(&self, row: usize, column: usize) -> bool {
        self.marked.binary_search(&(row, column)).is_ok()
    }
}

/// Splits prose at its backticks. `true` marks the parts that are code.
fn spans(prose: &str) -> impl Iterator<Item = (bool, &str)> {
    prose.split('`').enumerate().map(|(index, part)| (index % 2 == 1, part))
}

/// Escapes the control characters that `serde_json` leaves raw.
pub(crate) fn escape_controls(text: String) -> String {
    if printable(&text) == text {
        return text;
    }
    let escape = |(c, shown): (char, char)| {
        if c == shown { c.into() } else { format!("\\u{:04x}", u32::from(c)) }
    };
    text.chars().zip(printable(&text).chars()).map(escape).collect()
}
