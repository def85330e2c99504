//! `lrfront lr tokens`

use std::path::PathBuf;

use anyhow::anyhow;
use lrfront::{
    diagnostic,
    render::{Format, View},
    view::parse::TokenList,
};

use crate::{console::Console, files, format, parser::LexerArgs, status::Status};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront lr tokens examples/turtle/turtle.grammar examples/turtle/good/square.turtle"
)]
pub struct Args {
    #[arg(id = "grammar_file", value_name = "GRAMMAR")]
    grammar: PathBuf,
    file: PathBuf,
    #[arg(long, default_value = "text", value_parser = format::parser())]
    format: Format,
    #[command(flatten)]
    lexing: LexerArgs,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    format::require_among(args.format, TokenList::FORMATS, locale)?;
    let Some(loaded) = args.lexing.load(&args.grammar, diagnostic::Format::Human, console)? else {
        return Ok(Status::Fault);
    };
    let source = files::open_text(&args.file, &loaded.scanner, locale)?;
    let tokens = match TokenList::new(&loaded.grammar, &loaded.scanner, &source, locale) {
        Ok(tokens) => tokens,
        Err(limit) => {
            console.diagnostic(&source, &limit);
            return Ok(Status::Fault);
        }
    };
    console.print(tokens.render(args.format, console.style))?;
    let Some(invalid) = tokens.first_invalid(locale) else { return Ok(Status::Success) };
    console.failure(&anyhow!(invalid));
    Ok(Status::Fault)
}
