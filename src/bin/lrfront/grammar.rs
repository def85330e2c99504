//! The flags that say how to read a grammar.

use std::path::Path;

use anyhow::bail;
use lrfront::{
    Language, Locale, Source,
    diagnostic::Format,
    grammar::{Grammar, Notation, ReadOptions, Splitting},
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
};

use crate::{console::Console, files, messages, names::named, status::LimitExceeded};

#[derive(Clone, Debug, clap::Args)]
pub struct GrammarArgs {
    #[arg(long, value_parser = named(Notation::all().map(Notation::name), Notation::from_name))]
    pub notation: Option<Notation>,
    #[arg(long, value_parser = named(Splitting::all().map(Splitting::name), Splitting::from_name))]
    pub symbols: Option<Splitting>,
    #[arg(long, value_name = "NAME")]
    pub start: Option<String>,
    #[arg(long, value_name = "N")]
    pub block: Option<usize>,
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    pub empty: Vec<String>,
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_STATES)]
    pub max_states: usize,
}

impl GrammarArgs {
    /// Whether they change how a grammar is read.
    pub fn has_flags(&self) -> bool {
        let Self { notation, symbols, start, block, empty, max_states: _ } = self;
        notation.is_some()
            || symbols.is_some()
            || start.is_some()
            || block.is_some()
            || !empty.is_empty()
    }

    /// Reads a grammar and writes its diagnostics. `None` if it has an error.
    pub fn load(&self, path: &Path, console: Console) -> anyhow::Result<Option<Grammar>> {
        Ok(self.read(&open(path, console.locale())?, path, Format::Human, console))
    }

    /// The same, for the `source` that came from `path`.
    pub fn read(
        &self,
        source: &Source,
        path: &Path,
        format: Format,
        console: Console,
    ) -> Option<Grammar> {
        let mut options = ReadOptions::default().locale(console.locale());
        if let Some(notation) = self.notation {
            options = options.notation(notation);
        }
        if let Some(splitting) = self.symbols {
            options = options.splitting(splitting);
        }
        if let Some(start) = &self.start {
            options = options.start(start);
        }
        if let Some(block) = self.block {
            options = options.block(block);
        }
        options = self.empty.iter().fold(options, ReadOptions::empty_word);
        if let Some(folder) = path.parent().filter(|_| !files::is_stdin(path)) {
            options = options.folder(folder);
        }
        let read = Grammar::read(source, &options);
        let diagnostics =
            read.as_ref().map_or_else(|invalid| invalid.diagnostics(), Grammar::warnings);
        console.diagnostics(source, diagnostics, format);
        read.ok()
    }

    pub fn automaton<'g>(
        &self,
        grammar: &'g Grammar,
        method: Method,
        locale: Locale,
    ) -> Result<Automaton<'g>, LimitExceeded> {
        Automaton::build(grammar, method, self.max_states)
            .map_err(|error| LimitExceeded(error.message(locale)))
    }
}

/// The `rpn` of `@rpn`, which is that language's own grammar, unless a file has that name.
pub fn language_name(path: &Path) -> Option<&str> {
    path.to_str()?.strip_prefix('@').filter(|_| !path.exists())
}

pub fn open(path: &Path, locale: Locale) -> anyhow::Result<Source> {
    let Some(name) = language_name(path) else { return files::open(path, locale) };
    let Some(language) = Language::from_name(name) else {
        let known = locale.one_of(Language::all().map(|known| format!("`@{}`", known.name())));
        bail!(messages::no_such_grammar(locale, name, known));
    };
    Ok(language.grammar_source())
}
