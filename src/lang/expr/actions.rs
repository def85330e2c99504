//! The semantic actions of grammar/expr.lalrpop for Expr's names, scopes and own statements.
//!
//! A variable has the types of its latest assignment in the text. That is right for straight-line
//! code; `settle` corrects it under a branch or loop.

use super::{
    dialect::Dialect,
    lexer::Token,
    rules,
    tree::{Bounds, Kind, Statement, Target},
};
use crate::{
    lang::{
        flow::{Seen, Variable},
        infix::{self, Fault, Nodes, Scopes, Verdict},
        tree::{Attributes, NodeId},
    },
    runtime::value::Types,
    source::{NameId, Source},
};

/// What is known of a variable.
#[derive(Clone, Copy, Debug)]
pub(super) struct Facts {
    pub state: Variable,
    target: Target,
}

const UNASSIGNED: Facts = Facts { state: Variable::UNSET, target: Target::Free };

/// An assignment that changed the types of a variable.
pub(super) struct Retyping {
    pub variable: NameId,
    pub before: Variable,
}

/// A `for` whose `end` is yet to come.
struct OpenLoop {
    first_bound: NodeId,
    variable: NameId,
    /// What the variable was outside this loop.
    outer_target: Target,
}

pub(crate) struct Attributor<'s> {
    pub nodes: Nodes<'s, Statement>,
    pub(super) dialect: &'static Dialect,
    pub(super) scopes: Scopes<Facts>,
    open_loops: Vec<OpenLoop>,
    /// Those of the current top-level statement, in order.
    pub(super) retypings: Vec<Retyping>,
    /// The current statement has a doubtful read, or a form that its dialect lacks.
    pub(super) is_suspect: bool,
}

impl<'s> Attributor<'s> {
    pub(super) fn new(source: &'s Source, dialect: &'static Dialect) -> Self {
        Self {
            nodes: Nodes::new(source),
            dialect,
            scopes: Scopes::new(),
            open_loops: Vec::new(),
            retypings: Vec::new(),
            is_suspect: false,
        }
    }

    /// The nearest variable of this name, or else a new global one.
    #[inline(always)]
    fn resolve(&mut self, name: Token) -> NameId {
        match self.scopes.find(name.name()) {
            Some(variable) => variable,
            None => self.scopes.declare_global(name.name(), name.span, UNASSIGNED),
        }
    }

    #[inline(always)]
    pub fn load(&mut self, name: Token) -> NodeId {
        let variable = self.resolve(name);
        let state = self.scopes[variable].state;
        self.is_suspect |= state.attributes.types().meets(Types::UNSET);
        let verdict = rules::load(state, false);
        let load = self.nodes.leaf(Kind::Load(Seen::new(state)), name.span, verdict);
        self.nodes.naming(load, variable)
    }

    pub fn comparison(&mut self, left: NodeId, operator: Token, right: NodeId) -> NodeId {
        self.is_suspect |= !self.dialect.has_extensions;
        self.nodes.binary(left, operator, right)
    }

    pub fn negate(&mut self, sign: Token, value: NodeId) -> NodeId {
        self.is_suspect |= !self.dialect.has_extensions;
        self.nodes.negate(sign, value)
    }

    #[inline]
    pub fn assign(&mut self, name: Token, value: NodeId) -> NodeId {
        let variable = self.resolve(name);
        self.write(Statement::Assign(self.scopes[variable].target), name, variable, value)
    }

    /// The value was reduced first, so in `var x = x;` it saw the earlier `x`.
    pub fn declare(&mut self, keyword: Token, name: Token, value: NodeId) -> NodeId {
        // No path reads it before this store, so it may as well have had the type all along.
        let attributes = rules::stored(self.nodes.of(value));
        let state = Variable { attributes, stored_at: Some(name.span.start) };
        let facts = Facts { state, target: Target::Free };
        let variable = self.scopes.declare(name.name(), name.span, facts);
        let node = self.write(Statement::Declare, name, variable, value);
        self.nodes.tree[node].span.start = keyword.span.start;
        node
    }

