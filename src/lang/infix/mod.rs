//! What Imp and Expr share: infix expressions, blocks and scopes, and recovery between statements.
//! A language adds its tokens, its grammar and its own statements.

mod actions;
mod check;
mod derivation;
mod generate;
mod lower;
mod repair;
mod rules;
mod scopes;
mod slips;
mod tokens;
mod tree;

pub(super) use actions::Nodes;
pub(super) use check::Describer;
pub(super) use derivation::rule_tables;
pub(super) use generate::{Generator, Spelling};
use lalrpop_util::ParseError;
pub(super) use lower::Lowering;
pub(super) use repair::{Expected, Repair, Repairable, Salvage, Slip};
pub(super) use rules::{Fault, Verdict, operand, statement};
pub(super) use scopes::Scopes;
pub(super) use tokens::{Class, Classified, likeness, number_or_word, token_kinds};
pub(super) use tree::{Kind, Node, Tree};

use crate::{
    diagnostic::Reporter,
    parse::{Lexer, Token, Tokens},
    source::Span,
};

/// What a generated parser returns.
pub(super) type Parsed<K> = Result<(), ParseError<(), Token<K>, &'static str>>;

/// Parses the source with `attempt`, which starts afresh each time it is called.
///
/// A valid program takes one attempt. Otherwise a repair pass finds every malformed statement, and
/// the second attempt reads the text with stand-ins for them. The first lexicon is the dialect's;
/// another is used only if the text has fewer mistakes in it.
pub(super) fn analyze<'s, L: Repairable, A>(
    lexicons: &[L],
    report: &mut Reporter<'s>,
    attempt: impl Fn(Tokens<'_, L::Kind>, &mut Reporter<'s>) -> (A, Parsed<L::Kind>),
) -> A {
    let source = report.source;
    report.begin_pass();
    if let (analysed, Ok(())) =
        Lexer::new(lexicons[0], source.text()).feed(|tokens| attempt(tokens, report))
    {
        return analysed;
    }
    report.discard_pass();
    let repairs = lexicons.iter().map(|&lexicon| Repair::of(lexicon, source));
    let mut repair =
        repairs.min_by_key(|repair| repair.slips.len()).expect("a language has a lexicon");
    for slip in &repair.slips {
        report.error_with(|report| slips::describe::<L>(report, slip));
    }
    report.begin_pass();
    report.has_syntax_errors = true;
    let (analysed, parsed) = repair.feed(|tokens| attempt(tokens, report));
    // The repair pass takes only what the grammar takes, and a test holds it to that. Should they
    // ever disagree, the grammar's word still stands.
    if let Err(error) = parsed {
        let span = if let ParseError::UnrecognizedToken { token, .. } = error {
            token.1.span
        } else {
            Span::at(source.len())
        };
        report.error_with(|report| slips::refused(report, span));
    }
    analysed
}
