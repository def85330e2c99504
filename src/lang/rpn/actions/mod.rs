//! The semantic actions of grammar/rpn.lalrpop. Each pushes a node with its synthesized
//! attributes, and none reports anything.

mod bodies;
mod control;
mod judge;

pub(super) use control::head_length;

use super::{
    Feature, Token,
    dialect::Dialect,
    rules,
    rules::Verdict,
    tree::{Kind, Node, Tree},
};
use crate::{
    lang::{
        flow::{Seen, Variable},
        tree::{Attributes, NodeId},
    },
    runtime::value::{Scalar, Types},
    source::{NameId, PerName, Source, Span},
};

pub(crate) struct Attributor<'s> {
    pub(super) source: &'s Source,
    pub(super) dialect: Dialect,
    pub(super) tree: Tree,
    pub(super) variables: PerName<Variable>,
    /// The result of each earlier statement.
    pub(super) history: Vec<Attributes>,
    /// For each of those that is invalid, its place in `history` and where it starts.
    pub(super) invalid_statements: Vec<(usize, u32)>,
    /// What the stores of the current statement overwrote.
    overwritten: Vec<(NameId, Variable)>,
    pub(super) notes: Notes,
}

/// What the actions noticed in the current statement, for the passes after them.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Notes {
    /// The grammar takes it, but it is no form of this dialect.
    pub malformed: bool,
    /// It has a branch or loop, under which the attributes may be wrong.
    pub unsettled: bool,
    /// It may deserve a warning.
    pub suspect: bool,
    /// Where the latest store's name stands.
    last_store: u32,
}

impl<'s> Attributor<'s> {
    pub(super) fn new(source: &'s Source, dialect: Dialect) -> Self {
        Self {
            source,
            dialect,
            tree: Tree::default(),
            variables: PerName::new(Variable::UNSET),
            history: Vec::new(),
            invalid_statements: Vec::new(),
            overwritten: Vec::new(),
            notes: Notes::default(),
        }
    }

    #[inline(always)]
    pub fn literal(&mut self, number: Token) -> NodeId {
        let attributes = number.number().attributes(self.source, number.span);
        self.leaf(Kind::Literal, number, attributes)
    }

    pub fn boolean(&mut self, word: Token) -> NodeId {
        self.leaf(Kind::Boolean, word, Attributes::known(Scalar::Bool(word.payload != 0)))
    }

    /// A name is taken as a load. If it turns out to end a store, that action takes it back.
    #[inline(always)]
    pub fn load(&mut self, name: Token) -> NodeId {
        let variable = self.variables[name.name()];
        let attributes = rules::load(&self.dialect, variable).unwrap_or_default();
        self.notes.suspect |=
            attributes.is_valid() & variable.attributes.types().meets(Types::UNSET);
        self.leaf(Kind::Load(Seen::new(variable)), name, attributes)
    }

    #[inline(always)]
    pub fn binary(&mut self, left: NodeId, right: NodeId, token: Token) -> NodeId {
        let verdict =
            rules::binary(&self.dialect, token.operator(), self.of([left, right]), |_| true);
        self.parent(Kind::Binary(token.operator()), left, token.span, verdict)
    }

    #[inline(always)]
    pub fn history(&mut self, back: NodeId, keyword: Token) -> NodeId {
        let verdict = rules::history(&self.dialect, self.tree[back].attributes, &self.history);
        self.notes.suspect |= self.dialect.has(Feature::ResZero);
        self.parent(Kind::History, back, keyword.span, verdict)
    }

    pub fn not(&mut self, operand: NodeId, token: Token) -> NodeId {
        self.parent(Kind::Not, operand, token.span, rules::not(self.tree[operand].attributes))
    }

    #[inline(always)]
    pub fn group(&mut self, open: Token, body: NodeId, close: Token) -> NodeId {
        self.tree[body].span = open.span.to(close.span);
        body
    }

    #[inline(always)]
    fn leaf(&mut self, kind: Kind, token: Token, attributes: Attributes) -> NodeId {
        let (first, span) = (self.tree.next_id(), token.span);
        self.tree.push(Node { kind, attributes, first, span, token: span, variable: token.name() })
    }

    #[inline(always)]
    fn parent(&mut self, kind: Kind, first_child: NodeId, token: Span, verdict: Verdict) -> NodeId {
        let Node { first, span, .. } = self.tree[first_child];
        let (attributes, variable) = (verdict.unwrap_or_default(), NameId::default());
        self.tree.push(Node { kind, attributes, first, span: span.to(token), token, variable })
    }

    #[inline(always)]
    fn of<const N: usize>(&self, nodes: [NodeId; N]) -> [Attributes; N] {
        nodes.map(|node| self.tree[node].attributes)
    }

    /// Puts the variables back as they were before the current statement.
    pub(super) fn undo_stores(&mut self) {
        for (name, variable) in self.overwritten.drain(..).rev() {
            self.variables[name] = variable;
        }
    }

    #[inline(always)]
    pub(super) fn end_statement(&mut self, result: Attributes, span: Span) {
        if !result.is_valid() {
            self.invalid_statements.push((self.history.len(), span.start));
        }
        self.history.push(result);
        self.overwritten.clear();
        self.notes = Notes::default();
    }
}
