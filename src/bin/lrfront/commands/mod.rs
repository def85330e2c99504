//! The commands, one file each. The words of their `--help` are in `messages/help/`.

mod bench;
mod check;
mod dialect;
mod explain;
mod generate;
mod lr;
mod lr_rules;
mod lr_tokens;
mod manual;
mod parse;
mod report;
mod run;
mod show;
mod test;

use clap::{ColorChoice, CommandFactory, Parser, Subcommand};
use lrfront::Locale;

use crate::{console::Console, status::Status, values};

#[derive(Debug, Parser)]
#[command(
    name = "lrfront",
    version,
    max_term_width = 100,
    after_help = "lrfront run examples/factorial.rpn\nlrfront check --locale pt-BR homework/"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[arg(long, global = true, value_parser = values::locale)]
    pub locale: Option<Locale>,
    #[arg(long, global = true, default_value = "auto", value_name = "WHEN")]
    pub color: ColorChoice,
    #[arg(long, global = true)]
    pub ascii: bool,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    Check(check::Args),
    Run(run::Args),
    Show(show::Args),
    Report(report::Args),
    Dialect(dialect::Args),
    Parse(parse::Args),
    Lr(lr::Args),
    Test(test::Args),
    Generate(generate::Args),
    Bench(bench::Args),
    Explain(explain::Args),
    Completions(manual::Completions),
    Man(manual::Man),
}

impl Command {
    pub fn run(&self, console: Console) -> anyhow::Result<Status> {
        match self {
            Self::Check(args) => check::run(args, console),
            Self::Run(args) => run::run(args, console),
            Self::Show(args) => show::run(args, console),
            Self::Report(args) => report::run(args, console),
            Self::Dialect(args) => dialect::run(args, console),
            Self::Parse(args) => parse::run(args, console),
            Self::Lr(args) => lr::run(args, console),
            Self::Test(args) => test::run(args, console),
            Self::Generate(args) => generate::run(args, console),
            Self::Bench(args) => bench::run(args, console),
            Self::Explain(args) => explain::run(args, console),
            Self::Completions(args) => manual::completions(Cli::command(), args, console),
            Self::Man(_) => manual::man(Cli::command(), console),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::messages::help;

    /// Each command, after the words that name it.
    fn commands() -> Vec<(String, clap::Command)> {
        let mut all = vec![(String::new(), Cli::command())];
        let mut done = 0;
        while let Some((path, command)) = all.get(done).cloned() {
            for child in command.get_subcommands() {
                all.push((format!("{path} {}", child.get_name()).trim().into(), child.clone()));
            }
            done += 1;
        }
        all
    }

    #[test]
    fn every_commands_help_has_examples_that_parse() {
        for (path, command) in commands() {
            let examples =
                command.get_after_help().unwrap_or_else(|| panic!("{path} has no example"));
            for example in examples.to_string().lines() {
                let words = shlex::split(example.split('>').next().unwrap()).unwrap();
                assert!(Cli::try_parse_from(words).is_ok(), "{example}");
            }
        }
    }

    #[test]
    fn every_command_and_flag_has_its_help_in_both_locales() {
        let assert_translated = |what: &str, text: &dyn Fn(Locale) -> Option<String>| {
            assert_ne!(text(Locale::English), text(Locale::Portuguese), "{what}");
        };
        for (path, command) in commands() {
            assert_translated(&path, &|locale| help::command(locale, &path));
            for id in command.get_arguments().map(|flag| flag.get_id().as_str()) {
                assert_translated(&format!("{path} {id}"), &|locale| help::flag(locale, &path, id));
            }
        }
    }

    #[test]
    fn a_flag_explains_all_its_values_or_none() {
        for (path, command) in commands() {
            for flag in command.get_arguments() {
                let id = flag.get_id().as_str();
                let (explained, bare): (Vec<_>, Vec<_>) =
                    flag.get_possible_values().into_iter().partition(|value| {
                        help::value(Locale::English, &path, id, value.get_name()).is_some()
                    });
                assert!(explained.is_empty() || bare.is_empty(), "{path} {id}: {bare:?}");
            }
        }
    }
}
