//! The attributed tree, which every language builds.

mod arena;
mod attributes;
mod node;

pub(crate) use arena::{AnyTree, NodeData, NodeId, NodeKind, Tree, Visit};
pub(crate) use attributes::Attributes;
pub use node::Node;
