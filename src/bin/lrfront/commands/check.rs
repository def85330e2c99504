//! `lrfront check`

use std::{
    io::{self, IsTerminal},
    path::{Path, PathBuf},
};

use anyhow::bail;
use lrfront::{Language, diagnostic::Format, view::program::Findings};

use crate::{
    choice::Choice, console::Console, files, messages, reporting::Reporting, status::Status,
};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront check examples/mistakes.rpn\nlrfront check --format course --dialect promoting homework/"
)]
pub struct Args {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    reporting: Reporting,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let format = args.reporting.format;
    let extensions: Vec<_> = Language::all().map(Language::name).chain(["txt"]).collect();
    let paths = files::expand(&args.paths, &extensions)?;
    if paths.is_empty() {
        let known = locale.one_of(extensions.iter().map(|extension| format!(".{extension}")));
        bail!(messages::no_program(locale, known));
    }
    let mut status = Status::Success;
    let mut is_silent = true;
    files::for_each_in_order(
        &paths,
        |path| check_file(path, args, console),
        |result| {
            let (file_status, text) =
                result.unwrap_or_else(|error| (console.failure(&error), String::new()));
            status = status.max(file_status);
            is_silent &= text.is_empty();
            if format == Format::Json {
                console.print(text)?;
            } else {
                console.eprint(&text);
            }
            Ok(())
        },
    )?;
    if status == Status::Success
        && is_silent
        && format == Format::Human
        && io::stderr().is_terminal()
    {
        console.say(&messages::no_errors(locale, paths.len()));
    }
    Ok(status)
}

/// Its status, and what to write about it.
fn check_file(path: &Path, args: &Args, console: Console) -> anyhow::Result<(Status, String)> {
    let format = args.reporting.format;
    let source = files::open(path, console.locale())?;
    let options = args.reporting.apply(args.choice.options(&source, path, console.locale())?);
    let findings = match format {
        Format::Json => Findings::check_with_results(&source, &options),
        _ => Findings::check(&source, &options),
    };
    let mut text = findings.render(format, console.stderr_style());
    if format == Format::Human {
        text.insert_str(0, &findings.reading(console.style));
    }
    Ok((Status::fault_if(findings.has_errors()), text))
}
