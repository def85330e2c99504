//! Expr: assignments, `print` and counted loops over numbers. docs/expr.md is its reference.
//!
//! Its grammar is grammar/expr.lalrpop, and what it shares with Imp is in `infix`.
//!
//! | File | Job |
//! |---|---|
//! | `dialect` | How the dialects differ |
//! | `lexer` | The tokens, and the scanner |
//! | `tree`, `rules` | Its own statements, and their typing rules |
//! | `actions` | What the grammar calls to build the attributed tree |
//! | `settle` | Corrects the types under branches and loops |
//! | `check` | Reports what is wrong with each top-level statement |
//! | `advice` | The habits from other languages that a syntax error may show |
//! | `problem`, `messages` | What can be wrong, and its words |
//! | `derivation` | The typing rules as a derivation shows them |
//! | `lower` | Three-address code |
//! | `generate` | Random programs |
//!
//! # Adding an operator
//!
//! For one that `runtime::value::Operator` has, at a level of precedence that exists, such as `%`:
//!
//! 1. In `lexer`, give it an arm in `scan`, and a spelling in its row of `token_kinds!`. Its
//!    terminal (`mulop` or `relop`) carries the operator, so the productions stay as they are.
//!    If it has two characters, take them out of `SOLO`.
//! 2. In `derivation`, add it to the operators of the table. In `advice` and `messages`, remove any
//!    advice against it.
//! 3. If its types are not those of `+` or `<`, give it a case in `infix/rules.rs`.
//!
//! A new level also needs its own row in `token_kinds!`, and its terminal and rule in the grammar.

mod actions;
mod advice;
mod check;
mod derivation;
mod dialect;
mod generate;
mod lexer;
mod lower;
mod messages;
mod problem;
mod rules;
mod settle;
mod tree;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs, unused_imports)]
    grammar,
    "/expr.rs"
);

use actions::Attributor;
use check::Statements;
use dialect::{DIALECTS, Dialect};
use lexer::{Expr, Token, TokenKind};

use super::{
    Catalogue, Definition, Features, Goal, Language, OwnTable, Program, Samples, Symbol, Variant,
    inference::Inference,
    infix,
    tree::{AnyTree, Attributes, NodeId},
};
use crate::{diagnostic::Reporter, locale::Locale, parse::Lexer, runtime::ir, source::Span};

static CATALOGUE: Catalogue = Catalogue {
    name: "expr",
    dialects: &[(DIALECTS[0].name, Features::NONE), (DIALECTS[1].name, Features::NONE)],
    features: &[],
    feature_explanations: "",
};

const GRAMMAR: &str = include_str!("../../../grammar/expr.lalrpop");
static TABLE: OwnTable = OwnTable::new(GRAMMAR);

pub(super) static DEFINITION: Definition = Definition {
    language: Language(&CATALOGUE),
    grammar: GRAMMAR,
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
    lexer: |text, variant| Box::new(Lexer::new(Expr(dialect_of(variant)), text)),
    generate: |variant, recipe| generate::program(dialect_of(variant), recipe),
    typing_rules: |variant, locale| derivation::typing_rules(dialect_of(variant), locale),
    analyze,
    sight: None,
};

fn dialect_of(variant: Variant) -> &'static Dialect {
    &DIALECTS[variant.dialect.index()]
}

fn analyze<'s>(variant: Variant, goal: Goal, report: &mut Reporter<'s>) -> Box<dyn Program + 's> {
    // A `base` program that reads better with the keywords of `extended` is told just that.
    let lexicons: Vec<_> = DIALECTS[variant.dialect.index()..].iter().map(Expr).collect();
    Box::new(infix::analyze(&lexicons, &TABLE, report, |tokens, report| {
        let mut attributor = Attributor::new(report.source, dialect_of(variant));
        let mut statements = Statements::new(report, goal);
        let parsed = grammar::parse(&mut attributor, &mut statements, tokens);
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
        let mut symbols = Vec::new();
        for variable in self.scopes.variables() {
            let state = variable.facts.state;
            if state.stored_at.is_some() {
                symbols.push(Symbol { name: variable.name, attributes: state.attributes });
            }
        }
        symbols
    }

    fn inference(&self, node: NodeId, locale: Locale) -> Inference {
        derivation::inference(self, node, locale)
    }

    fn lower(&self) -> ir::Code {
        lower::program(self)
    }
}
