//! A tree of any language, for the code that only shows it.

use super::{NodeData, NodeId, Tree};
use crate::locale::Phrase;

/// One language's kinds of node.
pub(crate) trait NodeKind: Copy {
    /// Its name in English, which JSON and suites use, and in Portuguese.
    fn names(self) -> Phrase;
}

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
