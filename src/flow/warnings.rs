//! The warnings about the flow of values, which read the same in every language.

use crate::{Code, Diagnostic, diagnostic::Reporter, locale::tr, source::Span};

/// The variable at `read` may have no value. `store` is one that does not always run.
pub(crate) fn maybe_uninitialized(
    report: &Reporter,
    read: Span,
    store: Option<Span>,
) -> Diagnostic {
    let (locale, name) = (report.locale, report.source.quote(read));
    let message = tr!(
        locale,
        "variable `{name}` may have no value here",
        "variável `{name}` pode não ter valor aqui"
    );
    let diagnostic = report.at(Code::MaybeUninitialized, read, message).with_help(tr!(
        locale,
        "give `{name}` a value before the branch or loop",
        "dê um valor a `{name}` antes do desvio ou laço"
    ));
    match store {
        Some(store) => diagnostic.with_note(
            store,
            locale.pick("this may not have run", "isto pode não ter sido executado"),
        ),
        None => diagnostic,
    }
}

pub(crate) fn endless_loop(report: &Reporter, condition: Span) -> Diagnostic {
    let locale = report.locale;
    let message =
        tr!(locale, "the loop never changes its condition", "o laço nunca altera a sua condição");
    report
        .at(Code::EndlessLoop, condition, message)
        .labelled(locale.pick("once true, always true", "se for verdadeira, será sempre"))
        .with_help(locale.pick(
            "change one of the condition's variables in the body",
            "altere no corpo uma das variáveis da condição",
        ))
}
