//! Lays LALRPOP's ACTION and GOTO out with one column for each symbol, at compile time.
//!
//! The parser knows the symbol early, and the state only just before it must branch. LALRPOP's
//! ACTION then needs a multiplication and a bounds check, and its GOTO, a `match`, a jump that is
//! often mispredicted. A column with a cell for each of the 256 values of a state's byte needs
//! one load.

/// Defines `$name(state, symbol)`, which gives what the `const fn $cell` does, from a table.
/// build.rs calls it inside the generated parser, where `__EOF_ACTION` has a cell for each state.
macro_rules! in_columns {
    ($name:ident, $cell:ident, $symbols:expr) => {
        #[inline(always)]
        fn $name(state: i8, symbol: usize) -> i8 {
            static COLUMNS: [[i8; 256]; $symbols] = {
                let mut columns = [[0; 256]; $symbols];
                let mut index = 0;
                while index < $symbols * __EOF_ACTION.len() {
                    let state = index / $symbols;
                    let symbol = index % $symbols;
                    columns[symbol][state] = $cell(state as i8, symbol);
                    index += 1;
                }
                columns
            };
            COLUMNS[symbol][state as u8 as usize]
        }
    };
}

pub(crate) use in_columns;
