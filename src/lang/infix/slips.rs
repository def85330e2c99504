//! The words of the syntax errors that the repair pass finds.

use super::{Classified, Expected, Repairable, Slip};
use crate::{
    diagnostic::{Code, Diagnostic, Reporter, closest},
    lang::habits,
    locale::tr,
    source::Span,
};

pub(super) fn describe<L: Repairable>(report: &Reporter, slip: &Slip) -> Diagnostic {
    let (locale, source) = (report.locale, report.source);
    let (word, previous) = (source.quote(slip.found), source.quote(slip.previous));
    let comma = habits::decimal_comma(source.text().as_bytes(), slip.found).map(|_| slip.found);
    if let Some(span) = slip.invalid_token.or(comma) {
        return invalid_token::<L>(report, span);
    }
    let found = if word.is_empty() {
        tr!(locale, "the end of the file", "o fim do arquivo")
    } else {
        format!("`{word}`")
    };
    // What is missing at the end of a line belongs there, not at the token on the next.
    let ends_line =
        word.is_empty() || source.line(slip.previous.end) < source.line(slip.found.start);
    let (gap, closer) = (Span::at(slip.previous.end), L::CLOSER.text());
    let place = if ends_line { gap } else { slip.found };
    let (span, message, help) = match slip.expected {
        Expected::Token(";") if word == ")" => (
            slip.found,
            tr!(locale, "this `)` has no `(` to close", "este `)` não tem um `(` para fechar"),
            tr!(
                locale,
                "remove it, or add the missing `(`",
                "remova-o, ou acrescente o `(` que falta"
            ),
        ),
        Expected::Token("name") => (
            place,
            tr!(
                locale,
                "a name is missing after `{previous}`, found {found}",
                "falta um nome depois de `{previous}`, encontrado {found}"
            ),
            tr!(
                locale,
                "write the variable's name; a keyword cannot be one",
                "escreva o nome da variável; uma palavra reservada não serve"
            ),
        ),
        Expected::Token(token) => (
            if token == ";" { gap } else { place },
            tr!(
                locale,
                "`{token}` is missing after `{previous}`, found {found}",
                "falta `{token}` depois de `{previous}`, encontrado {found}"
            ),
            match token {
                ";" if !ends_line => tr!(
                    locale,
                    "end the statement with `;`, or add the missing operator",
                    "termine o comando com `;`, ou acrescente o operador que falta"
                ),
                "{" => tr!(
                    locale,
                    "put the body between `{{` and `}}`, even if it is one statement",
                    "ponha o corpo entre `{{` e `}}`, mesmo que seja um só comando"
                ),
                _ => tr!(
                    locale,
                    "write `{token}` after `{previous}`",
                    "escreva `{token}` depois de `{previous}`"
                ),
            },
        ),
        Expected::Expression => (
            place,
            tr!(
                locale,
                "an operand is missing after `{previous}`, found {found}",
                "falta um operando depois de `{previous}`, encontrado {found}"
            ),
            tr!(
                locale,
                "write a number, a name or an expression in parentheses",
                "escreva um número, um nome ou uma expressão entre parênteses"
            ),
        ),
        Expected::Variable => (
            slip.found,
            tr!(
                locale,
                "{found} is a keyword, so it cannot be a variable",
                "{found} é uma palavra reservada, logo não pode ser variável"
            ),
            tr!(locale, "choose another name", "escolha outro nome"),
        ),
        Expected::NoChain => (
            slip.found,
            tr!(locale, "comparisons do not chain", "comparações não podem ser encadeadas"),
            format!(
                "{}: `{}`",
                locale.pick("join two comparisons", "junte duas comparações"),
                L::UNCHAINED
            ),
        ),
        Expected::GroupedNot => (
            slip.found,
            tr!(
                locale,
                "`not` binds too loosely to follow `{previous}`",
                "`not` tem precedência baixa demais para seguir `{previous}`"
            ),
            tr!(
                locale,
                "put it in parentheses, as in `(not b)`",
                "ponha-o entre parênteses, como em `(not b)`"
            ),
        ),
        Expected::End => (
            slip.found,
            tr!(
                locale,
                "{found} stands after the `{closer}` that ends the program",
                "{found} está depois do `{closer}` que encerra o programa"
            ),
            tr!(
                locale,
                "move it inside, or remove the outer braces",
                "mova-o para dentro, ou remova as chaves externas"
            ),
        ),
        Expected::Closer(opener) => {
            let line = source.line(opener.start);
            let message = tr!(
                locale,
                "`{closer}` is missing: the block from line {line} is never closed",
                "falta `{closer}`: o bloco da linha {line} nunca é fechado"
            );
            return report
                .at(Code::SyntaxError, gap, message)
                .labelled(tr!(locale, "expected `{closer}`", "esperado `{closer}`"))
                .with_note(opener, locale.pick("opened here", "aberto aqui"))
                .with_help(tr!(
                    locale,
                    "write `{closer}` where the block ends",
                    "escreva `{closer}` onde o bloco termina"
                ));
        }
        Expected::Statement => (
            slip.found,
            tr!(
                locale,
                "a statement cannot start with {found}",
                "um comando não pode começar com {found}"
            ),
            match &*word {
                "else" => tr!(
                    locale,
                    "an `else` belongs to an `if` that has none yet",
                    "um `else` pertence a um `if` que ainda não tem um"
                ),
                _ if word == closer => tr!(
                    locale,
                    "no block is open here; remove it",
                    "não há bloco aberto aqui; remova-o"
                ),
                ";" => tr!(locale, "remove it", "remova-o"),
                _ => tr!(
                    locale,
                    "start with a keyword such as `print`, or with a variable to assign",
                    "comece com uma palavra como `print`, ou com a variável a atribuir"
                ),
            },
        ),
    };
    let diagnostic = report
        .at(Code::SyntaxError, span, message)
        .with_help(habit::<L>(report, slip).unwrap_or(help));
    if let Expected::Token(token) = slip.expected {
        diagnostic.labelled(tr!(locale, "expected `{token}`", "esperado `{token}`"))
    } else {
        diagnostic
    }
}

