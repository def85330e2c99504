//! Applies a node's rule again: to settle it under a branch or loop, or to learn why it is invalid.

use super::Attributor;
use crate::{
    lang::{
        flow,
        flow::{Place, Role, Seen, Variable},
        rpn::{
            rules,
            rules::{Fault, Verdict},
            tree::{Kind, Tree},
        },
        tree::{Attributes, NodeId},
    },
    runtime::value::Types,
    source::NameId,
};

impl Attributor<'_> {
    /// Applies the rule of a node that is already in the tree.
    #[inline]
    pub(in crate::lang::rpn) fn judge(&self, id: NodeId, guarded: bool) -> Verdict {
        let (tree, dialect, node) = (&self.tree, &self.dialect, &self.tree[id]);
        let is_literal = |operand: NodeId| tree[operand].kind == Kind::Literal;
        match node.kind {
            Kind::Literal | Kind::Boolean | Kind::Load(_) if node.attributes.is_valid() => {
                Ok(node.attributes)
            }
            Kind::Literal | Kind::Boolean => Err(Fault::LiteralTooLarge),
            Kind::Load(seen) => rules::load(dialect, seen.variable()),
            Kind::Not => rules::not(self.of(tree.operands::<1>(id))[0]),
            Kind::Store(seen) => {
                rules::store(dialect, self.of(tree.operands::<1>(id))[0], seen.types)
            }
            Kind::Binary(operator) => {
                let [left, right] = tree.operands(id);
                rules::binary(dialect, operator, self.of([left, right]), |fault| {
                    !guarded
                        || is_literal(right)
                            && (fault != Fault::ZeroToNegativePower || is_literal(left))
                })
            }
            Kind::History => {
                rules::history(dialect, self.of(tree.operands::<1>(id))[0], &self.history)
            }
            Kind::Block => {
                rules::block(tree.children_reversed(id).map(|part| tree[part].attributes))
            }
            Kind::IfElse => rules::if_else(dialect, self.of(tree.operands(id))),
            Kind::IfThen | Kind::ForWhile => rules::if_then(self.of(tree.operands(id))),
            Kind::While => rules::while_loop(self.of(tree.operands(id))),
            Kind::For | Kind::ForCounter => rules::for_count(self.of(tree.operands(id))),
            Kind::ForRange => rules::for_range(self.of(tree.operands(id))),
            Kind::ForStep => rules::for_step(self.of(tree.operands(id))),
            Kind::Counter(seen) => rules::counter(dialect, self.of(tree.operands(id)), seen.types),
        }
    }
}

impl flow::Rules for Attributor<'_> {
    type Kind = Kind;

    fn tree(&self) -> &Tree {
        &self.tree
    }

    #[inline]
    fn role(&self, node: NodeId) -> Role {
        match self.tree[node].kind {
            Kind::Load(_) => Role::Load,
            Kind::Store(_) | Kind::Counter(_) => Role::Store,
            Kind::IfElse | Kind::IfThen => Role::Branch,
            Kind::While | Kind::ForWhile => Role::While,
            Kind::For | Kind::ForRange | Kind::ForCounter => Role::Repeat { at_least_once: false },
            Kind::ForStep => Role::Cycle,
            Kind::Literal
            | Kind::Boolean
            | Kind::Binary(_)
            | Kind::Not
            | Kind::History
            | Kind::Block => Role::Plain,
        }
    }

    fn variable(&mut self, name: NameId) -> &mut Variable {
        &mut self.variables[name]
    }

    #[inline]
    fn reapply(&mut self, id: NodeId, place: Place) -> Option<Attributes> {
        let node = &mut self.tree[id];
        if let Kind::Load(seen) | Kind::Store(seen) | Kind::Counter(seen) = &mut node.kind {
            *seen = Seen::new(place.variable);
        }
        let verdict = match node.kind {
            Kind::Load(seen) => {
                self.notes.suspect |= seen.types.meets(Types::UNSET);
                rules::load(&self.dialect, place.variable)
            }
            _ => self.judge(id, place.guarded),
        };
        let node = &mut self.tree[id];
        node.attributes = verdict.unwrap_or_default();
        self.notes.suspect |= node.kind.is_store() && node.attributes.types() == Types::BOOL;
        verdict.ok()
    }
}
