//! `lrfront run`

use std::{
    io::{self, BufWriter, IsTerminal},
    path::PathBuf,
};

use lrfront::{Analysis, Diagnostic, RunError, diagnostic::Format, view::program::Findings};

use crate::{choice::Choice, console::Console, files, reporting::Reporting, status::Status};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront run examples/factorial.rpn\nlrfront run --max-steps 1000000 homework.txt"
)]
pub struct Args {
    file: PathBuf,
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    reporting: Reporting,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let format = args.reporting.format;
    let style = console.stderr_style();
    let source = files::open(&args.file, console.locale())?;
    let options =
        args.reporting.apply(args.choice.options(&source, &args.file, console.locale())?);
    let analysis = lrfront::analyze(
        &source,
        &args.max_steps.map_or(options, |limit| options.max_steps(limit)),
    );
    let mut findings = Findings::of(&analysis);

    // JSON is one object, so it waits for the end of the run.
    if format != Format::Json {
        console.eprint(&findings.render(format, style));
    }
    if let Some(failure) = execute(&analysis)? {
        if format != Format::Json {
            console.eprint(&findings.render_one(&failure, format, style));
        }
        findings = findings.with_failure(failure);
    }
    if format == Format::Json {
        console.eprint(&findings.render(format, style));
    }
    Ok(Status::fault_if(findings.has_errors()))
}

/// Runs the program if it has no error, and gives the error that stopped it.
fn execute(analysis: &Analysis) -> anyhow::Result<Option<Diagnostic>> {
    let mut input = io::stdin().lock();
    let mut output = io::stdout().lock();
    let ended = if output.is_terminal() {
        analysis.run(&mut input, &mut output)
    } else {
        analysis.run(&mut input, &mut BufWriter::with_capacity(1 << 16, output))
    };
    match ended {
        Ok(()) | Err(RunError::Invalid) => Ok(None),
        Err(RunError::Failed(failure)) => Ok(Some(*failure)),
        Err(RunError::Io(error)) => Err(error.into()),
        Err(other) => Err(other.into()),
    }
}
