//! The errors of a group that is left with too many operands.

use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    lang::rpn::{
        features::Feature,
        keywords::KeywordHint,
        malformed::MissingOperatorAdvice as Advice,
        messages::keywords::{flag, keyword_help, no_keyword},
    },
    locale::tr,
    source::Span,
};

pub(super) fn missing_operator(
    words: &Wording,
    close: Span,
    count: usize,
    unused: Span,
    advice: Advice,
) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(
        locale,
        "an operator is missing: {count} values are left in the parentheses",
        "falta um operador: sobram {count} valores nos parênteses"
    );
    words
        .at(Code::SyntaxError, close, message)
        .labelled(tr!(locale, "expected an operator", "esperado um operador"))
        .with_note(unused, tr!(locale, "nothing uses this value", "nada usa este valor"))
        .with_help(missing_operator_help(words, advice))
}

fn missing_operator_help(words: &Wording, advice: Advice) -> String {
    let locale = words.locale;
    let forms = tr!(
        locale,
        "remove what is extra: the forms are `(condition then else if)`, `(condition body while)` and `(count body for)`",
        "remova o que sobra: as formas são `(condição então senão if)`, `(condição corpo while)` e `(vezes corpo for)`"
    );
    match advice {
        Advice::Subtract { left, negative } => {
            let left = words.source.quote(left);
            let right = words.source.quote(negative);
            let digits = &right[1..];
            tr!(
                locale,
                "`{right}` is a negative number; to subtract, write `({left} {digits} -)`",
                "`{right}` é um número negativo; para subtrair, escreva `({left} {digits} -)`"
            )
        }
        Advice::AddMemWord => {
            let flag = flag(Feature::MemWord);
            tr!(
                locale,
                "a store is `(6 K)`; for `MEM` as a word, add {flag}",
                "um armazenamento é `(6 K)`; para `MEM` como palavra, acrescente {flag}"
            )
        }
        Advice::Keyword(hint) => keyword_help(locale, hint),
        Advice::BooleanIsNoName { boolean } => {
            let right = words.source.quote(boolean);
            tr!(
                locale,
                "`{right}` is a value, not a name; store it with `({right} X)`, or add an operator",
                "`{right}` é um valor, não um nome; armazene-o com `({right} X)`, ou acrescente um operador"
            )
        }
        Advice::NotTakesOne => tr!(
            locale,
            "`!` and `NOT` take one `bool`; to compare two values, write `(A B !=)`",
            "`!` e `NOT` recebem um só `booleano`; para comparar dois valores, escreva `(A B !=)`"
        ),
        Advice::WriteChoice { word } => {
            let right = words.source.quote(word);
            tr!(
                locale,
                "`{right}` is read as a variable; a choice is written `(condition (then) (else) if)`",
                "`{right}` é lido como variável; uma escolha se escreve `(condição (então) (senão) if)`"
            )
        }
        Advice::StoreOneValue { name } => {
            let right = words.source.quote(name);
            tr!(
                locale,
                "`{right}` is no keyword here, and a store takes one value; combine the values before it with an operator",
                "`{right}` não é palavra-chave aqui, e um armazenamento recebe um só valor; combine os anteriores com um operador"
            )
        }
        Advice::RemoveExtra => forms,
        Advice::AddLongFor => {
            let range = flag(Feature::LongFor);
            tr!(
                locale,
                "{forms}; {range} adds `(first last step body for)`",
                "{forms}; {range} acrescenta `(primeiro último passo corpo for)`"
            )
        }
        Advice::AddLongBodies => {
            let bodies = flag(Feature::LongBodies);
            tr!(
                locale,
                "{forms}; {bodies} takes several bodies",
                "{forms}; {bodies} aceita vários corpos"
            )
        }
        Advice::GroupBodies => tr!(
            locale,
            "put each of several bodies in its own parentheses",
            "ponha cada um dos vários corpos entre parênteses"
        ),
        Advice::GroupBodiesOrRange => tr!(
            locale,
            "put each of several bodies in its own parentheses; a range is `(first last step body for)`",
            "ponha cada um dos vários corpos entre parênteses; um intervalo é `(primeiro último passo corpo for)`"
        ),
        Advice::AddOperators { operands, count } => {
            let all = words.source.quote(operands);
            let operators = " +".repeat(count.min(4));
            tr!(
                locale,
                "put an operator after its two operands, as in `({all}{operators})`",
                "ponha um operador depois dos seus dois operandos, como em `({all}{operators})`"
            )
        }
    }
}

pub(super) fn swapped_store(words: &Wording, name: Span, value: Span) -> Diagnostic {
    let locale = words.locale;
    let left = words.source.quote(name);
    let right = words.source.quote(value);
    let all = words.source.quote(name.to(value));
    let message = tr!(
        locale,
        "the name goes last in a store, or an operator is missing",
        "o nome vai por último em um armazenamento, ou falta um operador"
    );
    let help = tr!(
        locale,
        "to store, write `({right} {left})`; to compute, add an operator, as in `({all} +)`",
        "para armazenar, escreva `({right} {left})`; para calcular, acrescente um operador, como em `({all} +)`"
    );
    words.at(Code::SyntaxError, name, message).with_help(help)
}

pub(super) fn unknown_keyword(words: &Wording, word: Span, hint: KeywordHint) -> Diagnostic {
    let locale = words.locale;
    let message = no_keyword(locale, words.source.quote(word));
    words.at(Code::SyntaxError, word, message).with_help(keyword_help(locale, hint))
}
