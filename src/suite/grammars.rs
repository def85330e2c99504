//! The grammars that cases name.

use std::path::{Path, PathBuf};

use super::problem::GrammarProblem;
use crate::{
    grammar::{Grammar, Notation, ReadOptions},
    lang::Language,
    locale::Locale,
    lr::{Automaton, DEFAULT_MAX_STATES, Method, States},
    parse::{Parser, Scanner},
    source::Source,
};

/// What `:grammar`, `:method`, `:lexer` and `:start` say.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct GrammarKey {
    /// A file, or `@` and a language.
    pub path: PathBuf,
    pub method: Method,
    pub lexer: Option<PathBuf>,
    pub start: Option<String>,
    /// It is the grammar of the whole run, and no suite names it.
    pub is_given: bool,
}

impl GrammarKey {
    pub fn of_path(path: PathBuf) -> Self {
        Self { path, method: Method::Lalr, lexer: None, start: None, is_given: false }
    }

    /// The language that `@NAME` names.
    pub fn language(&self) -> Option<Language> {
        Language::from_name(self.path.to_str()?.strip_prefix('@')?)
    }
}

/// A grammar with its automaton, and its lexer if its cases are real text.
#[derive(Debug)]
pub(super) struct NamedGrammar {
    pub key: GrammarKey,
    grammar: Grammar,
    states: States,
    pub scanner: Option<Scanner>,
    /// Whether to follow every action at a conflict, if the user has said.
    pub glr: Option<bool>,
}

impl NamedGrammar {
    pub fn read(key: GrammarKey, locale: Locale) -> Result<Self, GrammarProblem> {
        let source = match key.language() {
            Some(language) => language.grammar_source(),
            None => Source::open(&key.path).map_err(GrammarProblem::Unreadable)?,
        };
        let options = ReadOptions::default()
            .locale(locale)
            .folder(key.path.parent().unwrap_or(Path::new("")));
        let options = key.start.iter().fold(options, ReadOptions::start);
        let grammar = Grammar::read(&source, &options).map_err(GrammarProblem::Invalid)?;
        let scanner = match key.lexer.clone().or_else(|| Scanner::lexer_beside(&grammar, &key.path))
        {
            Some(path) => Source::open(&path)
                .map_err(|cause| GrammarProblem::UnreadableLexer { path: path.clone(), cause })
                .and_then(|lexer| {
                    Scanner::of_lexer(&grammar, &lexer, locale)
                        .map_err(|cause| GrammarProblem::InvalidLexer { path, cause })
                })
                .map(Some),
            None if grammar.defines_tokens() => {
                Scanner::of(&grammar, &source, locale).map(Some).map_err(GrammarProblem::Invalid)
            }
            None => Ok(None),
        };
        let states = Automaton::build(&grammar, key.method, DEFAULT_MAX_STATES)
            .map_err(|_| GrammarProblem::TooManyStates { limit: DEFAULT_MAX_STATES })?
            .into_states();
        let mut named = Self { key, grammar, states, scanner: None, glr: None };
        match scanner {
            Ok(scanner) => named.scanner = scanner,
            // Its cases may all be names, which need no lexer.
            Err(_) if named.takes_names() => {}
            Err(problem) => return Err(problem),
        }
        Ok(named)
    }

    pub fn given(
        path: &Path,
        grammar: Grammar,
        states: States,
        scanner: Scanner,
        glr: Option<bool>,
    ) -> Self {
        let key = GrammarKey { is_given: true, ..GrammarKey::of_path(path.into()) };
        Self { key, grammar, states, scanner: Some(scanner), glr }
    }

    pub fn of(language: Language) -> Self {
        let key = GrammarKey::of_path(format!("@{}", language.name()).into());
        Self::read(key, Locale::English).expect("a test reads every language's grammar")
    }

    pub fn automaton(&self) -> Automaton<'_> {
        self.states.clone().of(&self.grammar)
    }

    /// The parser of real text, if there is a lexer, and that of the names of terminals.
    pub fn parsers(&self) -> Parsers<'_> {
        let parser = |scanner| {
            self.glr.into_iter().fold(Parser::with(&self.automaton(), scanner), Parser::glr)
        };
        Parsers {
            named: self,
            of_text: self.scanner.as_ref().map(|it| parser(Some(it))),
            of_names: parser(None),
        }
    }

    /// Suites of version 1 wrote the sentences of these grammars as names, whatever lexer they had.
    fn takes_names(&self) -> bool {
        matches!(self.grammar.notation(), Notation::Yacc | Notation::Lalrpop)
            && self.key.lexer.is_none()
            && !self.key.is_given
    }
}

#[derive(Debug)]
pub(super) struct Parsers<'a> {
    named: &'a NamedGrammar,
    of_text: Option<Parser<'a>>,
    of_names: Parser<'a>,
}

impl<'a> Parsers<'a> {
    /// The one that reads `input`.
    pub fn for_input(&self, input: &str) -> &Parser<'a> {
        let is_names =
            || self.named.grammar.split_input(input).iter().all(|word| word.symbol().is_some());
        self.of_text
            .as_ref()
            .filter(|_| !(self.named.takes_names() && is_names()))
            .unwrap_or(&self.of_names)
    }

    /// The one for new cases.
    pub fn usual(&self) -> &Parser<'a> {
        self.of_text.as_ref().unwrap_or(&self.of_names)
    }
}
