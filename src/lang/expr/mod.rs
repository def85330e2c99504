//! Expr: assignments, `print` and counted loops over numbers. docs/expr.md is its reference.

mod actions;
mod check;
mod derivation;
mod generate;
mod lexer;
mod lower;
mod recovery;
mod tree;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs, unused_imports)]
    grammar,
    "/expr.rs"
);

use actions::Attributor;
use check::Statements;
use lexer::{Token, TokenKind};

use super::{
    Catalogue, Definition, Features, Goal, Inference, Language, Program, Samples, Symbol, Variant,
    infix,
    tree::{AnyTree, Attributes, NodeId},
};
use crate::{diagnostic::Reporter, locale::Locale, parse::Lexer, runtime::ir, source::Span};

/// Every point on which the dialects differ.
#[derive(Debug)]
pub(crate) struct Dialect {
    name: &'static str,
    /// Booleans, `if`, `do`, `var`, `read()`, a minus sign, and any expression as a bound.
    has_extensions: bool,
    loop_variable_is_fixed: bool,
}

static DIALECTS: [Dialect; 2] = [
    Dialect { name: "base", has_extensions: false, loop_variable_is_fixed: false },
    Dialect { name: "extended", has_extensions: true, loop_variable_is_fixed: true },
];
static EXTENDED: &Dialect = &DIALECTS[1];

static CATALOGUE: Catalogue = Catalogue {
    name: "expr",
    dialects: &[(DIALECTS[0].name, Features::NONE), (DIALECTS[1].name, Features::NONE)],
    features: &[],
    feature_explanations: "",
};

pub(super) static DEFINITION: Definition = Definition {
    language: Language(&CATALOGUE),
    grammar: include_str!("../../../grammar/expr.lalrpop"),
    samples: Samples {
        tokens: &[
            ("number", "1"),
            ("name", "x"),
            ("boolean", "false"),
            ("mulop", "*"),
            ("relop", "<"),
        ],
        preamble: "x = 2;",
        condition: "false",
        enclose: |_, statements| statements,
    },
    likeness: lexer::likeness,
    lexer: |text, variant| Box::new(Lexer::new(&DIALECTS[variant.dialect.index()], text)),
    generate: |variant, recipe| generate::program(&DIALECTS[variant.dialect.index()], recipe),
    rule_tables: |variant, locale| {
        derivation::rule_tables(&DIALECTS[variant.dialect.index()], locale)
    },
    analyze,
    sight: None,
};

fn analyze<'s>(variant: Variant, goal: Goal, report: &mut Reporter<'s>) -> Box<dyn Program + 's> {
    let dialect = variant.dialect.index();
    // A `base` program that reads better with the keywords of `extended` is told just that.
    let lexicons: Vec<_> = DIALECTS[dialect..].iter().collect();
    Box::new(infix::analyze(&lexicons, report, |tokens, report| {
        let mut attributor = Attributor::new(report.source, &DIALECTS[dialect]);
        let parsed = grammar::ProgramParser::new().parse(
            &mut attributor,
            &mut Statements::new(report, goal),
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
        let assigned =
            self.scopes.variables().iter().filter(|(_, facts)| facts.state.stored_at.is_some());
        assigned.map(|&(name, facts)| Symbol { name, attributes: facts.state.attributes }).collect()
    }

    fn inference(&self, node: NodeId, locale: Locale) -> Inference {
        derivation::inference(self, node, locale)
    }

    fn lower(&self) -> ir::Code {
        lower::program(self)
    }
}
