//! The words of Expr: its problems, its advice, and the names of its statements.

use super::{
    advice::Advice,
    problem::{ExtendedForm, Problem},
    tree::Statement,
};
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording, did_you_mean},
    lang::{
        infix::{Culprit, blame},
        messages::maybe_uninitialized,
        tree::NodeKind,
    },
    locale::{Phrase, messages, tr},
    source::Span,
};

messages! {
    use_extended:
        "the dialect `extended` has it: use `--dialect extended`, or a first line `# dialect: extended`",
        "o dialeto `extended` tem: use `--dialect extended`, ou uma primeira linha `# dialect: extended`";
    /// The condition that fails in a derivation.
    is_loop_variable(name): "{name} is a loop's variable", "{name} é a variável de um laço";
}

impl Describe for Problem<'_> {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        match self {
            Self::NotInDialect { span, form } => not_in_dialect(words, span, form),
            Self::LoopVariableAssigned { name, header } => {
                loop_variable_assigned(words, name, header)
            }
            Self::BoundNotInt { bound } => bound_not_int(words, bound),
            Self::Uninitialized { name, closest: Some(closest) } => {
                uninitialized(words, name).with_help(did_you_mean(locale, closest))
            }
            Self::Uninitialized { name, closest: None } => uninitialized(words, name),
            Self::ExtendedKeyword { name } => {
                uninitialized(words, name).with_help(use_extended(locale))
            }
            Self::MaybeUninitialized { name, store } => maybe_uninitialized(words, name, store),
        }
    }
}

fn not_in_dialect(words: &Wording, span: Span, form: ExtendedForm) -> Diagnostic {
    let locale = words.locale;
    let feature = match form {
        ExtendedForm::MinusSign => tr!(locale, "minus sign", "sinal de menos"),
        ExtendedForm::ComputedBound => {
            tr!(locale, "bounds other than plain numbers", "limites que não sejam números")
        }
        ExtendedForm::Token => format!("`{}`", words.source.quote(span)),
    };
    let message =
        tr!(locale, "the dialect `base` has no {feature}", "o dialeto `base` não tem {feature}");
    words.at(Code::NotInDialect, span, message).with_help(use_extended(locale))
}

fn loop_variable_assigned(words: &Wording, span: Span, header: Span) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(span);
    let message = tr!(
        locale,
        "cannot assign to `{name}`, the variable of a loop",
        "não é possível atribuir a `{name}`, a variável de um laço"
    );
    words
        .at(Code::LoopVariableAssigned, span, message)
        .with_note(header, tr!(locale, "this loop sets it", "este laço a define"))
        .with_help(tr!(
            locale,
            "use another variable, as in `var other = {name};`",
            "use outra variável, como em `var outra = {name};`"
        ))
}

fn bound_not_int(words: &Wording, bound: Culprit) -> Diagnostic {
    let locale = words.locale;
    let found = bound.types.name_in(locale);
    let message = tr!(
        locale,
        "a bound of `for` must be `int`, found `{found}`",
        "um limite de `for` deve ser `int`, encontrado `{found}`"
    );
    let diagnostic = words.at(Code::TypeMismatch, bound.span, message);
    blame(words, diagnostic, bound).with_help(tr!(
        locale,
        "compute it with `+`, `-` and `*`; `/` always gives a real",
        "calcule-o com `+`, `-` e `*`; `/` sempre dá um real"
    ))
}

fn uninitialized(words: &Wording, span: Span) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(span);
    let message = tr!(
        locale,
        "variable `{name}` is read before any assignment",
        "variável `{name}` utilizada sem inicialização"
    );
    words
        .at(Code::UninitializedVariable, span, message)
        .labelled(tr!(locale, "it has no value here", "ela não tem valor aqui"))
        .with_help(tr!(
            locale,
            "assign it first, as in `{name} = 0;`",
            "atribua-lhe um valor antes, como em `{name} = 0;`"
        ))
}

impl From<Advice> for Phrase {
    fn from(advice: Advice) -> Self {
        match advice {
            Advice::Assign => Phrase::new(
                "assign with `=`; a body stands between `do` and `end`",
                "atribua com `=`; um corpo fica entre `do` e `end`",
            ),
            Advice::Braces => Phrase::new(
                "a body stands between `do` and `end`",
                "um corpo fica entre `do` e `end`",
            ),
            Advice::Compare => Phrase::new(
                "compare with `==`; an assignment is a statement of its own",
                "compare com `==`; uma atribuição é um comando à parte",
            ),
            Advice::And => Phrase::new(
                "write `and`, in the dialect `extended`",
                "escreva `and`, no dialeto `extended`",
            ),
            Advice::Or => Phrase::new(
                "write `or`, in the dialect `extended`",
                "escreva `or`, no dialeto `extended`",
            ),
            Advice::Not => Phrase::new(
                "write `not`, in the dialect `extended`",
                "escreva `not`, no dialeto `extended`",
            ),
            Advice::Operators => {
                Phrase::new("the operators are `+ - * /`", "os operadores são `+ - * /`")
            }
            Advice::Comment => Phrase::new(
                "a comment starts with `#`, and `/` is the only division",
                "um comentário começa com `#`, e `/` é a única divisão",
            ),
            Advice::Loop => Phrase::new(
                "the only loop is `for i = 1 to 10 do ... end`",
                "o único laço é `for i = 1 to 10 do ... end`",
            ),
            Advice::ElseIf => {
                Phrase::new("write `else if ... end end`", "escreva `else if ... end end`")
            }
            Advice::Declaration => Phrase::new(
                "a variable needs no declaration; just assign it",
                "uma variável não precisa de declaração; basta atribuir",
            ),
            Advice::Comma => Phrase::new(
                "write each in a statement of its own, ended by `;`",
                "escreva cada um em um comando próprio, terminado por `;`",
            ),
            Advice::Increment => Phrase::new(
                "write it out, as in `i = i + 1`",
                "escreva por extenso, como em `i = i + 1`",
            ),
            Advice::NameRule => Phrase::new(
                "a name has only the small letters `a` to `z`",
                "um nome tem apenas as letras minúsculas de `a` a `z`",
            ),
        }
    }
}

impl NodeKind for Statement {
    fn names(self) -> Phrase {
        match self {
            Self::Assign(_) => Phrase::new("assign", "atribuição"),
            Self::Declare => Phrase::new("declare", "declaração"),
            Self::For => Phrase::new("for", "for"),
            Self::Counter(_) => Phrase::new("counter", "contador"),
            Self::Do => Phrase::new("do", "do"),
        }
    }
}
