//! The versions of the variables in a statement, and how one flows into another.
//!
//! As in static single assignment (the textbook, section 6.2.4), each store defines a new version,
//! and where paths meet, a φ-function makes one version of two:
//!
//! ```text
//! X = 1              X1 = 1             int 1
//! if C: X = 2.5      X2 = 2.5           real 2.5
//! print X            X3 = φ(X1, X2)     int or real
//! ```
//!
//! An edge leads from a version to each one that is computed from it.

use std::{mem, ops::Range};

use super::Variable;
use crate::lang::tree::{Attributes, NodeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct VersionId(u32);

/// How a version follows from others.
#[derive(Clone, Copy, Debug)]
pub(super) enum Definition {
    /// Set from outside: the state before the statement, or what a store left.
    Given,
    Copy(VersionId),
    /// Two paths meet.
    Phi(VersionId, VersionId),
    /// The φ-function where the way into a loop meets its back edge.
    LoopHeader {
        entry: VersionId,
        back: VersionId,
    },
    /// A loop is left from `test`. A store in its body is earlier in the text from here on.
    LoopExit {
        test: VersionId,
        body: VersionId,
    },
}

#[derive(Clone, Copy, Debug)]
struct Version {
    definition: Definition,
    state: Variable,
    /// The load or store that finds its variable in this version.
    user: Option<NodeId>,
    /// It is defined by a store that succeeds.
    is_stored: bool,
    /// The head of its list in `Graph::edges`.
    first_edge: Option<u32>,
}

/// The edges from one version are a linked list, so that all the lists share one allocation.
#[derive(Clone, Copy, Debug)]
struct Edge {
    to: VersionId,
    next: Option<u32>,
}

#[derive(Debug, Default)]
pub(super) struct Graph {
    versions: Vec<Version>,
    edges: Vec<Edge>,
    /// The versions whose change has not yet been passed on.
    changed: Vec<VersionId>,
}

impl Graph {
    pub fn clear(&mut self) {
        self.versions.clear();
        self.edges.clear();
    }

    /// The id that the next version will get.
    pub fn next_id(&self) -> VersionId {
        VersionId(self.versions.len() as u32)
    }

    #[inline(always)]
    pub fn add(&mut self, definition: Definition) -> VersionId {
        let id = self.next_id();
        self.versions.push(Version {
            definition,
            state: Variable::default(),
            user: None,
            is_stored: false,
            first_edge: None,
        });
        self.define(id, definition);
        id
    }

    /// Says how a version that was added as `Given` follows from others.
    #[inline(always)]
    pub fn define(&mut self, version: VersionId, definition: Definition) {
        self.version_mut(version).definition = definition;
        match definition {
            Definition::Given => {}
            Definition::Copy(input) => self.add_edge(input, version),
            Definition::Phi(first, second)
            | Definition::LoopHeader { entry: first, back: second }
            | Definition::LoopExit { test: first, body: second } => {
                self.add_edge(first, version);
                self.add_edge(second, version);
            }
        }
    }

    #[inline(always)]
    fn add_edge(&mut self, from: VersionId, to: VersionId) {
        let edge = self.edges.len() as u32;
        let next = self.version_mut(from).first_edge.replace(edge);
        self.edges.push(Edge { to, next });
    }

    pub fn set_user(&mut self, version: VersionId, user: NodeId) {
        self.version_mut(version).user = Some(user);
    }

    pub fn set_stored(&mut self, version: VersionId, is_stored: bool) {
        self.version_mut(version).is_stored = is_stored;
    }

    pub fn is_any_stored(&self, Range { start, end }: Range<VersionId>) -> bool {
        self.versions[start.0 as usize..end.0 as usize].iter().any(|version| version.is_stored)
    }

    pub fn state(&self, version: VersionId) -> Variable {
        self.version(version).state
    }

    /// Sets a `Given` version, and updates all that follow from it. `notify` is told the user of
    /// each one that changes.
    pub fn propagate(&mut self, given: VersionId, state: Variable, mut notify: impl FnMut(NodeId)) {
        self.update(given, state);
        while let Some(version) = self.changed.pop() {
            if let Some(user) = self.version(version).user {
                notify(user);
            }
            let mut edge = self.version(version).first_edge;
            while let Some(index) = edge {
                let Edge { to, next } = self.edges[index as usize];
                self.update(to, self.computed(to));
                edge = next;
            }
        }
    }

    #[inline(always)]
    fn update(&mut self, version: VersionId, state: Variable) {
        let before = mem::replace(&mut self.version_mut(version).state, state);
        if before != state {
            self.changed.push(version);
        }
    }

    /// What its definition now gives. Where paths *meet*, their types add up and no constant stays.
    #[inline(always)]
    fn computed(&self, version: VersionId) -> Variable {
        let own = self.state(version);
        let types_of = |version| self.state(version).attributes.types();
        let store_of = |version| self.state(version).stored_at;
        let (types, mut stored_at) = match self.version(version).definition {
            Definition::Given => return own,
            Definition::Copy(input) => return self.state(input),
            Definition::Phi(first, second) => {
                (types_of(first) | types_of(second), store_of(second).or(store_of(first)))
            }
            // The types at a loop's header only grow, which is why the analysis ends.
            Definition::LoopHeader { entry, back } => {
                (types_of(version) | types_of(entry) | types_of(back), store_of(entry))
            }
            Definition::LoopExit { test, body } => {
                (types_of(test), store_of(test).or(store_of(body)))
            }
        };
        // With the same types, any store will do as the one to point to. Keeping the first stops
        // each later store from rippling through every φ-function after it.
        if types == own.attributes.types() && stored_at.is_some() {
            stored_at = own.stored_at.or(stored_at);
        }
        Variable { attributes: Attributes::of(types), stored_at }
    }

    #[inline(always)]
    fn version(&self, id: VersionId) -> &Version {
        &self.versions[id.0 as usize]
    }

    #[inline(always)]
    fn version_mut(&mut self, id: VersionId) -> &mut Version {
        &mut self.versions[id.0 as usize]
    }
}
