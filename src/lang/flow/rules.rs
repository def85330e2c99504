//! What a language tells the analysis: how control flows through a node, and the node's rule.

use super::Variable;
use crate::{
    lang::tree::{Attributes, NodeId, Tree},
    source::NameId,
};

/// What a node means for the flow of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// Runs its children once each, in order, as `a + b` does.
    Plain,
    /// A *use* of its variable.
    Load,
    /// A *definition* of its variable, after its children ran.
    Store,
    /// Runs its first child, and then at most one of the others, as `if` does.
    Branch,
    /// Runs its first child and then its second, until the first says to stop.
    While,
    /// Runs its last child over and over, after the others ran once, as a counted loop does.
    Repeat { at_least_once: bool },
    /// Runs its first child once, and then the others over and over, not in the order of the text,
    /// as `for (start; test; step) body` does.
    Cycle,
}

/// Where a node stands, as its rule needs to know.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// Inside a branch or loop.
    pub guarded: bool,
    /// For a load or store, its variable just before it.
    pub variable: Variable,
}

/// A language, as the analysis sees it.
pub(crate) trait Rules {
    type Kind;

    fn tree(&self) -> &Tree<Self::Kind>;

    fn role(&self, node: NodeId) -> Role;

    /// The variable as it was before the statement. The analysis leaves here what it is after.
    fn variable(&mut self, variable: NameId) -> &mut Variable;

    /// The *transfer function*: applies the node's rule again, and keeps the result in the tree.
    /// A store that succeeds gives its value.
    fn reapply(&mut self, node: NodeId, place: Place) -> Option<Attributes>;
}
