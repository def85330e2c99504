//! A document: what a view shows, before any format is chosen.

use super::{Graph, Proof, Railroads, Tree};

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
    /// Only DOT, SVG and HTML draw it.
    Graph(Graph),
    /// Only SVG and HTML draw them.
    Railroads(Railroads),
}

/// Headings, prose, tables and drawings, which can be written in any [`Format`](super::Format).
///
/// ```
/// use lrfront::{Style, render::{Document, Table}};
///
/// let mut table = Table::new(["Student", "Mark"]).right_aligned([1]);
/// table.push_row(["A", "9.5"]);
/// let mut document = Document::default();
/// document.heading("Marks").table(table);
/// assert_eq!(
///     document.to_markdown(Style::default()),
///     "## Marks\n\n| Student | Mark |\n| --- | --: |\n| A | 9.5 |\n"
/// );
/// ```
#[derive(Clone, Debug, Default)]
pub struct Document {
    pub(crate) blocks: Vec<Block>,
}

/// Rows of plain text under a header.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// Titles over runs of columns, each with how many it covers. May be empty.
    pub(crate) groups: Vec<(String, usize)>,
    pub(crate) header: Vec<String>,
    pub(crate) rows: Vec<Vec<String>>,
    /// The columns that line up on the right.
    pub(crate) right_aligned: Vec<usize>,
    /// The row and column of each cell that must catch the eye, in order.
    pub(crate) marked: Vec<(usize, usize)>,
}

impl Document {
    pub(crate) fn push(&mut self, block: Block) -> &mut Self {
        self.blocks.push(block);
        self
    }

    /// Adds a heading. Here and in a paragraph, backticks mark code.
    pub fn heading(&mut self, text: impl Into<String>) -> &mut Self {
        self.push(Block::Heading(text.into()))
    }

    /// Adds a paragraph.
    pub fn paragraph(&mut self, text: impl Into<String>) -> &mut Self {
        self.push(Block::Paragraph(text.into()))
    }

    /// Adds a table, unless it has no column.
    pub fn table(&mut self, table: Table) -> &mut Self {
        if table.header.is_empty() { self } else { self.push(Block::Table(table)) }
    }
}

impl From<Block> for Document {
    fn from(block: Block) -> Self {
        Self { blocks: vec![block] }
    }
}

impl Table {
    /// A table with these column titles, and no row yet.
    pub fn new<T: Into<String>>(header: impl IntoIterator<Item = T>) -> Self {
        Self { header: header.into_iter().map(on_one_line).collect(), ..Self::default() }
    }

    /// Lines these columns up on the right. The first is 0.
    #[must_use]
    pub fn right_aligned(self, columns: impl IntoIterator<Item = usize>) -> Self {
        Self { right_aligned: columns.into_iter().collect(), ..self }
    }

    /// Adds a row. If it is longer than the header, the table gets columns with no title.
    pub fn push_row<T: Into<String>>(&mut self, cells: impl IntoIterator<Item = T>) {
        let row: Vec<_> = cells.into_iter().map(on_one_line).collect();
        if row.len() > self.header.len() {
            self.header.resize(row.len(), String::new());
        }
        self.rows.push(row);
    }

    pub(super) fn is_marked(&self, row: usize, column: usize) -> bool {
        self.marked.binary_search(&(row, column)).is_ok()
    }
}

/// A line end inside a cell would break its row in text and in Markdown.
fn on_one_line(cell: impl Into<String>) -> String {
    let cell = cell.into();
    if cell.contains('\n') { cell.replace('\n', " ") } else { cell }
}

/// Splits prose at its backticks. `true` marks the parts that are code.
pub(super) fn spans(prose: &str) -> impl Iterator<Item = (bool, &str)> {
    prose.split('`').enumerate().map(|(index, part)| (index % 2 == 1, part))
}
