//! The attributed tree: a flat arena in postfix order, which is the order of the reductions.

use std::ops::{Index, IndexMut, Range};

use super::Attributes;
use crate::{
    locale::Phrase,
    source::{NameId, Span},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NodeId(pub u32);

/// One language's kinds of node.
pub(crate) trait NodeKind: Copy {
    /// Its name in English, which JSON and suites use, and in Portuguese.
    fn names(self) -> Phrase;
}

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

/// A step of [`Tree::walk`].
#[derive(Clone, Copy, Debug)]
pub(crate) enum Visit {
    Enter(NodeId),
    /// A child is done. The index counts its parent's children from 0.
    After {
        parent: NodeId,
        index: u32,
        child: NodeId,
    },
    Leave(NodeId),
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
        roots_reversed(self[parent].first.0..parent.0, |id| self[id].first)
    }

    /// `first`, `last` and the siblings between them, from the last to the first.
    pub fn siblings_reversed(&self, first: NodeId, last: NodeId) -> impl Iterator<Item = NodeId> {
        roots_reversed(self[first].first.0..last.0 + 1, |id| self[id].first)
    }

    /// The children of `parent`, in order.
    pub fn children(&self, parent: NodeId) -> Vec<NodeId> {
        in_order(self.children_reversed(parent))
    }

    /// The last `N` children of `parent`, in order.
    #[inline(always)]
    pub fn operands<const N: usize>(&self, parent: NodeId) -> [NodeId; N] {
        let (mut operands, mut end) = ([parent; N], parent);
        for operand in operands.iter_mut().rev() {
            *operand = NodeId(end.0 - 1);
            end = self[*operand].first;
        }
        operands
    }

    /// The statements at the top level, in order.
    pub fn roots(&self) -> Vec<NodeId> {
        in_order(roots_reversed(0..self.next_id().0, |id| self[id].first))
    }

    /// Goes through the subtree of `root` in the order of the text, without recursion.
    pub fn walk(&self, root: NodeId) -> impl Iterator<Item = Visit> {
        self.walk_swapping(root, |_| false)
    }

    /// Like [`walk`](Self::walk), but takes the last two children of some nodes in the other order.
    pub fn walk_swapping(
        &self,
        root: NodeId,
        swaps: impl Fn(&K) -> bool,
    ) -> impl Iterator<Item = Visit> {
        let mut pending = vec![Visit::Enter(root)];
        std::iter::from_fn(move || {
            let visit = pending.pop()?;
            if let Visit::Enter(parent) = visit {
                pending.push(Visit::Leave(parent));
                let count = self.children_reversed(parent).count() as u32;
                for (index, child) in (0..count).rev().zip(self.children_reversed(parent)) {
                    pending.extend([Visit::After { parent, index, child }, Visit::Enter(child)]);
                }
                if swaps(&self[parent].kind) {
                    let last_child = pending.len() - 2 * count as usize;
                    pending[last_child..last_child + 4].rotate_left(2);
                }
            }
            Some(visit)
        })
    }
}

/// The roots of the subtrees that fill `range`, from the last to the first.
fn roots_reversed(
    mut range: Range<u32>,
    first_of: impl Fn(NodeId) -> NodeId,
) -> impl Iterator<Item = NodeId> {
    std::iter::from_fn(move || {
        let root = NodeId(range.next_back()?);
        range.end = first_of(root).0;
        Some(root)
    })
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

/// A tree of any language, for the code that only shows it.
pub(crate) trait AnyTree {
    /// The node, with its [names](NodeKind::names) in place of its kind.
    fn node(&self, id: NodeId) -> NodeData<Phrase>;
    fn children(&self, parent: NodeId) -> Vec<NodeId>;
    fn roots(&self) -> Vec<NodeId>;
}

impl<K: NodeKind> AnyTree for Tree<K> {
    fn node(&self, id: NodeId) -> NodeData<Phrase> {
        let NodeData { kind, attributes, first, span, token, variable } = self[id];
        NodeData { kind: kind.names(), attributes, first, span, token, variable }
    }

    fn children(&self, parent: NodeId) -> Vec<NodeId> {
        Tree::children(self, parent)
    }

    fn roots(&self) -> Vec<NodeId> {
        Tree::roots(self)
    }
}
