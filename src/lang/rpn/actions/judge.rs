//! Applies a node's rule again: to settle it under a branch or loop, or to learn why it is invalid.

use super::Attributor;
use crate::{
    lang::{
        flow::{self, Place, Role, Seen, Variable},
        rpn::{
            rules::{self, Fault, Invalid, Verdict},
            tree::{Kind, Tree},
        },
        tree::{Attributes, NodeId},
    },
    runtime::value::{Operator, Types},
    source::NameId,
};

impl Attributor<'_> {
    /// The premise that a node breaks. `None` if it is valid, or invalid only by an operand.
    #[inline]
    pub(in crate::lang::rpn) fn fault(&self, id: NodeId) -> Option<Fault> {
        if self.attributes(id).is_valid() {
            return None;
        }
        match self.judge(id, false) {
            Err(Invalid::Own(fault)) => Some(fault),
            Ok(_) | Err(Invalid::Inherited) => None,
        }
    }

    /// Applies the rule of a node that is already in the tree. It is `guarded` if it stands under
    /// a branch or loop.
    #[inline]
    fn judge(&self, id: NodeId, guarded: bool) -> Verdict {
        let dialect = &self.dialect;
        let node = &self.tree[id];
        match node.kind {
            Kind::Literal | Kind::Boolean | Kind::Load(_) if node.attributes.is_valid() => {
                Ok(node.attributes)
            }
            Kind::Literal | Kind::Boolean => Err(Invalid::Own(Fault::LiteralTooLarge)),
            Kind::Load(seen) => rules::load(dialect, seen.variable()),
            Kind::Store(seen) => {
                let [value] = self.operand_attributes(id);
                rules::store(dialect, value, seen.types)
            }
            Kind::Binary(operator) => self.judge_binary(id, operator, guarded),
            Kind::Not => {
                let [operand] = self.operand_attributes(id);
                rules::not(operand)
            }
            Kind::History => {
                let [back] = self.operand_attributes(id);
                rules::history(dialect, back, &self.history)
            }
            Kind::Block => {
                rules::block(self.tree.children_reversed(id).map(|part| self.attributes(part)))
            }
            Kind::IfElse => {
                let [condition, then, otherwise] = self.operand_attributes(id);
                rules::if_else(dialect, condition, then, otherwise)
            }
            Kind::IfThen | Kind::ForWhile => {
                let [condition, body] = self.operand_attributes(id);
                rules::if_then(condition, body)
            }
            Kind::While => {
                let [condition, body] = self.operand_attributes(id);
                rules::while_loop(condition, body)
            }
            Kind::For | Kind::ForCounter => {
                let [count, body] = self.operand_attributes(id);
                rules::for_count(count, body)
            }
            Kind::ForRange => {
                let [first, last, step, body] = self.operand_attributes(id);
                rules::for_range(first, last, step, body)
            }
            Kind::ForStep => {
                let [before, condition, step, body] = self.operand_attributes(id);
                rules::for_step(before, condition, step, body)
            }
            Kind::Counter(seen) => {
                let [first, last] = self.operand_attributes(id);
                rules::counter(dialect, first, last, seen.types)
            }
        }
    }

    /// Under a branch or loop, a bad constant is an error only if it is written out. `(N 0 /)` is
    /// one, but `(N D /)` may be guarded by a test of `D`.
    #[inline]
    fn judge_binary(&self, id: NodeId, operator: Operator, guarded: bool) -> Verdict {
        let [left, right] = self.tree.operands(id);
        let is_literal = |operand: NodeId| self.tree[operand].kind == Kind::Literal;
        let is_certain = |fault| match fault {
            _ if !guarded => true,
            Fault::ZeroToNegativePower => is_literal(left) && is_literal(right),
            _ => is_literal(right),
        };
        rules::binary(
            &self.dialect,
            operator,
            self.attributes(left),
            self.attributes(right),
            is_certain,
        )
    }

    #[inline(always)]
    fn operand_attributes<const N: usize>(&self, id: NodeId) -> [Attributes; N] {
        self.tree.operands(id).map(|operand| self.attributes(operand))
    }
}

/// What settling needs to know of RPN.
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
            // `judge` would lose the variable's constant value: `seen` has no room for it.
            Kind::Load(seen) => {
                self.notes.suspect |= seen.types.meets(Types::UNSET);
                rules::load(&self.dialect, place.variable)
            }
            _ => self.judge(id, place.guarded),
        };
        let node = &mut self.tree[id];
        node.attributes = verdict.unwrap_or(Attributes::INVALID);
        self.notes.suspect |= node.kind.is_store() && node.attributes.types() == Types::BOOL;
        verdict.ok()
    }
}
