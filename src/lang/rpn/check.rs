//! The check pass: reads one attributed statement, and reports its errors and warnings.

use super::{
    Attributor, Feature,
    messages::Describer,
    rules,
    rules::Fault,
    tree::{Kind, Tree, condition_of},
};
use crate::{
    diagnostic::Reporter,
    lang::tree::NodeId,
    runtime::value::{Scalar, Types},
    source::{PerName, Span},
};

/// A larger condition is not searched for variables: nested ones would take quadratic time.
const LARGEST_CONDITION: u32 = 64;

#[derive(Debug, Default)]
pub(super) struct Checker {
    /// Where the name stands in each variable's latest store.
    last_store: PerName<u32>,
    /// The first `0 RES`, and the first `RES` of another number.
    first_res: [Option<Span>; 2],
}

impl Checker {
    pub fn statement(&mut self, a: &Attributor, root: NodeId, report: &mut Reporter) {
        let tree = &a.tree;
        for id in tree.subtree(root) {
            let node = &tree[id];
            if node.kind.is_store() {
                self.last_store[node.variable] = node.token.start;
            }
            if !node.attributes.is_valid() {
                match a.judge(id, false) {
                    Ok(_) | Err(Fault::Inherited) => {}
                    Err(fault) => {
                        report.error_with(|report| Describer { a, report, root, id }.fault(fault))
                    }
                }
                continue;
            }
            match node.kind {
                Kind::Load(seen) if rules::reads_as_zero(&a.dialect, seen.types) => {
                    report.warning_with(|report| Describer { a, report, root, id }.read_as_zero());
                }
                Kind::Store(_) if looks_like_negation(a, id) => {
                    report
                        .warning_with(|report| Describer { a, report, root, id }.ambiguous_store());
                }
                Kind::History => {
                    if let Some([zero, other]) = self.first_res_of_both_kinds(a, id) {
                        report.warning_with(|report| {
                            Describer { a, report, root, id }.ambiguous_history(zero, other)
                        });
                    }
                }
                Kind::ForRange if tree[tree.operands::<2>(id)[0]].attributes.is_zero() => {
                    report.warning_with(|report| Describer { a, report, root, id }.zero_step());
                }
                Kind::ForRange if tree[tree.operands::<2>(id)[0]].kind.is_store() => {
                    report.warning_with(|report| Describer { a, report, root, id }.storing_step());
                }
                Kind::Load(seen) if seen.types.meets(Types::UNSET) => {
                    report.warning_with(|report| {
                        Describer { a, report, root, id }.maybe_uninitialized()
                    });
                }
                Kind::While | Kind::ForWhile | Kind::ForStep
                    if self.never_changes_condition(tree, id) =>
                {
                    report.warning_with(|report| Describer { a, report, root, id }.endless_loop());
                }
                Kind::Block => {
                    for id in tree.children_reversed(id).skip(1).filter(|&part| is_pure(tree, part))
                    {
                        report.warning_with(|report| {
                            Describer { a, report, root, id }.unused_value()
                        });
                    }
                }
                _ => {}
            }
        }
    }

    /// `0 RES` and another `RES`, once a file has both and 0 names the same result as 1.
    fn first_res_of_both_kinds(&mut self, a: &Attributor, id: NodeId) -> Option<[Span; 2]> {
        if !a.dialect.has(Feature::ResZero) || a.dialect.has(Feature::ResFromZero) {
            return None;
        }
        let [back] = a.tree.operands(id);
        let first = &mut self.first_res[usize::from(!a.tree[back].attributes.is_zero())];
        if first.is_some() {
            return None;
        }
        *first = Some(a.tree[id].span);
        Some([self.first_res[0]?, self.first_res[1]?])
    }

    fn never_changes_condition(&self, tree: &Tree, repetition: NodeId) -> bool {
        let condition = condition_of(tree, repetition);
        let is_changed = |id: NodeId| {
            matches!(tree[id].kind, Kind::Load(_))
                && self.last_store[tree[id].variable] > tree[condition].span.start
        };
        tree[condition].attributes.scalar() != Some(Scalar::Bool(false))
            && condition.0 - tree[condition].first.0 < LARGEST_CONDITION
            && !tree.subtree(condition).any(is_changed)
    }
}

/// Without `logic`, `(OK NOT)` is a valid store, and gives the opposite of what its author meant.
fn looks_like_negation(a: &Attributor, store: NodeId) -> bool {
    let node = &a.tree[store];
    node.attributes.types() == Types::BOOL && a.source.slice(node.token).eq_ignore_ascii_case("NOT")
}

/// Whether a part of a block has a value and stores nothing. The search stops at an inner block,
/// which gets its own warnings, so no node is searched twice.
fn is_pure(tree: &Tree, part: NodeId) -> bool {
    tree[part].attributes.types() != Types::UNIT
        && !tree
            .subtree(part)
            .rev()
            .any(|id| tree[id].kind.is_store() || tree[id].kind == Kind::Block)
}
