//! The errors of parentheses and braces.

use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    lang::rpn::malformed::StrayAdvice,
    locale::{messages, tr},
    source::Span,
};

messages! {
    opened_here: "opened here", "aberto aqui";
}

pub(super) fn unclosed(
    words: &Wording,
    open: Span,
    end: Span,
    comment_hides_close: bool,
) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(
        locale,
        "this `(` is never closed: a `)` is missing",
        "este `(` nunca é fechado: falta um `)`"
    );
    let help = if comment_hides_close {
        tr!(
            locale,
            "`#` starts a comment, which hides the `)` after it; remove the `#` or move it",
            "`#` inicia um comentário, que esconde o `)` seguinte; remova ou mova o `#`"
        )
    } else {
        tr!(
            locale,
            "add a `)` where the statement ends",
            "acrescente um `)` onde o comando termina"
        )
    };
    words
        .at(Code::SyntaxError, open, message)
        .labelled(opened_here(locale))
        .with_note(end, tr!(locale, "expected `)`", "esperado `)`"))
        .with_help(help)
}

pub(super) fn unopened(words: &Wording, stray: Span) -> Diagnostic {
    let locale = words.locale;
    let message =
        tr!(locale, "this `)` has no `(` to close", "este `)` não tem um `(` para fechar");
    let help =
        tr!(locale, "remove it, or add the missing `(`", "remova-o, ou acrescente o `(` que falta");
    words.at(Code::SyntaxError, stray, message).with_help(help)
}

pub(super) fn missing_open(words: &Wording, stray: Span) -> Diagnostic {
    let locale = words.locale;
    let text = words.source.quote(stray);
    let message = tr!(locale, "a `(` is missing before `{text}`", "falta um `(` antes de `{text}`");
    let help = tr!(locale, "write `({text}`", "escreva `({text}`");
    words.at(Code::SyntaxError, stray, message).with_help(help)
}

pub(super) fn outside(words: &Wording, stray: Span, at: Span, advice: StrayAdvice) -> Diagnostic {
    let locale = words.locale;
    let text = words.source.quote(stray);
    let message =
        tr!(locale, "`{text}` stands outside parentheses", "`{text}` está fora de parênteses");
    let help = match advice {
        StrayAdvice::HashComment => {
            tr!(locale, "a comment starts with `#`", "um comentário começa com `#`")
        }
        StrayAdvice::StarComment => tr!(
            locale,
            "a comment is written `*{{ text }}*`, and holds no other comment",
            "um comentário se escreve `*{{ texto }}*`, e não contém outro comentário"
        ),
        StrayAdvice::BracesGoInside => tr!(
            locale,
            "braces go inside a statement, as in `(condition {{ (a) (b) }} while)`",
            "chaves vão dentro de um comando, como em `(condição {{ (a) (b) }} while)`"
        ),
        StrayAdvice::AddParentheses => tr!(
            locale,
            "add parentheses around the whole statement: `({text})`",
            "ponha o comando inteiro entre parênteses: `({text})`"
        ),
    };
    words.at(Code::SyntaxError, at, message).with_help(help)
}

pub(super) fn mismatched(words: &Wording, open: Span, close: Span, expected: char) -> Diagnostic {
    let locale = words.locale;
    let found = words.source.quote(close);
    let message = tr!(
        locale,
        "expected `{expected}`, found `{found}`",
        "esperado `{expected}`, encontrado `{found}`"
    );
    let help = tr!(
        locale,
        "close each `(` with `)` and each `{{` with `}}`, the inner one first",
        "feche cada `(` com `)` e cada `{{` com `}}`, o mais interno primeiro"
    );
    words.at(Code::SyntaxError, close, message).with_note(open, opened_here(locale)).with_help(help)
}

pub(super) fn empty(words: &Wording, group: Span) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(
        locale,
        "empty parentheses: an expression is missing",
        "parênteses vazios: falta uma expressão"
    );
    let help = tr!(
        locale,
        "put an expression inside, as in `(3 5 +)`, or remove them",
        "ponha uma expressão dentro, como em `(3 5 +)`, ou remova-os"
    );
    words.at(Code::SyntaxError, group, message).with_help(help)
}