/// Better help than "add what is missing", if the statement shows a habit or a misspelt keyword.
fn habit<L: Repairable>(report: &Reporter, slip: &Slip) -> Option<String> {
    let source = report.source;
    let is_one_line = source.line(slip.previous.end) == source.line(slip.found.start);
    let is_first_at_fault = slip.previous == slip.first && slip.expected != Expected::Statement;
    let opens_block = slip.expected != Expected::Statement
        && source.slice(slip.found) == L::STAND_IN[L::STAND_IN.len() - 1].text();
    let pair = (slip.previous.end == slip.found.start).then(|| slip.previous.to(slip.found));
    let suspects = [
        pair,
        is_first_at_fault.then_some(slip.first),
        (is_one_line && !opens_block).then_some(slip.found),
    ];
    suspects.into_iter().flatten().find_map(|span| {
        let word = source.quote(span);
        L::advice(report, &word)
            .or_else(|| misspelt_keyword::<L>(report, &word).filter(|_| Some(span) != pair))
    })
}

fn misspelt_keyword<L: Repairable>(report: &Reporter, word: &str) -> Option<String> {
    let keywords = || L::Kind::ALL.iter().flat_map(|kind| kind.spellings()).copied();
    let keyword =
        closest(word, keywords()).filter(|_| keywords().all(|keyword| keyword != word))?;
    Some(tr!(report.locale, "did you mean `{keyword}`?", "você quis dizer `{keyword}`?"))
}

fn invalid_token<L: Repairable>(report: &Reporter, span: Span) -> Diagnostic {
    let (locale, word) = (report.locale, report.source.quote(span));
    if word.starts_with("/*") {
        let message =
            tr!(locale, "this comment is never closed", "este comentário nunca é fechado");
        let help = locale.pick(
            "end it with `*/`; comments nest, so each `/*` needs one",
            "termine-o com `*/`; comentários se aninham, e cada `/*` precisa de um",
        );
        return report
            .at(Code::InvalidToken, Span::new(span.start, span.start + 2), message)
            .with_help(help);
    }
    if let Some(shared) = habits::Habit::behind(report.source, span).map(|habit| {
        crate::lang::messages::habit(report, habit, false, |plain| L::advice(report, plain))
    }) {
        return shared;
    }
    let (message, help) =
        if word.starts_with(|c: char| c.is_ascii_digit() || c == '.') && word != "." {
            (
                tr!(locale, "`{word}` is not a valid number", "`{word}` não é um número válido"),
                Some(tr!(
                    locale,
                    "a number is whole: only digits",
                    "um número é inteiro: apenas dígitos"
                )),
            )
        } else if word.starts_with(|c: char| c.is_alphabetic() || c == '_') {
            let help = misspelt_keyword::<L>(report, &word)
                .or_else(|| L::advice(report, &word))
                .or_else(|| Some(locale.pick(L::NAME_RULE[0], L::NAME_RULE[1]).into()));
            (tr!(locale, "`{word}` is not a valid name", "`{word}` não é um nome válido"), help)
        } else {
            let help = if matches!(&*word, "\"" | "'") {
                Some(crate::lang::messages::no_strings(report.locale))
            } else {
                L::advice(report, &word)
            };
            (
                tr!(
                    locale,
                    "`{word}` is not part of this language",
                    "`{word}` não faz parte desta linguagem"
                ),
                help,
            )
        };
    report
        .at(Code::InvalidToken, span, message)
        .with_help(help.unwrap_or_else(|| tr!(locale, "remove it", "remova-o")))
}

/// The plain verdict of the grammar.
pub(super) fn refused(report: &Reporter, span: Span) -> Diagnostic {
    let message = tr!(
        report.locale,
        "the grammar does not allow this here",
        "a gramática não permite isto aqui"
    );
    report.at(Code::SyntaxError, span, message)
}
