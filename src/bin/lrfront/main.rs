//! The `lrfront` command. It uses only the library's public API, and is the only code that prints,
//! exits or starts a process.

mod choice;
mod commands;
mod console;
mod files;
mod format;
mod grammar;
mod help;
mod messages;
mod names;
mod parser;
mod problem;
mod reporting;
mod settings;
mod status;
mod usage;
mod values;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use commands::Cli;
use console::Console;

fn main() -> ExitCode {
    let Ok(cli) = Cli::try_parse() else { return usage::explain(Cli::command()).into() };
    let console = Console::new(cli.locale, cli.color, cli.ascii);
    let ended = cli.command.run(console);
    ended.unwrap_or_else(|error| console.failure(&error)).into()
}
