//! What the commands that read a grammar share.

use std::path::Path;

use anyhow::bail;

use super::{
    console::{Console, LimitExceeded},
    files,
};
use crate::{
    grammar::{Grammar, Notation, Splitting},
    lang::Language,
    locale::{Locale, tr},
    lr::{Automaton, DEFAULT_MAX_STATES, Method, TooManyStates},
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
    let source =
        match path.to_str().and_then(|path| path.strip_prefix('@')).filter(|_| !path.exists()) {
            None => files::open(path, locale)?,
            Some(name) => {
                let Some(language) = Language::from_name(name) else {
                    let known = locale.one_of(
                        &Language::all()
                            .map(|language| format!("`@{}`", language.name()))
                            .collect::<Vec<_>>(),
                    );
                    bail!(tr!(
                        locale,
                        "there is no grammar `@{name}`; write {known}",
                        "não existe a gramática `@{name}`; escreva {known}"
                    ));
                };
                Source::new(format!("{name}.lalrpop"), language.definition().grammar)?
            }
        };
    let mut options = crate::grammar::ReadOptions::default().locale(locale);
    if let Some(notation) = reading.notation {
        options = options.notation(notation);
    }
    if let Some(splitting) = reading.symbols {
        options = options.splitting(splitting);
    }
    let read = Grammar::read(&source, &options);
    let diagnostics = read.as_ref().map_or_else(|invalid| invalid.diagnostics(), Grammar::warnings);
    diagnostics.iter().for_each(|diagnostic| console.diagnostic(&source, diagnostic));
    Ok(read.ok())
}

pub(super) fn automaton(
    grammar: &Grammar,
    method: Method,
    max_states: usize,
    locale: Locale,
) -> Result<Automaton<'_>, LimitExceeded> {
    Automaton::build(grammar, method, max_states).map_err(|TooManyStates(limit)| {
        let title = method.title();
        LimitExceeded(tr!(
            locale,
            "the {title} automaton passes the limit of {limit} states; raise `--max-states`, or choose another `--method`",
            "o autômato {title} passa do limite de {limit} estados; aumente `--max-states`, ou escolha outro `--method`"
        ))
    })
}

/// `advice` is the flags that give a smaller view.
pub(super) fn limit_view(
    is_too_large: bool,
    advice: &str,
    locale: Locale,
) -> Result<(), LimitExceeded> {
    let message = || {
        tr!(
            locale,
            "this view is too large to read; narrow it with {advice}",
            "esta visão é grande demais para ler; restrinja-a com {advice}"
        )
    };
    if is_too_large { Err(LimitExceeded(message())) } else { Ok(()) }
}
