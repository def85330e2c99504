//! The semantic actions for expressions, blocks, `print` and `if`.

use super::{
    Fault, Kind, Node, Tree, Verdict, rules,
    rules::{operand, statement},
};
use crate::{
    lang::{
        Goal,
        tree::{Attributes, NodeId},
    },
    parse::Token,
    runtime::value::{Scalar, Types},
    source::{NameId, Source, Span},
};

/// A tree under construction.
pub(crate) struct Nodes<'s, S> {
    pub source: &'s Source,
    pub tree: Tree<S>,
    pub statement_count: usize,
    /// The first node and the first byte of each statement or block that is still open.
    open: Vec<(NodeId, u32)>,
}

impl<'s, S: Copy + PartialEq> Nodes<'s, S> {
    pub fn new(source: &'s Source) -> Self {
        Self { source, tree: Tree::default(), statement_count: 0, open: Vec::new() }
    }

    /// After a top-level statement is checked. One small arena, used over and over, stays in the cache.
    pub fn end_statement(&mut self, goal: Goal) {
        self.statement_count += 1;
        if goal < Goal::Tree {
            self.tree.truncate(NodeId(0));
        }
    }

    #[inline(always)]
    pub fn number<K: Copy>(&mut self, number: Token<K>) -> NodeId {
        self.leaf(
            Kind::Number,
            number.span,
            Ok(number.number().attributes(self.source, number.span)),
        )
    }

    pub fn boolean<K>(&mut self, word: Token<K>) -> NodeId {
        self.leaf(Kind::Boolean, word.span, Ok(Attributes::known(Scalar::Bool(word.payload != 0))))
    }

    pub fn input<K>(&mut self, keyword: Token<K>, close: Token<K>) -> NodeId {
        let input = self.leaf(Kind::Input, keyword.span, Ok(Attributes::of(Types::INT)));
        self.tree[input].span.end = close.span.end;
        input
    }

    #[inline(always)]
    pub fn group<K>(&mut self, open: Token<K>, inner: NodeId, close: Token<K>) -> NodeId {
        self.tree[inner].span = open.span.to(close.span);
        inner
    }

    pub fn negate<K>(&mut self, sign: Token<K>, value: NodeId) -> NodeId {
        self.parent(Kind::Negate, sign.span, [value, value], rules::negate(self.of(value)))
    }

    pub fn not<K>(&mut self, word: Token<K>, value: NodeId) -> NodeId {
        self.parent(Kind::Not, word.span, [value, value], rules::not(self.of(value)))
    }

    #[inline]
    pub fn binary<K: Copy>(&mut self, left: NodeId, token: Token<K>, right: NodeId) -> NodeId {
        let verdict =
            rules::binary(token.operator(), [self.of(left), self.of(right)], self.is_number(right));
        self.parent(Kind::Binary(token.operator()), token.span, [left, right], verdict)
    }

    pub fn and<K>(&mut self, left: NodeId, word: Token<K>, right: NodeId) -> NodeId {
        self.parent(
            Kind::And,
            word.span,
            [left, right],
            rules::logical(false, [self.of(left), self.of(right)]),
        )
    }

    pub fn or<K>(&mut self, left: NodeId, word: Token<K>, right: NodeId) -> NodeId {
        self.parent(
            Kind::Or,
            word.span,
            [left, right],
            rules::logical(true, [self.of(left), self.of(right)]),
        )
    }

    pub fn print<K>(&mut self, keyword: Token<K>, value: NodeId) -> NodeId {
        self.parent(Kind::Print, keyword.span, [value, value], statement([self.of(value)]))
    }

    /// `last` is the `else` block if there is one, and otherwise the only block.
    pub fn if_statement<K>(
        &mut self,
        keyword: Token<K>,
        condition: NodeId,
        last: NodeId,
    ) -> NodeId {
        let node = self.parent(Kind::If, keyword.span, [condition, last], Ok(Attributes::UNIT));
        self.tree[node].attributes = self.guarded_by(node, condition).unwrap_or_default();
        node
    }

    /// Notes that a block starts at `start`, with the next node.
    pub fn open_block(&mut self, start: u32) {
        self.open.push((self.tree.next_id(), start));
    }

