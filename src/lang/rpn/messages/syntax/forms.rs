//! The errors of forms that the dialect does not have.

use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    locale::tr,
    source::Span,
};

pub(super) fn keyword_not_in_dialect(
    words: &Wording,
    keyword: Span,
    dialect: &str,
    others: &[&str],
) -> Diagnostic {
    let feature = format!("`{}`", words.source.quote(keyword));
    not_in_dialect(words, keyword, &feature, dialect, others)
}

pub(super) fn block_not_in_dialect(
    words: &Wording,
    block: Span,
    dialect: &str,
    others: &[&str],
) -> Diagnostic {
    let feature = tr!(words.locale, "blocks", "blocos");
    not_in_dialect(words, block, &feature, dialect, others)
}

fn not_in_dialect(
    words: &Wording,
    span: Span,
    feature: &str,
    name: &str,
    others: &[&str],
) -> Diagnostic {
    let locale = words.locale;
    let others = locale.one_of_quoted(others);
    let message = tr!(
        locale,
        "the dialect `{name}` has no {feature}",
        "o dialeto `{name}` não tem {feature}"
    );
    let help = tr!(
        locale,
        "choose {others} with `--dialect`, or with a first line such as `# dialect: course`",
        "escolha {others} com `--dialect`, ou com uma primeira linha como `# dialect: course`"
    );
    words.at(Code::NotInDialect, span, message).with_help(help)
}

pub(super) fn malformed(words: &Wording, statement: Span) -> Diagnostic {
    let message = tr!(words.locale, "malformed statement", "comando malformado");
    words.at(Code::SyntaxError, statement, message)
}
