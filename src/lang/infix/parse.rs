//! Parses a program, in one attempt if it is well formed and in two if it is not.

use lalrpop_util::ParseError;

use super::{
    problem::SyntaxProblem,
    recovery::recover,
    slips::{Advisor, diagnose},
    tokens::{Class, Classified},
};
use crate::{
    diagnostic::{Repaired, Reporter},
    lang::OwnTable,
    parse::{Lexer, Tokens, driver::Outcome},
    source::Span,
};

/// Parses the source with `attempt`, which starts afresh each time it is called.
///
/// If the first attempt fails, the text is repaired by the language's `table`, and the second attempt
/// reads that. The first lexicon is the dialect's; another is used only if the text has fewer
/// mistakes in it.
pub(crate) fn analyze<'s, L: Advisor, A>(
    lexicons: &[L],
    table: &OwnTable,
    report: &mut Reporter<'s>,
    attempt: impl Fn(Tokens<'_, 's, L>, &mut Reporter<'s>) -> (A, Outcome<L::Kind>),
) -> A {
    let source = report.source;
    report.begin_pass();
    if let (analysed, Ok(())) =
        attempt(Tokens::Lexed(&mut Lexer::new(lexicons[0], source.text())), report)
    {
        return analysed;
    }
    report.discard_pass();

    let automaton = table.automaton();
    let repairs = lexicons.iter().map(|&lexicon| (recover(lexicon, &automaton, source), lexicon));
    let (best, lexicon) =
        repairs.min_by_key(|(it, _)| it.slips.len()).expect("a language has a lexicon");
    for slip in &best.slips {
        report.error_with(|_| diagnose::<L>(source, slip));
    }

    let mut repaired = Repaired::new(best.guessed);
    let mut lexer = Lexer::new(lexicon, source.text());
    for span in repaired.guessed().to_vec() {
        let names = lexer.over(span).filter(|token| token.kind.class() == Class::Name);
        names.for_each(|name| repaired.excuse(source.slice(name.span)));
    }
    report.begin_pass();
    report.repaired = Some(repaired);
    let (analysed, parsed) = attempt(Tokens::Repaired(best.tokens.into_iter()), report);
    // The repair goes by the same grammar, and a test holds it to that. Should it ever fail, the
    // parser's refusal is reported.
    if let Err(error) = parsed {
        let found = match error {
            ParseError::UnrecognizedToken { token: (_, token, _), .. } => token.span,
            _ => Span::at(source.len()),
        };
        report.error(SyntaxProblem::Refused { found });
    }
    analysed
}
