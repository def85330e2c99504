//! The grammars that cases name.

use std::path::{Path, PathBuf};

use super::problem::GrammarProblem;
use crate::{
    grammar::{Grammar, ReadOptions},
    lang::Language,
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
    source::Source,
};

/// What `:grammar` and `:method` say.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct GrammarKey {
    /// A file, or `@` and a language.
    pub path: PathBuf,
    pub method: Method,
}

impl GrammarKey {
    /// `written` is relative to the folder of `suite`.
    pub fn new(suite: &Path, written: &str, method: Option<Method>) -> Self {
        let written = written.replace('\\', "/");
        let folder = suite.parent().unwrap_or(Path::new(""));
        let path = if written.starts_with('@') { written.into() } else { folder.join(written) };
        Self { path, method: method.unwrap_or(Method::Lalr) }
    }

    /// The language that `@NAME` names.
    pub fn language(&self) -> Option<Language> {
        Language::from_name(self.path.to_str()?.strip_prefix('@')?)
    }
}

/// A grammar whose automaton is known to be within the limit of states.
#[derive(Debug)]
pub(super) struct NamedGrammar {
    pub key: GrammarKey,
    grammar: Grammar,
}

impl NamedGrammar {
    pub fn read(key: GrammarKey, options: &ReadOptions) -> Result<Self, GrammarProblem> {
        let source = match key.language() {
            Some(language) => language.grammar_source(),
            None => Source::open(&key.path).map_err(GrammarProblem::Unreadable)?,
        };
        let options = options.clone().folder(key.path.parent().unwrap_or(Path::new("")));
        let grammar = Grammar::read(&source, &options).map_err(GrammarProblem::Invalid)?;
        if Automaton::build(&grammar, key.method, DEFAULT_MAX_STATES).is_err() {
            return Err(GrammarProblem::TooManyStates { limit: DEFAULT_MAX_STATES });
        }
        Ok(Self { key, grammar })
    }

    pub fn of(language: Language) -> Self {
        let key = GrammarKey { path: format!("@{}", language.name()).into(), method: Method::Lalr };
        Self { key, grammar: language.grammar() }
    }

    pub fn automaton(&self) -> Automaton<'_> {
        Automaton::build(&self.grammar, self.key.method, usize::MAX).expect("there is no limit")
    }
}
