//! The command line: one file a command. Nothing outside this module prints or exits.

mod bench;
mod check;
mod choice;
mod console;
mod dialect;
mod explain;
mod files;
mod generate;
mod grammar;
mod lr;
mod manual;
mod names;
mod output;
mod program;
mod report;
mod run;
mod settings;
mod show;
mod test;

use std::process::ExitCode;

use clap::{ColorChoice, Parser, Subcommand};
use console::Console;

use crate::locale::Locale;

/// A compiler front end and LR workbench for people who teach and learn compilers
#[derive(Debug, Parser)]
#[command(
    name = "lrfront",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  lrfront run examples/factorial.rpn
  lrfront check --locale pt-BR homework/

Exit status: 0 success; 1 the program, grammar or suite is at fault; 2 wrong usage or an unreadable file."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// The language of messages: en or pt-BR [default: from LC_ALL, LC_MESSAGES or LANG]
    #[arg(long, global = true, value_parser = parse_locale, help_heading = "Output")]
    locale: Option<Locale>,
    /// When to use colour; NO_COLOR also turns it off
    #[arg(
        long,
        global = true,
        default_value = "auto",
        value_name = "WHEN",
        help_heading = "Output"
    )]
    color: ColorChoice,
    /// Write no accents and no drawing characters
    #[arg(long, global = true, help_heading = "Output")]
    ascii: bool,
}

#[derive(Debug, Subcommand)]
enum Command {
    Check(check::Args),
    Run(run::Args),
    Show(show::Args),
    Report(report::Args),
    Dialect(dialect::Args),
    Lr(lr::Args),
    Test(test::Args),
    Generate(generate::Args),
    Bench(bench::Args),
    Explain(explain::Args),
    Completions(manual::Completions),
    Man(manual::Man),
}

/// How a command ends. The worst of several wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Success = 0,
    /// The program, grammar or suite is wrong.
    Fault = 1,
    /// Wrong usage, or an unreadable file.
    Usage = 2,
}

impl Status {
    fn fault_if(is_wrong: bool) -> Self {
        if is_wrong { Self::Fault } else { Self::Success }
    }
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    let console = Console::new(cli.locale, cli.color, cli.ascii);
    let ended = match &cli.command {
        Command::Check(args) => check::run(args, console),
        Command::Run(args) => run::run(args, console),
        Command::Show(args) => show::run(args, console),
        Command::Report(args) => report::run(args, console),
        Command::Dialect(args) => dialect::run(args, console),
        Command::Lr(args) => lr::run(args, console),
        Command::Test(args) => test::run(args, console),
        Command::Generate(args) => generate::run(args, console),
        Command::Bench(args) => bench::run(args, console),
        Command::Explain(args) => explain::run(args, console),
        Command::Completions(args) => manual::completions(args, console),
        Command::Man(_) => manual::man(console),
    };
    ExitCode::from(ended.unwrap_or_else(|error| console.failure(&error)) as u8)
}

fn parse_locale(tag: &str) -> Result<Locale, &'static str> {
    Locale::from_tag(tag).ok_or("the locales are en and pt-BR")
}
