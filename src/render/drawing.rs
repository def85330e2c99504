//! Trees and graphs, as a document holds them.

/// Deeper than this, a tree is more margin than content.
pub(crate) const MAX_DEPTH: usize = 200;

/// One tree or several, in preorder.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tree {
    pub nodes: Vec<TreeNode>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TreeNode {
    pub depth: usize,
    pub label: String,
    /// Its attributes, shown less prominently.
    pub detail: String,
    pub is_faulty: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub nodes: Vec<GraphNode>,
    pub edges: Vec<Edge>,
}

#[derive(Clone, Debug)]
pub(crate) struct GraphNode {
    pub title: String,
    pub lines: Vec<String>,
    /// The lines after this many are shown less prominently.
    pub strong_lines: usize,
    pub is_faulty: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

/// The index of each node's parent.
pub(super) fn parents(preorder: &[TreeNode]) -> Vec<Option<usize>> {
    let mut parents = Vec::new();
    let mut ancestors = Vec::new();
    for (index, node) in preorder.iter().enumerate() {
        ancestors.truncate(node.depth);
        parents.push(ancestors.last().copied());
        ancestors.push(index);
    }
    parents
}
