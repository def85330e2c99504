//! Parses a program, in one attempt if it is well formed and in two if it is not.

use lalrpop_util::ParseError;

use super::{
    problem::SyntaxProblem,
    repair::{Repairable, repair},
    slips::{Advisor, diagnose},
};
use crate::{
    diagnostic::Reporter,
    parse::{Lexer, Token, Tokens},
    source::Span,
};

/// What a generated parser returns.
type Parsed<K> = Result<(), ParseError<(), Token<K>, &'static str>>;

/// Parses the source with `attempt`, which starts afresh each time it is called.
///
/// If the first attempt fails, the repair pass finds every malformed statement, and the second
/// attempt reads the text with stand-ins for them. The first lexicon is the dialect's; another is
/// used only if the text has fewer mistakes in it.
pub(crate) fn analyze<'s, L: Repairable + Advisor, A>(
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

    let repairs = lexicons.iter().map(|&lexicon| repair(lexicon, source));
    let mut best =
        repairs.min_by_key(|repair| repair.slips.len()).expect("a language has a lexicon");
    for slip in &best.slips {
        report.error_with(|_| diagnose::<L>(source, slip));
    }

    report.begin_pass();
    report.has_syntax_errors = true;
    let (analysed, parsed) = best.feed(|tokens| attempt(tokens, report));
    // The repair pass takes only what the grammar takes, and a test holds it to that. Should they
    // ever disagree, the parser's refusal is reported.
    if let Err(error) = parsed {
        let found = match error {
            ParseError::UnrecognizedToken { token: (_, token, _), .. } => token.span,
            _ => Span::at(source.len()),
        };
        report.error(SyntaxProblem::Refused { found });
    }
    analysed
}
