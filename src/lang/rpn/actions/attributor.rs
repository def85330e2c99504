//! The state that the actions share: the tree, the variables and the earlier results.

use crate::{
    lang::{
        flow::Variable,
        rpn::{
            dialect::Dialect,
            rules::{self, Verdict},
            token::Token,
            tree::{Kind, Node, Tree, is_parenthesized},
        },
        tree::{Attributes, NodeId, Shortcuts},
    },
    source::{NameId, PerName, Source, Span},
};

pub(crate) struct Attributor<'s> {
    pub source: &'s Source,
    pub dialect: Dialect,
    pub tree: Tree,
    /// The symbol table: each variable as the latest store left it.
    pub variables: PerName<Variable>,
    /// The result of each earlier statement.
    pub history: Vec<Attributes>,
    pub notes: Notes,
    pub(super) shortcuts: Shortcuts,
    /// In order. The history keeps no places, and an error needs only these.
    invalid_statements: Vec<InvalidStatement>,
    /// What the stores of the current statement overwrote.
    overwritten: Vec<(NameId, Variable)>,
}

/// What the actions noticed in the current statement. Most statements get no note, and need no
/// second look.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Notes {
    /// The grammar takes it, but it is no form of this dialect.
    pub malformed: bool,
    /// It has a branch or loop, under which the attributes may be wrong.
    pub unsettled: bool,
    /// It may deserve a warning. Each warning of check.rs needs an action that sets this.
    pub suspect: bool,
    /// Where the latest store's name stands.
    pub(super) last_store: u32,
}

struct InvalidStatement {
    /// Its place in the history.
    index: usize,
    /// Where its text starts.
    start: u32,
}

impl<'s> Attributor<'s> {
    pub fn new(source: &'s Source, dialect: Dialect) -> Self {
        Self {
            source,
            dialect,
            tree: Tree::default(),
            variables: PerName::new(Variable::UNSET),
            history: Vec::new(),
            notes: Notes::default(),
            shortcuts: rules::shortcuts(&dialect),
            invalid_statements: Vec::new(),
            overwritten: Vec::new(),
        }
    }

    #[inline(always)]
    pub(super) fn attributes(&self, node: NodeId) -> Attributes {
        self.tree[node].attributes
    }

    /// Whether a node is `X`, and not `(X)`.
    #[inline(always)]
    pub(super) fn is_bare_name(&self, node: NodeId) -> bool {
        matches!(self.tree[node].kind, Kind::Load(_)) && !is_parenthesized(&self.tree[node])
    }

    #[inline(always)]
    pub(super) fn push_leaf(&mut self, kind: Kind, token: Token, attributes: Attributes) -> NodeId {
        self.tree.push(Node {
            kind,
            attributes,
            first: self.tree.next_id(),
            span: token.span,
            token: token.span,
            variable: token.name(),
        })
    }

    /// Its children are `first_child` and the subtrees after it.
    #[inline(always)]
    pub(super) fn push_parent(
        &mut self,
        kind: Kind,
        first_child: NodeId,
        token: Span,
        verdict: Verdict,
    ) -> NodeId {
        let Node { first, span, .. } = self.tree[first_child];
        self.tree.push(Node {
            kind,
            attributes: verdict.unwrap_or(Attributes::INVALID),
            first,
            span: span.to(token),
            token,
            variable: NameId::default(),
        })
    }

    /// Changes a variable, in a way that [`undo_stores`](Self::undo_stores) can take back.
    #[inline(always)]
    pub(super) fn assign(&mut self, name: NameId, new: Variable) {
        let old = std::mem::replace(&mut self.variables[name], new);
        self.overwritten.push((name, old));
    }

    /// Puts the variables back as they were before the current statement.
    pub fn undo_stores(&mut self) {
        for (name, old) in self.overwritten.drain(..).rev() {
            self.variables[name] = old;
        }
    }

    /// Adds the statement at `span` to the history, and gets ready for the next.
    #[inline(always)]
    pub fn end_statement(&mut self, result: Attributes, span: Span) {
        if !result.is_valid() {
            let index = self.history.len();
            self.invalid_statements.push(InvalidStatement { index, start: span.start });
        }
        self.history.push(result);
        self.overwritten.clear();
        self.notes = Notes::default();
    }

    /// Where the text starts of the statement with this `index` in the history, which is invalid.
    pub fn start_of_invalid(&self, index: usize) -> u32 {
        let place = self.invalid_statements.partition_point(|statement| statement.index < index);
        self.invalid_statements[place].start
    }
}
