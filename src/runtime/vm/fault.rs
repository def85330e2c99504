//! What can stop a running program, and how each is reported.

use std::io;

use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    locale::tr,
    runtime::{
        ir::Requirement,
        value::{ArithmeticError, Types},
    },
    source::Span,
};

#[derive(Debug)]
pub(crate) enum Fault {
    Arithmetic(ArithmeticError),
    Unmet {
        requirement: Requirement,
        expected: Types,
        found: Types,
    },
    /// `found` is `None` at the end of the input.
    BadInput {
        expected: Types,
        found: Option<String>,
    },
    StepLimit(u64),
    Io(io::Error),
}

impl From<ArithmeticError> for Fault {
    fn from(error: ArithmeticError) -> Self {
        Self::Arithmetic(error)
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl Fault {
    /// The diagnostic, or the error of the input or output, for which the program is not to blame.
    pub fn describe(self, report: &Reporter, span: Span) -> io::Result<Diagnostic> {
        let locale = report.locale;
        let mut diagnostic = match self {
            Self::Io(error) => return Err(error),
            Self::Arithmetic(error) => arithmetic(report, span, error),
            Self::Unmet { requirement, expected, found } => {
                unmet(report, span, requirement, expected, found)
            }
            Self::BadInput { expected, found } => {
                let name = expected.name_in(locale);
                let found = found.map_or_else(
                    || tr!(locale, "the end of the input", "o fim da entrada"),
                    |word| format!("`{word}`"),
                );
                let message = tr!(
                    locale,
                    "`read` needs a value of type `{name}`, found {found}",
                    "`read` requer um valor do tipo `{name}`, encontrado {found}"
                );
                let sample = if expected == Types::BOOL { "`true`, `false`" } else { "`42`, `-7`" };
                report.at(Code::InvalidInput, span, message).with_help(tr!(
                    locale,
                    "give one word on standard input for each `read`, such as {sample}",
                    "forneça uma palavra na entrada padrão para cada `read`, como {sample}"
                ))
            }
            Self::StepLimit(limit) => {
                let message = tr!(
                    locale,
                    "the program passed the limit of {limit} steps (`--max-steps`)",
                    "o programa passou do limite de {limit} passos (`--max-steps`)"
                );
                report.at(Code::LimitExceeded, span, message).with_help(locale.pick(
                    "look for a loop that never ends, or raise `--max-steps`",
                    "procure um laço que não termina, ou aumente `--max-steps`",
                ))
            }
        };
        diagnostic.at_run_time = true;
        Ok(diagnostic.labelled(locale.pick("the program stopped here", "o programa parou aqui")))
    }
}

fn arithmetic(report: &Reporter, span: Span, error: ArithmeticError) -> Diagnostic {
    let (code, message, help) = match error {
        ArithmeticError::IntTooLarge => return int_too_large(report, span),
        ArithmeticError::DivisionByZero => (
            Code::DivisionByZero,
            ["division by zero", "divisão por zero"],
            ["test that the divisor is not zero first", "teste antes se o divisor não é zero"],
        ),
        ArithmeticError::InvalidExponent => (
            Code::InvalidExponent,
            ["the exponent must be greater than zero", "o expoente deve ser maior que zero"],
            ["test that the exponent is positive first", "teste antes se o expoente é positivo"],
        ),
        ArithmeticError::RealOutOfRange => (
            Code::LimitExceeded,
            [
                "the number is past the largest real, 1.8e+308",
                "o número passa do maior real, 1.8e+308",
            ],
            [
                "keep the computation in ints, or use smaller numbers",
                "faça a conta com inteiros, ou use números menores",
            ],
        ),
        ArithmeticError::WrongType => (
            Code::TypeMismatch,
            ["an operand has the wrong type", "um operando tem o tipo errado"],
            ["give the operator two numbers", "dê dois números ao operador"],
        ),
    };
    let pick = |[english, portuguese]: [&'static str; 2]| report.locale.pick(english, portuguese);
    report.at(code, span, pick(message).into()).with_help(pick(help))
}

/// The same error for a literal and for a result.
pub(crate) fn int_too_large(report: &Reporter, span: Span) -> Diagnostic {
    let message = tr!(
        report.locale,
        "the int passes the limit of 2^24 bits (about 5 million digits)",
        "o inteiro passa do limite de 2^24 bits (cerca de 5 milhões de dígitos)"
    );
    let help = report.locale.pick("use smaller numbers", "use números menores");
    report.at(Code::LimitExceeded, span, message).with_help(help)
}

fn unmet(
    report: &Reporter,
    span: Span,
    requirement: Requirement,
    expected: Types,
    found: Types,
) -> Diagnostic {
    let (locale, text) = (report.locale, report.source.quote(span));
    let code = match requirement {
        Requirement::Initialized => {
            let message =
                tr!(locale, "variable `{text}` has no value", "variável `{text}` não tem valor");
            return report.at(Code::UninitializedVariable, span, message).with_help(tr!(
                locale,
                "give `{text}` a value before the branch or loop that sets it",
                "dê um valor a `{text}` antes do desvio ou laço que a define"
            ));
        }
        Requirement::Operand => Code::TypeMismatch,
        Requirement::Condition => Code::ConditionNotBoolean,
    };
    let (expected, found) = (expected.name_in(locale), found.name_in(locale));
    let message = tr!(
        locale,
        "`{text}` must be `{expected}` here, but is `{found}`",
        "`{text}` deve ser `{expected}` aqui, mas é `{found}`"
    );
    report.at(code, span, message).with_help(locale.pick(
        "give the variable one type on every path that leads here",
        "dê à variável um só tipo em todos os caminhos que chegam aqui",
    ))
}
