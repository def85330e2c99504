//! Text that lines up in a terminal.

use unicode_width::UnicodeWidthStr;

use super::{Block, Document, Table, Tree};
use crate::{locale::Style, source::printable};

/// One long cell must not pad every other row to its width.
const WIDEST_PADDED_CELL: usize = 100;

impl Document {
    /// Text that lines up in a terminal.
    pub fn to_text(&self, style: Style) -> String {
        let mut out = String::new();
        // A blank line stands between two blocks, unless the first is the second's heading.
        let mut needs_gap = false;
        for block in &self.blocks {
            if needs_gap {
                out.push('\n');
            }
            needs_gap = !matches!(block, Block::Heading(_) | Block::Caption(_));
            out += &match block {
                Block::Title(line)
                | Block::Heading(line)
                | Block::Paragraph(line)
                | Block::Caption(line) => format!("{line}\n"),
                Block::List(items) => items.iter().map(|item| format!("- {item}\n")).collect(),
                Block::Code(code) => format!("{}\n", code.trim_end()),
                Block::Table(table) => table.to_text(style),
                Block::Proof(proof) => proof.to_text(|claim| style.symbols(claim)),
                Block::Tree(tree) => tree.to_text(),
                Block::Graph(_) | Block::Railroads(_) => String::new(),
            };
        }
        style.symbols(&style.words(&printable(&out)))
    }
}

impl Table {
    /// ```text
    ///       │ ACTION  │ GOTO       the titles of the groups
    /// State │ a   $   │ S          the header
    /// ──────┼─────────┼─────
    ///     0 │ s2      │ 1
    /// ```
    fn to_text(&self, style: Style) -> String {
        let header: Vec<String> =
            self.header.iter().map(|title| style.symbols(&style.words(title))).collect();
        let mut columns = self.columns(&header, style);
        let mut out = self.group_titles(&mut columns, style);
        if header.iter().any(|title| !title.is_empty()) {
            let rules: Vec<_> = columns.iter().map(|column| "─".repeat(column.width)).collect();
            out += &line(&header, &columns, SPACES, style);
            out += &line(&rules, &columns, RULES, style);
        }
        out.extend(self.rows.iter().map(|row| line(row, &columns, SPACES, style)));
        out
    }

    fn columns(&self, header: &[String], style: Style) -> Vec<Column> {
        let column = |(index, title): (usize, &String)| Column {
            width: width(title, style),
            is_right_aligned: self.right_aligned.contains(&index),
            starts_group: false,
        };
        let mut columns: Vec<_> = header.iter().enumerate().map(column).collect();
        for row in &self.rows {
            for (column, cell) in columns.iter_mut().zip(row) {
                column.width = column.width.max(width(cell, style).min(WIDEST_PADDED_CELL));
            }
        }
        columns
    }

    /// The line over the header, if there are groups. A long title widens its last column.
    fn group_titles(&self, mut columns: &mut [Column], style: Style) -> String {
        let mut titles = Vec::new();
        for (title, count) in self.groups.iter().filter(|(_, count)| *count > 0) {
            let (group, rest) = columns.split_at_mut(*count);
            let gaps = SPACES.gap.len() * (count - 1);
            let width = group.iter().map(|column| column.width).sum::<usize>() + gaps;
            group[0].starts_group = true;
            group[count - 1].width += title.width().saturating_sub(width);
            titles.push(format!("{:width$}", style.words(title)));
            columns = rest;
        }
        if titles.is_empty() {
            String::new()
        } else {
            format!("{}\n", titles.join(SPACES.bar).trim_end())
        }
    }
}

struct Column {
    width: usize,
    is_right_aligned: bool,
    starts_group: bool,
}

/// What stands between two columns of one group, and between two groups.
#[derive(Clone, Copy)]
struct Separators {
    gap: &'static str,
    bar: &'static str,
}

const SPACES: Separators = Separators { gap: "  ", bar: " │ " };
const RULES: Separators = Separators { gap: "──", bar: "─┼─" };

/// How many cells of the terminal `text` will take.
fn width(text: &str, style: Style) -> usize {
    if text.is_ascii() { text.len() } else { style.symbols(&printable(text)).width() }
}

fn line(cells: &[String], columns: &[Column], separators: Separators, style: Style) -> String {
    let mut line = String::new();
    for (index, (cell, column)) in cells.iter().zip(columns).enumerate() {
        if index > 0 {
            line += if column.starts_group { separators.bar } else { separators.gap };
        }
        let padding = " ".repeat(column.width.saturating_sub(width(cell, style)));
        if column.is_right_aligned {
            line.extend([&padding, cell.as_str()]);
        } else {
            line.extend([cell, padding.as_str()]);
        }
    }
    format!("{}\n", line.trim_end())
}

impl Tree {
    pub(super) fn to_text(&self) -> String {
        let mut out = String::new();
        // What to draw under each ancestor: a bar, if it has a later sibling.
        let mut margins = Vec::new();
        for (node, is_last) in self.nodes.iter().zip(self.last_children()) {
            margins.truncate(node.depth.saturating_sub(1));
            if node.depth > 0 {
                out.extend(margins.iter().copied());
                out += if is_last { "└─ " } else { "├─ " };
                margins.push(if is_last { "   " } else { "│  " });
            }
            out += format!("{}  {}", node.label, node.detail).trim_end();
            out.push('\n');
        }
        out
    }

    /// For each node, whether it is its parent's last child.
    fn last_children(&self) -> Vec<bool> {
        let mut is_last = vec![false; self.nodes.len()];
        // Going backwards, the first node met at a depth is the last child there.
        let mut is_met = Vec::new();
        for (index, node) in self.nodes.iter().enumerate().rev() {
            is_met.resize(node.depth + 1, false);
            is_last[index] = !is_met[node.depth];
            is_met[node.depth] = true;
        }
        is_last
    }
}
