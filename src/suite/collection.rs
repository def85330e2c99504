//! The suites of one run.

use std::{collections::BTreeMap, path::Path, sync::Arc};

use super::{
    Case,
    grammars::{GrammarKey, NamedGrammar},
    problem::{Located, Problem},
    read,
};
use crate::{
    diagnostic::{Describe, Diagnostic, Wording},
    grammar::ReadOptions,
    locale::Locale,
    source::Source,
};

/// The cases of any number of suites, and the grammars that they name, each read once.
#[derive(Debug, Default)]
pub struct Suites<'s> {
    pub(super) locale: Locale,
    pub(super) grammars: BTreeMap<GrammarKey, Arc<NamedGrammar>>,
    cases: Vec<Case<'s>>,
    malformed: Vec<(&'s Source, Diagnostic)>,
}

impl<'s> Suites<'s> {
    /// No suite yet. Diagnostics will be in `locale`.
    pub fn new(locale: Locale) -> Self {
        Self { locale, ..Self::default() }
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
        let mut cases = read::cases(source, path)?;
        for case in cases.iter_mut().filter(|case| !case.is_skipped()) {
            if let Some(written) = &case.attributes.grammar {
                let key = GrammarKey::new(path, written, case.attributes.method);
                let grammar =
                    self.grammar(key).map_err(|problem| Located { line: case.line, problem })?;
                case.grammar = Some(grammar);
            }
        }
        self.cases.extend(cases);
        Ok(())
    }

    fn grammar(&mut self, key: GrammarKey) -> Result<Arc<NamedGrammar>, Problem> {
        if !self.grammars.contains_key(&key) {
            let grammar =
                NamedGrammar::read(key.clone(), &ReadOptions::default().locale(self.locale))
                    .map_err(|cause| Problem::UnusableGrammar { path: key.path.clone(), cause })?;
            self.grammars.insert(key.clone(), Arc::new(grammar));
        }
        Ok(Arc::clone(&self.grammars[&key]))
    }
}
