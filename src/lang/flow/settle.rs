//! The iterative algorithm of data-flow analysis (the textbook, section 9.3), with a worklist.
//!
//! Every node is evaluated once, children first. A store may change what an earlier load sees, and
//! that load goes on the worklist. A node whose attributes change puts its parent there.
//!
//! In `((I 10 <) ((I 0.5 +) I) while)`, with `I` an int before it, the first round ends by storing
//! a real. Both loads of `I` are then evaluated again, as `int or real`. The sum is still a real,
//! so nothing more changes: that is the fixed point.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{Place, Rules, Variable, outline::Outline, ssa::Ssa};
use crate::lang::tree::NodeId;

/// The working memory of the analysis, kept from one statement to the next.
#[derive(Debug, Default)]
pub(crate) struct Settler {
    outline: Outline,
    ssa: Ssa,
    /// Nodes whose inputs changed after they were evaluated. The earliest goes first.
    worklist: BinaryHeap<Reverse<NodeId>>,
}

impl Settler {
    /// Gives the nodes under `root` their final attributes, and the variables their state after it.
    pub fn settle(&mut self, rules: &mut impl Rules, root: NodeId) {
        self.outline.survey(rules, root);
        self.ssa.build(&mut self.outline, |variable| *rules.variable(variable));
        for node in rules.tree().subtree(root) {
            self.evaluate(rules, node, node);
        }
        while let Some(Reverse(node)) = self.worklist.pop() {
            let is_listed_again = self.worklist.peek() == Some(&Reverse(node));
            if is_listed_again {
                continue;
            }
            let before = rules.tree()[node].attributes;
            self.evaluate(rules, node, root);
            if rules.tree()[node].attributes != before && node != root {
                self.worklist.push(Reverse(self.outline.site(node).parent));
            }
        }
        for (variable, after) in self.ssa.changed_variables() {
            *rules.variable(variable) = after;
        }
    }

    /// Evaluates `node`. The first round has yet to come to the nodes after `reached`, so they need
    /// no place on the worklist.
    #[inline]
    fn evaluate(&mut self, rules: &mut impl Rules, node: NodeId, reached: NodeId) {
        let graph = &mut self.ssa.graph;
        let site = *self.outline.site(node);
        let before = site.uses.map_or(Variable::UNSET, |version| graph.state(version));
        let stored = rules.reapply(node, Place { guarded: site.guarded, variable: before });
        let Some(version) = site.defines else { return };
        let after = match stored {
            Some(attributes) => {
                Variable { attributes, stored_at: Some(rules.tree()[node].token.start) }
            }
            // A store that fails stores nothing.
            None => before,
        };
        graph.set_stored(version, stored.is_some());
        graph.propagate(version, after, |user| {
            if user <= reached {
                self.worklist.push(Reverse(user));
            }
        });
    }
}
