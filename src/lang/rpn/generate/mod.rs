//! Random RPN programs that check clean, end, and keep their numbers small.

mod expressions;
mod generator;
mod statements;

use generator::Generator;

use super::{dialect::Dialect, features::Feature};
use crate::lang::{Recipe, Variant};

pub(super) fn program(variant: Variant, recipe: &Recipe) -> String {
    let dialect = Dialect::of(variant);
    let mut generator = Generator::new(dialect, recipe);
    let mut header = String::new();
    if !recipe.plain {
        header += &generator.comment(&format!("dialect: {}", dialect.name));
        let added = variant.added_names().join(", ");
        if !added.is_empty() {
            header += &generator.comment(&format!("with: {added}"));
        }
    }
    generator.declare_variables();
    while header.len() + generator.out.len() < recipe.bytes {
        generator.statement();
    }
    generator.out.pop();
    header + &framed(&dialect, generator.out) + "\n"
}

/// Puts the lines of `statements` between the marks that they lack, if the dialect has a frame.
pub(super) fn framed(dialect: &Dialect, statements: String) -> String {
    if !dialect.has(Feature::Frame) {
        return statements;
    }
    let mut lines = Vec::new();
    if !statements.starts_with("(START)") {
        lines.push("(START)");
    }
    if !statements.is_empty() {
        lines.push(&statements);
    }
    if !statements.ends_with("(END)") {
        lines.push("(END)");
    }
    lines.join("\n")
}
