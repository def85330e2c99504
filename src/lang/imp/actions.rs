//! The semantic actions of grammar/imp.lalrpop, and the typing rules of Imp's own statements.

use super::{
    Dialect, Token,
    tree::{Kind, Statement},
};
use crate::{
    lang::{
        flow::{Seen, Variable},
        infix,
        infix::{Fault, Nodes, Scopes, Verdict},
        tree::{Attributes, NodeId},
    },
    runtime::value::{Scalar, Types},
    source::{NameId, PerName, Source, Span},
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Declaration {
    pub types: Types,
    /// Where its latest assignment or `read` stands.
    last_change: u32,
}

pub(crate) struct Attributor<'s> {
    pub nodes: Nodes<'s, Statement>,
    pub(super) dialect: &'static Dialect,
    pub(super) scopes: Scopes<Declaration>,
    /// The latest declaration of each name, in scope or not.
    latest: PerName<Option<u32>>,
    /// The current statement deserves a warning.
    pub(super) is_suspect: bool,
}

impl<'s> Attributor<'s> {
    pub(super) fn new(source: &'s Source, dialect: &'static Dialect) -> Self {
        Self {
            nodes: Nodes::new(source),
            dialect,
            scopes: Scopes::new(),
            latest: PerName::default(),
            is_suspect: false,
        }
    }

    /// The variable that `name` means and its type. An undeclared name stands for itself.
    #[inline(always)]
    fn resolve(&self, name: Token) -> (NameId, Types) {
        self.scopes.find(name.name()).map_or((name.name(), Types::INVALID), |variable| {
            (variable, self.scopes[variable].types)
        })
    }

    /// For an undeclared name, where it is declared out of scope.
    pub(super) fn declaration_elsewhere(&self, name: NameId) -> Option<Span> {
        self.latest[name].map(|index| self.scopes.variables()[index as usize].0)
    }

    #[inline(always)]
    pub fn load(&mut self, name: Token) -> NodeId {
        let (variable, types) = self.resolve(name);
        let attributes = Attributes::of(types);
        let stored_at =
            types.is_valid().then(|| self.scopes.variables()[variable.0 as usize].0.start);
        let load = self.nodes.leaf(
            Kind::Load(Seen::new(Variable { attributes, stored_at })),
            name.span,
            Ok(attributes),
        );
        self.nodes.naming(load, variable)
    }

    pub fn skip(&mut self, keyword: Token) -> NodeId {
        self.nodes.leaf(Kind::Own(Statement::Skip), keyword.span, Ok(Attributes::UNIT))
    }

    /// The initialiser was reduced first, so it saw the earlier meaning of the name.
    pub fn declare(&mut self, keyword: Token, name: Token, value: Option<NodeId>) -> NodeId {
        // Recovery makes up a keyword, with no text, for a type that it could not read.
        let types = if keyword.span.start == keyword.span.end {
            Types::UNKNOWN
        } else {
            Types(keyword.payload as u8)
        };
        let variable =
            self.scopes.declare(name.name(), name.span, Declaration { types, last_change: 0 });
        self.latest[name.name()] = Some(variable.0);
        let node = self.write(Statement::Declare(types), name, variable, value);
        self.nodes.tree[node].span.start = keyword.span.start;
        node
    }

    pub fn assign(&mut self, name: Token, value: NodeId) -> NodeId {
        let (variable, types) = self.resolve(name);
        self.write(Statement::Assign(types), name, variable, Some(value))
    }

    pub fn read(&mut self, keyword: Token, name: Token) -> NodeId {
        let (variable, types) = self.resolve(name);
        let node = self.write(Statement::Read(types), name, variable, None);
        self.nodes.tree[node].span.start = keyword.span.start;
        node
    }

    #[inline(always)]
    fn write(
        &mut self,
        statement: Statement,
        name: Token,
        variable: NameId,
        value: Option<NodeId>,
    ) -> NodeId {
        let (kind, verdict) =
            (Kind::Own(statement), write_rule(statement, value.map(|value| self.nodes.of(value))));
        if self.scopes.find(name.name()).is_some() {
            self.scopes[variable].last_change = name.span.start;
        }
        let node = match value {
            Some(value) => self.nodes.parent(kind, name.span, [value, value], verdict),
            None => self.nodes.leaf(kind, name.span, verdict),
        };
        self.nodes.naming(node, variable)
    }

