//! The errors of characters and words that are no token.

use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    lang::{
        habits::Habit,
        messages as shared,
        rpn::{
            features::Feature,
            keywords::MissingFeature,
            malformed::{CharacterAdvice, NameAdvice, NumberAdvice},
            messages::keywords::{add_feature, flag, keyword_help},
        },
    },
    locale::{Locale, tr},
    source::Span,
};

pub(super) fn operators(locale: Locale) -> String {
    const OPERATORS: &str = "`+ - * / % | ^ < <= > >= == !=`";
    tr!(locale, "the operators are {OPERATORS}", "os operadores são {OPERATORS}")
}

pub(super) fn unclosed_comment(words: &Wording, mark: Span) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(locale, "this comment is never closed", "este comentário nunca é fechado");
    let help = tr!(locale, "end it with `}}*`", "termine-o com `}}*`");
    words.at(Code::InvalidToken, mark, message).with_help(help)
}

pub(super) fn comment_not_in_dialect(
    words: &Wording,
    mark: Span,
    missing: MissingFeature,
) -> Diagnostic {
    let locale = words.locale;
    let message =
        tr!(locale, "`*{{` starts no comment here", "`*{{` não inicia um comentário aqui");
    words.at(Code::InvalidToken, mark, message).with_help(add_feature(locale, missing))
}

pub(super) fn habit(words: &Wording, habit: Habit, advice: Option<CharacterAdvice>) -> Diagnostic {
    let help = advice.map(|advice| character_help(words.locale, advice));
    let has_reals = true;
    shared::habit(words, habit, has_reals, |_| help.clone())
}

pub(super) fn invalid_number(words: &Wording, token: Span, advice: NumberAdvice) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(token);
    let message = tr!(locale, "`{word}` is not a valid number", "`{word}` não é um número válido");
    let help = match advice {
        NumberAdvice::StartWithDigit { decimals: digits } => tr!(
            locale,
            "a number starts with a digit: `0.{digits}`",
            "um número começa com um dígito: `0.{digits}`"
        ),
        NumberAdvice::OnePoint => {
            tr!(locale, "a number has at most one point", "um número tem no máximo um ponto")
        }
        NumberAdvice::NoExponent { mantissa, exponent } => tr!(
            locale,
            "there is no exponent notation; write the digits, or `({mantissa} (10 {exponent} ^) *)`",
            "não há notação científica; escreva os dígitos, ou `({mantissa} (10 {exponent} ^) *)`"
        ),
        NumberAdvice::OnlyDigits => tr!(
            locale,
            "a number has only digits and one point; put a space between a number and a name",
            "um número tem só dígitos e um ponto; ponha um espaço entre um número e um nome"
        ),
    };
    words.at(Code::InvalidToken, token, message).with_help(help)
}

pub(super) fn invalid_name(words: &Wording, token: Span, advice: NameAdvice) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(token);
    let message = tr!(locale, "`{word}` is not a valid name", "`{word}` não é um nome válido");
    let help = match advice {
        NameAdvice::Keyword(hint) => keyword_help(locale, hint),
        NameAdvice::Capitals { fixed } => {
            let flag = flag(Feature::LowerCaseNames);
            tr!(
                locale,
                "a name has capital letters: `{fixed}`; or {flag} takes small ones too",
                "um nome tem letras maiúsculas: `{fixed}`; ou {flag} aceita também minúsculas"
            )
        }
        NameAdvice::NoAccents { fixed } => tr!(
            locale,
            "a name has capital letters without accents: `{fixed}`",
            "um nome tem letras maiúsculas sem acento: `{fixed}`"
        ),
        NameAdvice::Shape => tr!(
            locale,
            "a name is a capital letter, then capitals, digits or `_`",
            "um nome é uma letra maiúscula, seguida de maiúsculas, dígitos ou `_`"
        ),
    };
    words.at(Code::InvalidToken, token, message).with_help(help)
}

pub(super) fn invalid_character(
    words: &Wording,
    token: Span,
    advice: CharacterAdvice,
) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(token);
    let message = tr!(locale, "invalid character `{word}`", "caractere inválido `{word}`");
    words.at(Code::InvalidToken, token, message).with_help(character_help(locale, advice))
}

fn character_help(locale: Locale, advice: CharacterAdvice) -> String {
    let with_feature = |help: String, missing: Option<MissingFeature>| match missing {
        Some(missing) => format!("{help}; {}", add_feature(locale, missing)),
        None => help,
    };
    match advice {
        CharacterAdvice::CompareOrStore(missing) => {
            let help = tr!(
                locale,
                "compare with `(A B ==)`, `(A B <=)` or `(A B >=)`; store with `(5 X)`",
                "compare com `(A B ==)`, `(A B <=)` ou `(A B >=)`; armazene com `(5 X)`"
            );
            with_feature(help, missing)
        }
        CharacterAdvice::OppositeComparison(missing) => {
            let help = tr!(
                locale,
                "use the opposite comparison, such as `!=`",
                "use a comparação oposta, como `!=`"
            );
            with_feature(help, missing)
        }
        CharacterAdvice::JoinConditions(missing) => {
            let help = tr!(
                locale,
                "join two conditions with `(c d &&)` or `(c d AND)`",
                "junte duas condições com `(c d &&)` ou `(c d AND)`"
            );
            with_feature(help, missing)
        }
        CharacterAdvice::UseParentheses(missing) => {
            let help = tr!(locale, "group with `(` and `)`", "agrupe com `(` e `)`");
            with_feature(help, missing)
        }
        CharacterAdvice::RemoveSeparator => tr!(
            locale,
            "remove it: spaces are the only separator",
            "remova-o: o espaço é o único separador"
        ),
        CharacterAdvice::JoinNumber => tr!(
            locale,
            "write a number without spaces, as in `5.5`",
            "escreva o número sem espaços, como em `5.5`"
        ),
        CharacterAdvice::NoStrings => shared::no_strings(locale),
        CharacterAdvice::ChooseDivision => tr!(
            locale,
            "write `|` for real division or `/` for integer division",
            "escreva `|` para divisão real ou `/` para divisão inteira"
        ),
        CharacterAdvice::WriteNot => {
            tr!(locale, "write `(condition NOT)`", "escreva `(condição NOT)`")
        }
        CharacterAdvice::ListOperators => operators(locale),
    }
}
