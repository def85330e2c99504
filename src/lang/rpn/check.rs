//! The check pass: reads one attributed statement, and reports its errors and warnings.

use super::{
    attributes::Attributor,
    messages::Describer,
    rules::Fault,
    tree::{Kind, Tree},
};
use crate::{
    diagnostic::Reporter,
    syntax::{NodeId, PerName},
    value::{Scalar, Types},
};

/// A larger condition is not searched for variables: nested ones would take quadratic time.
const LARGEST_CONDITION: u32 = 64;

#[derive(Debug, Default)]
pub(super) struct Checker {
    /// Where the name stands in each variable's latest store.
    last_store: PerName<u32>,
}

impl Checker {
    pub fn statement(&mut self, a: &Attributor, root: NodeId, report: &mut Reporter) {
        let tree = &a.tree;
        for id in tree.subtree(root) {
            let node = &tree[id];
            if let Kind::Store(_) = node.kind {
                self.last_store[node.variable] = node.token.start;
            }
            if !node.attributes.is_valid() {
                match a.judge(id, false) {
                    Ok(_) | Err(Fault::Inherited) => {}
                    Err(fault) => {
                        report.error(|report| Describer { a, report, root, id }.fault(fault))
                    }
                }
                continue;
            }
            match node.kind {
                Kind::Load(seen) if seen.types.meets(Types::UNSET) => {
                    report
                        .warning(|report| Describer { a, report, root, id }.maybe_uninitialized());
                }
                Kind::While | Kind::ForWhile if self.never_changes_condition(tree, id) => {
                    report.warning(|report| Describer { a, report, root, id }.endless_loop());
                }
                Kind::Block => {
                    for id in tree.children_reversed(id).skip(1).filter(|&part| is_pure(tree, part))
                    {
                        report.warning(|report| Describer { a, report, root, id }.unused_value());
                    }
                }
                _ => {}
            }
        }
    }

    fn never_changes_condition(&self, tree: &Tree, repetition: NodeId) -> bool {
        let [condition, _] = tree.operands(repetition);
        let is_changed = |id: NodeId| {
            matches!(tree[id].kind, Kind::Load(_))
                && self.last_store[tree[id].variable] > tree[repetition].span.start
        };
        tree[condition].attributes.scalar() != Some(Scalar::Bool(false))
            && condition.0 - tree[condition].first.0 < LARGEST_CONDITION
            && !tree.subtree(condition).any(is_changed)
    }
}

/// Whether a part of a block has a value and stores nothing. The search stops at an inner block,
/// which gets its own warnings, so no node is searched twice.
fn is_pure(tree: &Tree, part: NodeId) -> bool {
    tree[part].attributes.types() != Types::UNIT
        && !tree.subtree(part).rev().any(|id| matches!(tree[id].kind, Kind::Store(_) | Kind::Block))
}
