//! The words for what stops a running program.

use std::io;

use super::Fault;
use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    locale::tr,
    runtime::{
        ir::Requirement,
        value::{ArithmeticError, Types},
    },
    source::Span,
};

impl Fault {
    /// The diagnostic, or the error of the input or output, for which the program is not to blame.
    pub fn describe(self, words: &Wording, span: Span) -> io::Result<Diagnostic> {
        let mut diagnostic = match self {
            Self::Io(error) => return Err(error),
            Self::Arithmetic(error) => arithmetic(words, span, error),
            Self::Unmet { requirement, expected, found } => match requirement {
                Requirement::Initialized => uninitialized(words, span),
                Requirement::Operand => {
                    wrong_type(words, Code::TypeMismatch, span, expected, found)
                }
                Requirement::Condition => {
                    wrong_type(words, Code::ConditionNotBoolean, span, expected, found)
                }
            },
            Self::BadInput { expected, found } => bad_input(words, span, expected, found),
            Self::StepLimit(limit) => step_limit(words, span, limit),
        };
        diagnostic.at_run_time = true;
        let label = tr!(words.locale, "the program stopped here", "o programa parou aqui");
        Ok(diagnostic.labelled(label))
    }
}

fn arithmetic(words: &Wording, span: Span, error: ArithmeticError) -> Diagnostic {
    let locale = words.locale;
    let (code, message, help) = match error {
        ArithmeticError::IntTooLarge => return int_too_large(words, span),
        ArithmeticError::DivisionByZero => (
            Code::DivisionByZero,
            tr!(locale, "division by zero", "divisão por zero"),
            tr!(
                locale,
                "test that the divisor is not zero first",
                "teste antes se o divisor não é zero"
            ),
        ),
        ArithmeticError::InvalidExponent => (
            Code::InvalidExponent,
            tr!(
                locale,
                "the exponent must be greater than zero",
                "o expoente deve ser maior que zero"
            ),
            tr!(
                locale,
                "test that the exponent is positive first",
                "teste antes se o expoente é positivo"
            ),
        ),
        ArithmeticError::RealOutOfRange => (
            Code::LimitExceeded,
            tr!(
                locale,
                "the number is past the largest real, 1.8e+308",
                "o número passa do maior real, 1.8e+308"
            ),
            tr!(
                locale,
                "keep the computation in ints, or use smaller numbers",
                "faça a conta com inteiros, ou use números menores"
            ),
        ),
        ArithmeticError::WrongType => (
            Code::TypeMismatch,
            tr!(locale, "an operand has the wrong type", "um operando tem o tipo errado"),
            tr!(locale, "give the operator two numbers", "dê dois números ao operador"),
        ),
    };
    words.at(code, span, message).with_help(help)
}

/// The same error for a literal and for a result.
pub(crate) fn int_too_large(words: &Wording, span: Span) -> Diagnostic {
    let message = tr!(
        words.locale,
        "the int passes the limit of 2^24 bits (about 5 million digits)",
        "o inteiro passa do limite de 2^24 bits (cerca de 5 milhões de dígitos)"
    );
    let help = tr!(words.locale, "use smaller numbers", "use números menores");
    words.at(Code::LimitExceeded, span, message).with_help(help)
}

fn uninitialized(words: &Wording, span: Span) -> Diagnostic {
    let locale = words.locale;
    let text = words.source.quote(span);
    let message = tr!(locale, "variable `{text}` has no value", "variável `{text}` não tem valor");
    words.at(Code::UninitializedVariable, span, message).with_help(tr!(
        locale,
        "give `{text}` a value before the branch or loop that sets it",
        "dê um valor a `{text}` antes do desvio ou laço que a define"
    ))
}

fn wrong_type(
    words: &Wording,
    code: Code,
    span: Span,
    expected: Types,
    found: Types,
) -> Diagnostic {
    let locale = words.locale;
    let text = words.source.quote(span);
    let expected = expected.name_in(locale);
    let found = found.name_in(locale);
    let message = tr!(
        locale,
        "`{text}` must be `{expected}` here, but is `{found}`",
        "`{text}` deve ser `{expected}` aqui, mas é `{found}`"
    );
    words.at(code, span, message).with_help(tr!(
        locale,
        "give the variable one type on every path that leads here",
        "dê à variável um só tipo em todos os caminhos que chegam aqui"
    ))
}

fn bad_input(words: &Wording, span: Span, expected: Types, found: Option<String>) -> Diagnostic {
    let locale = words.locale;
    let name = expected.name_in(locale);
    let found = match found {
        Some(word) => format!("`{word}`"),
        None => tr!(locale, "the end of the input", "o fim da entrada"),
    };
    let message = tr!(
        locale,
        "`read` needs a value of type `{name}`, found {found}",
        "`read` requer um valor do tipo `{name}`, encontrado {found}"
    );
    let sample = if expected == Types::BOOL { "`true`, `false`" } else { "`42`, `-7`" };
    words.at(Code::InvalidInput, span, message).with_help(tr!(
        locale,
        "give one word on standard input for each `read`, such as {sample}",
        "forneça uma palavra na entrada padrão para cada `read`, como {sample}"
    ))
}

fn step_limit(words: &Wording, span: Span, limit: u64) -> Diagnostic {
    let message = tr!(
        words.locale,
        "the program passed the limit of {limit} steps (`--max-steps`)",
        "o programa passou do limite de {limit} passos (`--max-steps`)"
    );
    words.at(Code::LimitExceeded, span, message).with_help(tr!(
        words.locale,
        "look for a loop that never ends, or raise `--max-steps`",
        "procure um laço que não termina, ou aumente `--max-steps`"
    ))
}
