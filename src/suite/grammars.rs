//! The grammars that cases name, each read once, and the languages' own grammars.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use super::{Case, Suite};
use crate::{
    diagnostic::{Code, Diagnostic},
    grammar::{Grammar, ReadOptions},
    lang::{Language, Variant},
    locale::{Locale, tr},
    lr::{Automaton, DEFAULT_MAX_STATES, Method, Trace},
    source::Source,
};

/// A grammar's file, or `@` and a language, and a method.
pub(crate) type GrammarKey = (PathBuf, Method);

impl Suite {
    /// The grammar of a `:grammar` case.
    pub fn grammar_of(&self, case: &Case) -> Option<GrammarKey> {
        let written = case.settings.grammar.as_ref()?.replace('\\', "/");
        let path = if written.starts_with('@') {
            written.into()
        } else {
            self.path.parent().unwrap_or(Path::new("")).join(written)
        };
        Some((path, case.settings.method.unwrap_or(Method::Lalr)))
    }

    /// An error at the name of `case`.
    fn error_at(&self, case: &Case, message: String, help: &str) -> Box<Diagnostic> {
        Box::new(
            Diagnostic::new(
                &self.source,
                Code::InvalidSuite,
                self.source.numbered_line(case.line),
                message,
            )
            .with_help(help),
        )
    }
}

#[derive(Default)]
pub(crate) struct Grammars(BTreeMap<GrammarKey, Grammar>);

pub(crate) type Automata<'g> = BTreeMap<&'g GrammarKey, Automaton<'g>>;

impl Grammars {
    /// Reads those of a suite's grammars that are new.
    pub fn load(&mut self, suite: &Suite, locale: Locale) -> Result<(), Box<Diagnostic>> {
        for case in suite.cases.iter().filter(|case| !case.settings.skip) {
            let Some(key) = suite.grammar_of(case).filter(|key| !self.0.contains_key(key)) else {
                continue;
            };
            let grammar = read(&key, locale).map_err(|cause| {
                let name = key.0.display();
                let message = tr!(
                    locale,
                    "cannot use this case's grammar, `{name}`: {cause}",
                    "não foi possível usar a gramática deste caso, `{name}`: {cause}"
                );
                suite.error_at(
                    case,
                    message,
                    locale.pick(
                        "the path is relative to the suite; try it with `lrfront lr summary`",
                        "o caminho é relativo à suíte; teste-o com `lrfront lr summary`",
                    ),
                )
            })?;
            self.0.insert(key, grammar);
        }
        Ok(())
    }

    pub fn add_language(&mut self, language: Language) {
        self.0.insert(language.grammar_key(), language.grammar());
    }

    pub fn automata(&self) -> Automata<'_> {
        self.0
            .iter()
            .filter_map(|(key, grammar)| {
                Some((key, Automaton::build(grammar, key.1, DEFAULT_MAX_STATES).ok()?))
            })
            .collect()
    }
}

fn read((path, method): &GrammarKey, locale: Locale) -> Result<Grammar, String> {
    if let Some(language) = Language::of_grammar(path) {
        return Ok(language.grammar());
    }
    let source = Source::open(path).map_err(|error| error.to_string())?;
    let grammar = Grammar::read(&source, &ReadOptions::default().locale(locale))
        .map_err(|error| error.to_string())?;
    match Automaton::build(&grammar, *method, DEFAULT_MAX_STATES) {
        Ok(_) => Ok(grammar),
        Err(_) => Err(tr!(
            locale,
            "it passes the limit of {DEFAULT_MAX_STATES} states",
            "ela passa do limite de {DEFAULT_MAX_STATES} estados"
        )),
    }
}

impl Language {
    /// The language that `@NAME` names.
    pub(crate) fn of_grammar(path: &Path) -> Option<Self> {
        Self::from_name(path.to_str()?.strip_prefix('@')?)
    }

    pub(crate) fn grammar_key(self) -> GrammarKey {
        (format!("@{}", self.name()).into(), Method::Lalr)
    }

    /// Its grammar file, as the workbench reads it.
    pub(crate) fn grammar(self) -> Grammar {
        let source =
            Source::new("own.lalrpop", self.definition().grammar).expect("a grammar file is small");
        Grammar::read(&source, &ReadOptions::default())
            .expect("a test reads every language's grammar")
    }
}

impl Variant {
    /// Parses a program with the table of its language, up to the first syntax error.
    pub(crate) fn trace(self, automaton: &Automaton, text: &str) -> Trace {
        let (grammar, mut lexer) = (automaton.grammar, self.lexer(text));
        let terminal = |(name, _): (Option<&str>, _)| grammar.terminal_named(name?);
        Trace::new(automaton, std::iter::from_fn(|| lexer.next_terminal()).map(terminal))
    }
}
