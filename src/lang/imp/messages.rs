//! The words of Imp: its problems, its advice, and the names of its statements.

use super::{advice::Advice, problem::Problem, tree::Statement};
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording, did_you_mean},
    lang::{
        infix::{Culprit, blame},
        messages::endless_loop,
        tree::NodeKind,
    },
    locale::{Locale, Phrase, tr},
    runtime::value::Types,
    source::Span,
};

impl Describe for Problem<'_> {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        match self {
            Self::WrongValue { name, declared, declaration, value } => {
                wrong_value(words, name, declared, declaration, value)
            }
            Self::Undeclared { name, closest: Some(closest) } => {
                undeclared(words, name).with_help(did_you_mean(locale, closest))
            }
            Self::Undeclared { name, closest: None } => undeclared(words, name),
            Self::CapitalizedBoolean { name } => undeclared(words, name).with_help(tr!(
                locale,
                "write `true` and `false` in lower case",
                "escreva `true` e `false` em minúsculas"
            )),
            Self::OutOfScope { name, declaration } => out_of_scope(words, name, declaration),
            Self::EndlessLoop { condition } => endless_loop(words, condition),
        }
    }
}

fn wrong_value(
    words: &Wording,
    name: Span,
    declared: Types,
    declaration: Span,
    value: Culprit,
) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(name);
    let declared = declared.name_in(locale);
    let found = value.types.name_in(locale);
    let keyword = value.types.name_in(Locale::English);
    let message = tr!(
        locale,
        "variable `{name}` is `{declared}`, and cannot take a value of type `{found}`",
        "variável `{name}` é `{declared}` e não pode receber um valor do tipo `{found}`"
    );
    let note = tr!(locale, "declared `{declared}` here", "declarada `{declared}` aqui");
    let help = tr!(
        locale,
        "give it a value of type `{declared}`, or declare it as `{keyword} {name}`",
        "dê-lhe um valor do tipo `{declared}`, ou declare-a como `{keyword} {name}`"
    );
    let diagnostic = words.at(Code::TypeMismatch, value.span, message);
    blame(words, diagnostic, value).with_note(declaration, note).with_help(help)
}

fn undeclared(words: &Wording, span: Span) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(span);
    let message =
        tr!(locale, "variable `{name}` is not declared", "variável `{name}` não foi declarada");
    words
        .at(Code::UndeclaredVariable, span, message)
        .labelled(tr!(locale, "not in scope", "fora de escopo"))
        .with_help(tr!(
            locale,
            "declare it first, as in `int {name} := 0;`",
            "declare-a antes, como em `int {name} := 0;`"
        ))
}

fn out_of_scope(words: &Wording, span: Span, declaration: Span) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(span);
    let note =
        tr!(locale, "this declaration does not reach that far", "esta declaração não chega até lá");
    undeclared(words, span).with_note(declaration, note).with_help(tr!(
        locale,
        "a declaration ends with its block; declare `{name}` before the block",
        "uma declaração termina com o seu bloco; declare `{name}` antes dele"
    ))
}

impl From<Advice> for Phrase {
    fn from(advice: Advice) -> Self {
        match advice {
            Advice::AssignOrCompare => Phrase::new(
                "assign with `:=`, and compare with `==`",
                "atribua com `:=` e compare com `==`",
            ),
            Advice::Greater => Phrase::new(
                "swap the operands: `a > b` is `b < a`",
                "inverta os operandos: `a > b` é `b < a`",
            ),
            Advice::LessOrEqual => Phrase::new(
                "write `a <= b` as `not (b < a)`",
                "escreva `a <= b` como `not (b < a)`",
            ),
            Advice::GreaterOrEqual => Phrase::new(
                "write `a >= b` as `not (a < b)`",
                "escreva `a >= b` como `not (a < b)`",
            ),
            Advice::NotEqual => Phrase::new(
                "write `a != b` as `not (a == b)`",
                "escreva `a != b` como `not (a == b)`",
            ),
            Advice::Or => Phrase::new(
                "write `a || b` as `not (not a && not b)`",
                "escreva `a || b` como `not (not a && not b)`",
            ),
            Advice::And => Phrase::new("write `&&`", "escreva `&&`"),
            Advice::Remainder => Phrase::new(
                "write `a % b` as `a - a / b * b`",
                "escreva `a % b` como `a - a / b * b`",
            ),
            Advice::Comment => {
                Phrase::new("a comment starts with `//`", "um comentário começa com `//`")
            }
            Advice::ElseIf => Phrase::new("write `else { if ... }`", "escreva `else { if ... }`"),
            Advice::Type => {
                Phrase::new("declare with `int` or `bool`", "declare com `int` ou `bool`")
            }
            Advice::Print => Phrase::new("write `print`", "escreva `print`"),
            Advice::BareBlock => Phrase::new(
                "a block stands only after `then`, `else`, `while` or `for`",
                "um bloco só vem depois de `then`, `else`, `while` ou `for`",
            ),
            Advice::Comma => Phrase::new(
                "write each in a statement of its own, ended by `;`",
                "escreva cada um em um comando próprio, terminado por `;`",
            ),
            Advice::Increment => Phrase::new(
                "write it out, as in `i := i + 1`",
                "escreva por extenso, como em `i := i + 1`",
            ),
            Advice::NameRule => Phrase::new(
                "a name is a letter, then letters, digits or `_`, with no accents",
                "um nome é uma letra seguida de letras, dígitos ou `_`, sem acentos",
            ),
        }
    }
}

impl NodeKind for Statement {
    fn names(self) -> Phrase {
        match self {
            Self::Skip => Phrase::new("skip", "skip"),
            Self::Declare(_) => Phrase::new("declare", "declaração"),
            Self::Assign(_) => Phrase::new("assign", "atribuição"),
            Self::Read(_) => Phrase::new("read", "read"),
            Self::While { .. } => Phrase::new("while", "while"),
            Self::For { .. } => Phrase::new("for", "for"),
        }
    }
}
