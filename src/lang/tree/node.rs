//! A node of an attributed tree, in any language.

use std::fmt;

use super::{AnyTree, NodeData, NodeId};
use crate::{locale::Phrase, runtime::value::Type, source::Source};

/// A node of the tree that [`Analysis::statements`](crate::lang::Analysis::statements) gives.
///
/// A tree can be a million levels deep: walk it with a stack, not by recursion.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    source: &'a Source,
    tree: &'a dyn AnyTree,
    id: NodeId,
}

impl<'a> Node<'a> {
    pub(crate) fn new(source: &'a Source, tree: &'a dyn AnyTree, id: NodeId) -> Self {
        Self { source, tree, id }
    }

    pub(crate) fn id(&self) -> NodeId {
        self.id
    }

    pub(crate) fn data(&self) -> NodeData<Phrase> {
        self.tree.node(self.id)
    }

    /// What it is, such as `number`, `operation` or `while`. Each language's reference lists them.
    pub fn kind(&self) -> &'static str {
        self.data().kind.english
    }

    /// Its own literal, name, operator or keyword, as written. A block has none.
    pub fn token(&self) -> &'a str {
        self.source.slice(self.data().token)
    }

    /// All of its text.
    pub fn text(&self) -> &'a str {
        self.source.slice(self.data().span)
    }

    /// The line where it starts, from 1.
    pub fn line(&self) -> usize {
        self.source.line(self.data().span.start)
    }

    /// Whether it and all below it obey the typing rules.
    pub fn is_valid(&self) -> bool {
        self.data().attributes.is_valid()
    }

    /// Its type; `None` if it is invalid, or if only running can tell.
    pub fn ty(&self) -> Option<Type> {
        self.data().attributes.types().single()
    }

    /// Its constant value as `run` prints it; `None` if only running can tell.
    pub fn value(&self) -> Option<String> {
        self.data().attributes.printed(self.source)
    }

    /// Its children, in the order of the text.
    pub fn children(&self) -> Vec<Self> {
        self.tree.children(self.id).into_iter().map(|id| Self { id, ..*self }).collect()
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} `{}` at line {}", self.kind(), self.token(), self.line())
    }
}
