//! `lrfront generate`

use anyhow::Context;

use super::{Status, console::Console, program::Choice};
use crate::lang::Recipe;

/// Write a random program; the same seed gives the same one
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  lrfront generate --lang rpn --size 50MB > big.rpn")]
pub(super) struct Args {
    #[command(flatten)]
    choice: Choice,
    /// The program's size, such as 800, 64KB or 50MB
    #[arg(long, default_value = "1KB", value_parser = parse_size)]
    size: usize,
    /// Use only the forms that the simplest compilers read: no comments, signs, blocks or `for`
    #[arg(long)]
    plain: bool,
    /// The seed of the random choices
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let language = args.choice.lang.context("say what to generate with `--lang`")?;
    let dialect =
        args.choice.dialect_of(language, console.locale())?.unwrap_or(language.default_dialect());
    let recipe = Recipe { seed: args.seed, bytes: args.size, plain: args.plain };
    console.print((language.definition().generate)(dialect.index(), &recipe))?;
    Ok(Status::Success)
}

/// `KB`, `MB` and `GB` are powers of 1000; `KiB`, `MiB` and `GiB`, of 1024.
pub(super) fn parse_size(text: &str) -> Result<usize, &'static str> {
    const FORM: &str = "write a size such as 800, 64KB or 50MB";
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit: u32 = match unit.to_ascii_lowercase().trim_end_matches('b') {
        "" => 1,
        "k" => 1_000,
        "m" => 1_000_000,
        "g" => 1_000_000_000,
        "ki" => 1 << 10,
        "mi" => 1 << 20,
        "gi" => 1 << 30,
        _ => return Err(FORM),
    };
    match number.trim().parse::<f64>().map_err(|_| FORM)? * f64::from(unit) {
        bytes @ 0.0..=4e9 => Ok(bytes as usize),
        _ => Err("a size is from 0 to 4GB"),
    }
}
