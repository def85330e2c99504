//! `lrfront report`

use std::{fs, path::PathBuf};

use anyhow::Context;
use lrfront::{
    printable,
    view::program::{Findings, Reports, Scope},
};

use crate::{choice::Choice, console::Console, files, messages, status::Status};

#[derive(Debug, clap::Args)]
#[command(after_help = "lrfront report examples/mean.rpn --locale pt-BR --out relatorios")]
pub struct Args {
    file: PathBuf,
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[arg(long, value_name = "N", default_value_t = Scope::DEFAULT_MAX_ROWS)]
    max_rows: usize,
    #[command(flatten)]
    choice: Choice,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let source = files::open(&args.file, locale)?;
    let options = args.choice.options(&source, &args.file, locale)?;
    let analysis = lrfront::analyze(&source, &options.max_diagnostics(args.max_rows));
    let reports = match Reports::new(&Scope::new(&analysis).max_rows(args.max_rows), console.style)
    {
        Ok(reports) => reports,
        Err(refusal) => {
            console.diagnostic(&source, &refusal);
            return Ok(Status::Fault);
        }
    };
    // No report is written if any would replace the program.
    for (name, _) in reports.files() {
        files::protect(&args.out.join(name), &[&args.file], locale)?;
    }
    fs::create_dir_all(&args.out)
        .with_context(|| messages::cannot_make_folder(locale, args.out.display()))?;
    for (name, text) in reports.files() {
        let path = args.out.join(name);
        files::write(&path, text.as_bytes(), &[], locale)?;
        console.print(format!("{}\n", printable(&path.to_string_lossy())))?;
    }
    if let Some(notice) = reports.left_out() {
        console.say(&messages::warning(locale, analysis.style(console.style).words(notice)));
    }
    console.eprint(&Findings::of(&analysis).totals(console.style));
    Ok(Status::fault_if(analysis.has_errors()))
}
