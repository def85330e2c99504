//! One state's row of the table, as text.

use crate::{
    grammar::Symbol,
    lr::{Automaton, StateId},
    view::grammar::parts::filled_cells,
};

/// Column 0 has the state's number.
pub(super) fn column_of(symbol: Symbol) -> usize {
    symbol.index() + 1
}

/// A state's number, and then a cell for each symbol but `S'`: empty, `s5`, `s5/r2`, or a state.
pub(super) fn cells(automaton: &Automaton, state: StateId) -> Vec<String> {
    let mut cells = vec![String::new(); automaton.grammar.symbol_count()];
    cells[0] = state.to_string();
    for (symbol, text) in filled_cells(automaton, state) {
        cells[column_of(symbol)] = text;
    }
    cells
}
