//! RPN: a postfix language in parentheses. docs/rpn.md is its reference.

mod attributes;
mod check;
mod derivation;
mod dialect;
mod generate;
mod invalid_token;
mod lexer;
mod lower;
mod malformed;
mod messages;
mod parse;
mod rules;
mod statements;
mod tree;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs, unused_imports)]
    grammar,
    "/rpn.rs"
);

use attributes::Attributor;
use dialect::DIALECTS;
use lexer::{Token, TokenKind};
use statements::Statements;
use tree::Kind;

use super::{Definition, Goal, Inference, Outcome, Program, Samples, Symbol};
use crate::{
    Locale,
    diagnostic::Reporter,
    ir,
    syntax::{AnyTree, Lexer, NodeId, PerName},
};

pub(super) static DEFINITION: Definition = Definition {
    name: "rpn",
    dialects: &[DIALECTS[0].name, DIALECTS[1].name, DIALECTS[2].name, DIALECTS[3].name],
    grammar: include_str!("../../../grammar/rpn.lalrpop"),
    samples: Samples {
        tokens: &[("number", "1"), ("name", "X"), ("op", "+"), ("if2", "if")],
        preamble: "(2 X)",
        condition: "(2 1 <)",
    },
    likeness: lexer::likeness,
    lexer: |text, dialect| Box::new(Lexer::new(&DIALECTS[dialect], text)),
    generate: |dialect, recipe| generate::program(&DIALECTS[dialect], recipe),
    rule_tables: |dialect, locale| derivation::rule_tables(&DIALECTS[dialect], locale),
    analyze,
};

/// The attributed tree and the state after the last statement.
struct Analysed<'s> {
    attributor: Attributor<'s>,
    results: Vec<Outcome>,
}

fn analyze<'s>(dialect: usize, goal: Goal, report: &mut Reporter<'s>) -> Box<dyn Program + 's> {
    let mut attributor = Attributor::new(report.source, &DIALECTS[dialect]);
    let mut statements = Statements::new(report, goal);
    parse::program(&mut attributor, &mut statements);
    Box::new(Analysed { attributor, results: statements.results })
}

impl Program for Analysed<'_> {
    fn tree(&self) -> &dyn AnyTree {
        &self.attributor.tree
    }

    fn statement_count(&self) -> usize {
        self.attributor.history.len()
    }

    fn results(&self) -> &[Outcome] {
        &self.results
    }

    fn symbols(&self) -> Vec<Symbol> {
        let mut listed = PerName::new(false);
        (self.attributor.tree.nodes().iter())
            .filter(|node| matches!(node.kind, Kind::Store(_)) && node.attributes.is_valid())
            .filter(|node| !std::mem::replace(&mut listed[node.variable], true))
            .map(|node| {
                let attributes = self.attributor.variables[node.variable].attributes;
                Symbol {
                    name: node.token,
                    attributes: attributes.with_types(rules::promoted(attributes.types())),
                }
            })
            .collect()
    }

    fn inference(&self, node: NodeId, locale: Locale) -> Inference {
        derivation::inference(&self.attributor, node, locale)
    }

    fn lower(&self) -> ir::Code {
        lower::program(&self.attributor)
    }
}
