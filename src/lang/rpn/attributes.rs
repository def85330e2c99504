//! The semantic actions of grammar/rpn.lalrpop. Each pushes a node with its synthesized
//! attributes, and none reports anything.

use super::{
    Token,
    dialect::{Blocks, Dialect, ForTakes, IfOperands},
    rules::{self, Fault, Verdict},
    tree::{Kind, Node, Tree, is_parenthesized},
};
use crate::{
    flow::{self, Place, Role, Seen, Variable},
    source::{Source, Span},
    syntax::{Attributes, NameId, NodeId, PerName},
    value::Types,
};

pub(crate) struct Attributor<'s> {
    pub(super) source: &'s Source,
    pub(super) dialect: &'static Dialect,
    pub(super) tree: Tree,
    pub(super) variables: PerName<Variable>,
    /// The result of each earlier statement.
    pub(super) history: Vec<Attributes>,
    /// What the stores of the current statement overwrote.
    overwritten: Vec<(NameId, Variable)>,
    pub(super) notes: Notes,
}

/// What the actions noticed in the current statement, for the passes after them.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Notes {
    /// The grammar takes it, but it is no store, block or `if` of this dialect.
    pub malformed: bool,
    /// It has a branch or loop, under which the attributes may be wrong.
    pub unsettled: bool,
    /// It may deserve a warning.
    pub suspect: bool,
    /// Where the latest store's name stands.
    last_store: u32,
}

impl<'s> Attributor<'s> {
    pub(super) fn new(source: &'s Source, dialect: &'static Dialect) -> Self {
        Self {
            source,
            dialect,
            tree: Tree::default(),
            variables: PerName::new(Variable::UNSET),
            history: Vec::new(),
            overwritten: Vec::new(),
            notes: Notes::default(),
        }
    }

    #[inline(always)]
    pub fn literal(&mut self, number: Token) -> NodeId {
        let attributes = number.number().attributes(self.source, number.span);
        self.leaf(Kind::Literal, number, attributes)
    }

    /// A name is taken as a load. If it turns out to end a store, that action takes it back.
    #[inline(always)]
    pub fn load(&mut self, name: Token) -> NodeId {
        let variable = self.variables[name.name()];
        let attributes = rules::load(variable).unwrap_or_default();
        self.notes.suspect |=
            attributes.is_valid() & variable.attributes.types().meets(Types::UNSET);
        self.leaf(Kind::Load(Seen::new(variable)), name, attributes)
    }

    #[inline(always)]
    pub fn binary(&mut self, left: NodeId, right: NodeId, token: Token) -> NodeId {
        let verdict =
            rules::binary(self.dialect, token.operator(), self.of([left, right]), |_| true);
        self.parent(Kind::Binary(token.operator()), left, token, verdict)
    }

    #[inline(always)]
    pub fn history(&mut self, back: NodeId, keyword: Token) -> NodeId {
        let verdict = rules::history(self.dialect, self.tree[back].attributes, &self.history);
        self.parent(Kind::History, back, keyword, verdict)
    }

    #[inline(always)]
    pub fn group(&mut self, open: Token, body: NodeId, close: Token) -> NodeId {
        self.tree[body].span = open.span.to(close.span);
        body
    }

    #[inline]
    pub fn store_or_block(&mut self, first: NodeId, last: NodeId) -> NodeId {
        let name = &self.tree[last];
        if last.0 == first.0 + 1 && matches!(name.kind, Kind::Load(_)) && !is_parenthesized(name) {
            self.store(first, last)
        } else {
            self.block(first, last)
        }
    }

    /// Turns the load `name` into a store of `value`.
    #[inline(always)]
    fn store(&mut self, value: NodeId, name: NodeId) -> NodeId {
        let Node { attributes, first, .. } = self.tree[value];
        let node = &mut self.tree[name];
        let variable = &mut self.variables[node.variable];
        let verdict = rules::store(self.dialect, attributes, variable.attributes.types());
        (node.kind, node.first) = (Kind::Store(Seen::new(*variable)), first);
        node.attributes = verdict.unwrap_or_default();
        self.notes.last_store = node.token.start;
        if verdict.is_ok() {
            self.overwritten.push((node.variable, *variable));
            *variable = Variable { attributes, stored_at: Some(node.token.start) };
        }
        name
    }

    fn block(&mut self, first: NodeId, last: NodeId) -> NodeId {
        let Node { first: first_node, span, .. } = self.tree[first];
        let (span, token) = (span.to(self.tree[last].span), Span::at(span.start));
        let (attributes, variable) = (Attributes::INVALID, NameId::default());
        let block = self.tree.push(Node {
            kind: Kind::Block,
            attributes,
            first: first_node,
            span,
            token,
            variable,
        });
        let parts = || self.tree.children_reversed(block).map(|part| &self.tree[part]);
        self.notes.malformed |= match self.dialect.blocks {
            Blocks::None => true,
            Blocks::OfGroups => !parts().all(is_parenthesized),
            Blocks::AnySequence => false,
        };
        self.notes.suspect |= parts().skip(1).any(|part| !matches!(part.kind, Kind::Store(_)));
        self.tree[block].attributes =
            rules::block(parts().map(|part| part.attributes)).unwrap_or_default();
        block
    }

    pub fn if_else(
        &mut self,
        condition: NodeId,
        then: NodeId,
        otherwise: NodeId,
        keyword: Token,
    ) -> NodeId {
        let verdict = rules::if_else(self.of([condition, then, otherwise]));
        self.control(Kind::IfElse, condition, then, keyword, verdict)
    }

