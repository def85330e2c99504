//! GitHub's Markdown.

use super::{Block, Document, Table, document::spans};
use crate::{locale::Style, source::printable};

impl Document {
    /// GitHub's Markdown.
    pub fn to_markdown(&self, style: Style) -> String {
        let prose = |text: &str| prose(&style.words(text));
        let blocks = self.blocks.iter().map(|block| match block {
            Block::Title(text) => format!("# {}\n", prose(text)),
            Block::Heading(text) => format!("## {}\n", prose(text)),
            Block::Paragraph(text) => format!("{}\n", prose(text)),
            Block::Caption(text) => format!("{}\n", escaped(&style.words(text))),
            Block::List(items) => items.iter().map(|item| format!("- {}\n", prose(item))).collect(),
            Block::Code(code) => fenced(code),
            Block::Table(table) => table.to_markdown(style),
            Block::Proof(proof) => fenced(&proof.to_text(|claim| style.symbols(claim))),
            Block::Graph(_) | Block::Railroads(_) => String::new(),
            Block::Tree(tree) => fenced(&tree.to_text()),
        });
        printable(&blocks.collect::<Vec<_>>().join("\n"))
            .lines()
            .map(|line| style.symbols(&style.words(line)) + "\n")
            .collect()
    }
}

impl Table {
    fn to_markdown(&self, style: Style) -> String {
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let rule =
            |column| if self.right_aligned.contains(&column) { "--:" } else { "---" }.to_owned();
        let mut out = line(self.header.iter().map(|title| escaped(&style.words(title))).collect());
        out += &line((0..self.header.len()).map(rule).collect());
        for (row, cells) in self.rows.iter().enumerate() {
            let cell = |(column, text): (usize, &String)| {
                let text = &style.symbols(text);
                if self.is_marked(row, column) {
                    format!("**{}**", escaped(text))
                } else {
                    escaped(text)
                }
            };
            out += &line(cells.iter().enumerate().map(cell).collect());
        }
        out
    }
}

fn prose(text: &str) -> String {
    spans(text)
        .map(|(is_code, part)| if is_code { format!("`{part}`") } else { escaped(part) })
        .collect()
}

fn escaped(text: &str) -> String {
    // One `$` is text, but GitHub reads two as a formula.
    let has_formula = text.matches('$').nth(1).is_some();
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if "\\`*_[]<>|&~".contains(c) || c == '$' && has_formula {
            out.push('\\');
        }
        out.push(c);
    }
    out
}

fn fenced(code: &str) -> String {
    let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}text\n{}\n{fence}\n", code.trim_end())
}
