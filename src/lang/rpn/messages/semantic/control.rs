//! The errors and warnings of branches, loops and blocks.

use super::operand::{blame_type, type_of};
use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    lang::rpn::{features::Feature, messages::keywords::flag, problem::Operand},
    locale::tr,
    source::Span,
};

pub(super) fn condition(
    words: &Wording,
    keyword: Span,
    condition: Operand,
    if_has_no_else: bool,
) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(keyword);
    let found = type_of(words, condition);
    let text = words.source.quote(condition.span);
    let message = tr!(
        locale,
        "the condition of `{word}` must be `bool`, found `{found}`",
        "a condição de `{word}` deve ser `booleano`, encontrado `{found}`"
    );
    let mut help = tr!(
        locale,
        "use a comparison, as in `({text} 0 !=)`",
        "use uma comparação, como em `({text} 0 !=)`"
    );
    if if_has_no_else {
        help += &tr!(
            locale,
            "; in this dialect `if` has no else branch",
            "; neste dialeto `if` não tem ramo senão"
        );
    }
    let diagnostic = words.at(Code::ConditionNotBoolean, keyword, message).with_help(help);
    blame_type(words, diagnostic, condition)
}

pub(super) fn branch_types(
    words: &Wording,
    keyword: Span,
    then: Operand,
    otherwise: Operand,
    are_numbers: bool,
) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(keyword);
    let first = type_of(words, then);
    let second = type_of(words, otherwise);
    let message = tr!(
        locale,
        "the branches of `{word}` must have one type, found `{first}` and `{second}`",
        "os ramos de `{word}` devem ter o mesmo tipo, encontrado `{first}` e `{second}`"
    );
    let help = if are_numbers {
        tr!(
            locale,
            "make the int branch real, as in `1.0` or `(N 1.0 *)`",
            "torne real o ramo inteiro, como em `1.0` ou `(N 1.0 *)`"
        )
    } else {
        tr!(
            locale,
            "end both branches with a value of the same type",
            "termine os dois ramos com um valor do mesmo tipo"
        )
    };
    let flag = flag(Feature::MixedBranches);
    let help = tr!(
        locale,
        "{help}; or {flag} lets them differ, and gives no value",
        "{help}; ou {flag} permite que difiram, e não dá valor"
    );
    let diagnostic = words.at(Code::BranchTypesDiffer, keyword, message).with_help(help);
    let diagnostic = blame_type(words, diagnostic, then);
    blame_type(words, diagnostic, otherwise)
}

pub(super) fn count(words: &Wording, keyword: Span, count: Operand) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(keyword);
    let found = type_of(words, count);
    let message = tr!(
        locale,
        "the count of `{word}` must be a number, found `{found}`",
        "a contagem de `{word}` deve ser um número, encontrado `{found}`"
    );
    let help = tr!(
        locale,
        "say how many times to repeat, as in `(3 body for)`",
        "diga quantas vezes repetir, como em `(3 corpo for)`"
    );
    blame_type(words, words.at(Code::TypeMismatch, keyword, message), count).with_help(help)
}

pub(super) fn bound(words: &Wording, keyword: Span, bound: Operand) -> Diagnostic {
    let locale = words.locale;
    let found = type_of(words, bound);
    let message = tr!(
        locale,
        "the bounds and the step of a `for` must be numbers, found `{found}`",
        "os limites e o passo de um `for` devem ser números, encontrado `{found}`"
    );
    let help = tr!(
        locale,
        "the forms are `(first last step body for)` and `(before condition step body for)`",
        "as formas são `(primeiro último passo corpo for)` e `(antes condição passo corpo for)`"
    );
    blame_type(words, words.at(Code::TypeMismatch, keyword, message), bound).with_help(help)
}

pub(super) fn zero_step(words: &Wording, step: Span) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(
        locale,
        "the step is zero, so the loop never ends",
        "o passo é zero, logo o laço nunca termina"
    );
    let help = tr!(
        locale,
        "count up with a positive step, or down with a negative one",
        "conte para cima com um passo positivo, ou para baixo com um negativo"
    );
    words.at(Code::EndlessLoop, step, message).with_help(help)
}

pub(super) fn storing_step(words: &Wording, step: Span) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(
        locale,
        "this store is read as the step of a range, so it runs only once",
        "este armazenamento é lido como o passo de um intervalo, logo roda uma só vez"
    );
    let help = tr!(
        locale,
        "to run it in each turn, write `(count ((a) (b) (c)) for)` or `(before condition step body for)`",
        "para rodá-lo a cada volta, escreva `(vezes ((a) (b) (c)) for)` ou `(antes condição passo corpo for)`"
    );
    words.at(Code::AmbiguousLoop, step, message).with_help(help)
}

pub(super) fn unused_value(words: &Wording, value: Span) -> Diagnostic {
    let locale = words.locale;
    let message =
        tr!(locale, "this value is computed and dropped", "este valor é calculado e descartado");
    let help = tr!(
        locale,
        "a block keeps only its last value; store this one, or add the operator that should use it",
        "um bloco fica só com o último valor; armazene este, ou acrescente o operador que deveria usá-lo"
    );
    words.at(Code::UnusedValue, value, message).with_help(help)
}