    /// Makes a node of all that was pushed since the block opened.
    pub fn close_block(&mut self, end: u32) -> NodeId {
        let (first, start) =
            self.open.pop().expect("the grammar opens each block before it closes it");
        let (kind, span, token) = (Kind::Block, Span::new(start, end), Span::at(start));
        let block = self.tree.push(Node {
            kind,
            attributes: Attributes::UNIT,
            first,
            span,
            token,
            variable: NameId::default(),
        });
        self.tree[block].attributes = self.of_parts(block).unwrap_or_default();
        block
    }

    #[inline(always)]
    pub fn leaf(&mut self, kind: Kind<S>, token: Span, verdict: Verdict) -> NodeId {
        let (first, attributes, variable) =
            (self.tree.next_id(), verdict.unwrap_or_default(), NameId::default());
        self.tree.push(Node { kind, attributes, first, span: token, token, variable })
    }

    /// Pushes a node over the children from `first` to `last`.
    #[inline(always)]
    pub fn parent(
        &mut self,
        kind: Kind<S>,
        token: Span,
        [first, last]: [NodeId; 2],
        verdict: Verdict,
    ) -> NodeId {
        let span =
            Span::new(token.start.min(self.tree[first].span.start), self.tree[last].span.end);
        let (first, attributes, variable) =
            (self.tree[first].first, verdict.unwrap_or_default(), NameId::default());
        self.tree.push(Node { kind, attributes, first, span, token, variable })
    }

    /// Says which variable a node reads or writes.
    #[inline(always)]
    pub fn naming(&mut self, node: NodeId, variable: NameId) -> NodeId {
        self.tree[node].variable = variable;
        node
    }

    #[inline(always)]
    pub fn of(&self, node: NodeId) -> Attributes {
        self.tree[node].attributes
    }

    pub fn is_number(&self, node: NodeId) -> bool {
        matches!(self.tree[node].kind, Kind::Number)
    }

    /// The rule of a statement that is valid if its children are.
    pub fn of_parts(&self, node: NodeId) -> Verdict {
        statement(self.tree.children_reversed(node).map(|child| self.of(child)))
    }

    /// The rule of a branch or loop. A wrong condition counts even if a block is wrong too.
    pub fn guarded_by(&self, node: NodeId, condition: NodeId) -> Verdict {
        operand(self.of(condition), Types::BOOL, Fault::Condition)
            .and_then(|()| self.of_parts(node))
    }

    pub fn first_child(&self, node: NodeId) -> NodeId {
        self.tree.children_reversed(node).last().unwrap_or(node)
    }

    /// Applies the rule of a node that is already in the tree. The language judges its own.
    pub fn judge(&self, id: NodeId, own: impl FnOnce() -> Verdict) -> Verdict {
        let (node, last) = (&self.tree[id], NodeId(id.0.saturating_sub(1)));
        let both = || self.tree.operands(id).map(|operand| self.of(operand));
        match node.kind {
            Kind::Number | Kind::Boolean | Kind::Input if node.attributes.is_valid() => {
                Ok(node.attributes)
            }
            Kind::Number if node.token.start < node.token.end => Err(Fault::LiteralTooLarge),
            Kind::Number | Kind::Boolean | Kind::Input => Err(Fault::Inherited),
            Kind::Negate => rules::negate(self.of(last)),
            Kind::Not => rules::not(self.of(last)),
            Kind::Binary(operator) => rules::binary(operator, both(), self.is_number(last)),
            Kind::And | Kind::Or => rules::logical(node.kind == Kind::Or, both()),
            Kind::Print | Kind::Block => self.of_parts(id),
            Kind::If => self.guarded_by(id, self.first_child(id)),
            Kind::Load(_) | Kind::Own(_) => own(),
        }
    }

    /// The expressions that stand directly in a statement, in the order of the text.
    pub fn expressions(&self) -> Vec<(Span, Attributes)> {
        let statements =
            (0..self.tree.next_id().0).map(NodeId).filter(|&id| self.tree[id].kind.is_statement());
        let children = statements
            .flat_map(|id| self.tree.children_reversed(id))
            .map(|child| &self.tree[child]);
        let mut found: Vec<_> = children
            .filter(|child| !child.kind.is_statement())
            .map(|child| (child.span, child.attributes))
            .collect();
        found.retain(|(span, _)| span.start < span.end);
        found.sort_by_key(|&(span, _)| span);
        found
    }
}
