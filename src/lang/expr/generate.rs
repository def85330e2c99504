//! Random Expr programs that check clean and end.

use super::Dialect;
use crate::lang::{
    Recipe,
    infix::{Generator, Spelling},
};

const BASE: Spelling = Spelling {
    ints: &["a", "b", "n", "x", "y", "sum", "total", "count", "rate", "largest"],
    operators: &["+", "-", "*"],
    comparisons: &["<", "<=", ">", ">=", "==", "!="],
    logical: &["and", "or"],
    has_minus_sign: false,
};

pub(super) fn program(dialect: &Dialect, recipe: &Recipe) -> String {
    let is_extended = dialect.has_extensions && !recipe.plain;
    let spelling = if is_extended { &Spelling { has_minus_sign: true, ..BASE } } else { &BASE };
    let comment =
        if recipe.plain { String::new() } else { format!("# dialect: {}\n", dialect.name) };
    let assignments: String =
        BASE.ints.iter().map(|name| format!("{name} = {};\n", name.len())).collect();
    Generator::program(recipe, spelling, comment + &assignments, |g| statement(g, is_extended))
}

fn statement(g: &mut Generator, is_extended: bool) {
    let nested = |g: &mut Generator| statement(g, is_extended);
    let line = match g.random.u32(..if g.depth < 3 { 100 } else { 86 }) {
        0..6 if is_extended => format!("print {};", g.condition()),
        6..12 if is_extended => format!("var t = {};", g.number(3)),
        0..50 => format!("print {};", g.number(3)),
        86..94 if is_extended => {
            let header = format!("if {} then", g.condition());
            g.block(&header, nested);
            if g.random.bool() {
                g.block("else", nested);
            }
            "end".into()
        }
        94 if is_extended => {
            g.block("do", nested);
            "end".into()
        }
        95.. => {
            let header =
                format!("for {} = 1 to {} do", ["i", "j", "k"][g.depth], g.random.u32(..4));
            g.block(&header, nested);
            "end".into()
        }
        _ => format!("{} = {};", g.variable(), g.bounded()),
    };
    g.line(&line);
}
