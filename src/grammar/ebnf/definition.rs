//! A left side and its alternatives.

use super::{Name, Term};
use crate::{grammar::Precedence, source::Span};

/// A nonterminal, or with parameters a macro. Several definitions may have the same name.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub name: Name,
    pub parameters: Vec<Name>,
    /// It is expanded where it is used, as by LALRPOP's `#[inline]` or Menhir's `%inline`.
    pub is_inline: bool,
    /// The reader made it, as for an action in the middle of a rule.
    pub is_helper: bool,
    pub alternatives: Vec<Alternative>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Alternative {
    pub terms: Vec<Term>,
    /// Where it starts.
    pub at: Span,
    /// The terminal after its `%prec`.
    pub precedence: Option<Name>,
    /// How tightly it binds among its left-recursive siblings, as in ANTLR.
    pub rank: Option<Precedence>,
    /// The number that its author gave it.
    pub number: Option<u32>,
    pub condition: Option<Condition>,
}

/// LALRPOP's `if parameter == "text"`
#[derive(Clone, Debug)]
pub(crate) struct Condition {
    pub parameter: Name,
    pub operator: String,
    pub text: String,
}

impl Definition {
    pub fn new(name: Name, alternatives: Vec<Alternative>) -> Self {
        Self { name, parameters: Vec::new(), is_inline: false, is_helper: false, alternatives }
    }

    /// Whether its author wrote it, and it is not only expanded inside other rules.
    pub fn has_own_rules(&self) -> bool {
        !self.is_helper && !self.is_inline && self.parameters.is_empty()
    }

    /// Every term, however deep, from left to right.
    pub fn terms(&self) -> Vec<&Term> {
        let mut terms = Vec::new();
        for term in self.alternatives.iter().flat_map(|alternative| &alternative.terms) {
            term.walk(&mut |term| terms.push(term));
        }
        terms
    }

    /// Each symbol of its right sides.
    pub fn used_names(&self) -> impl Iterator<Item = &Name> {
        self.terms().into_iter().flat_map(Term::own_names)
    }

    /// Calls `change` on every term, however deep.
    pub fn rewrite(&mut self, change: &mut impl FnMut(&mut Term)) {
        for term in self.alternatives.iter_mut().flat_map(|alternative| &mut alternative.terms) {
            term.rewrite(change);
        }
    }

    /// Calls `change` on its left side, and on each symbol of its right sides.
    pub fn rename(&mut self, change: &mut impl FnMut(&mut Name)) {
        change(&mut self.name);
        self.rewrite(&mut |term| term.own_names_mut().iter_mut().for_each(&mut *change));
        for alternative in &mut self.alternatives {
            alternative.precedence.iter_mut().for_each(&mut *change);
        }
    }

    /// Gives each of its parts the place that `moved` finds for it.
    pub fn relocate(&mut self, moved: &impl Fn(Span) -> Span) {
        self.rename(&mut |name| name.span = moved(name.span));
        for alternative in &mut self.alternatives {
            alternative.at = moved(alternative.at);
        }
    }
}

impl Alternative {
    pub fn new(terms: Vec<Term>, at: Span) -> Self {
        Self { terms, at, ..Self::default() }
    }

    /// Its terms, as the names of helpers write them.
    pub fn spelled(&self) -> String {
        let terms: Vec<String> = self.terms.iter().map(Term::spelled).collect();
        if terms.is_empty() { "ε".into() } else { terms.join(" ") }
    }

    /// Whether it has only symbols, and so is one plain rule.
    pub fn is_plain(&self) -> bool {
        self.terms.iter().all(|term| term.as_name().is_some())
    }
}
