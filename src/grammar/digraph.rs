//! The *digraph* algorithm of DeRemer and Pennello (1982). FIRST, FOLLOW and the LALR(1)
//! lookaheads are all computed by it.
//!
//! Given a relation R and a set F'(x) for each x, it finds the smallest sets F such that
//!
//! ```text
//! F(x) = F'(x) ∪ ⋃ { F(y) | x R y }
//! ```
//!
//! So if x R y, y R x and y R z, and F' gives them {a}, {b} and {c}, then F(z) = {c} and
//! F(x) = F(y) = {a, b, c}. Repeating the unions until nothing changes finds the same sets, but
//! this uses each edge only once.

use super::TerminalSet;

/// For each x, every y such that x R y.
pub(crate) type Relation = Vec<Vec<usize>>;

/// Turns the sets F' into the sets F.
///
/// Nodes that reach each other have equal sets, so one union serves a whole component. The paper
/// takes the unions while it searches for the components; here they are two steps.
pub(crate) fn digraph(relation: &Relation, mut sets: Vec<TerminalSet>) -> Vec<TerminalSet> {
    let mut union = TerminalSet::default();
    for component in components(relation) {
        union.clone_from(&sets[component[0]]);
        for &node in &component {
            union.union_with(&sets[node]);
            for &target in &relation[node] {
                union.union_with(&sets[target]);
            }
        }
        for &node in &component {
            sets[node].clone_from(&union);
        }
    }
    sets
}

/// The strongly connected components, each after all those that it reaches (Tarjan, 1972).
pub(crate) fn components(relation: &Relation) -> Vec<Vec<usize>> {
    let mut search = Search { low: vec![UNSEEN; relation.len()], ..Search::default() };
    for root in 0..relation.len() {
        if search.low[root] == UNSEEN {
            search.traverse(relation, root);
        }
    }
    search.components
}

const UNSEEN: usize = 0;
const DONE: usize = usize::MAX;

/// A depth-first search.
#[derive(Default)]
struct Search {
    /// The nodes that were met, and are in no component yet. The first has depth 1.
    stack: Vec<usize>,
    /// For each node on the stack, the least depth that it is known to reach.
    low: Vec<usize>,
    /// The calls that a recursive search would have open. A path can be too long for those.
    path: Vec<Visit>,
    components: Vec<Vec<usize>>,
}

struct Visit {
    node: usize,
    depth: usize,
    next_edge: usize,
}

impl Search {
    fn traverse(&mut self, relation: &Relation, root: usize) {
        self.enter(root);
        while let Some(visit) = self.path.last_mut() {
            match relation[visit.node].get(visit.next_edge) {
                // The same edge comes up again once the search is back from its target.
                Some(&target) if self.low[target] == UNSEEN => self.enter(target),
                Some(&target) => {
                    self.low[visit.node] = self.low[visit.node].min(self.low[target]);
                    visit.next_edge += 1;
                }
                None => self.leave(),
            }
        }
    }

    fn enter(&mut self, node: usize) {
        self.stack.push(node);
        let depth = self.stack.len();
        self.low[node] = depth;
        self.path.push(Visit { node, depth, next_edge: 0 });
    }

    /// A node that reaches nothing below itself makes a component with all that lies above it.
    fn leave(&mut self) {
        if let Some(Visit { node, depth, .. }) = self.path.pop()
            && self.low[node] == depth
        {
            let component = self.stack.split_off(depth - 1);
            for &member in &component {
                self.low[member] = DONE;
            }
            self.components.push(component);
        }
    }
}
