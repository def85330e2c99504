//! Says why a character or word is no RPN token, and what to write instead.

use super::lexer::is_name;
use crate::{
    Code, Diagnostic,
    diagnostic::{Reporter, closest, habits},
    locale::{tr, without_accents},
    source::Span,
};

pub(super) const OPERATORS: &str = "`+ - * / % | ^ < <= > >= == !=`";

pub(super) fn describe(report: &Reporter, span: Span) -> Diagnostic {
    let locale = report.locale;
    let respell = |plain: &str| match plain {
        "/" => Some(tr!(
            locale,
            "write `|` for real division or `/` for integer division",
            "escreva `|` para divisão real ou `/` para divisão inteira"
        )),
        ":=" | "&&" | "not" | ";" => Some(character_help(report, plain)),
        _ => None,
    };
    if let Some(shared) = habits::shared_invalid_token(report, span, true, respell) {
        return shared;
    }
    let (text, word) = (report.source.slice(span), report.source.quote(span));
    let (message, help) = if text.contains(|c: char| c.is_ascii_digit())
        && !text.starts_with(char::is_alphabetic)
        && !text.starts_with('_')
    {
        (
            tr!(locale, "`{word}` is not a valid number", "`{word}` não é um número válido"),
            number_help(report, &word),
        )
    } else if text.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        (
            tr!(locale, "`{word}` is not a valid name", "`{word}` não é um nome válido"),
            name_help(report, &word),
        )
    } else {
        (
            tr!(locale, "invalid character `{word}`", "caractere inválido `{word}`"),
            character_help(report, &word),
        )
    };
    report.at(Code::InvalidToken, span, message).with_help(help)
}

fn number_help(report: &Reporter, word: &str) -> String {
    let locale = report.locale;
    if word.starts_with('.') {
        let digits = word.trim_start_matches('.');
        tr!(
            locale,
            "a number starts with a digit: `0.{digits}`",
            "um número começa com um dígito: `0.{digits}`"
        )
    } else if word.matches('.').count() > 1 {
        tr!(locale, "a number has at most one point", "um número tem no máximo um ponto")
    } else if let Some((mantissa, exponent)) = word.split_once(['e', 'E'])
        && exponent.bytes().all(|byte| byte.is_ascii_digit())
    {
        let exponent = if exponent.is_empty() { "N" } else { exponent };
        tr!(
            locale,
            "there is no exponent notation; write the digits, or `({mantissa} (10 {exponent} ^) *)`",
            "não há notação científica; escreva os dígitos, ou `({mantissa} (10 {exponent} ^) *)`"
        )
    } else {
        tr!(
            locale,
            "a number has only digits and one point; put a space between a number and a name",
            "um número tem só dígitos e um ponto; ponha um espaço entre um número e um nome"
        )
    }
}

fn name_help(report: &Reporter, word: &str) -> String {
    let (locale, fixed) = (report.locale, without_accents(word).to_uppercase());
    if let Some(keyword) = closest(word, ["while", "RES", "for"]).filter(|_| word.len() > 3) {
        tr!(locale, "did you mean `{keyword}`?", "você quis dizer `{keyword}`?")
    } else if matches!(&*fixed, "TRUE" | "FALSE") {
        tr!(
            locale,
            "a boolean comes only from a comparison, such as `(1 1 ==)`",
            "um booleano vem só de uma comparação, como `(1 1 ==)`"
        )
    } else if is_name(fixed.as_bytes()) {
        tr!(
            locale,
            "a name has capital letters without accents: `{fixed}`",
            "um nome tem letras maiúsculas sem acento: `{fixed}`"
        )
    } else {
        tr!(
            locale,
            "a name is a capital letter, then capitals, digits or `_`",
            "um nome é uma letra maiúscula, seguida de maiúsculas, dígitos ou `_`"
        )
    }
}

fn character_help(report: &Reporter, character: &str) -> String {
    let locale = report.locale;
    match character {
        "=" | ":" | ":=" => tr!(
            locale,
            "compare with `(A B ==)`, `(A B <=)` or `(A B >=)`; store with `(5 X)`",
            "compare com `(A B ==)`, `(A B <=)` ou `(A B >=)`; armazene com `(5 X)`"
        ),
        "!" | "not" => tr!(
            locale,
            "there is no negation; use the opposite comparison, such as `!=`",
            "não há negação; use a comparação oposta, como `!=`"
        ),
        "&" | "&&" => tr!(
            locale,
            "there are no logical operators; nest one `if` in another",
            "não há operadores lógicos; aninhe um `if` em outro"
        ),
        "[" | "]" | "{" | "}" => tr!(locale, "group with `(` and `)`", "agrupe com `(` e `)`"),
        "," | ";" => tr!(
            locale,
            "remove it: spaces are the only separator",
            "remova-o: o espaço é o único separador"
        ),
        "." => tr!(
            locale,
            "write a number without spaces, as in `5.5`",
            "escreva o número sem espaços, como em `5.5`"
        ),
        "\"" | "'" => habits::no_strings(report),
        _ => tr!(locale, "the operators are {OPERATORS}", "os operadores são {OPERATORS}"),
    }
}
