//! What the commands that read a grammar share.

use std::path::Path;

use anyhow::bail;

use super::{
    console::{Console, LimitExceeded},
    files,
};
use crate::{
    grammar::{Grammar, Notation, ReadOptions, Splitting},
    lang::Language,
    locale::{Locale, tr},
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
    source::Source,
};

#[derive(Clone, Copy, Debug, clap::Args)]
pub(super) struct GrammarArgs {
    #[command(flatten)]
    pub reading: Reading,
    /// Give up on an automaton with more states than this
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_STATES)]
    pub max_states: usize,
}

#[derive(Clone, Copy, Debug, clap::Args)]
pub(super) struct Reading {
    #[arg(long, value_parser = super::names::named(Notation::all().map(Notation::name), Notation::from_name))]
    pub notation: Option<Notation>,
    #[arg(long, value_parser = super::names::named(Splitting::all().map(Splitting::name), Splitting::from_name))]
    pub symbols: Option<Splitting>,
}

/// Reads a grammar and writes its diagnostics. `None` if it has an error.
pub(super) fn load(
    path: &Path,
    reading: Reading,
    console: Console,
) -> anyhow::Result<Option<Grammar>> {
    let locale = console.locale();
    let source = open(path, locale)?;
    let mut options = ReadOptions::default().locale(locale);
    if let Some(notation) = reading.notation {
        options = options.notation(notation);
    }
    if let Some(splitting) = reading.symbols {
        options = options.splitting(splitting);
    }
    let read = Grammar::read(&source, &options);
    let diagnostics = read.as_ref().map_or_else(|invalid| invalid.diagnostics(), Grammar::warnings);
    for diagnostic in diagnostics {
        console.diagnostic(&source, diagnostic);
    }
    Ok(read.ok())
}

/// `@rpn` is that language's own grammar, unless a file has that name.
fn open(path: &Path, locale: Locale) -> anyhow::Result<Source> {
    let name = match path.to_str().and_then(|path| path.strip_prefix('@')) {
        Some(name) if !path.exists() => name,
        _ => return files::open(path, locale),
    };
    let Some(language) = Language::from_name(name) else {
        let known = locale.one_of(Language::all().map(|known| format!("`@{}`", known.name())));
        bail!(tr!(
            locale,
            "there is no grammar `@{name}`; write {known}",
            "não existe a gramática `@{name}`; escreva {known}"
        ));
    };
    Ok(Source::new(format!("{name}.lalrpop"), language.definition().grammar)?)
}

pub(super) fn automaton(
    grammar: &Grammar,
    method: Method,
    max_states: usize,
    locale: Locale,
) -> Result<Automaton<'_>, LimitExceeded> {
    Automaton::build(grammar, method, max_states)
        .map_err(|error| LimitExceeded(error.message(locale)))
}
