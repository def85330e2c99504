//! The attributed tree, which every language builds. Start with `arena` and `attributes`.

mod any_tree;
mod arena;
mod attributes;
mod fast;
mod leaves;
mod node;
mod walk;

pub(crate) use any_tree::{AnyTree, NodeKind};
pub(crate) use arena::{NodeData, NodeId, Tree};
pub(crate) use attributes::Attributes;
pub(crate) use fast::Shortcuts;
pub use node::Node;
pub(crate) use walk::Visit;
