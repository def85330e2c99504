//! The semantic actions of grammar/imp.lalrpop for Imp's names, scopes and own statements.

use super::{
    dialect::Dialect,
    lexer::Token,
    rules,
    tree::{ForParts, Kind, Statement},
};
use crate::{
    lang::{
        flow::{Seen, Variable},
        infix::{Nodes, Scopes, Verdict},
        tree::{Attributes, NodeId},
    },
    runtime::value::{Scalar, Types},
    source::{NameId, PerName, Source, Span},
};

/// What is known of a variable.
#[derive(Clone, Copy, Debug)]
pub(super) struct Facts {
    pub types: Types,
    /// Where the latest statement that writes it stands.
    last_change: u32,
}

/// What a name means where it is used.
#[derive(Clone, Copy)]
struct Meaning {
    /// An undeclared name stands for itself.
    variable: NameId,
    /// `INVALID` if it is undeclared.
    types: Types,
}

pub(crate) struct Attributor<'s> {
    pub nodes: Nodes<'s, Statement>,
    pub(super) dialect: &'static Dialect,
    pub(super) scopes: Scopes<Facts>,
    /// The latest declaration of each name, in scope or not.
    latest: PerName<Option<NameId>>,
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

    #[inline(always)]
    fn resolve(&self, name: Token) -> Meaning {
        match self.scopes.find(name.name()) {
            Some(variable) => Meaning { variable, types: self.scopes[variable].types },
            None => Meaning { variable: name.name(), types: Types::INVALID },
        }
    }

    #[inline(always)]
    pub fn load(&mut self, name: Token) -> NodeId {
        let Meaning { variable, types } = self.resolve(name);
        let attributes = Attributes::of(types);
        let stored_at = types.is_valid().then(|| self.scopes.declared_at(variable).start);
        let seen = Seen::new(Variable { attributes, stored_at });
        let load = self.nodes.leaf(Kind::Load(seen), name.span, Ok(attributes));
        self.nodes.naming(load, variable)
    }

    pub fn skip(&mut self, keyword: Token) -> NodeId {
        self.nodes.leaf(Kind::Own(Statement::Skip), keyword.span, Ok(Attributes::UNIT))
    }

    /// The initialiser was reduced first, so in `int x := x;` it saw the earlier `x`.
    pub fn declare(&mut self, keyword: Token, name: Token, value: Option<NodeId>) -> NodeId {
        // Recovery makes up a keyword, with no text, for a type that it could not read.
        let is_made_up = keyword.span.start == keyword.span.end;
        let types = if is_made_up { Types::UNKNOWN } else { Types(keyword.payload as u8) };
        let variable = self.scopes.declare(name.name(), name.span, Facts { types, last_change: 0 });
        self.latest[name.name()] = Some(variable);
        let node = self.write(Statement::Declare(types), name, Meaning { variable, types }, value);
        self.nodes.tree[node].span.start = keyword.span.start;
        node
    }

    pub fn assign(&mut self, name: Token, value: NodeId) -> NodeId {
        let target = self.resolve(name);
        self.write(Statement::Assign(target.types), name, target, Some(value))
    }

    pub fn read(&mut self, keyword: Token, name: Token) -> NodeId {
        let target = self.resolve(name);
        let node = self.write(Statement::Read(target.types), name, target, None);
        self.nodes.tree[node].span.start = keyword.span.start;
        node
    }

    #[inline(always)]
    fn write(
        &mut self,
        statement: Statement,
        name: Token,
        target: Meaning,
        value: Option<NodeId>,
    ) -> NodeId {
        if target.types.is_valid() {
            self.scopes[target.variable].last_change = name.span.start;
        }
        let kind = Kind::Own(statement);
        let verdict = rules::write(target.types, value.map(|value| self.nodes.of(value)));
        let node = match value {
            Some(value) => self.nodes.parent(kind, name.span, value..=value, verdict),
            None => self.nodes.leaf(kind, name.span, verdict),
        };
        self.nodes.naming(node, target.variable)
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
        self.is_suspect |= is_endless;
        let kind = Kind::Own(Statement::While { is_endless });
        let node = self.nodes.parent(kind, keyword.span, condition..=body, Ok(Attributes::UNIT));
        self.nodes.decide(node, self.nodes.guarded_by(node, condition))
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
        self.is_suspect |= is_endless;
        let kind = Kind::Own(Statement::For { is_endless });
        let node = self.nodes.parent(kind, keyword.span, inits..=body, Ok(Attributes::UNIT));
        self.nodes.decide(node, self.nodes.guarded_by(node, condition))
    }

    /// At the end of a loop: whether its condition may be true, and nothing after the condition
    /// writes a variable of it. So it is in `while i < 3 { print i; }`.
    fn never_changes(&self, condition: NodeId) -> bool {
        let tree = &self.nodes.tree;
        let attributes = self.nodes.of(condition);
        let is_changed = |id: NodeId| {
            matches!(tree[id].kind, Kind::Load(_))
                && self.scopes[tree[id].variable].last_change > tree[condition].span.start
        };
        attributes.types() == Types::BOOL
            && attributes.scalar() != Some(Scalar::Bool(false))
            && !tree.subtree(condition).any(is_changed)
    }

    /// Where `name` was last declared, in scope or not.
    pub(super) fn latest_declaration(&self, name: NameId) -> Option<Span> {
        self.latest[name].map(|variable| self.scopes.declared_at(variable))
    }

    /// The child that a branch or loop tests.
    pub(super) fn condition_of(&self, id: NodeId) -> NodeId {
        match self.nodes.tree[id].kind {
            Kind::Own(Statement::For { .. }) => ForParts::of(&self.nodes.tree, id).condition,
            _ => self.nodes.first_child(id),
        }
    }

    /// Applies a node's rule again.
    pub(super) fn judge(&self, id: NodeId) -> Verdict {
        let nodes = &self.nodes;
        nodes.judge(id, |statement| match statement {
            Statement::Skip => Ok(Attributes::UNIT),
            Statement::Declare(types) | Statement::Assign(types) | Statement::Read(types) => {
                let value = nodes.tree.children_reversed(id).next();
                rules::write(types, value.map(|value| nodes.of(value)))
            }
            Statement::While { .. } | Statement::For { .. } => {
                nodes.guarded_by(id, self.condition_of(id))
            }
        })
    }
}
