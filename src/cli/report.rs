//! `lrfront report`

use std::{fs, path::PathBuf};

use anyhow::Context;

use super::{
    Status,
    choice::Choice,
    console::{Console, json_line},
    files,
    program::{Reporting, view_style},
};
use crate::{
    locale::tr,
    source::printable,
    view::{program as view, program::Scope},
};

/// Write the reports that the course asks for
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Example:\n  lrfront report examples/mean.rpn --locale pt-BR --out relatorios"
)]
pub(super) struct Args {
    /// The program, or - for standard input
    file: PathBuf,
    /// The folder to write in; it is made if need be
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Refuse a report with more rows than this
    #[arg(long, value_name = "N", default_value_t = view::DEFAULT_MAX_ROWS)]
    max_rows: usize,
    #[command(flatten)]
    choice: Choice,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let source = files::open(&args.file, locale)?;
    let analysis = crate::lang::analyze(
        &source,
        &args.choice.options(&source, &args.file, locale)?.max_diagnostics(args.max_rows),
    );
    let style = view_style(&analysis, console);
    let reports = match view::reports(
        &Scope { analysis: &analysis, line: None, depth: None, max_rows: args.max_rows },
        style,
    ) {
        Ok(reports) => reports,
        Err(refusal) => {
            let help = tr!(
                locale,
                "report on a smaller program, or narrow `lrfront show` with `--line N` or `--depth N`",
                "gere o relatório de um programa menor, ou restrinja `lrfront show` com `--line N` ou `--depth N`"
            );
            console.diagnostic(&source, &refusal.with_help(help));
            return Ok(Status::Fault);
        }
    };
    let documents = reports
        .documents
        .iter()
        .map(|(name, document)| (args.out.join(name), document.to_markdown(style)));
    let written: Vec<_> = documents
        .chain([(args.out.join(reports.tree.0), json_line(&reports.tree.1, true))])
        .collect();
    written.iter().try_for_each(|(path, _)| files::protect(path, &[&args.file], locale))?;
    let folder = args.out.display();
    fs::create_dir_all(&args.out).with_context(|| {
        tr!(
            locale,
            "cannot make the folder `{folder}`",
            "não foi possível criar a pasta `{folder}`"
        )
    })?;
    for (path, text) in &written {
        files::write(path, text.as_bytes(), &[], locale)?;
        console.print(format!("{}\n", printable(&path.display().to_string())))?;
    }
    if let Some(notice) = &reports.left_out {
        let word = locale.pick("warning", "aviso");
        console.eprint(format!("{word}: {}\n", style.words(notice)));
    }
    console.eprint(Reporting::totals(&analysis, style));
    Ok(Status::fault_if(analysis.has_errors()))
}
