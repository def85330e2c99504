//! Imp: a typed imperative language with blocks. docs/imp.md is its reference.
//!
//! Its grammar is grammar/imp.lalrpop, and what it shares with Expr is in `infix`.
//!
//! | File | Job |
//! |---|---|
//! | `dialect` | How the dialects differ |
//! | `lexer` | The tokens, and the scanner |
//! | `tree`, `rules` | Its own statements, and their typing rules |
//! | `actions` | What the grammar calls to build the attributed tree |
//! | `check` | Reports what is wrong with each top-level statement |
//! | `advice` | The habits from other languages that a syntax error may show |
//! | `problem`, `messages` | What can be wrong, and its words |
//! | `derivation` | The typing rules as a derivation shows them |
//! | `lower`, `leaks` | Three-address code, and the declarations that outlive a `while` |
//! | `evaluation`, `proof` | Runs a program by its big-step rules, and writes them down |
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
mod evaluation;
mod generate;
mod leaks;
mod lexer;
mod lower;
mod messages;
mod problem;
mod proof;
mod rules;
mod tree;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs, unused_imports)]
    grammar,
    "/imp.rs"
);

use std::io::BufRead;

use actions::Attributor;
use check::Statements;
use dialect::{DIALECTS, Dialect};
use lexer::{Imp, Token, TokenKind};

use super::{
    Catalogue, Definition, Evaluator, Features, Goal, Language, OwnTable, Program, Samples, Symbol,
    Variant,
    inference::Inference,
    infix,
    tree::{AnyTree, Attributes, NodeId},
};
use crate::{diagnostic::Reporter, locale::Locale, parse::Lexer, runtime::ir, source::Span};

static CATALOGUE: Catalogue = Catalogue {
    name: "imp",
    dialects: &[(DIALECTS[0].name, Features::NONE), (DIALECTS[1].name, Features::NONE)],
    features: &[],
    feature_explanations: "",
};

const GRAMMAR: &str = include_str!("../../../grammar/imp.lalrpop");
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
            ("type", "int"),
        ],
        preamble: "int x := 2;",
        condition: "false",
        enclose: |_, statements| statements,
    },
    likeness: lexer::likeness,
    lexer: |text, _| Box::new(Lexer::new(Imp, text)),
    generate: |variant, recipe| generate::program(dialect_of(variant), recipe),
    typing_rules: |variant, locale| derivation::typing_rules(dialect_of(variant), locale),
    analyze,
    sight: None,
};

fn dialect_of(variant: Variant) -> &'static Dialect {
    &DIALECTS[variant.dialect.index()]
}

fn analyze<'s>(variant: Variant, goal: Goal, report: &mut Reporter<'s>) -> Box<dyn Program + 's> {
    Box::new(infix::analyze(&[Imp], &TABLE, report, |tokens, report| {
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
            let attributes = Attributes::of(variable.facts.types);
            symbols.push(Symbol { name: variable.name, attributes });
        }
        symbols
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
