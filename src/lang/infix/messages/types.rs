//! The words of the broken typing rules.

use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording},
    lang::infix::problem::{Culprit, Needs, TypeProblem},
    locale::tr,
    runtime::{value::Types, vm::int_too_large},
    source::Span,
};

impl Describe for TypeProblem {
    fn describe(self, words: &Wording) -> Diagnostic {
        match self {
            Self::LiteralTooLarge { literal } => int_too_large(words, literal),
            Self::OperandTypes { operator, needs, found, culprits } => {
                let mut diagnostic = operand_types(words, operator, needs, &found);
                for culprit in culprits {
                    diagnostic = blame(words, diagnostic, culprit);
                }
                diagnostic
            }
            Self::ZeroDivisor { operator, divisor } => zero_divisor(words, operator, divisor),
            Self::ConditionNotBoolean { keyword, condition } => {
                condition_not_boolean(words, keyword, condition)
            }
        }
    }
}

/// Labels `culprit` with its type, and a variable with where it got that type.
pub(crate) fn blame(words: &Wording, diagnostic: Diagnostic, culprit: Culprit) -> Diagnostic {
    let locale = words.locale;
    let found = culprit.types.name_in(locale);
    let label = tr!(locale, "this is `{found}`", "isto é `{found}`");
    let diagnostic = if diagnostic.span() == culprit.span {
        diagnostic.labelled(label)
    } else {
        diagnostic.with_note(culprit.span, label)
    };
    let Some(origin) = culprit.origin else { return diagnostic };
    let name = words.source.quote(origin);
    let note =
        tr!(locale, "`{name}` becomes `{found}` here", "`{name}` passa a ser `{found}` aqui");
    diagnostic.with_note(origin, note)
}

fn operand_types(words: &Wording, operator: Span, needs: Needs, found: &[Types]) -> Diagnostic {
    let locale = words.locale;
    let help = match needs {
        Needs::Booleans => tr!(
            locale,
            "a number is not true or false; compare it, as in `0 < n`",
            "um número não é verdadeiro nem falso; compare-o, como em `0 < n`"
        ),
        Needs::Numbers => tr!(
            locale,
            "a boolean is not a number; choose one with an `if`",
            "um booleano não é um número; escolha um com um `if`"
        ),
        Needs::NumbersToEquate => tr!(
            locale,
            "use a boolean by itself, as `b` or `not b`",
            "use o booleano sozinho, como `b` ou `not b`"
        ),
    };
    let needs = match needs {
        Needs::Booleans => tr!(locale, "booleans", "booleanos"),
        Needs::Numbers | Needs::NumbersToEquate => tr!(locale, "numbers", "números"),
    };
    let word = words.source.quote(operator);
    let found = locale.all_of(found.iter().map(|types| format!("`{}`", types.name_in(locale))));
    let message = tr!(
        locale,
        "operator `{word}` needs {needs}, found {found}",
        "operador `{word}` requer {needs}, encontrado {found}"
    );
    words.at(Code::TypeMismatch, operator, message).with_help(help)
}

fn zero_divisor(words: &Wording, operator: Span, divisor: Span) -> Diagnostic {
    let locale = words.locale;
    words
        .at(Code::DivisionByZero, operator, tr!(locale, "division by zero", "divisão por zero"))
        .with_note(divisor, tr!(locale, "this is `0`", "isto é `0`"))
        .with_help(tr!(locale, "use a number other than zero", "use um número diferente de zero"))
}

fn condition_not_boolean(words: &Wording, keyword: Span, condition: Culprit) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(keyword);
    let found = condition.types.name_in(locale);
    let text = words.source.quote(condition.span);
    let message = tr!(
        locale,
        "the condition of `{word}` must be `bool`, found `{found}`",
        "a condição de `{word}` deve ser `booleano`, encontrado `{found}`"
    );
    let help = tr!(
        locale,
        "use a comparison, as in `0 < {text}`",
        "use uma comparação, como em `0 < {text}`"
    );
    let diagnostic = words.at(Code::ConditionNotBoolean, condition.span, message);
    blame(words, diagnostic, condition).with_help(help)
}
