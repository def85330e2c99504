//! Says why a character or word is no RPN token, and what to write instead.

use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    lang::{
        habits,
        rpn::{Feature, dialect::Dialect, keywords, keywords::flag, lexer::is_name},
    },
    locale::{Locale, tr, without_accents},
    source::Span,
};

pub(super) fn operators(locale: Locale) -> String {
    const OPERATORS: &str = "`+ - * / % | ^ < <= > >= == !=`";
    tr!(locale, "the operators are {OPERATORS}", "os operadores são {OPERATORS}")
}

pub(super) fn describe(report: &Reporter, dialect: &Dialect, span: Span) -> Diagnostic {
    let locale = report.locale;
    if let Some(comment) = star_comment(report, dialect, span) {
        return comment;
    }
    let respell = |plain: &str| match plain {
        "/" if !dialect.has(Feature::RealSlash) => Some(tr!(
            locale,
            "write `|` for real division or `/` for integer division",
            "escreva `|` para divisão real ou `/` para divisão inteira"
        )),
        ":=" | ";" => Some(character_help(report, dialect, plain)),
        "not" => Some(tr!(locale, "write `(condition NOT)`", "escreva `(condição NOT)`")),
        _ => None,
    };
    if let Some(shared) = habits::Habit::behind(report.source, span)
        .map(|habit| crate::lang::messages::habit(report, habit, true, respell))
    {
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
            name_help(dialect, &word, locale),
        )
    } else {
        (
            tr!(locale, "invalid character `{word}`", "caractere inválido `{word}`"),
            character_help(report, dialect, &word),
        )
    };
    report.at(Code::InvalidToken, span, message).with_help(help)
}

/// A `*{` that is never closed, or that stands in a dialect with no such comments.
fn star_comment(report: &Reporter, dialect: &Dialect, span: Span) -> Option<Diagnostic> {
    let (locale, text) = (report.locale, report.source.text());
    let (before, rest) = text.split_at(span.start as usize);
    let two_bytes = |start: u32| Span::new(start, start + 2);
    let (mark, message, help) = if rest.starts_with("*{") {
        (
            two_bytes(span.start),
            tr!(locale, "this comment is never closed", "este comentário nunca é fechado"),
            tr!(locale, "end it with `}}*`", "termine-o com `}}*`"),
        )
    } else if before.ends_with('*') && rest.starts_with('{') {
        (
            two_bytes(span.start - 1),
            tr!(locale, "`*{{` starts no comment here", "`*{{` não inicia um comentário aqui"),
            keywords::missing_feature(dialect, "*{", locale)?,
        )
    } else {
        return None;
    };
    Some(report.at(Code::InvalidToken, mark, message).with_help(help))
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

fn name_help(dialect: &Dialect, word: &str, locale: Locale) -> String {
    let fixed = without_accents(word).to_uppercase();
    let keyword =
        keywords::nearest_form(dialect, word, locale).or_else(|| keywords::misspelt(word, locale));
    if let Some(help) = keyword {
        help
    } else if is_name(word.to_ascii_uppercase().as_bytes()) {
        let flag = flag(Feature::LowerCaseNames);
        tr!(
            locale,
            "a name has capital letters: `{fixed}`; or {flag} takes small ones too",
            "um nome tem letras maiúsculas: `{fixed}`; ou {flag} aceita também minúsculas"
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

fn character_help(report: &Reporter, dialect: &Dialect, character: &str) -> String {
    let locale = report.locale;
    let if_off = |text: &str| {
        keywords::missing_feature(dialect, text, locale)
            .map_or(String::new(), |fix| format!("; {fix}"))
    };
    match character {
        "=" | ":" | ":=" => {
            tr!(
                locale,
                "compare with `(A B ==)`, `(A B <=)` or `(A B >=)`; store with `(5 X)`",
                "compare com `(A B ==)`, `(A B <=)` ou `(A B >=)`; armazene com `(5 X)`"
            ) + &if_off(character)
        }
        "!" => {
            tr!(
                locale,
                "use the opposite comparison, such as `!=`",
                "use a comparação oposta, como `!=`"
            ) + &if_off(character)
        }
        "&" => {
            tr!(
                locale,
                "join two conditions with `(c d &&)` or `(c d AND)`",
                "junte duas condições com `(c d &&)` ou `(c d AND)`"
            ) + &if_off("&&")
        }
        "[" | "]" | "{" | "}" => {
            tr!(locale, "group with `(` and `)`", "agrupe com `(` e `)`") + &if_off(character)
        }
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
        "\"" | "'" => crate::lang::messages::no_strings(report.locale),
        _ => operators(locale),
    }
}
