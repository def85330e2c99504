//! `lrfront completions` and `lrfront man`, both made from the argument definitions.

use clap::CommandFactory;

use super::{Cli, Status, console::Console};

/// Write a shell's completion script
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  lrfront completions bash >> ~/.bash_completion\n  lrfront completions powershell >> $PROFILE"
)]
pub(super) struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

/// Write the man page
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  lrfront man > lrfront.1")]
pub(super) struct Man {}

pub(super) fn completions(args: &Completions, console: Console) -> anyhow::Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "lrfront", &mut script);
    console.print(script)?;
    Ok(Status::Success)
}

/// One page, with a section for each command.
pub(super) fn man(console: Console) -> anyhow::Result<Status> {
    let (mut root, mut page) = (Cli::command().disable_help_subcommand(true), Vec::new());
    root.build();
    let whole = clap_mangen::Man::new(root.clone());
    for section in [
        clap_mangen::Man::render_title,
        clap_mangen::Man::render_name_section,
        clap_mangen::Man::render_synopsis_section,
        clap_mangen::Man::render_options_section,
    ] {
        section(&whole, &mut page)?;
    }
    let mut pending: Vec<_> = root.get_subcommands().cloned().collect();
    pending.reverse();
    while let Some(mut command) = pending.pop() {
        let name = command.get_bin_name().unwrap_or_default().to_uppercase();
        let help = command.render_help().to_string().replace('\\', "\\e").replace('\n', "\n\\&");
        page.extend(format!(".SH \"{name}\"\n.nf\n{help}\n.fi\n").bytes());
        pending.extend(command.get_subcommands().cloned().collect::<Vec<_>>().into_iter().rev());
    }
    whole.render_extra_section(&mut page)?;
    console.print(page)?;
    Ok(Status::Success)
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::*;

    #[test]
    fn every_commands_help_has_examples_that_parse() {
        let mut pending = vec![Cli::command()];
        while let Some(command) = pending.pop() {
            let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            let examples: Vec<_> =
                help.lines().filter(|line| line.starts_with("  lrfront ")).collect();
            assert!(!examples.is_empty(), "{} has no example", command.get_name());
            for example in examples {
                let words = shlex::split(example.split('>').next().unwrap()).unwrap();
                assert!(Cli::try_parse_from(words).is_ok(), "{example}");
            }
            pending.extend(command.get_subcommands().cloned());
        }
    }
}
