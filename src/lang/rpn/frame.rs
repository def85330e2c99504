//! Checks that a framed program starts with `(START)` and ends with `(END)`.

use super::{dialect::Dialect, malformed::SyntaxProblem, token::TokenKind};
use crate::{diagnostic::Reporter, parse::Lexer, source::Span};

#[derive(Debug, Default)]
pub(super) struct Frame {
    has_started: bool,
    pub has_ended: bool,
}

impl Frame {
    /// Takes the `(START)` at `mark`.
    pub fn start(&mut self, mark: Span, is_first: bool, report: &mut Reporter) {
        if !is_first {
            report.error(SyntaxProblem::StartNotFirst { mark, is_repeated: self.has_started });
        }
        self.has_started = true;
    }

    /// Reports what is missing or extra, once the statement or mark `last` has ended the program.
    /// A mark that is written wrongly, as `START` with no parentheses is, has its error already.
    pub fn finish(&self, lexer: &mut Lexer<Dialect>, last: Span, report: &mut Reporter) {
        let whole = Span::new(0, report.source.len());
        if !self.has_started && !lexer.over(whole).any(|token| token.kind == TokenKind::Start) {
            let first = lexer.over(whole).next().map_or(Span::at(0), |token| token.span);
            report.error(SyntaxProblem::MissingStart { first });
        }
        if self.has_ended {
            if let Some(extra) = lexer.over(Span::new(last.end, whole.end)).next() {
                report.error(SyntaxProblem::TextAfterEnd { extra: extra.span, end: last });
            }
            return;
        }
        // A comment that is never closed may hide the `(END)`.
        let may_be_end = |kind| matches!(kind, TokenKind::End | TokenKind::OpenComment);
        if !lexer.over(last).any(|token| may_be_end(token.kind))
            && let Some(token) = lexer.over(last).last()
        {
            report.error(SyntaxProblem::MissingEnd { last: token.span });
        }
    }
}
