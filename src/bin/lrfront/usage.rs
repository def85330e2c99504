//! Answers a command line that asks for help, or that is wrong.

use std::{
    env,
    error::Error as _,
    num::{IntErrorKind, ParseIntError},
};

use clap::{
    ColorChoice, Command, ValueEnum,
    error::{ContextKind, ContextValue, ErrorKind},
};
use lrfront::Locale;

use crate::{
    console::Console,
    help, messages,
    problem::{Tip, UsageProblem, ValueProblem},
    status::Status,
};

/// Parses the arguments again, now with the help in the user's locale, and writes the answer.
pub fn explain(root: Command) -> Status {
    let console = console_asked_for();
    let locale = console.locale();
    let Err(error) = help::worded(root, console.style).try_get_matches() else {
        return Status::Usage;
    };
    let text = || console.style.words(&help::finished(&error.render(), locale)).into_owned();
    match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => match console.print_coloured(&text())
        {
            Ok(()) => Status::Success,
            Err(error) => console.failure(&error.into()),
        },
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            console.eprint(&text());
            Status::Usage
        }
        _ => console.failure(&anyhow::anyhow!(refusal(&error, locale))),
    }
}

/// clap stops at the first fault, so `--locale`, `--color` and `--ascii` are looked for here.
fn console_asked_for() -> Console {
    let arguments: Vec<String> =
        env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let words: Vec<&str> = arguments
        .iter()
        .take_while(|word| *word != "--")
        .flat_map(|word| word.splitn(2, '='))
        .collect();
    let value_of =
        |flag| words.array_windows().rfind(|[word, _]| *word == flag).map(|[_, value]| *value);
    let locale = value_of("--locale").and_then(Locale::from_tag);
    let color = value_of("--color").and_then(|when| ColorChoice::from_str(when, false).ok());
    Console::new(locale, color.unwrap_or_default(), words.contains(&"--ascii"))
}

/// What is wrong, what may have been meant, and how the command is used.
fn refusal(error: &clap::Error, locale: Locale) -> String {
    let mut paragraphs = vec![messages::usage::problem(locale, &problem(error))];
    paragraphs.extend(tip(error).map(|tip| messages::usage::tip(locale, &tip)));
    if let Some(ContextValue::StyledStr(usage)) = error.get(ContextKind::Usage) {
        let usage = anstream::adapter::strip_str(&help::finished(usage, locale)).to_string();
        paragraphs.push(usage.replacen("Usage:", &messages::help::usage(locale), 1));
    }
    paragraphs.push(messages::usage::try_help(locale));
    paragraphs.join("\n\n")
}

fn tip(error: &clap::Error) -> Option<Tip> {
    let suggestions =
        [ContextKind::SuggestedValue, ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand];
    if let Some(meant) = suggestions.into_iter().find_map(|kind| context(error, kind).pop()) {
        return Some(Tip::Similar(meant));
    }
    // clap gives the others only as English sentences, each with its subject in quotes.
    let ContextValue::StyledStrs(sentences) = error.get(ContextKind::Suggested)? else {
        return None;
    };
    let sentence = sentences.last()?.to_string();
    let (opening, rest) = sentence.split_once('\'')?;
    let subject = rest.split_once("' ")?.0.to_owned();
    match opening {
        "" => Some(Tip::FlagAfterCommand(subject)),
        "to pass " => Some(Tip::AddDashes(subject)),
        "subcommand " => Some(Tip::RemoveDashes(subject)),
        _ => None,
    }
}

fn context(error: &clap::Error, kind: ContextKind) -> Vec<String> {
    match error.get(kind) {
        Some(ContextValue::String(one)) => vec![one.clone()],
        Some(ContextValue::Strings(many)) => many.clone(),
        _ => Vec::new(),
    }
}

fn problem(error: &clap::Error) -> UsageProblem {
    let flag = context(error, ContextKind::InvalidArg).join(", ");
    let value = context(error, ContextKind::InvalidValue).concat();
    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            UsageProblem::UnknownCommand(context(error, ContextKind::InvalidSubcommand).concat())
        }
        ErrorKind::MissingSubcommand => {
            UsageProblem::NoCommand { choices: context(error, ContextKind::ValidSubcommand) }
        }
        ErrorKind::UnknownArgument => UsageProblem::UnexpectedArgument(flag),
        ErrorKind::MissingRequiredArgument => {
            UsageProblem::Missing(context(error, ContextKind::InvalidArg))
        }
        ErrorKind::ArgumentConflict => match context(error, ContextKind::PriorArg) {
            others if others == [flag.as_str()] => UsageProblem::Repeated(flag),
            others => UsageProblem::Conflict { flag, others },
        },
        ErrorKind::TooManyValues => UsageProblem::UnexpectedValue { flag, value },
        ErrorKind::InvalidValue if value.is_empty() => {
            UsageProblem::NoValue { flag, choices: context(error, ContextKind::ValidValue) }
        }
        ErrorKind::InvalidValue => UsageProblem::NotAChoice {
            flag,
            value,
            choices: context(error, ContextKind::ValidValue),
        },
        ErrorKind::ValueValidation => UsageProblem::BadValue { flag, value, cause: cause(error) },
        ErrorKind::InvalidUtf8 => UsageProblem::NotUnicode,
        _ => UsageProblem::Other,
    }
}

/// Every value that this program does not read itself is a whole number.
fn cause(error: &clap::Error) -> ValueProblem {
    let Some(cause) = error.source() else { return ValueProblem::NotANumber };
    match (cause.downcast_ref::<ValueProblem>(), cause.downcast_ref().map(ParseIntError::kind)) {
        (Some(&own), _) => own,
        (_, Some(IntErrorKind::Zero)) => ValueProblem::Zero,
        _ => ValueProblem::NotANumber,
    }
}
