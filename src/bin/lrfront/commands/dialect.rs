//! `lrfront dialect`

use std::path::{Path, PathBuf};

use anyhow::ensure;
use lrfront::{Language, Style, view::program::settings_file};

use crate::{console::Console, files, messages, status::Status};

#[derive(Debug, clap::Args)]
#[command(after_help = "lrfront dialect homework/ --out homework/lrfront.toml")]
pub struct Args {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let language = Language::all()
        .find(|language| language.features().next().is_some())
        .expect("RPN has features");
    let paths = files::expand(&args.paths, &[language.name(), "txt"])?;
    let mut sources = Vec::new();
    for path in &paths {
        match files::open(path, locale) {
            Ok(source) => sources.push(source),
            // A folder holds more than programs, and one such file stops nothing.
            Err(error) if !args.paths.contains(path) => _ = console.failure(&error),
            Err(error) => return Err(error),
        }
    }
    sources.retain(|source| Language::detect(source, None, &[]) == language);
    ensure!(!sources.is_empty(), messages::no_rpn_program(locale));

    let (wrong, valid): (Vec<_>, Vec<_>) =
        sources.iter().partition(|source| is_named_as_wrong(source.name().as_ref(), &args.paths));
    let text = settings_file(language, &valid, &wrong, locale);
    let inputs: Vec<&Path> = paths.iter().map(PathBuf::as_path).collect();
    console.deliver(&console.style.words(&text), args.out.as_deref(), &inputs)?;
    Ok(Status::Success)
}

/// The assignment asks for wrong programs too, and no feature should be added for their sake.
/// Only the part of `path` below a folder that the user gave counts.
fn is_named_as_wrong(path: &Path, given: &[PathBuf]) -> bool {
    let below = given.iter().filter_map(|folder| path.strip_prefix(folder).ok());
    let name =
        below.min_by_key(|rest| rest.as_os_str().len()).unwrap_or(Path::new("")).to_string_lossy();
    let unaccented = Style::default().ascii(true).words(&name);
    let name = unaccented.to_lowercase().replace(['_', '-', ' '], "");
    let name = name.replace("semerro", "").replace("noerror", "");
    ["erro", "errad", "invalid", "incorre", "wrong"].iter().any(|word| name.contains(word))
}
