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
        let mut follows_heading = true;
        for block in &self.blocks {
            out += if follows_heading { "" } else { "\n" };
            follows_heading = matches!(block, Block::Heading(_) | Block::Caption(_));
            match block {
                Block::Title(line)
                | Block::Heading(line)
                | Block::Paragraph(line)
                | Block::Caption(line) => {
                    out += &format!("{}\n", style.words(line));
                }
                Block::List(items) => {
                    out.extend(items.iter().map(|item| format!("- {}\n", style.words(item))))
                }
                Block::Code(code) => out += &format!("{}\n", code.trim_end()),
                Block::Table(table) => out += &table.to_text(style),
                Block::Proof(proof) => out += &proof.to_text(|claim| style.symbols(claim)),
                Block::Graph(_) => {}
                Block::Tree(tree) => out += &tree.to_text(),
            }
        }
        style.symbols(&style.words(&printable(&out)))
    }
}

impl Table {
    pub(super) fn to_text(&self, style: Style) -> String {
        let plain = |cell: &str| style.symbols(cell);
        let header: Vec<String> =
            self.header.iter().map(|title| plain(&style.words(title))).collect();
        let width_of =
            |cell: &str| if cell.is_ascii() { cell.len() } else { plain(&printable(cell)).width() };
        let mut widths: Vec<usize> = header.iter().map(|title| width_of(title)).collect();
        for row in &self.rows {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = width_of(cell).min(WIDEST_PADDED_CELL).max(*width);
            }
        }
        // A bar stands before the first column of each group but the first.
        let (mut bars, mut titles, mut first) = (vec![false; widths.len()], Vec::new(), 0);
        for (title, count) in self.groups.iter().filter(|(_, count)| *count > 0) {
            let width = widths[first..first + count].iter().sum::<usize>() + 2 * (count - 1);
            widths[first + count - 1] += title.width().saturating_sub(width);
            titles.push(format!("{:width$}", style.words(title)));
            bars[first] = first > 0;
            first += count;
        }
        let line = |cells: &[String], gap: &str, bar: &str| {
            let mut line = String::new();
            for (column, (cell, &width)) in cells.iter().zip(&widths).enumerate() {
                line += if bars[column] {
                    bar
                } else if column > 0 {
                    gap
                } else {
                    ""
                };
                let padding = " ".repeat(width.saturating_sub(width_of(cell)));
                line.extend(if self.right_aligned.contains(&column) {
                    [&*padding, cell]
                } else {
                    [&**cell, &padding]
                });
            }
            format!("{}\n", line.trim_end())
        };
        let mut out = if titles.is_empty() {
            String::new()
        } else {
            format!("{}\n", titles.join(" │ ").trim_end())
        };
        if header.iter().any(|title| !title.is_empty()) {
            out += &line(&header, "  ", " │ ");
            out += &line(
                &widths.iter().map(|&width| "─".repeat(width)).collect::<Vec<_>>(),
                "──",
                "─┼─",
            );
        }
        out.extend(self.rows.iter().map(|row| line(row, "  ", " │ ")));
        out
    }
}

impl Tree {
    pub(super) fn to_text(&self) -> String {
        // Going backwards, a node is the last child unless a sibling was seen before its parent.
        let (mut is_last, mut sibling_seen) = (vec![false; self.nodes.len()], Vec::new());
        for (index, node) in self.nodes.iter().enumerate().rev() {
            sibling_seen.resize(node.depth + 1, false);
            is_last[index] = !std::mem::replace(&mut sibling_seen[node.depth], true);
        }
        let (mut out, mut margins) = (String::new(), Vec::new());
        for (node, is_last) in self.nodes.iter().zip(is_last) {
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
}
