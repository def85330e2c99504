//! The semantic actions for expressions, blocks, `print` and `if`.
//!
//! They compute synthesized attributes as the parser reduces: an S-attributed definition, in the
//! textbook's chapter 5. For `1 + 2 * 3` they push `1`, `2`, `3`, `*` and `+`, and the last two get
//! the constants 6 and 7. A node that breaks its rule is only marked invalid. The check pass asks
//! [`Nodes::judge`] why.

use std::ops::RangeInclusive;

use super::{
    rules::{self, Fault, Verdict},
    tree::{Kind, Node, Tree, last_child},
};
use crate::{
    lang::{
        Goal,
        tree::{Attributes, NodeId, Shortcuts},
    },
    parse::Token,
    runtime::value::{Operator, Scalar, Types},
    source::{NameId, Source, Span},
};

/// A tree under construction.
pub(crate) struct Nodes<'s, S> {
    pub source: &'s Source,
    pub tree: Tree<S>,
    pub statement_count: usize,
    open_blocks: Vec<OpenBlock>,
    shortcuts: Shortcuts,
}

struct OpenBlock {
    first_node: NodeId,
    first_byte: u32,
}

/// The actions that the grammars call.
impl<'s, S: Copy + PartialEq> Nodes<'s, S> {
    pub fn new(source: &'s Source) -> Self {
        Self {
            source,
            tree: Tree::default(),
            statement_count: 0,
            open_blocks: Vec::new(),
            shortcuts: rules::shortcuts(),
        }
    }

    #[inline(always)]
    pub fn number<K: Copy>(&mut self, number: Token<K>) -> NodeId {
        let attributes = number.number().attributes(self.source, number.span);
        self.leaf(Kind::Number, number.span, Ok(attributes))
    }

    pub fn boolean<K>(&mut self, word: Token<K>) -> NodeId {
        let truth = Scalar::Bool(word.payload != 0);
        self.leaf(Kind::Boolean, word.span, Ok(Attributes::known(truth)))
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
        let verdict = rules::negate(self.of(value));
        self.parent(Kind::Negate, sign.span, value..=value, verdict)
    }

    pub fn not<K>(&mut self, word: Token<K>, value: NodeId) -> NodeId {
        let verdict = rules::not(self.of(value));
        self.parent(Kind::Not, word.span, value..=value, verdict)
    }

    /// The table of shortcuts has most of the answers of the next method.
    #[inline(always)]
    pub fn binary<K: Copy>(&mut self, left: NodeId, token: Token<K>, right: NodeId) -> NodeId {
        let operator = token.operator();
        match self.shortcuts.binary(operator, self.of(left), self.of(right)) {
            Some(result) => {
                self.parent(Kind::Binary(operator), token.span, left..=right, Ok(result))
            }
            None => self.binary_by_rule(left, operator, token.span, right),
        }
    }

    #[inline(never)]
    fn binary_by_rule(
        &mut self,
        left: NodeId,
        operator: Operator,
        token: Span,
        right: NodeId,
    ) -> NodeId {
        let verdict = rules::binary(operator, self.of(left), self.of(right), self.is_number(right));
        self.parent(Kind::Binary(operator), token, left..=right, verdict)
    }

    pub fn and<K>(&mut self, left: NodeId, word: Token<K>, right: NodeId) -> NodeId {
        let verdict = rules::and(self.of(left), self.of(right));
        self.parent(Kind::And, word.span, left..=right, verdict)
    }

    pub fn or<K>(&mut self, left: NodeId, word: Token<K>, right: NodeId) -> NodeId {
        let verdict = rules::or(self.of(left), self.of(right));
        self.parent(Kind::Or, word.span, left..=right, verdict)
    }

    pub fn print<K>(&mut self, keyword: Token<K>, value: NodeId) -> NodeId {
        let verdict = rules::statement([self.of(value)]);
        self.parent(Kind::Print, keyword.span, value..=value, verdict)
    }

    /// `last` is the `else` block if there is one, and otherwise the only block.
    pub fn if_statement<K>(
        &mut self,
        keyword: Token<K>,
        condition: NodeId,
        last: NodeId,
    ) -> NodeId {
        let node = self.parent(Kind::If, keyword.span, condition..=last, Ok(Attributes::UNIT));
        self.decide(node, self.guarded_by(node, condition))
    }
}

