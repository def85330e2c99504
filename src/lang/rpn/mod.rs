//! RPN: a postfix language in parentheses. docs/rpn.md is its reference.

mod actions;
mod check;
mod derivation;
mod dialect;
mod features;
mod frame;
mod generate;
mod keywords;
mod layout;
mod lexer;
mod lower;
mod malformed;
mod messages;
mod parse;
mod rules;
mod sight;
mod statements;
mod tree;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs, unused_imports)]
    grammar,
    "/rpn.rs"
);

use actions::Attributor;
use dialect::{DIALECTS, Dialect};
use features::{Feature, ROWS};
use lexer::{Token, TokenKind};
use statements::Statements;

use super::{
    Catalogue, Definition, Features, Goal, Inference, Language, Outcome, Program, Samples, Sight,
    Symbol, Variant,
    tree::{AnyTree, NodeId},
};
use crate::{diagnostic::Reporter, locale::Locale, parse::Lexer, runtime::ir, source::PerName};

const fn listed(index: usize) -> (&'static str, Features) {
    (DIALECTS[index].name, DIALECTS[index].features)
}

static CATALOGUE: Catalogue = Catalogue {
    name: "rpn",
    dialects: &[listed(0), listed(1), listed(2), listed(3), listed(4), listed(5)],
    features: ROWS,
    feature_explanations: include_str!("features.toml"),
};

pub(super) static DEFINITION: Definition = Definition {
    language: Language(&CATALOGUE),
    grammar: include_str!("../../../grammar/rpn.lalrpop"),
    samples: Samples {
        tokens: &[
            ("number", "1"),
            ("name", "X"),
            ("op", "+"),
            ("if2", "if"),
            ("boolean", "FALSE"),
            ("not", "NOT"),
            ("ifelse", "IFELSE"),
            ("seq", "SEQ"),
        ],
        preamble: "(2 X)",
        condition: "(2 1 <)",
        enclose: |variant, statements| generate::framed(&Dialect::of(variant), statements),
    },
    likeness: sight::likeness,
    lexer: |text, variant| Box::new(Lexer::new(Dialect::of(variant), text)),
    generate: generate::program,
    rule_tables: |variant, locale| derivation::rule_tables(&Dialect::of(variant), locale),
    analyze: |variant, goal, report| Box::new(Analysed::new(variant, goal, report)),
    sight: Some(Sight {
        analyze: sight::analyze,
        unlikely: sight::unlikely_features,
        may_pass: sight::may_pass,
    }),
};

/// The attributed tree and the state after the last statement.
struct Analysed<'s> {
    attributor: Attributor<'s>,
    results: Vec<Outcome>,
}

impl<'s> Analysed<'s> {
    fn new(variant: Variant, goal: Goal, report: &mut Reporter<'s>) -> Self {
        let mut attributor = Attributor::new(report.source, Dialect::of(variant));
        let mut statements = Statements::new(report, goal);
        parse::program(&mut attributor, &mut statements);
        Self { attributor, results: statements.results }
    }

    /// Gives up at the first error, and does not report it.
    fn if_flawless(variant: Variant, goal: Goal, report: &mut Reporter<'s>) -> Option<Self> {
        let mut attributor = Attributor::new(report.source, Dialect::of(variant));
        let mut statements = Statements::new(report, goal);
        parse::is_flawless(&mut attributor, &mut statements)
            .then_some(Self { attributor, results: statements.results })
    }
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
            .filter(|node| node.kind.is_store() && node.attributes.is_valid())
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
