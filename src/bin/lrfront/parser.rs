//! The flags that say how to make a parser of a grammar.

use std::path::{Path, PathBuf};

use anyhow::{anyhow, ensure};
use lrfront::{
    Source,
    diagnostic::Format,
    grammar::{Grammar, Notation},
    lr::Method,
    parse::{Parser, Scanner},
};

use crate::{
    console::Console,
    files,
    grammar::{self, GrammarArgs},
    messages,
};

#[derive(Clone, Debug, clap::Args)]
pub struct LexerArgs {
    #[arg(long, value_name = "FILE")]
    pub lexer: Option<PathBuf>,
    #[command(flatten)]
    pub reading: GrammarArgs,
}

#[derive(Clone, Debug, clap::Args)]
pub struct ParserArgs {
    #[command(flatten)]
    pub lexing: LexerArgs,
    #[arg(long, conflicts_with = "no_glr")]
    glr: bool,
    #[arg(long)]
    no_glr: bool,
}

/// A grammar, and its lexer.
pub struct Loaded {
    pub grammar: Grammar,
    pub scanner: Scanner,
}

impl LexerArgs {
    /// Reads a grammar and its tokens, and writes their diagnostics. `None` if either has an error.
    pub fn load(
        &self,
        path: &Path,
        format: Format,
        console: Console,
    ) -> anyhow::Result<Option<Loaded>> {
        ensure!(
            grammar::language_name(path).is_none(),
            messages::language_has_own_lexer(console.locale())
        );
        let source = grammar::open(path, console.locale())?;
        let Some(grammar) = self.reading.read(&source, path, format, console) else {
            return Ok(None);
        };
        self.with_scanner(grammar, &source, path, format, console)
    }

    /// The file that has the tokens of `grammar`, which is at `path`, unless it has them itself.
    pub fn lexer_of(&self, grammar: &Grammar, path: &Path) -> Option<PathBuf> {
        self.lexer.clone().or_else(|| Scanner::lexer_beside(grammar, path))
    }

    /// `source` is the text of `grammar`.
    pub fn with_scanner(
        &self,
        grammar: Grammar,
        source: &Source,
        path: &Path,
        format: Format,
        console: Console,
    ) -> anyhow::Result<Option<Loaded>> {
        let locale = console.locale();
        let lexer = self.lexer_of(&grammar, path);
        let lexer_source = lexer.as_deref().map(|path| files::open(path, locale)).transpose()?;
        let built = match &lexer_source {
            Some(lexer) => Scanner::of_lexer(&grammar, lexer, locale),
            None => Scanner::of(&grammar, source, locale),
        };
        let needs_lexer = matches!(
            grammar.notation(),
            Notation::Yacc | Notation::Menhir | Notation::Cup | Notation::Ply | Notation::Lalrpop
        );
        if lexer.is_none() && needs_lexer && !grammar.defines_tokens() && format == Format::Human {
            console.say(&messages::warning(locale, messages::no_lexer(locale)));
        }
        let diagnostics = built.as_ref().map_or_else(|it| it.diagnostics(), Scanner::warnings);
        console.diagnostics(lexer_source.as_ref().unwrap_or(source), diagnostics, format);
        Ok(built.ok().map(|scanner| Loaded { grammar, scanner }))
    }
}

impl ParserArgs {
    /// Whether any was given, but for the limit of states.
    pub fn has_flags(&self) -> bool {
        self.glr().is_some() || self.lexing.lexer.is_some() || self.lexing.reading.has_flags()
    }

    /// Whether to follow every action at a conflict, if a flag says.
    pub fn glr(&self) -> Option<bool> {
        (self.glr || self.no_glr).then_some(self.glr)
    }

    /// A text of about `bytes` bytes that `parser` accepts.
    pub fn random_text(
        parser: &Parser,
        bytes: usize,
        seed: u64,
        console: Console,
    ) -> Option<String> {
        const SLACK: usize = 200;
        let text = parser.random_text(bytes, seed);
        let locale = console.locale();
        match text.as_ref().map(String::len) {
            None => _ = console.failure(&anyhow!(messages::no_random_text(locale))),
            Some(length) if 2 * length + SLACK < bytes => {
                console.say(&messages::warning(locale, messages::short_random_text(locale, length)))
            }
            Some(_) => {}
        }
        text
    }

    pub fn parser<'a>(&self, loaded: &'a Loaded, console: Console) -> anyhow::Result<Parser<'a>> {
        let automaton =
            self.lexing.reading.automaton(&loaded.grammar, Method::Lalr, console.locale())?;
        let parser = Parser::new(&automaton, &loaded.scanner);
        Ok(match self.glr() {
            Some(follows_all) => parser.glr(follows_all),
            None => parser,
        })
    }
}
