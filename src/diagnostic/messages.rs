//! The words that diagnostics of every area share.

use super::{Code, Diagnostic, Severity};
use crate::locale::{Locale, Phrase, Style, capitalized, messages, tr};

messages! {
    did_you_mean(name): "did you mean `{name}`?", "você quis dizer `{name}`?";
    help(advice): "help: {advice}", "ajuda: {advice}";
}

pub(super) fn severity_word(locale: Locale, severity: Severity) -> &'static str {
    let word = match severity {
        Severity::Error => Phrase::new("error", "erro"),
        Severity::Warning => Phrase::new("warning", "aviso"),
    };
    word.in_locale(locale)
}

/// The course's two lines, which are Portuguese, and the English of the same for reports.
pub(super) fn course_format(
    locale: Locale,
    diagnostic: &Diagnostic,
    context: &str,
    style: Style,
) -> String {
    let heading = style.words(course_heading(locale, diagnostic));
    let line = diagnostic.line();
    let code = diagnostic.code();
    let message = diagnostic.message();
    let sentence = capitalized(&style.words(message)).replace('`', "'");
    tr!(
        locale,
        "{heading} [Line {line}]: {message} ({code})\nContext: {context}",
        "{heading} [Linha {line}]: {sentence}\nContexto: {context}"
    )
}

fn course_heading(locale: Locale, diagnostic: &Diagnostic) -> &'static str {
    let heading = match diagnostic.code() {
        _ if !diagnostic.is_error() => Phrase::new("WARNING", "AVISO"),
        _ if diagnostic.at_run_time => Phrase::new("ERROR", "ERRO DE EXECUÇÃO"),
        Code::InvalidToken => Phrase::new("ERROR", "ERRO LÉXICO"),
        Code::SyntaxError | Code::NotInDialect => Phrase::new("ERROR", "ERRO SINTÁTICO"),
        _ => Phrase::new("ERROR", "ERRO SEMÂNTICO"),
    };
    heading.in_locale(locale)
}
