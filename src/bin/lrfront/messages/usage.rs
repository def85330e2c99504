//! Words what is wrong with a command line.

use lrfront::Locale;

use super::translation::{messages, tr};
use crate::problem::{Tip, UsageProblem, ValueProblem};

messages! {
    try_help: "For more information, try `--help`.", "Para mais informações, use `--help`.";
}

pub fn problem(locale: Locale, problem: &UsageProblem) -> String {
    let one_of = |names: &[String]| locale.one_of(names.iter().map(|name| format!("`{name}`")));
    let invalid = |flag, value, advice: String| {
        tr!(
            locale,
            "invalid value `{value}` for `{flag}`: {advice}",
            "valor inválido `{value}` para `{flag}`: {advice}"
        )
    };
    let write = |choices: &[String]| {
        let choices = one_of(choices);
        tr!(locale, "write {choices}", "escreva {choices}")
    };
    match problem {
        UsageProblem::UnknownCommand(name) => {
            tr!(locale, "there is no command `{name}`", "não existe o comando `{name}`")
        }
        UsageProblem::NoCommand { choices } => {
            let advice = write(choices);
            tr!(locale, "a command is required: {advice}", "falta o comando: {advice}")
        }
        UsageProblem::UnexpectedArgument(word) => {
            tr!(locale, "unexpected argument `{word}`", "argumento inesperado `{word}`")
        }
        UsageProblem::Missing(names) if names.len() > 1 => {
            let names = names.join("`, `");
            tr!(
                locale,
                "required arguments are missing: `{names}`",
                "faltam argumentos obrigatórios: `{names}`"
            )
        }
        UsageProblem::Missing(names) => {
            let names = names.concat();
            tr!(
                locale,
                "a required argument is missing: `{names}`",
                "falta um argumento obrigatório: `{names}`"
            )
        }
        UsageProblem::Repeated(flag) => {
            tr!(locale, "`{flag}` can be given only once", "`{flag}` só pode aparecer uma vez")
        }
        UsageProblem::Conflict { flag, others } => {
            let others = one_of(others);
            tr!(
                locale,
                "`{flag}` cannot be used with {others}",
                "`{flag}` não pode ser usado com {others}"
            )
        }
        UsageProblem::UnexpectedValue { flag, value } => {
            tr!(
                locale,
                "unexpected value `{value}` for `{flag}`; remove it",
                "valor inesperado `{value}` para `{flag}`; remova-o"
            )
        }
        UsageProblem::NoValue { flag, choices } => {
            let message = tr!(locale, "`{flag}` needs a value", "`{flag}` requer um valor");
            if choices.is_empty() { message } else { format!("{message}: {}", write(choices)) }
        }
        UsageProblem::NotAChoice { flag, value, choices } => invalid(flag, value, write(choices)),
        UsageProblem::BadValue { flag, value, cause } => {
            invalid(flag, value, advice(locale, *cause))
        }
        UsageProblem::NotUnicode => tr!(
            locale,
            "an argument is not valid UTF-8; type it again",
            "um argumento não é UTF-8 válido; digite-o de novo"
        ),
        UsageProblem::Other => {
            tr!(locale, "these arguments cannot be read", "não foi possível ler estes argumentos")
        }
    }
}

pub fn tip(locale: Locale, tip: &Tip) -> String {
    let advice = match tip {
        Tip::Similar(meant) => tr!(locale, "did you mean `{meant}`?", "você quis dizer `{meant}`?"),
        Tip::FlagAfterCommand(words) => tr!(
            locale,
            "write the command first, as in `{words}`",
            "escreva o comando primeiro, como em `{words}`"
        ),
        Tip::AddDashes(word) => tr!(
            locale,
            "if `{word}` is no flag, write `-- {word}`",
            "se `{word}` não é uma opção, escreva `-- {word}`"
        ),
        Tip::RemoveDashes(command) => tr!(
            locale,
            "remove the `--` before the command `{command}`",
            "remova o `--` antes do comando `{command}`"
        ),
    };
    tr!(locale, "  tip: {advice}", "  dica: {advice}")
}

fn advice(locale: Locale, cause: ValueProblem) -> String {
    match cause {
        ValueProblem::NotANumber => tr!(
            locale,
            "write a whole number that is neither negative nor huge, such as 100",
            "escreva um número inteiro que não seja negativo nem enorme, como 100"
        ),
        ValueProblem::Zero => {
            tr!(locale, "write a number from 1 up", "escreva um número a partir de 1")
        }
        ValueProblem::UnknownLocale => {
            tr!(locale, "the locales are en and pt-BR", "os idiomas são en e pt-BR")
        }
        ValueProblem::NotASize => tr!(
            locale,
            "write a size such as 800, 64KB or 50MB",
            "escreva um tamanho como 800, 64KB ou 50MB"
        ),
        ValueProblem::SizeOutOfRange => {
            tr!(locale, "a size is from 0 to 4GB", "um tamanho vai de 0 a 4GB")
        }
        ValueProblem::NotSeconds => tr!(
            locale,
            "write a number of seconds, such as 2 or 0.5",
            "escreva um número de segundos, como 2 ou 0.5"
        ),
    }
}
