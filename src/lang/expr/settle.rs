//! Corrects the types in a statement that has branches or loops, by telling `flow` what Expr's
//! nodes do.
//!
//! In `x = 1; for i = 1 to 3 do print x; x = x / 2; end` the actions take the `x` that is printed
//! for an int. From the second turn on it is a real.

use super::{
    actions::Attributor,
    rules,
    tree::{Bounds, Kind, Statement, Tree},
};
use crate::{
    lang::{
        flow::{self, Place, Role, Seen, Settler, Variable},
        infix::last_child,
        tree::{Attributes, NodeId},
    },
    runtime::value::{Scalar, Types},
    source::NameId,
};

/// Gives the top-level statement `root`, and the variables after it, their final attributes.
#[inline]
pub(super) fn settle(settler: &mut Settler, attributor: &mut Attributor, root: NodeId) {
    let kind = attributor.nodes.tree[root].kind;
    let has_blocks = matches!(kind, Kind::If | Kind::Own(Statement::For | Statement::Do));
    // If no assignment changed a variable's types, and no read may lack a value, every path
    // agrees with the actions.
    if has_blocks && (!attributor.retypings.is_empty() || attributor.is_suspect) {
        // Settling starts from the variables as they were before the statement.
        for retyping in attributor.retypings.drain(..).rev() {
            attributor.scopes[retyping.variable].state = retyping.before;
        }
        settler.settle(attributor, root);
    }
    attributor.retypings.clear();
}

impl flow::Rules for Attributor<'_> {
    type Kind = Kind;

    fn tree(&self) -> &Tree {
        &self.nodes.tree
    }

    fn role(&self, id: NodeId) -> Role {
        match self.nodes.tree[id].kind {
            Kind::Load(_) => Role::Load,
            Kind::Own(Statement::Assign(_) | Statement::Declare | Statement::Counter(_)) => {
                Role::Store
            }
            Kind::If => Role::Branch,
            Kind::Own(Statement::For) => {
                Role::Repeat { at_least_once: is_sure_to_run(&self.nodes.tree, id) }
            }
            _ => Role::Plain,
        }
    }

    fn variable(&mut self, variable: NameId) -> &mut Variable {
        &mut self.scopes[variable].state
    }

    fn reapply(&mut self, id: NodeId, place: Place) -> Option<Attributes> {
        let verdict = if let Kind::Load(seen) = &mut self.nodes.tree[id].kind {
            *seen = Seen::new(place.variable);
            self.is_suspect |= seen.types.meets(Types::UNSET);
            rules::load(place.variable, place.guarded)
        } else {
            self.judge(id)
        };
        self.nodes.decide(id, verdict);
        match self.nodes.tree[id].kind {
            Kind::Own(Statement::Counter(_)) => Some(Attributes::of(Types::INT)),
            Kind::Own(Statement::Assign(_) | Statement::Declare) => {
                Some(rules::stored(self.nodes.of(last_child(id))))
            }
            _ => None,
        }
    }
}

/// Whether the bounds of the loop `id` are constants, and in order.
fn is_sure_to_run(tree: &Tree, id: NodeId) -> bool {
    let bounds = Bounds::of(tree, id);
    match (tree[bounds.first].attributes.scalar(), tree[bounds.last].attributes.scalar()) {
        (Some(Scalar::Int(first)), Some(Scalar::Int(last))) => first <= last,
        _ => false,
    }
}
