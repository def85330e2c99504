//! The actions of numbers, names, operators and `RES`.

use super::Attributor;
use crate::{
    lang::{
        flow::Seen,
        rpn::{features::Feature, rules, token::Token, tree::Kind},
        tree::{Attributes, NodeId},
    },
    runtime::value::{Operator, Scalar, Types},
    source::Span,
};

impl Attributor<'_> {
    /// `5` or `2.5`
    #[inline(always)]
    pub fn literal(&mut self, number: Token) -> NodeId {
        let attributes = number.number().attributes(self.source, number.span);
        self.push_leaf(Kind::Literal, number, attributes)
    }

    /// `TRUE` or `FALSE`
    pub fn boolean(&mut self, word: Token) -> NodeId {
        let value = Scalar::Bool(word.payload != 0);
        self.push_leaf(Kind::Boolean, word, Attributes::known(value))
    }

    /// `X`. Every name is first taken as a load. In `(5 X)`, a later action makes it a store.
    #[inline(always)]
    pub fn load(&mut self, name: Token) -> NodeId {
        let variable = self.variables[name.name()];
        let attributes = rules::load(&self.dialect, variable).unwrap_or(Attributes::INVALID);
        let may_be_unset = variable.attributes.types().meets(Types::UNSET);
        self.notes.suspect |= attributes.is_valid() && may_be_unset;
        self.push_leaf(Kind::Load(Seen::new(variable)), name, attributes)
    }

    /// `left right +`. The table of shortcuts has most of the answers of the next method.
    #[inline(always)]
    pub fn binary(&mut self, left: NodeId, right: NodeId, token: Token) -> NodeId {
        let operator = token.operator();
        match self.shortcuts.binary(operator, self.attributes(left), self.attributes(right)) {
            Some(result) => self.push_parent(Kind::Binary(operator), left, token.span, Ok(result)),
            None => self.binary_by_rule(left, right, operator, token.span),
        }
    }

    #[inline(never)]
    fn binary_by_rule(
        &mut self,
        left: NodeId,
        right: NodeId,
        operator: Operator,
        token: Span,
    ) -> NodeId {
        // With X known to be 0, `(1 X /)` is an error, unless an `if` may skip it. No `if` has been
        // parsed yet; if one follows, lang/flow/ applies this rule again.
        let is_certain = |_| true;
        let verdict = rules::binary(
            &self.dialect,
            operator,
            self.attributes(left),
            self.attributes(right),
            is_certain,
        );
        self.push_parent(Kind::Binary(operator), left, token, verdict)
    }

    /// `operand NOT`
    pub fn not(&mut self, operand: NodeId, token: Token) -> NodeId {
        let verdict = rules::not(self.attributes(operand));
        self.push_parent(Kind::Not, operand, token.span, verdict)
    }

    /// `back RES`
    #[inline(always)]
    pub fn history(&mut self, back: NodeId, keyword: Token) -> NodeId {
        let verdict = rules::history(&self.dialect, self.attributes(back), &self.history);
        self.notes.suspect |= self.dialect.has(Feature::ResZero);
        self.push_parent(Kind::History, back, keyword.span, verdict)
    }

    /// `(body)` or `{ body }`
    #[inline(always)]
    pub fn group(&mut self, open: Token, body: NodeId, close: Token) -> NodeId {
        self.tree[body].span = open.span.to(close.span);
        body
    }
}
