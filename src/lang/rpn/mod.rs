//! RPN: a postfix language in parentheses. docs/rpn.md is its reference.
//!
//! A text goes through these, in order. docs/architecture.md follows one example through them.
//!
//! | File | Does |
//! |---|---|
//! | token.rs, lexer.rs | Cuts the text into tokens |
//! | grammar/rpn.lalrpop | Parses them, and calls an action at each reduction |
//! | tree.rs, actions/ | Builds the tree, with each node's attributes |
//! | rules.rs | The typing rules, which give those attributes |
//! | statements.rs | Takes each statement as soon as it is parsed |
//! | check.rs, diagnose.rs | Finds the statement's errors and warnings |
//! | problem.rs, messages/ | What they are, and their words |
//!
//! The rest can be read in any order:
//!
//! | File | Does |
//! |---|---|
//! | dialect.rs, features.rs | The tables of how RPN varies |
//! | sight/ | Tells the dialect and features from a text |
//! | analysed.rs, parse.rs | Runs the parser, and restarts it after a syntax error |
//! | malformed/, frame.rs, layout.rs | Finds what the syntax error is |
//! | keywords.rs | Knows the keywords that students bring from elsewhere |
//! | lower.rs | Makes three-address code |
//! | derivation.rs | Shows the typing rules as inference rules |
//! | generate/ | Writes random programs |
//!
//! # Adding a binary operator
//!
//! The grammar has one terminal for them all, so it gets no new production.
//!
//! 1. Add it to [`Operator`](crate::runtime::value::Operator). The compiler then asks how it
//!    computes: in `on_ints`, `on_reals` and `on_bigs` of runtime/value/.
//! 2. Spell it in `scan_usual` of lexer.rs, or in a row of features.rs if it needs a feature.
//! 3. Give it a type in `result_type` of rules.rs.
//! 4. List it in `OPERATOR_ROWS` and `OPERATOR_SPELLINGS` of derivation.rs, in `operators` of
//!    messages/syntax/tokens.rs, and in the grammar's comment on `Op`.
//! 5. If it refuses some numbers, choose its advice in `operand_advice` of diagnose.rs.

mod actions;
mod analysed;
mod check;
mod derivation;
mod diagnose;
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
mod problem;
mod rules;
mod sight;
mod statements;
mod token;
mod tree;

use analysed::Analysed;
use dialect::{DIALECTS, Dialect};
use features::ROWS;

use super::{Catalogue, Definition, Features, Language, Samples, Sight};
use crate::parse::Lexer;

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
    typing_rules: |variant, locale| derivation::typing_rules(&Dialect::of(variant), locale),
    analyze: |variant, goal, report| Box::new(Analysed::new(variant, goal, report)),
    sight: Some(Sight {
        analyze: sight::analyze,
        unlikely: sight::unlikely_features,
        may_pass: sight::may_pass,
    }),
};
