//! `lrfront bench`

mod measure;
mod throughput;

use std::{num::NonZeroUsize, path::PathBuf};

use lrfront::{
    Source,
    lang::{Recipe, generate},
    render::{Format, View},
};
use throughput::Throughput;

use crate::{
    choice::Choice, console::Console, files, format, reporting::ENOUGH_DIAGNOSTICS, status::Status,
    values,
};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront bench homework.rpn\nlrfront bench --lang imp --size 50MB --format json"
)]
pub struct Args {
    #[arg(required_unless_present = "lang")]
    file: Option<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    #[arg(long, default_value = "10MB", value_parser = values::size, conflicts_with = "file")]
    size: usize,
    #[arg(long, default_value_t = 0, conflicts_with = "file")]
    seed: u64,
    #[arg(long, value_name = "N", default_value = "5")]
    runs: NonZeroUsize,
    #[arg(long, default_value = "text", value_parser = format::parser())]
    format: Format,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    format::require_among(args.format, Throughput::FORMATS, locale)?;
    let path = args.file.as_deref().unwrap_or("-".as_ref());
    let source = match (&args.file, args.choice.lang) {
        (None, Some(language)) => {
            let options = args.choice.options_in(language, path, locale)?;
            Source::new("<generated>", generate(&options, &Recipe::new(args.size).seed(args.seed)))?
        }
        _ => files::open(path, locale)?,
    };
    let options = args.choice.options(&source, path, locale)?.max_diagnostics(ENOUGH_DIAGNOSTICS);
    let throughput = Throughput::measure(&source, &options, args.runs.get());
    console.print(throughput.render(args.format, console.style))?;
    Ok(Status::Success)
}
