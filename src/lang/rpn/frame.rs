//! Checks that a framed program starts with `(START)` and ends with `(END)`.

use super::{TokenKind, dialect::Dialect};
use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    locale::tr,
    parse::Lexer,
    source::Span,
};

#[derive(Debug, Default)]
pub(super) struct Frame {
    has_started: bool,
    pub has_ended: bool,
}

impl Frame {
    /// Takes the `(START)` at `mark`. `previous` is the statement before it, and empty if none.
    pub fn start(&mut self, mark: Span, previous: Span, report: &mut Reporter) {
        let is_repeated = std::mem::replace(&mut self.has_started, true);
        if previous.range().is_empty() {
            return;
        }
        report.error_with(|report| {
            let locale = report.locale;
            let message = tr!(
                locale,
                "`(START)` must be the first statement",
                "`(START)` deve ser o primeiro comando"
            );
            let help = if is_repeated {
                locale.pick("remove it: the program has one", "remova-o: o programa já tem um")
            } else {
                locale.pick("move it to the top of the file", "mova-o para o início do arquivo")
            };
            report.at(Code::SyntaxError, mark, message).with_help(help)
        });
    }

    /// Reports what is missing or extra, once the statement or mark `last` has ended the program.
    /// A mark that is written wrongly, as `START` with no parentheses is, has its error already.
    pub fn finish(&self, lexer: &mut Lexer<Dialect>, last: Span, report: &mut Reporter) {
        let whole = Span::new(0, report.source.len());
        if !self.has_started && !lexer.over(whole).any(|token| token.kind == TokenKind::Start) {
            let first = lexer.over(whole).next().map_or(Span::at(0), |token| token.span);
            report.error_with(|report| missing_start(report, first));
        }
        if self.has_ended {
            if let Some(extra) = lexer.over(Span::new(last.end, whole.end)).next() {
                report.error_with(|report| text_after_end(report, extra.span, last));
            }
        } else if !lexer
            .over(last)
            .any(|token| matches!(token.kind, TokenKind::End | TokenKind::OpenComment))
            && let Some(token) = lexer.over(last).last()
        {
            report.error_with(|report| missing_end(report, token.span));
        }
    }
}

fn missing_start(report: &Reporter, first: Span) -> Diagnostic {
    let locale = report.locale;
    let message = tr!(
        locale,
        "the program must start with `(START)`",
        "o programa deve começar com `(START)`"
    );
    report.at(Code::SyntaxError, first, message).with_help(locale.pick(
        "add a line `(START)` before the first statement",
        "acrescente uma linha `(START)` antes do primeiro comando",
    ))
}

fn missing_end(report: &Reporter, last: Span) -> Diagnostic {
    let locale = report.locale;
    let message =
        tr!(locale, "the program must end with `(END)`", "o programa deve terminar com `(END)`");
    report
        .at(Code::SyntaxError, last, message)
        .labelled(locale.pick("expected `(END)` after this", "esperado `(END)` depois disto"))
        .with_help(locale.pick(
            "add a line `(END)` after the last statement",
            "acrescente uma linha `(END)` depois do último comando",
        ))
}

fn text_after_end(report: &Reporter, extra: Span, end: Span) -> Diagnostic {
    let locale = report.locale;
    let message = tr!(locale, "there is text after `(END)`", "há texto depois de `(END)`");
    report
        .at(Code::SyntaxError, extra, message)
        .labelled(locale.pick("nothing from here on is read", "nada daqui em diante é lido"))
        .with_note(end, locale.pick("the program ends here", "o programa termina aqui"))
        .with_help(locale.pick(
            "remove the text, or move `(END)` to the last line",
            "remova o texto, ou mova `(END)` para a última linha",
        ))
}
