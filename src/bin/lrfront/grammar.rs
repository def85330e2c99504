//! The flags that say how to read a grammar.

use std::path::Path;

use anyhow::bail;
use lrfront::{
    Language, Locale, Source,
    grammar::{Grammar, Notation, ReadOptions, Splitting},
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
};

use crate::{console::Console, files, messages, names::named, status::LimitExceeded};

#[derive(Clone, Copy, Debug, clap::Args)]
pub struct GrammarArgs {
    #[arg(long, value_parser = named(Notation::all().map(Notation::name), Notation::from_name))]
    pub notation: Option<Notation>,
    #[arg(long, value_parser = named(Splitting::all().map(Splitting::name), Splitting::from_name))]
    pub symbols: Option<Splitting>,
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_STATES)]
    pub max_states: usize,
}

impl GrammarArgs {
    /// Reads a grammar and writes its diagnostics. `None` if it has an error.
    pub fn load(self, path: &Path, console: Console) -> anyhow::Result<Option<Grammar>> {
        let source = open(path, console.locale())?;
        let mut options = ReadOptions::default().locale(console.locale());
        if let Some(notation) = self.notation {
            options = options.notation(notation);
        }
        if let Some(splitting) = self.symbols {
            options = options.splitting(splitting);
        }
        let read = Grammar::read(&source, &options);
        let diagnostics =
            read.as_ref().map_or_else(|invalid| invalid.diagnostics(), Grammar::warnings);
        for diagnostic in diagnostics {
            console.diagnostic(&source, diagnostic);
        }
        Ok(read.ok())
    }

    pub fn automaton(
        self,
        grammar: &Grammar,
        method: Method,
        locale: Locale,
    ) -> Result<Automaton<'_>, LimitExceeded> {
        Automaton::build(grammar, method, self.max_states)
            .map_err(|error| LimitExceeded(error.message(locale)))
    }
}

/// The `rpn` of `@rpn`, which is that language's own grammar, unless a file has that name.
pub fn language_name(path: &Path) -> Option<&str> {
    path.to_str()?.strip_prefix('@').filter(|_| !path.exists())
}

fn open(path: &Path, locale: Locale) -> anyhow::Result<Source> {
    let Some(name) = language_name(path) else { return files::open(path, locale) };
    let Some(language) = Language::from_name(name) else {
        let known = locale.one_of(Language::all().map(|known| format!("`@{}`", known.name())));
        bail!(messages::no_such_grammar(locale, name, known));
    };
    Ok(language.grammar_source())
}
