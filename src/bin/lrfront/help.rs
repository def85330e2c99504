//! Gives the commands their `--help`, in a locale.
//!
//! clap's own headings and notes are English, so each is replaced. A command line that parses
//! needs none of this, and does not pay for it.

use clap::{
    Arg, ArgAction, Command, Id,
    builder::{PossibleValue, StyledStr},
};
use lrfront::{Locale, Style};

use crate::messages::help as words;

/// `root` with all its help.
pub fn worded(root: Command, style: Style) -> Command {
    let locale = style.locale();
    let root =
        map_commands(summarized(root, locale), "", &|command, path| laid_out(command, path, style));
    with_help_command(root, locale, &|command, path| laid_out(command, path, style))
}

/// `root` with what a shell's completions show: one line for each command, flag and value.
/// It is for listing, and not for parsing.
pub fn for_completions(root: Command, locale: Locale) -> Command {
    let root = map_commands(summarized(root, locale), "", &|command, path| {
        command.mut_args(|flag| with_described_values(flag, path, locale))
    });
    with_help_command(root, locale, &|command, _| command)
}

/// `root` with one line for each command and flag.
fn summarized(root: Command, locale: Locale) -> Command {
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
    let root = root.disable_help_flag(true).disable_version_flag(true).arg(version);
    let root = map_commands(root, "", &|command, path| {
        let help = Arg::new("help").short('h').long("help").action(ArgAction::Help);
        let command = command.arg(help).about(words::command(locale, path).unwrap_or_default());
        command.mut_args(|flag| {
            let text = words::flag(locale, path, flag.get_id().as_str());
            flag.help(text.unwrap_or_default())
        })
    });
    in_usual_order(root)
}

/// `--help`, `--version`, and last the global flags, where clap puts them in every other command.
fn in_usual_order(root: Command) -> Command {
    let globals = root.get_arguments().filter(|flag| flag.is_global_set());
    let mut last = vec![Id::from("version")];
    last.extend(globals.map(|flag| flag.get_id().clone()));
    // `mut_arg` takes a flag out, and adds it at the end.
    last.into_iter().fold(root, |root, id| root.mut_arg(id, |flag| flag))
}

/// Words the command `help`, which exists only once the others are built.
fn with_help_command(
    mut root: Command,
    locale: Locale,
    finish: &dyn Fn(Command, &str) -> Command,
) -> Command {
    root.build();
    map_commands(root, "", &|command, path| match command.get_name() {
        "help" => finish(command.about(words::help_command(locale)), path),
        _ => command,
    })
}

/// Each value of a flag with its meaning, or `None` if their names say enough.
fn meanings(flag: &Arg, path: &str, locale: Locale) -> Option<Vec<(PossibleValue, String)>> {
    let with_meaning = |value: PossibleValue| {
        let meaning = words::value(locale, path, flag.get_id().as_str(), value.get_name())?;
        Some((value, meaning))
    };
    flag.get_possible_values().into_iter().map(with_meaning).collect()
}

fn with_described_values(flag: Arg, path: &str, locale: Locale) -> Arg {
    match meanings(&flag, path, locale) {
        Some(values) if !values.is_empty() => {
            let described = values.into_iter().map(|(value, meaning)| value.help(meaning));
            flag.value_parser(described.collect::<Vec<_>>())
        }
        _ => flag,
    }
}

/// clap's text with its colours, and with the last English word that it has no setting for.
pub fn finished(text: &StyledStr, locale: Locale) -> String {
    text.ansi()
        .to_string()
        .replace("[OPTIONS]", &format!("[{}]", words::options_placeholder(locale)))
}

/// Changes a command and all those under it. `path` is the words that name it, such as `lr table`.
fn map_commands(
    command: Command,
    path: &str,
    change: &dyn Fn(Command, &str) -> Command,
) -> Command {
    change(command, path).mut_subcommands(|child| {
        let path = format!("{path} {}", child.get_name());
        map_commands(child, path.trim_start(), change)
    })
}

fn laid_out(command: Command, path: &str, style: Style) -> Command {
    let locale = style.locale();
    let look = *command.get_styles().get_usage();
    let usage = words::usage(locale);
    let template = format!(
        "{{about-with-newline}}\n{look}{usage}{look:#} {{usage}}\n\n{{all-args}}{{after-help}}"
    );
    let command = command
        .help_template(template)
        .subcommand_help_heading(words::commands(locale))
        .subcommand_value_name(words::command_placeholder(locale));
    let Some(examples) = command.get_after_help().map(StyledStr::to_string) else { return command };
    let mut ending = words::examples(locale, examples.lines().count());
    ending.extend(examples.lines().map(|example| format!("\n  {example}")));
    if path.is_empty() {
        ending += &format!("\n\n{}", words::exit_status(locale));
    }
    // Under a heading of our own, clap would sort the arguments by name.
    let mut positions = 0..;
    command
        .after_help(ending)
        .mut_args(|flag| annotated(flag, path, style).display_order(positions.next()))
}

/// Adds a flag's heading, the name of its value, its default, and the values that it takes.
fn annotated(flag: Arg, path: &str, style: Style) -> Arg {
    let locale = style.locale();
    let heading = if flag.is_positional() {
        words::arguments(locale)
    } else if flag.is_global_set() {
        words::output(locale)
    } else {
        words::options(locale)
    };
    let flag = flag.help_heading(heading);
    if !flag.get_action().takes_values() {
        return flag;
    }
    let mut text = flag.get_help().map(StyledStr::to_string).unwrap_or_default();
    if let [default] = flag.get_default_values() {
        text += &format!(" {}", words::default_value(locale, default.display()));
    }
    text += &values(&flag, path, locale);
    let placeholder =
        words::placeholder(locale, &flag.get_value_names().unwrap_or_default().join(""));
    flag.help(text)
        .value_name(style.words(&placeholder).into_owned())
        .hide_default_value(true)
        .hide_possible_values(true)
}

/// A line for each value if they need explaining, and else their names.
fn values(flag: &Arg, path: &str, locale: Locale) -> String {
    if let Some(values) = meanings(flag, path, locale) {
        let line =
            |(value, meaning): &(PossibleValue, _)| format!("\n- {}: {meaning}", value.get_name());
        return values.iter().map(line).collect();
    }
    let values = flag.get_possible_values();
    let names: Vec<&str> = values.iter().map(PossibleValue::get_name).collect();
    format!(" {}", words::possible_values(locale, names.join(", ")))
}
