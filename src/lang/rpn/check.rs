//! The check pass: reads one attributed statement, and reports its errors and warnings.
//!
//! The actions have applied the typing rules already, so an *error* is an invalid node whose
//! operands are valid. In `((1 0 /) 2 +)` both operators are invalid, and only `/` is reported.
//! A node does not keep its fault. actions/judge.rs applies its rule again to get that, and
//! diagnose.rs turns the fault into a [`Problem`].
//!
//! A *warning* is about a valid node that may not do what its author meant. Each has its rule here.
//!
//! A valid statement comes here only if an action marked it `suspect`. So a new warning also needs
//! that mark, in the action of its node.

use super::{
    actions::Attributor,
    diagnose::Site,
    features::Feature,
    problem::Problem,
    rules,
    tree::{Kind, Tree, condition_of},
};
use crate::{
    diagnostic::Reporter,
    lang::{flow::Seen, tree::NodeId},
    runtime::value::{Scalar, Types},
    source::{PerName, Span},
};

/// A condition of more nodes is not searched for variables: nested ones would take quadratic time.
const LARGEST_CONDITION: u32 = 64;

/// What the pass remembers from one node, and one statement, to the next.
#[derive(Debug, Default)]
pub(super) struct Checker {
    /// Where the name stands in each variable's latest store.
    last_store: PerName<u32>,
    /// The first `(0 RES)`.
    first_zero_res: Option<Span>,
    /// The first `RES` of any other number.
    first_other_res: Option<Span>,
}

impl Checker {
    /// Visits each node under `root`, children first.
    pub fn statement(&mut self, attributor: &Attributor, root: NodeId, report: &mut Reporter) {
        for id in attributor.tree.subtree(root) {
            let site = Site { attributor, root, id };
            let node = site.node();
            if node.kind.is_store() {
                self.last_store[node.variable] = node.token.start;
            }
            if node.attributes.is_valid() {
                self.warnings(site, report);
            } else if let Some(fault) = attributor.fault(id) {
                report.error_with(|report| site.in_statement(site.diagnose(fault, report)));
            }
        }
    }

    fn warnings(&mut self, site: Site, report: &mut Reporter) {
        match site.node().kind {
            Kind::Load(seen) => variable_has_value(site, seen, report),
            Kind::Store(_) => store_is_no_negation(site, report),
            Kind::History => self.res_counts_one_way(site, report),
            Kind::ForRange => step_advances(site, report),
            Kind::While | Kind::ForWhile | Kind::ForStep => self.loop_can_end(site, report),
            Kind::Block => values_are_used(site, report),
            _ => {}
        }
    }

    /// Under `res-zero`, `(0 RES)` and `(1 RES)` are one result. Whoever writes 0 and also another
    /// number may be counting from 0. A file gets this warning once.
    fn res_counts_one_way(&mut self, site: Site, report: &mut Reporter) {
        let dialect = site.dialect();
        if !dialect.has(Feature::ResZero) || dialect.has(Feature::ResFromZero) {
            return;
        }
        let [back] = site.operands();
        let first_of_its_kind = if back.attributes.is_zero() {
            &mut self.first_zero_res
        } else {
            &mut self.first_other_res
        };
        if first_of_its_kind.is_some() {
            return;
        }
        let later = site.node().span;
        *first_of_its_kind = Some(later);
        if let (Some(zero), Some(other)) = (self.first_zero_res, self.first_other_res) {
            let earlier = zero.min(other);
            report.warning(site.in_statement(Problem::AmbiguousHistory { earlier, later }));
        }
    }

    /// A loop must store to some variable of its condition, unless that is always false.
    fn loop_can_end(&self, site: Site, report: &mut Reporter) {
        let tree = site.tree();
        let root = condition_of(tree, site.id);
        let condition = &tree[root];
        let is_false = condition.attributes.scalar() == Some(Scalar::Bool(false));
        if is_false || root.0 - condition.first.0 >= LARGEST_CONDITION {
            return;
        }
        // The loop's node comes after its children, so a store since the condition is inside it.
        let is_changed = |id: NodeId| {
            matches!(tree[id].kind, Kind::Load(_))
                && self.last_store[tree[id].variable] > condition.span.start
        };
        if !tree.subtree(root).any(is_changed) {
            report.warning(site.in_statement(Problem::EndlessLoop { condition: condition.span }));
        }
    }
}

/// Every path to a load should store to its variable.
fn variable_has_value(site: Site, seen: Seen, report: &mut Reporter) {
    if !seen.types.meets(Types::UNSET) {
        return;
    }
    let name = site.node().token;
    let store = seen.store(name);
    if !rules::reads_as_zero(site.dialect(), seen.types) {
        report.warning(site.in_statement(Problem::MaybeUninitialized { name, store }));
    } else if let Some(store) = store {
        report.warning(site.in_statement(Problem::MaybeZero { name, store }));
    } else {
        report.warning_with(|report| site.in_statement(site.read_as_zero(report)));
    }
}

/// Without `logic`, `(OK NOT)` is a valid store, and gives the opposite of what its author meant.
fn store_is_no_negation(site: Site, report: &mut Reporter) {
    let store = site.node();
    if store.attributes.types() == Types::BOOL && site.word().eq_ignore_ascii_case("NOT") {
        report.warning(site.in_statement(Problem::AmbiguousStore { name: store.token }));
    }
}

/// The step of a range should not be zero, nor a store that was meant as one more body.
fn step_advances(site: Site, report: &mut Reporter) {
    let [step, _body] = site.operands();
    if step.attributes.is_zero() {
        report.warning(site.in_statement(Problem::ZeroStep { step: step.span }));
    } else if step.kind.is_store() {
        report.warning(site.in_statement(Problem::StoringStep { step: step.span }));
    }
}

/// A block keeps only its last value, so each earlier part should do something else.
fn values_are_used(site: Site, report: &mut Reporter) {
    let tree = site.tree();
    for part in tree.children_reversed(site.id).skip(1) {
        if is_pure(tree, part) {
            report.warning(site.in_statement(Problem::UnusedValue { value: tree[part].span }));
        }
    }
}

/// Whether a part of a block has a value and stores nothing. The search stops at an inner block,
/// which gets its own warnings, so no node is searched twice.
fn is_pure(tree: &Tree, part: NodeId) -> bool {
    let stops_search = |id: NodeId| tree[id].kind.is_store() || tree[id].kind == Kind::Block;
    tree[part].attributes.types() != Types::UNIT && !tree.subtree(part).rev().any(stops_search)
}
