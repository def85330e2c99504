//! DeRemer and Pennello's "digraph": each node's set takes in the sets of all the nodes it reaches.
//! FIRST, FOLLOW and the LALR lookaheads are all this.

use super::TerminalSet;

/// Uses each edge once, by giving all the nodes of a cycle one set.
pub(crate) fn close(sets: &mut [TerminalSet], edges: &[Vec<usize>]) {
    for component in components(edges) {
        let mut union = sets[component[0]].clone();
        for &node in &component {
            union.union_with(&sets[node]);
            edges[node].iter().for_each(|&target| union.union_with(&sets[target]));
        }
        component.iter().for_each(|&node| sets[node].clone_from(&union));
    }
}

/// Tarjan's strongly connected components, each after all those it reaches.
pub(crate) fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    const UNSEEN: usize = 0;
    const DONE: usize = usize::MAX;
    let (mut low, mut stack, mut components) = (vec![UNSEEN; edges.len()], Vec::new(), Vec::new());
    // A node, its depth in `stack`, and its next edge.
    let mut path: Vec<(usize, usize, usize)> = Vec::new();
    for root in 0..edges.len() {
        let mut entering = (low[root] == UNSEEN).then_some(root);
        loop {
            if let Some(node) = entering.take() {
                stack.push(node);
                low[node] = stack.len();
                path.push((node, stack.len(), 0));
            }
            let Some(&mut (node, depth, ref mut edge)) = path.last_mut() else { break };
            match edges[node].get(*edge) {
                Some(&target) if low[target] == UNSEEN => entering = Some(target),
                Some(&target) => (low[node], *edge) = (low[node].min(low[target]), *edge + 1),
                None => {
                    path.pop();
                    if low[node] == depth {
                        let component = stack.split_off(depth - 1);
                        component.iter().for_each(|&member| low[member] = DONE);
                        components.push(component);
                    }
                }
            }
        }
    }
    components
}