    pub fn if_then(&mut self, condition: NodeId, then: NodeId, keyword: Token) -> NodeId {
        let verdict = rules::if_then(self.of([condition, then]));
        self.control(Kind::IfThen, condition, then, keyword, verdict)
    }

    pub fn group_if(
        &mut self,
        open: Token,
        condition: NodeId,
        then: NodeId,
        keyword: Token,
        close: Token,
    ) -> NodeId {
        self.notes.malformed |= self.dialect.if_operands == IfOperands::Three;
        let body = self.if_then(condition, then, keyword);
        self.group(open, body, close)
    }

    pub fn while_loop(&mut self, condition: NodeId, body: NodeId, keyword: Token) -> NodeId {
        self.notes.suspect = true;
        let verdict = rules::while_loop(self.of([condition, body]));
        self.control(Kind::While, condition, condition, keyword, verdict)
    }

    pub fn for_loop(&mut self, count: NodeId, body: NodeId, keyword: Token) -> NodeId {
        let verdict = rules::for_loop(self.dialect, self.of([count, body]));
        if self.dialect.for_takes == ForTakes::CountOrCondition && self.is_condition(count) {
            self.notes.suspect = true;
            self.control(Kind::ForWhile, count, count, keyword, verdict)
        } else {
            self.control(Kind::For, count, body, keyword, verdict)
        }
    }

    /// Goes by the form, because a node that is invalid now may be valid once settled.
    fn is_condition(&self, node: NodeId) -> bool {
        let passes_on_last =
            |node: &&Node| matches!(node.kind, Kind::Block | Kind::IfElse | Kind::While);
        let giver = self
            .tree
            .subtree(node)
            .rev()
            .map(|node| &self.tree[node])
            .find(|node| !passes_on_last(node));
        giver.is_some_and(|node| match node.kind {
            Kind::Binary(operator) => operator.is_comparison(),
            _ => node.attributes.types() == Types::BOOL,
        })
    }

    /// Pushes a branch or loop. What may not run, or may run again, starts with `guarded`.
    fn control(
        &mut self,
        kind: Kind,
        first: NodeId,
        guarded: NodeId,
        keyword: Token,
        verdict: Verdict,
    ) -> NodeId {
        self.notes.unsettled |=
            self.notes.last_store > self.tree[guarded].span.start || verdict.is_err();
        self.parent(kind, first, keyword, verdict)
    }

    #[inline(always)]
    fn leaf(&mut self, kind: Kind, token: Token, attributes: Attributes) -> NodeId {
        let (first, span) = (self.tree.next_id(), token.span);
        self.tree.push(Node { kind, attributes, first, span, token: span, variable: token.name() })
    }

    #[inline(always)]
    fn parent(
        &mut self,
        kind: Kind,
        first_child: NodeId,
        token: Token,
        verdict: Verdict,
    ) -> NodeId {
        let Node { first, span, .. } = self.tree[first_child];
        let (attributes, variable) = (verdict.unwrap_or_default(), NameId::default());
        self.tree.push(Node {
            kind,
            attributes,
            first,
            span: span.to(token.span),
            token: token.span,
            variable,
        })
    }

    #[inline(always)]
    fn of<const N: usize>(&self, nodes: [NodeId; N]) -> [Attributes; N] {
        nodes.map(|node| self.tree[node].attributes)
    }

    /// Applies the rule of a node that is already in the tree.
    #[inline]
    pub(super) fn judge(&self, id: NodeId, guarded: bool) -> Verdict {
        let (tree, dialect, node) = (&self.tree, self.dialect, &self.tree[id]);
        let is_literal = |operand: NodeId| tree[operand].kind == Kind::Literal;
        match node.kind {
            Kind::Literal | Kind::Load(_) if node.attributes.is_valid() => Ok(node.attributes),
            Kind::Literal => Err(Fault::LiteralTooLarge),
            Kind::Load(_) => Err(Fault::Uninitialized),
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
            Kind::IfElse => rules::if_else(self.of(tree.operands(id))),
            Kind::IfThen => rules::if_then(self.of(tree.operands(id))),
            Kind::While => rules::while_loop(self.of(tree.operands(id))),
            Kind::For | Kind::ForWhile => rules::for_loop(dialect, self.of(tree.operands(id))),
        }
    }

    /// Puts the variables back as they were before the current statement.
    pub(super) fn undo_stores(&mut self) {
        for (name, variable) in self.overwritten.drain(..).rev() {
            self.variables[name] = variable;
        }
    }

    #[inline(always)]
    pub(super) fn end_statement(&mut self, result: Attributes) {
        self.history.push(result);
        self.overwritten.clear();
        self.notes = Notes::default();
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
            Kind::Store(_) => Role::Store,
            Kind::IfElse | Kind::IfThen => Role::Branch,
            Kind::While | Kind::ForWhile => Role::While,
            Kind::For => Role::Repeat { at_least_once: false },
            Kind::Literal | Kind::Binary(_) | Kind::History | Kind::Block => Role::Plain,
        }
    }

    fn variable(&mut self, name: NameId) -> &mut Variable {
        &mut self.variables[name]
    }

    #[inline]
    fn reapply(&mut self, id: NodeId, place: Place) -> Option<Attributes> {
        let node = &mut self.tree[id];
        if let Kind::Load(seen) | Kind::Store(seen) = &mut node.kind {
            *seen = Seen::new(place.variable);
        }
        let verdict = match node.kind {
            Kind::Load(seen) => {
                self.notes.suspect |= seen.types.meets(Types::UNSET);
                rules::load(place.variable)
            }
            _ => self.judge(id, place.guarded),
        };
        self.tree[id].attributes = verdict.unwrap_or_default();
        verdict.ok()
    }
}
