//! The words that diagnostics of every area share.

use super::{Code, Diagnostic, Severity};
use crate::locale::{Locale, Phrase, messages};

messages! {
    did_you_mean(name): "did you mean `{name}`?", "você quis dizer `{name}`?";
    help(advice): "help: {advice}", "ajuda: {advice}";
    /// The course's format, which is Portuguese, and the English of the same for reports.
    course_format(heading, line, message, context):
        "{heading} [Line {line}]: {message}\nContext: {context}",
        "{heading} [Linha {line}]: {message}\nContexto: {context}";
}

pub(crate) fn severity_word(locale: Locale, severity: Severity) -> &'static str {
    let word = match severity {
        Severity::Error => Phrase::new("error", "erro"),
        Severity::Warning => Phrase::new("warning", "aviso"),
    };
    word.in_locale(locale)
}

pub(super) fn course_heading(locale: Locale, diagnostic: &Diagnostic) -> &'static str {
    let heading = match diagnostic.code() {
        _ if !diagnostic.is_error() => Phrase::new("WARNING", "AVISO"),
        _ if diagnostic.at_run_time => Phrase::new("ERROR", "ERRO DE EXECUÇÃO"),
        Code::InvalidToken => Phrase::new("ERROR", "ERRO LÉXICO"),
        Code::SyntaxError | Code::NotInDialect => Phrase::new("ERROR", "ERRO SINTÁTICO"),
        _ => Phrase::new("ERROR", "ERRO SEMÂNTICO"),
    };
    heading.in_locale(locale)
}