/// What a language's own actions are made of.
impl<S: Copy + PartialEq> Nodes<'_, S> {
    #[inline(always)]
    pub fn leaf(&mut self, kind: Kind<S>, token: Span, verdict: Verdict) -> NodeId {
        self.tree.push(Node {
            kind,
            attributes: verdict.unwrap_or(Attributes::INVALID),
            first: self.tree.next_id(),
            span: token,
            token,
            variable: NameId::default(),
        })
    }

    /// Pushes a node over `children`, which runs from its first child to its last.
    #[inline(always)]
    pub fn parent(
        &mut self,
        kind: Kind<S>,
        token: Span,
        children: RangeInclusive<NodeId>,
        verdict: Verdict,
    ) -> NodeId {
        let first = &self.tree[*children.start()];
        let last = &self.tree[*children.end()];
        self.tree.push(Node {
            kind,
            attributes: verdict.unwrap_or(Attributes::INVALID),
            first: first.first,
            span: Span::new(token.start.min(first.span.start), last.span.end),
            token,
            variable: NameId::default(),
        })
    }

    /// Notes that a block starts at the byte `start`, with the next node.
    pub fn open_block(&mut self, start: u32) {
        self.open_blocks.push(OpenBlock { first_node: self.tree.next_id(), first_byte: start });
    }

    /// Makes a node of all that was pushed since the block opened.
    pub fn close_block(&mut self, end: u32) -> NodeId {
        let open =
            self.open_blocks.pop().expect("the grammar opens each block before it closes it");
        let block = self.tree.push(Node {
            kind: Kind::Block,
            attributes: Attributes::UNIT,
            first: open.first_node,
            span: Span::new(open.first_byte, end),
            token: Span::at(open.first_byte),
            variable: NameId::default(),
        });
        self.decide(block, self.of_parts(block))
    }

    /// Sets the attributes of a node that is already in the tree.
    #[inline(always)]
    pub fn decide(&mut self, node: NodeId, verdict: Verdict) -> NodeId {
        self.tree[node].attributes = verdict.unwrap_or(Attributes::INVALID);
        node
    }

    /// Says which variable a node reads or writes.
    #[inline(always)]
    pub fn naming(&mut self, node: NodeId, variable: NameId) -> NodeId {
        self.tree[node].variable = variable;
        node
    }

    /// After a top-level statement is checked. Its nodes are dropped unless the goal is the tree:
    /// one small arena, used over and over, stays in the cache.
    pub fn end_statement(&mut self, goal: Goal) {
        self.statement_count += 1;
        if goal < Goal::Tree {
            self.tree.truncate(NodeId(0));
        }
    }
}

/// Questions about the nodes that are in the tree.
impl<S: Copy + PartialEq> Nodes<'_, S> {
    #[inline(always)]
    pub fn of(&self, node: NodeId) -> Attributes {
        self.tree[node].attributes
    }

    pub fn is_number(&self, node: NodeId) -> bool {
        matches!(self.tree[node].kind, Kind::Number)
    }

    /// A leaf gives itself.
    pub fn first_child(&self, node: NodeId) -> NodeId {
        self.tree.children_reversed(node).last().unwrap_or(node)
    }

    /// The rule of a statement that is valid if its children are.
    pub fn of_parts(&self, node: NodeId) -> Verdict {
        rules::statement(self.tree.children_reversed(node).map(|child| self.of(child)))
    }

    /// The rule of a branch or loop. A wrong condition counts even if a block is wrong too.
    pub fn guarded_by(&self, node: NodeId, condition: NodeId) -> Verdict {
        rules::operand(self.of(condition), Types::BOOL, Fault::Condition)?;
        self.of_parts(node)
    }

    /// Applies a node's rule again. `own` gives the verdict on the language's own statements.
    pub fn judge(&self, id: NodeId, own: impl FnOnce(S) -> Verdict) -> Verdict {
        let node = &self.tree[id];
        match node.kind {
            Kind::Number | Kind::Boolean | Kind::Input | Kind::Load(_)
                if node.attributes.is_valid() =>
            {
                Ok(node.attributes)
            }
            Kind::Load(_) => Err(Fault::Own),
            Kind::Number if node.token.start < node.token.end => Err(Fault::LiteralTooLarge),
            // A number with no text stands in for a missing operand.
            Kind::Number | Kind::Boolean | Kind::Input => Err(Fault::Inherited),
            Kind::Negate => rules::negate(self.of(last_child(id))),
            Kind::Not => rules::not(self.of(last_child(id))),
            Kind::Binary(operator) => {
                let [left, right] = self.tree.operands(id);
                rules::binary(operator, self.of(left), self.of(right), self.is_number(right))
            }
            Kind::And => {
                let [left, right] = self.tree.operands(id);
                rules::and(self.of(left), self.of(right))
            }
            Kind::Or => {
                let [left, right] = self.tree.operands(id);
                rules::or(self.of(left), self.of(right))
            }
            Kind::Print | Kind::Block => self.of_parts(id),
            Kind::If => self.guarded_by(id, self.first_child(id)),
            Kind::Own(statement) => own(statement),
        }
    }

    /// The expressions that stand directly in a statement, in the order of the text.
    pub fn expressions(&self) -> Vec<(Span, Attributes)> {
        let all = (0..self.tree.next_id().0).map(NodeId);
        let mut found = Vec::new();
        for statement in all.filter(|&id| self.tree[id].kind.is_statement()) {
            for child in self.tree.children_reversed(statement) {
                let child = &self.tree[child];
                let is_written = child.span.start < child.span.end;
                if is_written && !child.kind.is_statement() {
                    found.push((child.span, child.attributes));
                }
            }
        }
        found.sort_by_key(|&(span, _)| span);
        found
    }
}
