//! Random Expr programs that check clean and end.

use super::dialect::Dialect;
use crate::lang::{
    Recipe,
    infix::{Generator, Spelling},
};

const BASE: Spelling = Spelling {
    variables: &["a", "b", "n", "x", "y", "sum", "total", "count", "rate", "largest"],
    operators: &["+", "-", "*"],
    comparisons: &["<", "<=", ">", ">=", "==", "!="],
    logical: &["and", "or"],
    has_minus_sign: false,
};
const EXTENDED: Spelling = Spelling { has_minus_sign: true, ..BASE };

/// The variable of a loop at each depth.
const COUNTERS: [&str; 3] = ["i", "j", "k"];

pub(super) fn program(dialect: &Dialect, recipe: &Recipe) -> String {
    let is_extended = dialect.has_extensions && !recipe.plain;
    let spelling = if is_extended { &EXTENDED } else { &BASE };
    let mut preamble = String::new();
    if !recipe.plain {
        preamble += &format!("# dialect: {}\n", dialect.name);
    }
    for name in spelling.variables {
        preamble += &format!("{name} = {};\n", name.len());
    }
    Generator::program(recipe, spelling, preamble, |writer| statement(writer, is_extended))
}

fn statement(writer: &mut Generator, is_extended: bool) {
    let nested = |writer: &mut Generator| statement(writer, is_extended);
    // Only the choices from 86 on can open a block.
    let choices = if writer.depth < COUNTERS.len() { 100 } else { 86 };
    let last_line = match writer.random.u32(..choices) {
        0..6 if is_extended => format!("print {};", writer.condition()),
        6..12 if is_extended => format!("var t = {};", writer.number(3)),
        0..50 => format!("print {};", writer.number(3)),
        86..94 if is_extended => {
            let header = format!("if {} then", writer.condition());
            writer.block(&header, nested);
            if writer.random.bool() {
                writer.block("else", nested);
            }
            "end".into()
        }
        94 if is_extended => {
            writer.block("do", nested);
            "end".into()
        }
        95.. => {
            let turns = writer.random.u32(..4);
            let header = format!("for {} = 1 to {turns} do", COUNTERS[writer.depth]);
            writer.block(&header, nested);
            "end".into()
        }
        _ => format!("{} = {};", writer.variable(), writer.bounded()),
    };
    writer.line(&last_line);
}
