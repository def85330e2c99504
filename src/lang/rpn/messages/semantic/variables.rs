//! The errors and warnings of loads and stores.

use super::operand::{blame_type, convert_boolean, store_result_inside, type_of};
use crate::{
    diagnostic::{Code, Diagnostic, Wording, did_you_mean},
    lang::{
        messages::maybe_uninitialized,
        rpn::{
            features::Feature,
            keywords::KeywordHint,
            messages::keywords::{flag, keyword_help, no_keyword},
            problem::{Operand, StoreAdvice},
        },
    },
    locale::{Locale, tr},
    runtime::value::Types,
    source::Span,
};

pub(super) fn uninitialized(
    words: &Wording,
    load: Span,
    similar: Option<String>,
    suggests_unset_zero: bool,
) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(load);
    let message = tr!(
        locale,
        "variable `{name}` is read before any store",
        "variável `{name}` utilizada sem inicialização"
    );
    let mut help = no_value_help(locale, &name, similar.as_deref());
    if suggests_unset_zero {
        let flag = flag(Feature::UnsetZero);
        // After a question, this starts a sentence.
        help += &match similar {
            Some(_) => tr!(locale, " Or {flag} reads it as 0", " Ou {flag} a lê como 0"),
            None => tr!(locale, "; or {flag} reads it as 0", "; ou {flag} a lê como 0"),
        };
    }
    words
        .at(Code::UninitializedVariable, load, message)
        .labelled(tr!(locale, "it has no value here", "ela não tem valor aqui"))
        .with_help(help)
}

pub(super) fn read_as_zero(words: &Wording, load: Span, similar: Option<String>) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(load);
    let message = tr!(
        locale,
        "variable `{name}` is read before any store, so it is 0",
        "variável `{name}` utilizada sem inicialização, logo vale 0"
    );
    let help = no_value_help(locale, &name, similar.as_deref());
    words.at(Code::MaybeUninitialized, load, message).with_help(help)
}

fn no_value_help(locale: Locale, name: &str, similar: Option<&str>) -> String {
    match similar {
        Some(similar) => did_you_mean(locale, similar),
        None => tr!(
            locale,
            "store a value in it first, as in `(0 {name})`",
            "armazene um valor nela antes, como em `(0 {name})`"
        ),
    }
}

pub(super) fn maybe_zero(words: &Wording, load: Span, store: Span) -> Diagnostic {
    let label = tr!(words.locale, "if so, it is 0", "nesse caso, vale 0");
    maybe_uninitialized(words, load, Some(store)).labelled(label)
}

pub(super) fn unknown_keyword(
    words: &Wording,
    code: Code,
    word: Span,
    hint: KeywordHint,
) -> Diagnostic {
    let locale = words.locale;
    words
        .at(code, word, no_keyword(locale, words.source.quote(word)))
        .labelled(tr!(locale, "as a variable, it has no value", "como variável, não tem valor"))
        .with_help(keyword_help(locale, hint))
}

pub(super) fn mixed_types(words: &Wording, load: Span) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(load);
    let message = tr!(
        locale,
        "variable `{name}` is a `bool` on one path to here, and a number on another",
        "variável `{name}` é `booleano` em um caminho até aqui, e número em outro"
    );
    let help = tr!(
        locale,
        "keep the `bool` in a variable of its own",
        "guarde o `booleano` em uma variável própria"
    );
    words.at(Code::TypeMismatch, load, message).with_help(help)
}

pub(super) fn cannot_store(
    words: &Wording,
    store: Span,
    value: Operand,
    holds_booleans: bool,
    advice: StoreAdvice,
) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(store);
    let found = type_of(words, value);
    let holds = if holds_booleans {
        tr!(locale, "numbers and booleans", "números e booleanos")
    } else {
        tr!(locale, "numbers", "números")
    };
    let message = tr!(
        locale,
        "cannot store a `{found}` in `{name}`: a variable holds only {holds}",
        "não é possível armazenar `{found}` em `{name}`: uma variável guarda apenas {holds}"
    );
    let help = match advice {
        StoreAdvice::StoreResultInside => store_result_inside(locale),
        StoreAdvice::ConvertBoolean => {
            let convert = convert_boolean(locale);
            let flag = flag(Feature::Booleans);
            tr!(locale, "{convert}; or {flag} stores it", "{convert}; ou {flag} o armazena")
        }
        StoreAdvice::Keyword(hint) => keyword_help(locale, hint),
    };
    blame_type(words, words.at(Code::CannotStore, store, message), value).with_help(help)
}

pub(super) fn type_changed(
    words: &Wording,
    store: Span,
    value: Operand,
    old: Types,
    old_store: Option<Span>,
) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(store);
    let old = old.name_in(locale);
    let new = type_of(words, value);
    let flag = flag(Feature::Retype);
    let message = tr!(
        locale,
        "variable `{name}` is `{old}`, and cannot take a value of type `{new}`",
        "variável `{name}` é `{old}` e não pode receber um valor do tipo `{new}`"
    );
    let help = tr!(
        locale,
        "in this dialect the first store fixes the type; use another variable, that type, or {flag}",
        "neste dialeto o primeiro armazenamento fixa o tipo; use outra variável, aquele tipo, ou {flag}"
    );
    let diagnostic = words.at(Code::VariableTypeChanged, store, message).with_help(help);
    let diagnostic = blame_type(words, diagnostic, value);
    let Some(old_store) = old_store else { return diagnostic };
    diagnostic
        .with_note(old_store, tr!(locale, "`{name}` is `{old}` here", "`{name}` é `{old}` aqui"))
}

pub(super) fn ambiguous_store(words: &Wording, store: Span) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(store);
    let flag = flag(Feature::Logic);
    let message = tr!(
        locale,
        "`{name}` is a variable here, so this stores the `bool` and does not negate it",
        "`{name}` é uma variável aqui, logo isto armazena o `booleano` e não o nega"
    );
    let help = tr!(
        locale,
        "to negate, add {flag}; to store, choose another name",
        "para negar, acrescente {flag}; para armazenar, escolha outro nome"
    );
    words.at(Code::AmbiguousStore, store, message).with_help(help)
}
