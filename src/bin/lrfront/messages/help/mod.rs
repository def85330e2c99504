//! The words of `--help`. A test finds any command or flag that has none.

mod commands;
mod flags;
mod values;

pub use commands::command;
pub use flags::flag;
use lrfront::Locale;
pub use values::value;

use super::translation::{messages, tr};

messages! {
    usage: "Usage:", "Uso:";
    commands: "Commands", "Comandos";
    arguments: "Arguments", "Argumentos";
    options: "Options", "Opções";
    output: "Output", "Saída";
    options_placeholder: "OPTIONS", "OPÇÕES";
    command_placeholder: "COMMAND", "COMANDO";
    default_value(value): "[default: {value}]", "[padrão: {value}]";
    possible_values(names): "[possible values: {names}]", "[valores: {names}]";
    help_command:
        "Print this message, or the help of a command",
        "Mostra esta mensagem, ou a ajuda de um comando";
    exit_status:
        "Exit status: 0 success; 1 the program, grammar or suite is at fault; 2 wrong usage or an unreadable file.",
        "Código de saída: 0 sucesso; 1 o programa, a gramática ou a suíte tem erro; 2 uso incorreto ou arquivo ilegível.";
}

pub fn examples(locale: Locale, count: usize) -> String {
    match count {
        1 => tr!(locale, "Example:", "Exemplo:"),
        _ => tr!(locale, "Examples:", "Exemplos:"),
    }
}

/// Each heading that `clap_mangen` has no setting for, and what to write instead.
pub fn man_headings(locale: Locale) -> [(&'static str, String); 3] {
    [
        ("NAME", tr!(locale, "NAME", "NOME")),
        ("SYNOPSIS", tr!(locale, "SYNOPSIS", "SINOPSE")),
        ("EXTRA", tr!(locale, "NOTES", "NOTAS")),
    ]
}

/// What stands for a flag's value, as in `--out <FILE>`.
pub fn placeholder(locale: Locale, english: &str) -> String {
    match english {
        "CODE" => tr!(locale, "CODE", "CÓDIGO"),
        "COMMAND" => tr!(locale, "COMMAND", "COMANDO"),
        "DIALECT" => tr!(locale, "DIALECT", "DIALETO"),
        "DIR" => tr!(locale, "DIR", "PASTA"),
        "FILE" => tr!(locale, "FILE", "ARQUIVO"),
        "FORMAT" => tr!(locale, "FORMAT", "FORMATO"),
        "GRAMMAR" => tr!(locale, "GRAMMAR", "GRAMÁTICA"),
        "LANG" => tr!(locale, "LANG", "LINGUAGEM"),
        "LOCALE" => tr!(locale, "LOCALE", "IDIOMA"),
        "METHOD" => tr!(locale, "METHOD", "MÉTODO"),
        "NAME,..." => tr!(locale, "NAME,...", "NOME,..."),
        "NOTATION" => tr!(locale, "NOTATION", "NOTAÇÃO"),
        "PATH" => tr!(locale, "PATH", "CAMINHO"),
        "SECONDS" => tr!(locale, "SECONDS", "SEGUNDOS"),
        "SEED" => tr!(locale, "SEED", "SEMENTE"),
        "SIZE" => tr!(locale, "SIZE", "TAMANHO"),
        "SYMBOLS" => tr!(locale, "SYMBOLS", "SÍMBOLOS"),
        "TEXT" => tr!(locale, "TEXT", "TEXTO"),
        "VIEW" => tr!(locale, "VIEW", "VISÃO"),
        "WHEN" => tr!(locale, "WHEN", "QUANDO"),
        _ => english.to_owned(),
    }
}
