//! Speed: writes a row of CSV with no string for each cell, as a real language has millions.

use std::fmt::Write;

use super::row::column_of;
use crate::lr::{Automaton, StateId};

/// Writes a state's [`cells`](super::row::cells), with commas between: `4,s5/r2,,r2,7`. No cell needs quotes.
pub(super) fn write_row(out: &mut String, automaton: &Automaton, state: StateId) {
    const WRITES: &str = "writing to memory cannot fail";
    let mut row = RowWriter { out, column: 0 };
    write!(row.out, "{state}").expect(WRITES);
    // A reduction fills many cells in a row, and is spelled once for them all.
    let mut last_action = None;
    let mut spelling = String::new();
    for (terminal, action) in automaton.row(state) {
        if last_action != Some(action) {
            last_action = Some(action);
            spelling.clear();
            write!(spelling, "{action}").expect(WRITES);
        }
        if row.column == column_of(terminal) {
            row.out.push('/');
        }
        row.move_to(column_of(terminal));
        row.out.push_str(&spelling);
    }
    for &(nonterminal, target) in automaton.gotos(state) {
        row.move_to(column_of(nonterminal));
        write!(row.out, "{target}").expect(WRITES);
    }
    // Every symbol has a column but S'.
    row.move_to(automaton.grammar.symbol_count() - 1);
}

struct RowWriter<'a> {
    out: &'a mut String,
    column: usize,
}

impl RowWriter<'_> {
    /// Most cells are empty, so their commas are written many at a time.
    fn move_to(&mut self, column: usize) {
        const COMMAS: &str = ",,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,";
        while self.column < column {
            let count = (column - self.column).min(COMMAS.len());
            self.out.push_str(&COMMAS[..count]);
            self.column += count;
        }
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
        let wide: String = (0..150).map(|n| format!(" | t{n}")).collect();
        let text = format!("S -> S S | A | B{wide}\nA -> a | ε\nB -> a");
        let source = Source::new("wide.txt", text).unwrap();
        let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
        for method in Method::all() {
            let automaton = Automaton::build(&grammar, method, 1000).unwrap();
            for state in automaton.states() {
                let mut row = String::new();
                write_row(&mut row, &automaton, state);
                assert_eq!(row, cells(&automaton, state).join(","));
            }
        }
    }
}
