//! Finds a student's table in a file, which may also have a title, notes or the rules.
//!
//! ```text
//! Exam 2, question 1
//! state, a,  $,   S        a header: its cells are symbols
//! I0,    s2,    , 1        a row: it starts with a label
//! ```

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{
    columns::Columns,
    entry::{Entry, Half, entries, is_blank},
    numbering::Numbering,
    sheet::{Sheet, readings},
};
use crate::{
    classroom::problem::Problem,
    grammar::{Grammar, Symbol},
    source::clipped,
};

#[derive(Debug, Default)]
pub(super) struct Cell {
    pub text: String,
    /// Sorted, and never empty.
    pub entries: Vec<Entry>,
}

/// A cell in a column that is no symbol.
#[derive(Debug)]
pub(super) struct Stray {
    pub title: String,
    pub text: String,
}

#[derive(Debug, Default)]
pub(super) struct Row {
    /// The student's number for it.
    pub label: u32,
    pub cells: BTreeMap<Symbol, Cell>,
    pub strays: Vec<Stray>,
}

/// A state that is named but has no row of its own gets an empty one.
#[derive(Debug, Default)]
pub(super) struct Answer {
    pub rows: Vec<Row>,
    by_label: FxHashMap<u32, usize>,
}

impl Answer {
    pub fn read(grammar: &Grammar, text: &str, numbering: &Numbering) -> Result<Self, Problem> {
        let columns = Columns::of(grammar);
        let top_score = |sheet: &Sheet| sheet.iter().map(|cells| columns.header_score(cells)).max();
        // The format is the one in which some line looks most like a header.
        let sheet = readings(text).into_iter().max_by_key(top_score).unwrap_or_default();
        let best = top_score(&sheet).unwrap_or(0);

        let mut answer = Self::default();
        let mut header: Option<&[String]> = None;
        for cells in &sheet {
            let score = columns.header_score(cells);
            if score < best
                && let Some(titles) = header
                && let Some(column) = label_column(&columns, titles, cells)
                && let Some(label) = label(&cells[column])
            {
                let row = answer.row(label);
                for (index, text) in cells.iter().enumerate().skip(column + 1) {
                    let title = titles.get(index).map_or("", String::as_str);
                    answer.fill(grammar, &columns, numbering, row, title, text);
                }
                continue;
            }
            // The first header must have over half the symbols of the best, or a note that names a
            // symbol would pass for it. A later one needs only one: GOTO may be a second table.
            if score > 0 && (header.is_some() || 2 * score > best || best <= 2) {
                header = Some(cells);
            }
        }
        if answer.rows.is_empty() {
            let symbols = grammar.terminals().chain(grammar.nonterminals());
            let symbols = symbols.map(|symbol| grammar.name(symbol).to_owned()).collect();
            return Err(Problem::NoTable { symbols });
        }
        Ok(answer)
    }

    /// The index of the row with `label`, which is added if it is new.
    fn row(&mut self, label: u32) -> usize {
        *self.by_label.entry(label).or_insert_with(|| {
            self.rows.push(Row { label, ..Row::default() });
            self.rows.len() - 1
        })
    }

    /// Adds `text` to a cell. A conflict may be written on two lines with the same label.
    fn fill(
        &mut self,
        grammar: &Grammar,
        columns: &Columns,
        numbering: &Numbering,
        row: usize,
        title: &str,
        text: &str,
    ) {
        // The rules may be listed beside the table.
        let is_rule = text.contains("->") || text.contains('→');
        if is_blank(text) || is_rule {
            return;
        }
        let Some(symbol) = columns.symbol(title) else {
            self.rows[row].strays.push(Stray { title: clipped(title, 40), text: text.to_owned() });
            return;
        };
        let half = if grammar.is_terminal(symbol) { Half::Action } else { Half::Goto };
        let entries = entries(text, half, numbering, |label| self.row(label));
        let cell = self.rows[row].cells.entry(symbol).or_default();
        if !cell.text.is_empty() {
            cell.text.push('/');
        }
        cell.text.push_str(text);
        cell.entries.extend(entries);
        cell.entries.sort();
        cell.entries.dedup();
    }
}

/// The column of a line's first filled cell, if a label can stand there: no further right than the
/// header's first title, or under a title that is no symbol.
fn label_column(columns: &Columns, titles: &[String], cells: &[String]) -> Option<usize> {
    let first_filled = |cells: &[String]| cells.iter().position(|cell| !cell.is_empty());
    let column = first_filled(cells)?;
    let can_be_label =
        column <= first_filled(titles)? || columns.symbol(titles.get(column)?).is_none();
    can_be_label.then_some(column)
}

/// `7`, `I7`, `7:`, `7.0` or `estado 7`, as 7.
fn label(cell: &str) -> Option<u32> {
    let number = cell.trim_start_matches(|c: char| c.is_alphabetic() || " _".contains(c));
    let number = number.trim_end_matches(':');
    number.strip_suffix(".0").unwrap_or(number).parse().ok()
}
