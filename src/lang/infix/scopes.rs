//! The symbol table: which declaration a name means at this point.
//!
//! The textbook (section 2.7) chains one table for each scope. Here one table holds the current
//! meaning of every name, and a stack remembers what each declaration hid. So finding a name costs
//! the same at any depth.
//!
//! ```text
//! int x;                    x means variable 0
//! if b then { bool x;       x means variable 1, which hides 0
//! }                         x means variable 0 again
//! ```

use std::ops::{Index, IndexMut};

use crate::source::{NameId, PerName, Span};

/// Each declaration is a variable of its own, numbered in order, with a `T` of facts about it.
#[derive(Debug)]
pub(crate) struct Scopes<T> {
    variables: Vec<Declared<T>>,
    meaning: PerName<Option<NameId>>,
    /// One for each declaration in an open scope.
    hidden: Vec<Hidden>,
    /// How long `hidden` was when each open scope began.
    open: Vec<usize>,
}

#[derive(Debug)]
pub(crate) struct Declared<T> {
    /// Where the name stands in its declaration.
    pub name: Span,
    pub facts: T,
}

/// What a name meant before a declaration of it.
#[derive(Debug)]
struct Hidden {
    name: NameId,
    meaning: Option<NameId>,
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

    /// The variable that `name` means here.
    #[inline(always)]
    pub fn find(&self, name: NameId) -> Option<NameId> {
        self.meaning[name]
    }

    /// Declares a variable until the innermost scope ends.
    pub fn declare(&mut self, name: NameId, span: Span, facts: T) -> NameId {
        self.hidden.push(Hidden { name, meaning: self.meaning[name] });
        self.declare_global(name, span, facts)
    }

    /// Declares a variable that no end of a scope removes.
    pub fn declare_global(&mut self, name: NameId, span: Span, facts: T) -> NameId {
        let variable = NameId(self.variables.len() as u32);
        self.variables.push(Declared { name: span, facts });
        self.meaning[name] = Some(variable);
        variable
    }

    pub fn open(&mut self) {
        self.open.push(self.hidden.len());
    }

    /// Ends the innermost scope. Each name that it declared means what it did before.
    pub fn close(&mut self) {
        let start = self.open.pop().unwrap_or(0);
        for hidden in self.hidden.drain(start..).rev() {
            self.meaning[hidden.name] = hidden.meaning;
        }
    }

    /// Ends the innermost scope, and leaves its declarations to the one around it.
    pub fn merge_outward(&mut self) {
        self.open.pop();
    }

    /// Every variable so far, in scope or not.
    pub fn variables(&self) -> &[Declared<T>] {
        &self.variables
    }

    /// Where the variable's name stands in its declaration.
    #[inline(always)]
    pub fn declared_at(&self, variable: NameId) -> Span {
        self.variables[variable.0 as usize].name
    }
}

impl<T> Index<NameId> for Scopes<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, variable: NameId) -> &T {
        &self.variables[variable.0 as usize].facts
    }
}

impl<T> IndexMut<NameId> for Scopes<T> {
    #[inline(always)]
    fn index_mut(&mut self, variable: NameId) -> &mut T {
        &mut self.variables[variable.0 as usize].facts
    }
}
