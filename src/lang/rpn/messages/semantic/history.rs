//! The errors and warnings of `RES`.

use super::operand::{blame_type, blame_value, type_of, value_of};
use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    lang::rpn::{
        features::Feature,
        messages::keywords::flag,
        problem::{HistoryAdvice, Operand},
    },
    locale::{Locale, tr},
    source::Span,
};

pub(super) fn wrong_type(
    words: &Wording,
    keyword: Span,
    back: Operand,
    advice: HistoryAdvice,
) -> Diagnostic {
    let locale = words.locale;
    let found = type_of(words, back);
    let message = tr!(
        locale,
        "`RES` needs an `int`, found `{found}`",
        "`RES` requer `int`, encontrado `{found}`"
    );
    let help = range_help(locale, advice);
    blame_type(words, words.at(Code::TypeMismatch, keyword, message), back).with_help(help)
}

pub(super) fn not_constant(words: &Wording, keyword: Span, back: Operand) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(
        locale,
        "`RES` needs a constant, and only running can tell this value",
        "`RES` requer uma constante, e este valor só é conhecido na execução"
    );
    let help = tr!(
        locale,
        "write the number itself, or keep the result in a variable",
        "escreva o próprio número, ou guarde o resultado em uma variável"
    );
    words.at(Code::InvalidHistory, keyword, message).with_note(back.span, "").with_help(help)
}

pub(super) fn out_of_range(
    words: &Wording,
    keyword: Span,
    back: Operand,
    advice: HistoryAdvice,
) -> Diagnostic {
    let locale = words.locale;
    let value = value_of(words, back);
    let message = tr!(
        locale,
        "`{value} RES` names a result that does not exist",
        "`{value} RES` refere-se a um resultado que não existe"
    );
    let help = range_help(locale, advice);
    point_to(words, words.at(Code::InvalidHistory, keyword, message), back).with_help(help)
}

pub(super) fn invalid(words: &Wording, keyword: Span, back: Operand, line: usize) -> Diagnostic {
    let locale = words.locale;
    let value = value_of(words, back);
    let message = tr!(
        locale,
        "`{value} RES` names a statement that is invalid",
        "`{value} RES` refere-se a um comando inválido"
    );
    let help = tr!(
        locale,
        "correct the statement on line {line} first",
        "corrija antes o comando da linha {line}"
    );
    point_to(words, words.at(Code::InvalidHistory, keyword, message), back).with_help(help)
}

/// A literal shows its own value, and needs no words.
fn point_to(words: &Wording, diagnostic: Diagnostic, back: Operand) -> Diagnostic {
    if back.is_literal {
        diagnostic.with_note(back.span, "")
    } else {
        blame_value(words, diagnostic, back)
    }
}

fn range_help(locale: Locale, advice: HistoryAdvice) -> String {
    match advice {
        HistoryAdvice::NoEarlierStatement => {
            tr!(locale, "no statement stands before this one", "não há comando antes deste")
        }
        HistoryAdvice::CountFromOne => {
            let as_one = flag(Feature::ResZero);
            let from_zero = flag(Feature::ResFromZero);
            tr!(
                locale,
                "the previous statement is `(1 RES)`; {as_one} makes it `(0 RES)` too, and {from_zero} counts from 0",
                "o comando anterior é `(1 RES)`; {as_one} o torna também `(0 RES)`, e {from_zero} conta a partir de 0"
            )
        }
        HistoryAdvice::Range { latest, oldest } => tr!(
            locale,
            "use an int from {latest} (the previous statement) to {oldest} (the first)",
            "use um inteiro de {latest} (o comando anterior) a {oldest} (o primeiro)"
        ),
    }
}

pub(super) fn ambiguous(words: &Wording, earlier: Span, later: Span) -> Diagnostic {
    let locale = words.locale;
    let flag = flag(Feature::ResFromZero);
    let message = tr!(
        locale,
        "`(0 RES)` and `(1 RES)` are both the latest result here",
        "`(0 RES)` e `(1 RES)` são ambos o último resultado aqui"
    );
    let help = tr!(
        locale,
        "if `(1 RES)` should be the result before the latest, add {flag}",
        "se `(1 RES)` deve ser o penúltimo resultado, acrescente {flag}"
    );
    words.at(Code::AmbiguousHistory, later, message).with_note(earlier, "").with_help(help)
}
