//! `lrfront test`

use std::path::PathBuf;

use super::{Status, console::Console, files};
use crate::suite::{self, DEFAULT_MAX_STEPS, Runner};

/// Run conformance suites
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  lrfront test tests/suites")]
pub(super) struct Args {
    /// Suites, or folders of .suite files
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let runner = Runner { locale: console.locale(), max_steps: DEFAULT_MAX_STEPS };
    let (mut passed, mut failed) = (0, 0);
    for path in files::expand(&args.paths, &["suite"])? {
        let source = files::open(&path, console.locale())?;
        for case in
            suite::read(&source, console.locale())?.iter().filter(|case| !case.settings.skip)
        {
            let outcome = runner.run_program(case);
            *if outcome.mismatches.is_empty() { &mut passed } else { &mut failed } += 1;
            for mismatch in outcome.mismatches {
                let (name, expected, actual) = (source.name(), mismatch.expected, mismatch.actual);
                console.print(format!(
                    "{name}:{}: {}\nexpected:\n{expected}actual:\n{actual}\n",
                    case.line, case.name
                ))?;
            }
        }
    }
    console.print(format!("{passed} passed, {failed} failed\n"))?;
    Ok(Status::fault_if(failed > 0 || passed == 0))
}