    #[inline(always)]
    fn write(
        &mut self,
        statement: Statement,
        name: Token,
        variable: NameId,
        value: NodeId,
    ) -> NodeId {
        self.store(variable, name, rules::stored(self.nodes.of(value)));
        let verdict = rules::write(statement).and(infix::statement([self.nodes.of(value)]));
        let node = self.nodes.parent(Kind::Own(statement), name.span, value..=value, verdict);
        self.nodes.naming(node, variable)
    }

    #[inline(always)]
    fn store(&mut self, variable: NameId, name: Token, attributes: Attributes) {
        let state = &mut self.scopes[variable].state;
        if state.attributes != attributes {
            self.retypings.push(Retyping { variable, before: *state });
            *state = Variable { attributes, stored_at: Some(name.span.start) };
        }
    }

    pub fn begin_block(&mut self, opener: Token) -> Token {
        self.scopes.open();
        self.nodes.open_block(opener.span.start);
        opener
    }

    fn end_block(&mut self, closer: Token) -> NodeId {
        self.scopes.close();
        self.nodes.close_block(closer.span.end)
    }

    pub fn begin_else(&mut self, keyword: Token) -> Token {
        self.end_block(keyword);
        self.begin_block(keyword)
    }

    pub fn if_statement(&mut self, keyword: Token, condition: NodeId, end: Token) -> NodeId {
        let last = self.end_block(end);
        self.nodes.if_statement(keyword, condition, last)
    }

    pub fn end_do(&mut self, keyword: Token, end: Token) -> NodeId {
        self.is_suspect |= !self.dialect.has_extensions;
        let block = self.end_block(end);
        let verdict = infix::statement([self.nodes.of(block)]);
        self.nodes.parent(Kind::Own(Statement::Do), keyword.span, block..=block, verdict)
    }

    /// Opens the body, and starts it with the node that sets the loop's variable.
    pub fn begin_for(&mut self, keyword: Token, name: Token) -> Token {
        // The bounds are the last two subtrees.
        let last_bound = NodeId(self.nodes.tree.next_id().0 - 1);
        let first_bound = NodeId(self.nodes.tree[last_bound].first.0 - 1);
        if !self.dialect.has_extensions {
            self.is_suspect |=
                !self.is_bare_number(first_bound) || !self.is_bare_number(last_bound);
        }

        let variable = self.resolve(name);
        let outer_target = self.scopes[variable].target;
        self.open_loops.push(OpenLoop { first_bound, variable, outer_target });
        if self.dialect.loop_variable_is_fixed {
            self.scopes[variable].target = Target::LoopVariable(name.span.start);
        }

        self.begin_block(name);
        self.store(variable, name, Attributes::of(Types::INT));
        let statement = Statement::Counter(outer_target);
        let counter = self.nodes.leaf(Kind::Own(statement), name.span, rules::write(statement));
        self.nodes.naming(counter, variable);
        keyword
    }

    pub fn end_for(&mut self, keyword: Token, end: Token) -> NodeId {
        let open = self.open_loops.pop().expect("the grammar begins each loop before it ends it");
        self.scopes[open.variable].target = open.outer_target;
        let body = self.end_block(end);
        let kind = Kind::Own(Statement::For);
        let children = open.first_bound..=body;
        let node = self.nodes.parent(kind, keyword.span, children, Ok(Attributes::UNIT));
        self.nodes.decide(node, self.judge(node))
    }

    /// `3` is, and `(3)` is not.
    pub(super) fn is_bare_number(&self, node: NodeId) -> bool {
        self.nodes.is_number(node) && self.nodes.tree[node].span == self.nodes.tree[node].token
    }

    /// The first bound of the loop `id` that is not an int.
    pub(super) fn wrong_bound(&self, id: NodeId) -> Option<NodeId> {
        Bounds::of(&self.nodes.tree, id)
            .both()
            .find(|&bound| rules::is_wrong_bound(self.nodes.of(bound)))
    }

    /// Applies a node's rule again.
    pub(super) fn judge(&self, id: NodeId) -> Verdict {
        self.nodes.judge(id, |statement| {
            if statement == Statement::For && self.wrong_bound(id).is_some() {
                return Err(Fault::Own);
            }
            rules::write(statement)?;
            self.nodes.of_parts(id)
        })
    }
}
