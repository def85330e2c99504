//! The errors of `(START)` and `(END)`.

use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    locale::tr,
    source::Span,
};

pub(super) fn start_not_first(words: &Wording, mark: Span, is_repeated: bool) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(
        locale,
        "`(START)` must be the first statement",
        "`(START)` deve ser o primeiro comando"
    );
    let help = if is_repeated {
        tr!(locale, "remove it: the program has one", "remova-o: o programa já tem um")
    } else {
        tr!(locale, "move it to the top of the file", "mova-o para o início do arquivo")
    };
    words.at(Code::SyntaxError, mark, message).with_help(help)
}

pub(super) fn missing_start(words: &Wording, first: Span) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(
        locale,
        "the program must start with `(START)`",
        "o programa deve começar com `(START)`"
    );
    let help = tr!(
        locale,
        "add a line `(START)` before the first statement",
        "acrescente uma linha `(START)` antes do primeiro comando"
    );
    words.at(Code::SyntaxError, first, message).with_help(help)
}

pub(super) fn missing_end(words: &Wording, last: Span) -> Diagnostic {
    let locale = words.locale;
    let message =
        tr!(locale, "the program must end with `(END)`", "o programa deve terminar com `(END)`");
    let label = tr!(locale, "expected `(END)` after this", "esperado `(END)` depois disto");
    let help = tr!(
        locale,
        "add a line `(END)` after the last statement",
        "acrescente uma linha `(END)` depois do último comando"
    );
    words.at(Code::SyntaxError, last, message).labelled(label).with_help(help)
}

pub(super) fn text_after_end(words: &Wording, extra: Span, end: Span) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(locale, "there is text after `(END)`", "há texto depois de `(END)`");
    let label = tr!(locale, "nothing from here on is read", "nada daqui em diante é lido");
    let note = tr!(locale, "the program ends here", "o programa termina aqui");
    let help = tr!(
        locale,
        "remove the text, or move `(END)` to the last line",
        "remova o texto, ou mova `(END)` para a última linha"
    );
    words.at(Code::SyntaxError, extra, message).labelled(label).with_note(end, note).with_help(help)
}

pub(super) fn misplaced_mark(words: &Wording, mark: Span) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(mark);
    let message = tr!(
        locale,
        "`{word}` marks the program's start or end, and is no operand or name",
        "`{word}` marca o início ou o fim do programa, e não é operando nem nome"
    );
    let help = tr!(
        locale,
        "write `({word})` alone, outside every statement; give a variable another name",
        "escreva `({word})` sozinho, fora de qualquer comando; dê outro nome a uma variável"
    );
    words.at(Code::SyntaxError, mark, message).with_help(help)
}
