//! Words that are keywords for some group of students but not here, and what to write instead.

use super::{Feature, dialect::Dialect, features::SPELLINGS};
use crate::{
    diagnostic::closest,
    locale::{Locale, tr, without_accents},
};

/// Some words, and the nearest form in English and in Portuguese.
const FOREIGN: &[(&[&str], &str, &str)] = &[
    (
        &[
            "THEN",
            "ELSE",
            "ELIF",
            "ENDIF",
            "FI",
            "SE",
            "ENTAO",
            "SENAO",
            "FIMSE",
            "IFTHEN",
            "IFTHENELSE",
        ],
        "a choice is one statement: `(condition (then) (else) IF)`",
        "uma escolha é um só comando: `(condição (então) (senão) IF)`",
    ),
    (
        &[
            "DO",
            "ENDWHILE",
            "LOOP",
            "ENDLOOP",
            "REPEAT",
            "UNTIL",
            "ENQUANTO",
            "FACA",
            "FIMENQUANTO",
        ],
        "a loop is one statement: `(condition (body) WHILE)`",
        "um laço é um só comando: `(condição (corpo) WHILE)`",
    ),
    (
        &["ENDFOR", "PARA", "FIMPARA"],
        "a counted loop is one statement: `(count (body) FOR)`",
        "um laço contado é um só comando: `(vezes (corpo) FOR)`",
    ),
    (
        &["SET", "STORE", "LET", "ASSIGN"],
        "a store is the value and then the name: `(5 X)`",
        "um armazenamento é o valor e depois o nome: `(5 X)`",
    ),
    (
        &["GET", "LOAD"],
        "a variable is read by its name alone: `(X)`",
        "uma variável é lida só pelo nome: `(X)`",
    ),
    (
        &["BEGIN", "INICIO", "FIM", "STOP"],
        "a program stands between `(START)` and `(END)`",
        "um programa fica entre `(START)` e `(END)`",
    ),
    (
        &["BLOCK", "BLOCO", "ENDBLOCK"],
        "a block is statements in one more pair of parentheses: `((1 A) (2 B))`",
        "um bloco são comandos em mais um par de parênteses: `((1 A) (2 B))`",
    ),
    (
        &["PRINT", "WRITE", "ESCREVA"],
        "`run` prints the value of each statement, such as `(X)`",
        "`run` imprime o valor de cada comando, como `(X)`",
    ),
    (
        &["EQ", "NE", "NEQ", "LT", "LE", "GT", "GE", "XOR"],
        "compare with `== != < <= > >=`, as in `(A B !=)`",
        "compare com `== != < <= > >=`, como em `(A B !=)`",
    ),
    (
        &["DIV", "MOD", "POW"],
        "the operators are symbols: `(7 2 /)`, `(7 2 %)`, `(7 2 ^)`",
        "os operadores são símbolos: `(7 2 /)`, `(7 2 %)`, `(7 2 ^)`",
    ),
    (
        &["VERDADEIRO", "FALSO"],
        "the booleans are `TRUE` and `FALSE`",
        "os booleanos são `TRUE` e `FALSE`",
    ),
];

/// The flag that turns a feature on, in backticks.
pub(super) fn flag(feature: Feature) -> String {
    format!("`--with {}`", feature.row().name)
}

pub(super) fn no_keyword(word: &str, locale: Locale) -> String {
    tr!(locale, "`{word}` is no keyword here", "`{word}` não é palavra-chave aqui")
}

/// If `text` is the spelling of a feature that is off, how to turn it on.
pub(super) fn missing_feature(dialect: &Dialect, text: &str, locale: Locale) -> Option<String> {
    let flag = flag(Feature::spelled(text).filter(|&feature| !dialect.has(feature))?);
    Some(tr!(locale, "for `{text}`, add {flag}", "para usar `{text}`, acrescente {flag}"))
}

/// If `word` is a keyword elsewhere, what to write here.
pub(super) fn nearest_form(dialect: &Dialect, word: &str, locale: Locale) -> Option<String> {
    // Without its feature `MEM` is a variable like any other.
    if Feature::spelled(word).is_some_and(|feature| feature != Feature::MemWord) {
        return missing_feature(dialect, word, locale);
    }
    let plain = without_accents(word).to_uppercase().replace('_', "");
    let &(_, english, portuguese) = FOREIGN.iter().find(|row| row.0.contains(&&*plain))?;
    Some(locale.pick(english, portuguese).into())
}

/// If `word` is nearly a keyword, a question that names it.
pub(super) fn misspelt(word: &str, locale: Locale) -> Option<String> {
    let of_features = SPELLINGS.iter().map(|spelling| spelling.text).filter(|text| text.len() > 3);
    let keyword = closest(word, ["while", "RES", "for"].into_iter().chain(of_features))
        .filter(|keyword| word.len() > 3 && !keyword.eq_ignore_ascii_case(word))?;
    Some(tr!(locale, "did you mean `{keyword}`?", "você quis dizer `{keyword}`?"))
}
