//! How a message speaks of an operand, and points to it.

use crate::{
    diagnostic::{Diagnostic, Wording},
    lang::rpn::problem::Operand,
    locale::{messages, tr},
    source::clipped,
};

messages! {
    convert_boolean: "turn the `bool` into a number with `(condition (1) (0) if)`", "converta o `booleano` em número com `(condição (1) (0) if)`";
    store_result_inside: "`for`, `if` with no else branch, and what ends with one of them give no value; store a result inside and use that", "`for`, `if` sem ramo senão, e o que termina com um deles não dão valor; armazene um resultado lá dentro e use-o";
}

pub(super) fn type_of(words: &Wording, operand: Operand) -> String {
    operand.attributes.types().name_in(words.locale)
}

/// Its constant, or nothing if it has none.
pub(super) fn value_of(words: &Wording, operand: Operand) -> String {
    clipped(&operand.attributes.printed(words.source).unwrap_or_default(), 40)
}

pub(super) fn blame_type(words: &Wording, diagnostic: Diagnostic, operand: Operand) -> Diagnostic {
    blame(words, diagnostic, operand, &type_of(words, operand))
}

pub(super) fn blame_value(words: &Wording, diagnostic: Diagnostic, operand: Operand) -> Diagnostic {
    blame(words, diagnostic, operand, &value_of(words, operand))
}

/// Labels `operand` with `what` it is, and a variable with the store that made it so.
fn blame(words: &Wording, diagnostic: Diagnostic, operand: Operand, what: &str) -> Diagnostic {
    let locale = words.locale;
    let diagnostic =
        diagnostic.with_note(operand.span, tr!(locale, "this is `{what}`", "isto é `{what}`"));
    let Some(origin) = operand.origin else { return diagnostic };
    let name = words.source.quote(origin.store);
    let note = if origin.is_promoted {
        tr!(
            locale,
            "`{name}` is stored here; it is `real` on some path, so `real` where paths meet",
            "`{name}` é armazenada aqui; é `real` em algum caminho, logo `real` onde eles se juntam"
        )
    } else {
        tr!(locale, "`{name}` becomes `{what}` here", "`{name}` passa a ser `{what}` aqui")
    };
    diagnostic.with_note(origin.store, note)
}
