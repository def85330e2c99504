//! Speed: writes the rows of CSV with no string for each cell, as a real language has millions.

use std::io::{self, Write};

use super::row::column_of;
use crate::lr::{Action, Automaton, StateId};

/// The rows are handed on whenever they have this many bytes.
const BUFFER: usize = 1 << 17;

/// Writes a line for each state: its [`cells`](super::row::cells), with commas between, as in
/// `4,s5/r2,,r2,7`. No cell needs quotes.
pub(super) fn write_rows(out: &mut dyn Write, automaton: &Automaton) -> io::Result<()> {
    let writer = RowWriter::new(automaton);
    let mut buffer = Vec::new();
    for state in automaton.states() {
        writer.write(&mut buffer, state);
        if buffer.len() >= BUFFER {
            out.write_all(&buffer)?;
            buffer.clear();
        }
    }
    out.write_all(&buffer)
}

/// A short text that is copied in one move.
#[derive(Clone, Copy)]
struct Spelling {
    /// It is padded with commas.
    bytes: [u8; WIDTH],
    length: usize,
}

const WIDTH: usize = 16;

impl Spelling {
    fn of(text: impl std::fmt::Display) -> Self {
        let mut bytes = [b','; WIDTH];
        let mut rest = &mut bytes[..];
        write!(rest, "{text}").expect("a letter and a `u32` fit");
        Self { length: WIDTH - rest.len(), bytes }
    }
}

struct RowWriter<'a> {
    automaton: &'a Automaton<'a>,
    /// For each state, its number.
    numbers: Vec<Spelling>,
    shifts: Vec<Spelling>,
    reductions: Vec<Spelling>,
}

impl<'a> RowWriter<'a> {
    fn new(automaton: &'a Automaton<'a>) -> Self {
        let rules = automaton.grammar.rules();
        Self {
            automaton,
            numbers: automaton.states().map(Spelling::of).collect(),
            shifts: automaton.states().map(Action::Shift).map(Spelling::of).collect(),
            reductions: rules.map(|(rule, _)| Spelling::of(Action::reducing(rule))).collect(),
        }
    }

    fn write(&self, out: &mut Vec<u8>, state: StateId) {
        let actions = self.automaton.row(state);
        let gotos = self.automaton.gotos(state);
        // Every symbol has a column but S'.
        let last_column = self.automaton.grammar.symbol_count() - 1;
        // The row starts as commas, so an empty cell takes no work.
        let start = out.len();
        out.resize(start + last_column + WIDTH * (2 + actions.len() + gotos.len()), b',');
        let mut row = Row { bytes: &mut out[start..], written: 0, column: 0 };
        row.put(0, &self.numbers[state.index()]);
        for (terminal, action) in actions {
            if row.column == column_of(terminal) {
                row.put(row.column, &Spelling::of('/'));
            }
            row.put(column_of(terminal), self.spelling(action));
        }
        for &(nonterminal, target) in gotos {
            row.put(column_of(nonterminal), &self.numbers[target.index()]);
        }
        let length = last_column + row.written;
        out.truncate(start + length);
        out.push(b'\n');
    }

    fn spelling(&self, action: Action) -> &Spelling {
        match action {
            Action::Shift(state) => &self.shifts[state.index()],
            Action::Accept => &self.reductions[0],
            Action::Reduce(rule) => &self.reductions[rule.index()],
        }
    }
}

struct Row<'a> {
    bytes: &'a mut [u8],
    /// How many bytes so far are no commas.
    written: usize,
    /// The last that was written to.
    column: usize,
}

impl Row<'_> {
    #[inline(always)]
    fn put(&mut self, column: usize, text: &Spelling) {
        self.bytes[column + self.written..][..WIDTH].copy_from_slice(&text.bytes);
        self.written += text.length;
        self.column = column;
    }
}

#[cfg(test)]
mod tests {
    use super::{super::row::cells, *};
    use crate::{
        grammar::{Grammar, ReadOptions},
        lr::Method,
        source::Source,
    };

    #[test]
    fn a_row_is_its_cells_with_commas_between() {
        let wide: String = (0..250).map(|n| format!(" | t{n}")).collect();
        let text = format!("S -> S S | A | B{wide}\nA -> a | ε\nB -> a");
        let source = Source::new("wide.txt", text).unwrap();
        let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
        for method in Method::all() {
            let automaton = Automaton::build(&grammar, method, 1000).unwrap();
            let plain = automaton.states().map(|state| cells(&automaton, state).join(",") + "\n");
            let mut fast = Vec::new();
            write_rows(&mut fast, &automaton).unwrap();
            assert_eq!(String::from_utf8(fast).unwrap(), plain.collect::<String>());
        }
    }
}
