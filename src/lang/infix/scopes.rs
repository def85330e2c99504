//! Lexical scopes: which declaration a name means at this point.

use std::ops::{Index, IndexMut};

use crate::source::{NameId, PerName, Span};

/// Each declaration is a variable of its own, numbered in order, with a `T` of facts about it.
#[derive(Debug)]
pub(crate) struct Scopes<T> {
    variables: Vec<(Span, T)>,
    meaning: PerName<Option<NameId>>,
    /// Each declaration in an open scope: its name, and the meaning that it hides.
    hidden: Vec<(NameId, Option<NameId>)>,
    /// How long `hidden` was when each open scope began.
    open: Vec<usize>,
}

impl<T> Scopes<T> {
    pub fn new() -> Self {
        Self {
            variables: Vec::new(),
            meaning: PerName::default(),
            hidden: Vec::new(),
            open: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn find(&self, name: NameId) -> Option<NameId> {
        self.meaning[name]
    }

    /// Declares a variable until the innermost scope ends.
    pub fn declare(&mut self, name: NameId, span: Span, facts: T) -> NameId {
        self.hidden.push((name, self.meaning[name]));
        self.declare_global(name, span, facts)
    }

    /// Declares a variable for good. The name must have no meaning yet.
    pub fn declare_global(&mut self, name: NameId, span: Span, facts: T) -> NameId {
        let variable = NameId(self.variables.len() as u32);
        self.variables.push((span, facts));
        self.meaning[name] = Some(variable);
        variable
    }

    pub fn open(&mut self) {
        self.open.push(self.hidden.len());
    }

    pub fn close(&mut self) {
        for (name, meaning) in self.hidden.drain(self.open.pop().unwrap_or(0)..).rev() {
            self.meaning[name] = meaning;
        }
    }

    /// Ends the innermost scope, and leaves its declarations to the one around it.
    pub fn merge_outward(&mut self) {
        self.open.pop();
    }

    /// Where each variable's name stands in its declaration, and its facts.
    pub fn variables(&self) -> &[(Span, T)] {
        &self.variables
    }
}

impl<T> Index<NameId> for Scopes<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, variable: NameId) -> &T {
        &self.variables[variable.0 as usize].1
    }
}

impl<T> IndexMut<NameId> for Scopes<T> {
    #[inline(always)]
    fn index_mut(&mut self, variable: NameId) -> &mut T {
        &mut self.variables[variable.0 as usize].1
    }
}
