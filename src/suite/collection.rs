//! The suites of one run.

use std::{collections::BTreeMap, path::Path, sync::Arc};

use super::{
    Case, SectionKind,
    case::{Attributes, Origin},
    corpus::shows_error,
    grammars::{GrammarKey, NamedGrammar},
    problem::{Located, Problem},
    read,
};
use crate::{
    diagnostic::{Describe, Diagnostic, Wording},
    grammar::Grammar,
    lang::Language,
    locale::Locale,
    lr::{Automaton, Method, TooManyStates},
    parse::Scanner,
    source::Source,
};

/// The cases of any number of suites, and the grammars that they name, each read once.
#[derive(Debug, Default)]
pub struct Suites<'s> {
    pub(super) locale: Locale,
    pub(super) grammars: BTreeMap<GrammarKey, Arc<NamedGrammar>>,
    /// The grammar of the cases that name none.
    given: Option<Arc<NamedGrammar>>,
    cases: Vec<Case<'s>>,
    malformed: Vec<(&'s Source, Diagnostic)>,
}

impl<'s> Suites<'s> {
    /// No suite yet. Diagnostics will be in `locale`.
    pub fn new(locale: Locale) -> Self {
        Self { locale, ..Self::default() }
    }

    /// No suite yet, and a grammar for each case that names no grammar and no language. `path` is what
    /// coverage calls it. `glr` is as for [`Parser::glr`](crate::parse::Parser::glr), or `None` for the
    /// grammar's own way.
    ///
    /// # Errors
    /// Its LALR(1) automaton has more than `max_states` states.
    pub fn of_grammar(
        locale: Locale,
        path: &Path,
        grammar: Grammar,
        scanner: Scanner,
        glr: Option<bool>,
        max_states: usize,
    ) -> Result<Self, TooManyStates> {
        let states = Automaton::build(&grammar, Method::Lalr, max_states)?.into_states();
        let given = Arc::new(NamedGrammar::given(path, grammar, states, scanner, glr));
        let grammars = BTreeMap::from([(given.key.clone(), Arc::clone(&given))]);
        Ok(Self { locale, grammars, given: Some(given), ..Self::default() })
    }

    /// Adds a case whose input is all of `source`, which must be refused or else accepted: by the grammar
    /// of these suites, or if they have none as a program.
    pub fn add_file(&mut self, source: &'s Source, path: &'s Path, must_be_refused: bool) {
        let language = self.given.is_none().then(|| Language::detect(source, None, &[]));
        self.cases.push(Case {
            suite: source,
            path,
            name: source.name().to_owned(),
            line: 1,
            attributes: Attributes {
                language,
                by_sight: true,
                must_be_refused,
                ..Attributes::default()
            },
            input: source.text().to_owned(),
            end: 0,
            sections: Vec::new(),
            origin: Origin::File,
            grammar: self.given.clone(),
        });
    }

    /// Reads a suite. The grammars that it names are opened from the folder of `path`.
    ///
    /// # Errors
    /// The suite is malformed, or a grammar cannot be used. None of its cases is added then.
    pub fn add(&mut self, source: &'s Source, path: &'s Path) -> Result<(), Box<Diagnostic>> {
        self.read(source, path).map_err(|problem| {
            let diagnostic = problem.describe(&Wording { source, locale: self.locale });
            self.malformed.push((source, diagnostic.clone()));
            Box::new(diagnostic)
        })
    }

    /// Every case, in the order read.
    pub fn cases(&self) -> &[Case<'s>] {
        &self.cases
    }

    /// Each suite that could not be added, and why.
    pub fn malformed(&self) -> impl ExactSizeIterator<Item = (&'s Source, &Diagnostic)> {
        self.malformed.iter().map(|(source, diagnostic)| (*source, diagnostic))
    }

    fn read(&mut self, source: &'s Source, path: &'s Path) -> Result<(), Located> {
        let mut cases = read::cases(source, path, self.given.is_some())?;
        for case in cases.iter_mut().filter(|case| !case.is_skipped()) {
            case.grammar = match case.attributes.grammar_key(path) {
                Some(key) => Some(
                    self.grammar(key).map_err(|problem| Located { line: case.line, problem })?,
                ),
                None => self.given.clone().filter(|_| case.attributes.is_sentence(true)),
            };
            if let Some((tree, named)) = case.text(SectionKind::Tree).zip(case.grammar.as_ref()) {
                case.attributes.must_be_refused |=
                    named.scanner.is_some() && shows_error(tree, named.automaton().grammar());
            }
        }
        self.cases.extend(cases);
        Ok(())
    }

    fn grammar(&mut self, key: GrammarKey) -> Result<Arc<NamedGrammar>, Problem> {
        if !self.grammars.contains_key(&key) {
            let grammar = NamedGrammar::read(key.clone(), self.locale)
                .map_err(|cause| Problem::UnusableGrammar { path: key.path.clone(), cause })?;
            self.grammars.insert(key.clone(), Arc::new(grammar));
        }
        Ok(Arc::clone(&self.grammars[&key]))
    }
}
