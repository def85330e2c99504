//! Imp: a typed imperative language with blocks. docs/imp.md is its reference.

mod actions;
mod check;
mod derivation;
mod evaluation;
mod generate;
mod lexer;
mod lower;
mod recovery;
mod tree;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs, unused_imports)]
    grammar,
    "/imp.rs"
);

use std::io::BufRead;

use actions::Attributor;
use check::Statements;
use lexer::{Imp, Token, TokenKind};

use super::{
    Catalogue, Definition, Evaluator, Features, Goal, Inference, Language, Program, Samples,
    Symbol, Variant, infix,
    tree::{AnyTree, Attributes, NodeId},
};
use crate::{diagnostic::Reporter, locale::Locale, parse::Lexer, runtime::ir, source::Span};

/// Every point on which the dialects differ.
#[derive(Debug)]
struct Dialect {
    name: &'static str,
    /// What the body of a `while` declares stays in scope after the loop.
    while_leaks_declarations: bool,
}

static DIALECTS: [Dialect; 2] = [
    Dialect { name: "course", while_leaks_declarations: false },
    Dialect { name: "exam", while_leaks_declarations: true },
];

static CATALOGUE: Catalogue = Catalogue {
    name: "imp",
    dialects: &[(DIALECTS[0].name, Features::NONE), (DIALECTS[1].name, Features::NONE)],
    features: &[],
    feature_explanations: "",
};

pub(super) static DEFINITION: Definition = Definition {
    language: Language(&CATALOGUE),
    grammar: include_str!("../../../grammar/imp.lalrpop"),
    samples: Samples {
        tokens: &[
            ("number", "1"),
            ("name", "x"),
            ("boolean", "false"),
            ("mulop", "*"),
            ("relop", "<"),
            ("type", "int"),
        ],
        preamble: "int x := 2;",
        condition: "false",
        enclose: |_, statements| statements,
    },
    likeness: lexer::likeness,
    lexer: |text, _| Box::new(Lexer::new(Imp, text)),
    generate: |variant, recipe| generate::program(&DIALECTS[variant.dialect.index()], recipe),
    rule_tables: |variant, locale| {
        derivation::rule_tables(&DIALECTS[variant.dialect.index()], locale)
    },
    analyze,
    sight: None,
};

fn analyze<'s>(variant: Variant, goal: Goal, report: &mut Reporter<'s>) -> Box<dyn Program + 's> {
    let dialect = variant.dialect.index();
    Box::new(infix::analyze(&[Imp], report, |tokens, report| {
        let mut attributor = Attributor::new(report.source, &DIALECTS[dialect]);
        let parsed = grammar::ProgramParser::new().parse(
            &mut attributor,
            &mut Statements { report, goal },
            tokens,
        );
        (attributor, parsed)
    }))
}

impl Program for Attributor<'_> {
    fn tree(&self) -> &dyn AnyTree {
        &self.nodes.tree
    }

    fn statement_count(&self) -> usize {
        self.nodes.statement_count
    }

    fn expressions(&self) -> Vec<(Span, Attributes)> {
        self.nodes.expressions()
    }

    fn symbols(&self) -> Vec<Symbol> {
        let declared = self.scopes.variables().iter();
        declared
            .map(|&(name, declaration)| Symbol {
                name,
                attributes: Attributes::of(declaration.types),
            })
            .collect()
    }

    fn inference(&self, node: NodeId, locale: Locale) -> Inference {
        derivation::inference(self, node, locale)
    }

    fn evaluator<'a>(
        &'a self,
        input: &'a mut dyn BufRead,
        max_rules: u64,
    ) -> Option<Box<dyn Evaluator + 'a>> {
        Some(Box::new(evaluation::Evaluation::new(self, input, max_rules)))
    }

    fn lower(&self) -> ir::Code {
        lower::program(self)
    }
}
