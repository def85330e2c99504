//! The graph-structured stack. Each path from a top node down to the bottom is one LR stack.
//!
//! Under it lies the plain stack, as it was at the conflict. Its states get nodes only when a
//! reduction reaches them, so a conflict costs nothing for the depth of the stack.

use super::forest::Label;
use crate::lr::StateId;

pub(crate) type NodeId = u32;
/// The end of a list of edges.
const NO_EDGE: u32 = u32::MAX;
/// The graph is not swept while it has fewer nodes.
const FEWEST_TO_SWEEP: usize = 1 << 16;

#[derive(Clone, Copy, Debug)]
struct Node {
    state: StateId,
    /// The latest of its edges.
    edges: u32,
    /// If it stands for a state of the plain stack, how many states lie under that.
    plain_height: Option<u32>,
    /// One path leads from it to the plain stack.
    is_single: bool,
    /// Nodes with equal stacks under them have equal hashes.
    hash: u64,
}

/// It leads from a node to one that lies under it, over a symbol that `label` derives.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub below: NodeId,
    pub label: Label,
    next: u32,
}

#[derive(Debug)]
pub(crate) struct Graph {
    pub plain: Vec<StateId>,
    nodes: Vec<Node>,
    edges: Vec<Edge>,
    nodes_at_next_sweep: usize,
}

/// Goes through a node's edges without borrowing the graph. It misses those that are added meanwhile.
pub(super) struct Edges(u32);

impl Edges {
    pub fn next(&mut self, graph: &Graph) -> Option<Edge> {
        let edge = *graph.edges.get(self.0 as usize)?;
        self.0 = edge.next;
        Some(edge)
    }
}

impl Graph {
    pub fn new() -> Self {
        Self {
            plain: vec![StateId::START],
            nodes: Vec::new(),
            edges: Vec::new(),
            nodes_at_next_sweep: FEWEST_TO_SWEEP,
        }
    }

    /// Starts a graph, with a node for the top of the plain stack.
    pub fn fork(&mut self) -> NodeId {
        self.nodes.clear();
        self.edges.clear();
        self.nodes_at_next_sweep = FEWEST_TO_SWEEP;
        self.plain_node(self.plain.len() - 1)
    }

    fn plain_node(&mut self, height: usize) -> NodeId {
        let node = self.add(self.plain[height]);
        let own = &mut self.nodes[node as usize];
        own.plain_height = Some(height as u32);
        own.is_single = true;
        own.hash = height as u64;
        node
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn state(&self, node: NodeId) -> StateId {
        self.nodes[node as usize].state
    }

    pub fn hash(&self, node: NodeId) -> u64 {
        self.nodes[node as usize].hash
    }

    pub(super) fn add(&mut self, state: StateId) -> NodeId {
        self.nodes.push(Node {
            state,
            edges: NO_EDGE,
            plain_height: None,
            is_single: false,
            hash: 0,
        });
        self.nodes.len() as NodeId - 1
    }

    pub(super) fn link(&mut self, node: NodeId, below: NodeId, label: Label) -> Edge {
        let next = std::mem::replace(&mut self.nodes[node as usize].edges, self.edges.len() as u32);
        let edge = Edge { below, label, next };
        self.edges.push(edge);
        edge
    }

    pub(super) fn edges(&mut self, node: NodeId) -> Edges {
        if let Node { edges: NO_EDGE, plain_height: Some(height @ 1..), .. } =
            self.nodes[node as usize]
        {
            let below = self.plain_node(height as usize - 1);
            self.link(node, below, Label::NOTHING);
        }
        Edges(self.nodes[node as usize].edges)
    }

    /// One of the nodes that lie just under `node`. The bottom has none.
    pub fn below(&mut self, node: NodeId) -> Option<NodeId> {
        self.edges(node).next(self).map(|edge| edge.below)
    }

    /// The nodes from `first` on will get no more edges.
    pub(super) fn finish(&mut self, first: usize) {
        for index in first..self.nodes.len() {
            let node = self.nodes[index];
            if node.plain_height.is_some() {
                continue;
            }
            let mut edges = Edges(node.edges);
            let mut hash = node.state.index() as u64;
            let mut count = 0;
            let mut is_single = true;
            while let Some(edge) = edges.next(self) {
                let below = self.nodes[edge.below as usize];
                hash = hash
                    .wrapping_add(below.hash.rotate_left(26).wrapping_mul(0x9e37_79b9_7f4a_7c15));
                is_single &= below.is_single;
                count += 1;
            }
            self.nodes[index] = Node { hash, is_single: is_single && count == 1, ..node };
        }
    }

    pub fn is_single(&self, node: NodeId) -> bool {
        self.nodes[node as usize].is_single
    }

    /// Makes the one stack under `top` the plain stack. Gives the labels of what that gains, from the
    /// bottom up.
    pub fn flatten(&mut self, top: NodeId) -> impl Iterator<Item = Label> + use<> {
        let mut gained = Vec::new();
        let mut node = self.nodes[top as usize];
        let height = loop {
            if let Some(height) = node.plain_height {
                break height as usize;
            }
            let edge = self.edges[node.edges as usize];
            gained.push((node.state, edge.label));
            node = self.nodes[edge.below as usize];
        };
        self.plain.truncate(height + 1);
        self.plain.extend(gained.iter().rev().map(|&(state, _)| state));
        gained.into_iter().rev().map(|(_, label)| label)
    }

    /// Now and then, drops the nodes that are under none of `tops`, and gives those their new numbers.
    pub fn sweep(&mut self, tops: &mut [&mut Vec<NodeId>]) {
        if self.nodes.len() < self.nodes_at_next_sweep {
            return;
        }
        let old_nodes = std::mem::take(&mut self.nodes);
        let old_edges = std::mem::take(&mut self.edges);
        let mut moved = vec![None; old_nodes.len()];
        let mut keep = |old: NodeId, nodes: &mut Vec<Node>| {
            *moved[old as usize].get_or_insert_with(|| {
                nodes.push(old_nodes[old as usize]);
                nodes.len() as NodeId - 1
            })
        };
        for top in tops.iter_mut().flat_map(|tops| tops.iter_mut()) {
            *top = keep(*top, &mut self.nodes);
        }
        let mut done = 0;
        while let Some(node) = self.nodes.get_mut(done) {
            let mut next = std::mem::replace(&mut node.edges, NO_EDGE);
            while let Some(edge) = old_edges.get(next as usize) {
                let below = keep(edge.below, &mut self.nodes);
                self.link(done as NodeId, below, edge.label);
                next = edge.next;
            }
            done += 1;
        }
        self.nodes_at_next_sweep = FEWEST_TO_SWEEP.max(2 * self.nodes.len());
    }
}
