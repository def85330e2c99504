//! Settles the attributes of a statement that stores under a branch or loop.
//!
//! An action sees `(I 10 <)` before the `while` that makes `I` vary, so what it computes is right
//! only for straight-line code. This module applies the language's same rules again, once for the
//! whole statement, with each read seeing every store that can reach it.
//!
//! Copying an environment at each branch would cost variables × depth. Instead [`outline`] notes
//! where each access stands, [`versions`] links the accesses of each variable in a sparse graph,
//! and this file pushes changes through the graph and up the tree until nothing changes.

mod outline;
mod versions;

use std::{cmp::Reverse, collections::BinaryHeap};

use outline::Outline;
use versions::{Graph, VersionId};

use super::tree::{Attributes, NodeId, Tree};
use crate::{
    parse::word_end,
    runtime::value::Types,
    source::{NameId, Source, Span},
};

/// What a node means for the flow of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    Load,
    /// Stores its variable after its children ran.
    Store,
    /// Runs its first child, and then at most one of the others.
    Branch,
    /// Runs its first child and then its second, until the first says to stop.
    While,
    /// Runs its last child over and over, after the others ran once.
    Repeat {
        at_least_once: bool,
    },
    /// Runs its first child once, and then the others over and over, not in the order of the text.
    Cycle,
}

/// What is known of a variable at one point of the program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Variable {
    /// Its types include `UNSET` if some path leaves it without a value.
    pub attributes: Attributes,
    /// Where the name stands in a store that is earlier in the text, and on a path to here.
    pub stored_at: Option<u32>,
}

impl Variable {
    pub const UNSET: Self = Self { attributes: Attributes::UNSET, stored_at: None };

    /// Its name, in that store.
    pub fn stored_name(self, source: &Source) -> Option<Span> {
        self.stored_at
            .map(|at| Span::new(at, word_end(source.text().as_bytes(), at as usize) as u32))
    }
}

/// A variable, as a load or store found it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Seen {
    pub types: Types,
    /// [`Variable::stored_at`], with the end of the largest text for none.
    stored_at: u32,
}

impl Seen {
    #[inline(always)]
    pub fn new(variable: Variable) -> Self {
        Self {
            types: variable.attributes.types(),
            stored_at: variable.stored_at.unwrap_or(u32::MAX),
        }
    }

    /// The variable again, without its constant.
    pub fn variable(self) -> Variable {
        let stored_at = Some(self.stored_at).filter(|&at| at != u32::MAX);
        Variable { attributes: Attributes::of(self.types), stored_at }
    }

    /// The name in a store that gave it a type, given the same name somewhere else.
    pub fn store(self, name: Span) -> Option<Span> {
        (self.stored_at != u32::MAX)
            .then(|| Span::new(self.stored_at, self.stored_at + (name.end - name.start)))
    }
}

/// Where a node stands, as its rule needs to know.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// Inside a branch or loop.
    pub guarded: bool,
    /// For a load or store, its variable just before it.
    pub variable: Variable,
}

/// A language, as settling sees it.
pub(crate) trait Rules {
    type Kind;

    fn tree(&self) -> &Tree<Self::Kind>;
    fn role(&self, node: NodeId) -> Role;
    /// The variable as it was before the statement.
    fn variable(&mut self, variable: NameId) -> &mut Variable;
    /// Applies the node's rule again and keeps the result. A store that succeeds gives its value.
    fn reapply(&mut self, node: NodeId, place: Place) -> Option<Attributes>;
}

/// The working memory of settling, kept from one statement to the next.
#[derive(Debug, Default)]
pub(crate) struct Settler {
    outline: Outline,
    graph: Graph,
    /// Nodes whose inputs changed after they were evaluated. The earliest goes first.
    stale: BinaryHeap<Reverse<NodeId>>,
}

impl Settler {
    /// Gives the nodes under `root` their final attributes, and the variables their state after it.
    pub fn settle(&mut self, rules: &mut impl Rules, root: NodeId) {
        self.outline.survey(rules, root);
        self.graph.build(&mut self.outline, |variable| *rules.variable(variable));
        for node in rules.tree().subtree(root) {
            self.evaluate(rules, node, node);
        }
        while let Some(Reverse(node)) = self.stale.pop() {
            if self.stale.peek() == Some(&Reverse(node)) {
                continue;
            }
            let before = rules.tree()[node].attributes;
            self.evaluate(rules, node, root);
            if rules.tree()[node].attributes != before && node != root {
                self.stale.push(Reverse(self.outline.site(node).parent));
            }
        }
        for (variable, after) in self.graph.changed_variables() {
            *rules.variable(variable) = after;
        }
    }

    /// Evaluates `node`. Those after `frontier` are yet to be evaluated, so cannot be stale.
    #[inline]
    fn evaluate(&mut self, rules: &mut impl Rules, node: NodeId, frontier: NodeId) {
        let site = *self.outline.site(node);
        let variable = site.reads.map_or(Variable::UNSET, |version| self.graph.state(version));
        let stored = rules.reapply(node, Place { guarded: site.guarded, variable });
        if let Some(version) = site.writes {
            let stored_at = Some(rules.tree()[node].token.start);
            // A store that fails stores nothing.
            let after = stored.map_or(variable, |attributes| Variable { attributes, stored_at });
            self.graph.store(version, after, stored.is_some(), |reader| {
                if reader <= frontier {
                    self.stale.push(Reverse(reader));
                }
            });
        }
    }
}

/// What settling keeps for each node of the statement.
#[derive(Clone, Copy, Debug, Default)]
struct Site {
    parent: NodeId,
    guarded: bool,
    /// The region that the node stands in.
    region: u32,
    reads: Option<VersionId>,
    writes: Option<VersionId>,
}
