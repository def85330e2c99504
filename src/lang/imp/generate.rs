//! Random Imp programs that check clean and end.

use super::dialect::Dialect;
use crate::lang::{
    Recipe,
    infix::{Generator, Spelling},
};

static SPELLING: Spelling = Spelling {
    variables: &["a", "b", "n", "x", "y", "sum", "total", "count", "x_1", "maxValue"],
    operators: &["+", "-", "*"],
    comparisons: &["<", "=="],
    logical: &["&&"],
    has_minus_sign: true,
};

pub(super) fn program(dialect: &Dialect, recipe: &Recipe) -> String {
    let mut preamble = String::new();
    if !recipe.plain {
        preamble += &format!("// dialect: {}\n", dialect.name);
    }
    for name in SPELLING.variables {
        preamble += &format!("int {name} := {};\n", name.len());
    }
    preamble += "bool flag;\n";
    Generator::program(recipe, &SPELLING, preamble, statement)
}

fn statement(writer: &mut Generator) {
    let counter = format!("i{}", writer.depth);
    let turns = writer.random.u32(..4);
    // The choices from 84 on open a block.
    let choices = if writer.depth < 3 { 100 } else { 84 };
    let last_line = match writer.random.u32(..choices) {
        0..35 => format!("{} := {};", writer.variable(), writer.bounded()),
        35..65 => format!("print {};", writer.number(3)),
        65..72 => format!("int t := {};", writer.number(3)),
        72..82 => format!("flag := {};", writer.condition()),
        82..84 => "skip;".into(),
        84..94 => {
            let header = format!("if {} then {{", writer.condition());
            writer.block(&header, statement);
            if writer.random.bool() {
                writer.block("} else {", statement);
            }
            "}".into()
        }
        94..97 => {
            let update = format!("{counter} := {counter} + 1");
            let header = format!("for (int {counter} := 0; {counter} < {turns}; {update}) {{");
            writer.block(&header, statement);
            "}".into()
        }
        _ => {
            writer.line(&format!("int {counter} := {turns};"));
            writer.block(&format!("while 0 < {counter} do {{"), statement);
            format!("  {counter} := {counter} - 1; }}")
        }
    };
    writer.line(&last_line);
}
