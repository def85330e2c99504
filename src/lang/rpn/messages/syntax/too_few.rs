//! The errors of an operator or keyword that does not find its operands.

use super::tokens::operators;
use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    lang::rpn::{
        features::Feature,
        malformed::MissingOperandAdvice,
        messages::keywords::{add_feature, flag},
        token::{Token, TokenKind},
    },
    locale::{Locale, tr},
    source::Span,
};

pub(super) fn missing_operand(
    words: &Wording,
    operator: Token,
    needed: usize,
    operands: &[Span],
    advice: MissingOperandAdvice,
) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(operator.span);
    let needed = operand_count(locale, needed);
    let found = operands.len();
    let message = tr!(
        locale,
        "an operand is missing: `{word}` needs {needed}, found {found}",
        "falta um operando: `{word}` requer {needed}, encontrado {found}"
    );
    let diagnostic = words
        .at(Code::SyntaxError, operator.span, message)
        .labelled(tr!(locale, "needs {needed}", "requer {needed}"))
        .with_help(missing_operand_help(words, operator, advice));
    let [only] = *operands else { return diagnostic };
    diagnostic.with_note(only, tr!(locale, "the only operand", "o único operando"))
}

fn missing_operand_help(words: &Wording, operator: Token, advice: MissingOperandAdvice) -> String {
    let locale = words.locale;
    let word = words.source.quote(operator.span);
    let form = sample_operands(locale, operator.kind);
    match advice {
        MissingOperandAdvice::TwoOperators { pair, missing } => {
            let pair = words.source.quote(pair);
            let fix = match missing {
                Some(missing) => add_feature(locale, missing),
                None => operators(locale),
            };
            tr!(
                locale,
                "`{pair}` is read as two operators; {fix}",
                "`{pair}` é lido como dois operadores; {fix}"
            )
        }
        MissingOperandAdvice::ConditionsFirst => tr!(
            locale,
            "the operands come first, as in `((A 0 >) (B 0 >) {word})`",
            "os operandos vêm antes, como em `((A 0 >) (B 0 >) {word})`"
        ),
        MissingOperandAdvice::AddElse => tr!(
            locale,
            "add the `else` branch; `(condition body if)`, alone in its parentheses, needs the dialect `course` or `static`",
            "acrescente o ramo `senão`; `(condição corpo if)`, sozinho nos parênteses, requer o dialeto `course` ou `static`"
        ),
        MissingOperandAdvice::OneStatement => tr!(
            locale,
            "a branch or loop is one statement, with all its parts before the keyword: `({form} {word})`",
            "uma escolha ou um laço é um só comando, com todas as partes antes da palavra-chave: `({form} {word})`"
        ),
        MissingOperandAdvice::OperandsFirst => tr!(
            locale,
            "the operands come first, as in `({form} {word})`",
            "os operandos vêm antes, como em `({form} {word})`"
        ),
    }
}

pub(super) fn operator_not_last(
    words: &Wording,
    operator: Span,
    operands: &[Span],
    is_prefix: bool,
) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(operator);
    let quoted: Vec<String> = operands.iter().map(|&operand| words.source.quote(operand)).collect();
    let operands = quoted.join(" ");
    let message = tr!(
        locale,
        "operators go last: `{word}` must come after its operands",
        "operadores vão por último: `{word}` deve vir depois dos seus operandos"
    );
    let mut help = tr!(locale, "write `({operands} {word})`", "escreva `({operands} {word})`");
    if is_prefix {
        let flag = flag(Feature::PrefixControl);
        help += &tr!(locale, "; or {flag} takes it first", "; ou {flag} o aceita no início");
    }
    words.at(Code::SyntaxError, operator, message).with_help(help)
}

pub(super) fn counter_needs_prefix(words: &Wording, keyword: Span) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(keyword);
    let flag = flag(Feature::PrefixControl);
    let message = tr!(
        locale,
        "a `{word}` that stands first and counts in a variable is not in this dialect",
        "um `{word}` que vem no início e conta em uma variável não existe neste dialeto"
    );
    let help = tr!(locale, "add {flag}", "acrescente {flag}");
    words.at(Code::SyntaxError, keyword, message).with_help(help)
}

pub(super) fn wrong_prefix(words: &Wording, keyword: Token, found: usize) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(keyword.span);
    let found = operand_count(locale, found);
    let message =
        tr!(locale, "`{word}` has no form with {found}", "`{word}` não tem forma com {found}");
    let mut forms = vec![format!("`({word} {})`", sample_operands(locale, keyword.kind))];
    if keyword.kind == TokenKind::For {
        forms.push(tr!(
            locale,
            "`({word} first last step body)`",
            "`({word} primeiro último passo corpo)`"
        ));
    }
    let forms = locale.one_of(&forms);
    let help = tr!(locale, "write {forms}", "escreva {forms}");
    words.at(Code::SyntaxError, keyword.span, message).with_help(help)
}

fn operand_count(locale: Locale, count: usize) -> String {
    match count {
        1 => tr!(locale, "1 operand", "1 operando"),
        _ => tr!(locale, "{count} operands", "{count} operandos"),
    }
}

/// Operands that show the form of a token of this kind.
fn sample_operands(locale: Locale, kind: TokenKind) -> String {
    match kind {
        TokenKind::Res => "1".into(),
        TokenKind::Not => tr!(locale, "condition", "condição"),
        TokenKind::Seq => "(1 A) (2 B)".into(),
        TokenKind::If | TokenKind::IfElse => {
            tr!(locale, "condition then else", "condição então senão")
        }
        TokenKind::ShortIf | TokenKind::While => tr!(locale, "condition body", "condição corpo"),
        TokenKind::For => tr!(locale, "count body", "vezes corpo"),
        _ => "3 5".into(),
    }
}
