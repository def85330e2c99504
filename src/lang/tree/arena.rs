//! The attributed tree: a flat arena in postfix order, which is the order of the reductions.
//!
//! A node holds no list of children, only where its subtree starts. `(1 (2 3 *) +)` is:
//!
//! ```text
//! id      0   1   2   3   4
//! token   1   2   3   *   +
//! first   0   1   2   1   0
//! ```
//!
//! The last child of a node stands just before it, and each other child just before the `first` of
//! the next one. So the children of node 4 are 3 and then 0.

use std::ops::{Index, IndexMut, Range};

use super::Attributes;
use crate::source::{NameId, Span};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NodeId(pub u32);

/// `K` is one language's kinds of node.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NodeData<K> {
    pub kind: K,
    pub attributes: Attributes,
    /// The first node of its subtree, which ends with the node itself.
    pub first: NodeId,
    /// All of its text. The line attribute is the line where this starts.
    pub span: Span,
    /// Its own token: the literal, name, operator or keyword.
    pub token: Span,
    /// The variable that it reads or writes, if any.
    pub variable: NameId,
}

#[derive(Debug)]
pub(crate) struct Tree<K> {
    nodes: Vec<NodeData<K>>,
}

impl<K> Default for Tree<K> {
    fn default() -> Self {
        Self { nodes: Vec::new() }
    }
}

impl<K> Tree<K> {
    /// The id that the next node will get.
    #[inline(always)]
    pub fn next_id(&self) -> NodeId {
        NodeId(self.nodes.len() as u32)
    }

    #[inline(always)]
    pub fn push(&mut self, node: NodeData<K>) -> NodeId {
        let id = self.next_id();
        self.nodes.push(node);
        id
    }

    /// Drops `first` and every later node.
    pub fn truncate(&mut self, first: NodeId) {
        self.nodes.truncate(first.0 as usize);
    }

    pub fn nodes(&self) -> &[NodeData<K>] {
        &self.nodes
    }

    /// The nodes under `root` and then `root`, in postfix order.
    pub fn subtree(&self, root: NodeId) -> impl DoubleEndedIterator<Item = NodeId> + use<K> {
        (self[root].first.0..root.0 + 1).map(NodeId)
    }

    /// The children of `parent`, from the last to the first.
    pub fn children_reversed(&self, parent: NodeId) -> impl Iterator<Item = NodeId> {
        self.roots_reversed(self[parent].first.0..parent.0)
    }

    /// `first`, `last` and the siblings between them, from the last to the first.
    pub fn siblings_reversed(&self, first: NodeId, last: NodeId) -> impl Iterator<Item = NodeId> {
        self.roots_reversed(self[first].first.0..last.0 + 1)
    }

    /// The children of `parent`, in order.
    pub fn children(&self, parent: NodeId) -> Vec<NodeId> {
        in_order(self.children_reversed(parent))
    }

    /// The last `N` children of `parent`, in order.
    #[inline(always)]
    pub fn operands<const N: usize>(&self, parent: NodeId) -> [NodeId; N] {
        let mut operands = [parent; N];
        let mut end = parent;
        for operand in operands.iter_mut().rev() {
            *operand = NodeId(end.0 - 1);
            end = self[*operand].first;
        }
        operands
    }

    /// The statements at the top level, in order.
    pub fn roots(&self) -> Vec<NodeId> {
        in_order(self.roots_reversed(0..self.next_id().0))
    }

    /// The roots of the subtrees that fill `range`, from the last to the first.
    fn roots_reversed(&self, mut range: Range<u32>) -> impl Iterator<Item = NodeId> {
        std::iter::from_fn(move || {
            let root = NodeId(range.next_back()?);
            range.end = self[root].first.0;
            Some(root)
        })
    }
}

fn in_order(reversed: impl Iterator<Item = NodeId>) -> Vec<NodeId> {
    let mut ids: Vec<_> = reversed.collect();
    ids.reverse();
    ids
}

impl<K> Index<NodeId> for Tree<K> {
    type Output = NodeData<K>;

    #[inline(always)]
    fn index(&self, id: NodeId) -> &NodeData<K> {
        &self.nodes[id.0 as usize]
    }
}

impl<K> IndexMut<NodeId> for Tree<K> {
    #[inline(always)]
    fn index_mut(&mut self, id: NodeId) -> &mut NodeData<K> {
        &mut self.nodes[id.0 as usize]
    }
}