    pub fn begin_block(&mut self, opener: Token) {
        self.scopes.open();
        self.nodes.open_block(opener.span.start);
    }

    pub fn end_block(&mut self, closer: Token) -> NodeId {
        self.scopes.close();
        self.nodes.close_block(closer.span.end)
    }

    pub fn while_loop(&mut self, keyword: Token, condition: NodeId, closer: Token) -> NodeId {
        if self.dialect.while_leaks_declarations {
            self.scopes.merge_outward()
        } else {
            self.scopes.close()
        }
        let body = self.nodes.close_block(closer.span.end);
        let is_endless = self.never_changes(condition);
        self.repetition(Statement::While { is_endless }, keyword, [condition, body], condition)
    }

    /// The inits' scope lasts until the whole loop ends.
    pub fn begin_for(&mut self, keyword: Token, open: Token) -> Token {
        self.begin_block(open);
        keyword
    }

    pub fn end_inits(&mut self, semicolon: Token) -> NodeId {
        self.nodes.close_block(semicolon.span.end)
    }

    pub fn begin_updates(&mut self, condition: NodeId, semicolon: Token) -> NodeId {
        self.begin_block(semicolon);
        condition
    }

    pub fn for_loop(
        &mut self,
        keyword: Token,
        inits: NodeId,
        condition: NodeId,
        body: NodeId,
    ) -> NodeId {
        self.scopes.close();
        let is_endless = self.never_changes(condition);
        self.repetition(Statement::For { is_endless }, keyword, [inits, body], condition)
    }

    fn repetition(
        &mut self,
        statement: Statement,
        keyword: Token,
        children: [NodeId; 2],
        condition: NodeId,
    ) -> NodeId {
        let node =
            self.nodes.parent(Kind::Own(statement), keyword.span, children, Ok(Attributes::UNIT));
        self.nodes.tree[node].attributes =
            self.nodes.guarded_by(node, condition).unwrap_or_default();
        node
    }

    /// At the end of a loop: whether nothing since its condition has changed a variable of it.
    fn never_changes(&mut self, condition: NodeId) -> bool {
        let (tree, attributes) = (&self.nodes.tree, self.nodes.of(condition));
        let is_changed = |id: NodeId| {
            matches!(tree[id].kind, Kind::Load(_))
                && self.scopes[tree[id].variable].last_change > tree[condition].span.start
        };
        let is_endless = attributes.types() == Types::BOOL
            && attributes.scalar() != Some(Scalar::Bool(false))
            && !tree.subtree(condition).any(is_changed);
        self.is_suspect |= is_endless;
        is_endless
    }

    /// The child that a branch or loop tests.
    pub(super) fn condition_of(&self, id: NodeId) -> NodeId {
        match self.nodes.tree[id].kind {
            Kind::Own(Statement::For { .. }) => self.nodes.tree.operands::<3>(id)[0],
            _ => self.nodes.first_child(id),
        }
    }

    /// Applies the rule of a node that is already in the tree.
    pub(super) fn judge(&self, id: NodeId) -> Verdict {
        let last_child =
            || self.nodes.tree.children_reversed(id).next().map(|child| self.nodes.of(child));
        self.nodes.judge(id, || match self.nodes.tree[id].kind {
            Kind::Own(Statement::While { .. } | Statement::For { .. }) => {
                self.nodes.guarded_by(id, self.condition_of(id))
            }
            Kind::Own(statement) => write_rule(statement, last_child()),
            _ => Some(self.nodes.of(id)).filter(|load| load.is_valid()).ok_or(Fault::Own),
        })
    }
}

/// The variable must be declared, and the value, if there is one, must have its type.
#[inline(always)]
fn write_rule(statement: Statement, value: Option<Attributes>) -> Verdict {
    if let Statement::Declare(types) | Statement::Assign(types) | Statement::Read(types) = statement
    {
        if !types.is_valid() {
            return Err(Fault::Own);
        }
        let wanted = if types == Types::UNKNOWN { Types::ANY } else { types };
        value.map_or(Ok(()), |value| infix::operand(value, wanted, Fault::Own))?;
    }
    Ok(Attributes::UNIT)
}
