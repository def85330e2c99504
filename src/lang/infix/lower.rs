//! Three-address code for the nodes that Imp and Expr share (the textbook's chapter 6).
//!
//! One walk of the tree drives a [`Builder`], which keeps a stack of operands. Leaving a leaf
//! pushes it, and leaving an operator replaces its operands by a temporary. So `a + b * 2` pushes
//! `a`, `b` and `2`, then emits the product, and then the sum.

use super::{
    actions::Nodes,
    tree::{Kind, last_child},
};
use crate::{
    lang::tree::{NodeId, Visit},
    runtime::{
        ir::{Builder, Requirement, Slot, Unary},
        value::Types,
    },
};

pub(crate) struct Lowering<'a, S> {
    nodes: &'a Nodes<'a, S>,
    pub code: Builder,
}

impl<'a, S: Copy + PartialEq> Lowering<'a, S> {
    pub fn new(nodes: &'a Nodes<'a, S>) -> Self {
        Self { nodes, code: Builder::default() }
    }

    /// The variable that a node names.
    fn variable(&mut self, id: NodeId) -> Slot {
        let node = &self.nodes.tree[id];
        self.code.variable(node.variable, self.nodes.source.slice(node.token))
    }

    /// Pops an operand into the variable that a node names.
    pub fn assign(&mut self, id: NodeId) {
        let variable = self.variable(id);
        self.code.store(variable);
    }

    /// Emits a run-time check of the operand `id`, which is on top, if it may have a type other
    /// than `wanted`.
    pub fn require(&mut self, id: NodeId, wanted: Types, requirement: Requirement) {
        if !self.nodes.of(id).types().is_within(wanted | Types::UNKNOWN) {
            self.code.at(self.nodes.tree[id].span).require(wanted, requirement);
        }
    }

    /// Lowers one step of a walk. The language does the steps of its own statements.
    pub fn visit(&mut self, visit: Visit) {
        match visit {
            Visit::Enter(_) => {}
            Visit::After { parent, index, child } => self.after(parent, index, child),
            Visit::Leave(id) => self.leave(id),
        }
    }

    /// What goes between the children of a node: checks of types, and jumps.
    fn after(&mut self, parent: NodeId, index: u32, child: NodeId) {
        let node = &self.nodes.tree[parent];
        match node.kind {
            Kind::Negate | Kind::Binary(_) => {
                self.require(child, Types::NUMBER, Requirement::Operand)
            }
            Kind::Not | Kind::And | Kind::Or => {
                self.require(child, Types::BOOL, Requirement::Operand)
            }
            Kind::If if index == 0 => self.require(child, Types::BOOL, Requirement::Condition),
            _ => {}
        }
        let code = self.code.at(node.token);
        let is_last = child == last_child(parent);
        match (node.kind, index) {
            (Kind::And | Kind::Or, 0) => code.begin_shortcut(node.kind == Kind::Or),
            (Kind::If, 0) => code.begin_if(),
            (Kind::If, 1) if !is_last => code.begin_else(),
            _ => {}
        }
    }

    fn leave(&mut self, id: NodeId) {
        let node = &self.nodes.tree[id];
        let code = self.code.at(node.token);
        match node.kind {
            Kind::Number | Kind::Boolean => {
                code.push_constant(node.attributes.value(self.nodes.source).unwrap_or_default())
            }
            Kind::Load(seen) => {
                let variable = self.variable(id);
                self.code.push(variable);
                if seen.types.meets(Types::UNSET) {
                    self.code.require(Types::ANY, Requirement::Initialized);
                }
            }
            Kind::Input => code.read(Types::INT),
            Kind::Negate => code.unary(Unary::Negate),
            Kind::Not => code.unary(Unary::Not),
            Kind::Binary(operator) => code.binary(operator),
            Kind::And | Kind::Or => code.end_with_value(),
            Kind::Print => code.print(),
            Kind::If => code.end_if(),
            Kind::Block | Kind::Own(_) => {}
        }
    }
}
