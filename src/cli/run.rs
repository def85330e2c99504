//! `lrfront run`

use std::{
    io::{self, BufWriter, IsTerminal},
    path::PathBuf,
};

use super::{
    Status,
    choice::Choice,
    console::Console,
    files,
    program::{Reporting, style_for},
};
use crate::{diagnostic::Format, lang::RunError};

/// Check a program, then run it if it has no error
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  lrfront run examples/factorial.rpn\n  lrfront run --max-steps 1000000 homework.txt"
)]
pub(super) struct Args {
    /// The program, or - for standard input
    file: PathBuf,
    /// Stop after this many three-address instructions [default: no limit]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    reporting: Reporting,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let source = files::open(&args.file, console.locale())?;
    let options =
        args.reporting.apply(args.choice.options(&source, &args.file, console.locale())?);
    let analysis = crate::lang::analyze(
        &source,
        &args.max_steps.map_or(options, |limit| options.max_steps(limit)),
    );
    // JSON is one object, so it waits for the end of the run.
    let format = args.reporting.format;
    if format != Format::Json {
        args.reporting.eprint(&analysis, None, console)?;
    }
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    let ended = if output.is_terminal() {
        analysis.run(&mut input, &mut output)
    } else {
        analysis.run(&mut input, &mut BufWriter::with_capacity(1 << 16, output))
    };
    let error = match ended {
        Ok(()) | Err(RunError::Invalid) => None,
        Err(RunError::Failed(error)) => Some(error),
        Err(RunError::Io(error)) => return Err(error.into()),
    };
    if format == Format::Json {
        args.reporting.eprint(&analysis, error.as_deref(), console)?;
    } else if let Some(error) = &error {
        console.eprint(error.render(&source, format, style_for(&analysis, console).colour(true)));
    }
    Ok(Status::fault_if(analysis.has_errors() || error.is_some()))
}
