//! `lrfront bench`

mod measure;
mod rates;
mod throughput;

use std::{
    num::NonZeroUsize,
    path::{Path, PathBuf},
};

use anyhow::ensure;
use lrfront::{
    Source, diagnostic,
    lang::{Recipe, generate},
    render::{Format, View},
};
use throughput::Throughput;

use crate::{
    choice::Choice, console::Console, files, format, messages, parser::ParserArgs,
    reporting::ENOUGH_DIAGNOSTICS, status::Status, values,
};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront bench homework.rpn\nlrfront bench --lang imp --size 50MB --format json\nlrfront bench big.json --grammar json.g4"
)]
pub struct Args {
    #[arg(required_unless_present_any = ["lang", "grammar"])]
    file: Option<PathBuf>,
    #[arg(long, value_name = "FILE", conflicts_with_all = ["lang", "dialect", "with", "config"])]
    grammar: Option<PathBuf>,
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
    #[command(flatten)]
    parsing: ParserArgs,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    format::require_among(args.format, Throughput::FORMATS, locale)?;
    if let Some(grammar) = &args.grammar {
        return of_grammar(args, grammar, console);
    }
    ensure!(!args.parsing.has_flags(), messages::flags_need_grammar(locale));
    let path = args.file.as_deref().unwrap_or("-".as_ref());
    let source = match (&args.file, args.choice.lang) {
        (None, Some(language)) => {
            let options = args.choice.options_in(language, path, locale)?;
            Source::new("<generated>", generate(&options, &Recipe::new(args.size).seed(args.seed)))?
        }
        _ => files::open(path, locale)?,
    };
    let options = args.choice.options(&source, path, locale)?.max_diagnostics(ENOUGH_DIAGNOSTICS);
    let throughput = Throughput::of_program(&source, &options, args.runs.get());
    console.print(throughput.render(args.format, console.style))?;
    Ok(Status::Success)
}

fn of_grammar(args: &Args, grammar: &Path, console: Console) -> anyhow::Result<Status> {
    let Some(loaded) = args.parsing.lexing.load(grammar, diagnostic::Format::Human, console)?
    else {
        return Ok(Status::Fault);
    };
    let parser = args.parsing.parser(&loaded, console)?;
    let source = match &args.file {
        Some(path) => files::open_text(path, &loaded.scanner, console.locale())?,
        None => match ParserArgs::random_text(&parser, args.size, args.seed, console) {
            Some(text) => loaded.scanner.read("<generated>", text.as_bytes())?,
            None => return Ok(Status::Fault),
        },
    };
    let name = grammar.display().to_string();
    let throughput = Throughput::of_text(&source, name, &parser, &loaded.scanner, args.runs.get());
    console.print(throughput.render(args.format, console.style))?;
    Ok(Status::Success)
}
