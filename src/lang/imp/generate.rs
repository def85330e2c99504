//! Random Imp programs that check clean and end.

use super::Dialect;
use crate::lang::{
    Recipe,
    infix::{Generator, Spelling},
};

static SPELLING: Spelling = Spelling {
    ints: &["a", "b", "n", "x", "y", "sum", "total", "count", "x_1", "maxValue"],
    operators: &["+", "-", "*"],
    comparisons: &["<", "=="],
    logical: &["&&"],
    has_minus_sign: true,
};

pub(super) fn program(dialect: &Dialect, recipe: &Recipe) -> String {
    let comment =
        if recipe.plain { String::new() } else { format!("// dialect: {}\n", dialect.name) };
    let declarations: String =
        SPELLING.ints.iter().map(|name| format!("int {name} := {};\n", name.len())).collect();
    Generator::program(recipe, &SPELLING, format!("{comment}{declarations}bool flag;\n"), statement)
}

fn statement(g: &mut Generator) {
    let (counter, turns) = (format!("i{}", g.depth), g.random.u32(..4));
    let line = match g.random.u32(..if g.depth < 3 { 100 } else { 84 }) {
        0..35 => format!("{} := {};", g.variable(), g.bounded()),
        35..65 => format!("print {};", g.number(3)),
        65..72 => format!("int t := {};", g.number(3)),
        72..82 => format!("flag := {};", g.condition()),
        82..84 => "skip;".into(),
        84..94 => {
            let header = format!("if {} then {{", g.condition());
            g.block(&header, statement);
            if g.random.bool() {
                g.block("} else {", statement);
            }
            "}".into()
        }
        94..97 => {
            g.block(
                &format!(
                    "for (int {counter} := 0; {counter} < {turns}; {counter} := {counter} + 1) {{"
                ),
                statement,
            );
            "}".into()
        }
        _ => {
            g.line(&format!("int {counter} := {turns};"));
            g.block(&format!("while 0 < {counter} do {{"), statement);
            format!("  {counter} := {counter} - 1; }}")
        }
    };
    g.line(&line);
}
