//! `lrfront check`

use std::{
    io::{self, IsTerminal},
    path::{Path, PathBuf},
};

use anyhow::bail;
use rayon::prelude::*;

use super::{Status, choice::Choice, console::Console, files, program::Reporting};
use crate::{
    diagnostic::Format,
    lang::{Analysis, Goal, Language},
    locale::tr,
};

/// Files are checked in parallel this many at a time, and reported in order.
const BATCH: usize = 256;

/// Report every error in programs
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  lrfront check examples/mistakes.rpn\n  lrfront check --format course --dialect promoting homework/"
)]
pub(super) struct Args {
    /// Files, folders (their .rpn, .imp, .expr and .txt files), or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    reporting: Reporting,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let extensions: Vec<_> = Language::all().map(Language::name).chain(["txt"]).collect();
    let paths = files::expand(&args.paths, &extensions)?;
    if paths.is_empty() {
        let known = locale.one_of(
            &extensions.iter().map(|extension| format!(".{extension}")).collect::<Vec<_>>(),
        );
        bail!(tr!(
            locale,
            "found no program: in a folder, a program ends in {known}",
            "nenhum programa encontrado: em uma pasta, um programa termina em {known}"
        ));
    }
    let (mut status, mut is_silent) = (Status::Success, true);
    for batch in paths.chunks(BATCH) {
        let check = |path: &PathBuf| check_file(path, args, console);
        // Starting the threads takes longer than checking one small file.
        let checked: Vec<_> = if let [only] = batch {
            vec![check(only)]
        } else {
            batch.par_iter().map(check).collect()
        };
        for result in checked {
            let (file_status, text) =
                result.unwrap_or_else(|error| (console.failure(&error), Vec::new()));
            (status, is_silent) = (status.max(file_status), is_silent && text.is_empty());
            if args.reporting.format == Format::Json {
                console.print(text)?
            } else {
                console.eprint(text)
            }
        }
    }
    if status == Status::Success
        && is_silent
        && args.reporting.format == Format::Human
        && io::stderr().is_terminal()
    {
        let count = locale.count(paths.len(), ["file", "files"], ["arquivo", "arquivos"]);
        console.eprint(tr!(locale, "no errors in {count}\n", "nenhum erro em {count}\n"));
    }
    Ok(status)
}

fn check_file(path: &Path, args: &Args, console: Console) -> anyhow::Result<(Status, Vec<u8>)> {
    let source = files::open(path, console.locale())?;
    let options = args.reporting.apply(args.choice.options(&source, path, console.locale())?);
    let goal =
        if args.reporting.format == Format::Json { Goal::Results } else { Goal::Diagnostics };
    let analysis = Analysis::new(&source, &options, goal);
    let mut text = args.reporting.reading(&analysis, console).into_bytes();
    args.reporting.write(&mut text, &analysis, None, console)?;
    Ok((Status::fault_if(analysis.has_errors()), text))
}
