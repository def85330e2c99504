//! Advice about keywords and features, which both kinds of problem give.

use crate::{
    diagnostic::did_you_mean,
    lang::rpn::{
        features::Feature,
        keywords::{Form, KeywordHint, MissingFeature},
    },
    locale::{Locale, messages, tr},
};

messages! {
    no_keyword(word): "`{word}` is no keyword here", "`{word}` não é palavra-chave aqui";
}

/// The flag that turns a feature on, in backticks.
pub(super) fn flag(feature: Feature) -> String {
    format!("`--with {}`", feature.row().name)
}

pub(super) fn add_feature(locale: Locale, missing: MissingFeature) -> String {
    let text = missing.spelling;
    let flag = flag(missing.feature);
    tr!(locale, "for `{text}`, add {flag}", "para usar `{text}`, acrescente {flag}")
}

pub(super) fn keyword_help(locale: Locale, hint: KeywordHint) -> String {
    match hint {
        KeywordHint::AddFeature(missing) => add_feature(locale, missing),
        KeywordHint::UseForm(form) => form_help(locale, form),
        KeywordHint::Misspelt { keyword } => did_you_mean(locale, keyword),
    }
}

fn form_help(locale: Locale, form: Form) -> String {
    match form {
        Form::Choice => tr!(
            locale,
            "a choice is one statement: `(condition (then) (else) IF)`",
            "uma escolha é um só comando: `(condição (então) (senão) IF)`"
        ),
        Form::Loop => tr!(
            locale,
            "a loop is one statement: `(condition (body) WHILE)`",
            "um laço é um só comando: `(condição (corpo) WHILE)`"
        ),
        Form::CountedLoop => tr!(
            locale,
            "a counted loop is one statement: `(count (body) FOR)`",
            "um laço contado é um só comando: `(vezes (corpo) FOR)`"
        ),
        Form::Store => tr!(
            locale,
            "a store is the value and then the name: `(5 X)`",
            "um armazenamento é o valor e depois o nome: `(5 X)`"
        ),
        Form::Load => tr!(
            locale,
            "a variable is read by its name alone: `(X)`",
            "uma variável é lida só pelo nome: `(X)`"
        ),
        Form::Frame => tr!(
            locale,
            "a program stands between `(START)` and `(END)`",
            "um programa fica entre `(START)` e `(END)`"
        ),
        Form::Block => tr!(
            locale,
            "a block is statements in one more pair of parentheses: `((1 A) (2 B))`",
            "um bloco são comandos em mais um par de parênteses: `((1 A) (2 B))`"
        ),
        Form::Print => tr!(
            locale,
            "`run` prints the value of each statement, such as `(X)`",
            "`run` imprime o valor de cada comando, como `(X)`"
        ),
        Form::Comparison => tr!(
            locale,
            "compare with `== != < <= > >=`, as in `(A B !=)`",
            "compare com `== != < <= > >=`, como em `(A B !=)`"
        ),
        Form::Arithmetic => tr!(
            locale,
            "the operators are symbols: `(7 2 /)`, `(7 2 %)`, `(7 2 ^)`",
            "os operadores são símbolos: `(7 2 /)`, `(7 2 %)`, `(7 2 ^)`"
        ),
        Form::Boolean => {
            tr!(locale, "the booleans are `TRUE` and `FALSE`", "os booleanos são `TRUE` e `FALSE`")
        }
    }
}
