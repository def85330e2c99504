//! The semantic actions of grammar/expr.lalrpop, and the typing rules of Expr's own statements.

use super::{
    Dialect, Token,
    tree::{Kind, Statement, Target},
};
use crate::{
    lang::{
        flow,
        flow::{Place, Role, Seen, Variable},
        infix,
        infix::{Fault, Nodes, Scopes, Verdict},
        tree::{Attributes, NodeId},
    },
    runtime::value::{Scalar, Types},
    source::{NameId, Source},
};

#[derive(Clone, Copy, Debug)]
pub(super) struct Facts {
    pub state: Variable,
    target: Target,
}

const NEW: Facts = Facts { state: Variable::UNSET, target: Target::Free };

pub(crate) struct Attributor<'s> {
    pub nodes: Nodes<'s, Statement>,
    pub(super) dialect: &'static Dialect,
    pub(super) scopes: Scopes<Facts>,
    /// The first bound and the counter of each open `for`.
    open_loops: Vec<[NodeId; 2]>,
    /// The assignments of the current statement that changed a variable's types, and from what.
    pub(super) retyped: Vec<(NameId, Variable)>,
    /// The current statement has a doubtful read, or a form that only `extended` has.
    pub(super) is_suspect: bool,
}

impl<'s> Attributor<'s> {
    pub(super) fn new(source: &'s Source, dialect: &'static Dialect) -> Self {
        let (nodes, scopes) = (Nodes::new(source), Scopes::new());
        Self {
            nodes,
            dialect,
            scopes,
            open_loops: Vec::new(),
            retyped: Vec::new(),
            is_suspect: false,
        }
    }

    /// The nearest variable of this name, or else a global one.
    #[inline(always)]
    fn resolve(&mut self, name: Token) -> NameId {
        self.scopes
            .find(name.name())
            .unwrap_or_else(|| self.scopes.declare_global(name.name(), name.span, NEW))
    }

    #[inline(always)]
    pub fn load(&mut self, name: Token) -> NodeId {
        let variable = self.resolve(name);
        let state = self.scopes[variable].state;
        self.is_suspect |= state.attributes.types().meets(Types::UNSET);
        let load =
            self.nodes.leaf(Kind::Load(Seen::new(state)), name.span, load_rule(state, false));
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

    /// The value was reduced first, so it saw the earlier meaning of the name.
    pub fn declare(&mut self, keyword: Token, name: Token, value: NodeId) -> NodeId {
        // No path reads it before this store, so it may as well have had the type all along.
        let state =
            Variable { attributes: stored(self.nodes.of(value)), stored_at: Some(name.span.start) };
        let variable = self.scopes.declare(name.name(), name.span, Facts { state, ..NEW });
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
        self.store(variable, name, stored(self.nodes.of(value)));
        let verdict = write_rule(statement).and(infix::statement([self.nodes.of(value)]));
        let node = self.nodes.parent(Kind::Own(statement), name.span, [value, value], verdict);
        self.nodes.naming(node, variable)
    }

    #[inline(always)]
    fn store(&mut self, variable: NameId, name: Token, attributes: Attributes) {
        let state = &mut self.scopes[variable].state;
        if state.attributes != attributes {
            self.retyped.push((variable, *state));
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
        self.nodes.parent(
            Kind::Own(Statement::Do),
            keyword.span,
            [block, block],
            infix::statement([self.nodes.of(block)]),
        )
    }

    /// The bounds are the last two subtrees.
    pub fn begin_for(&mut self, keyword: Token, name: Token) -> Token {
        let last = NodeId(self.nodes.tree.next_id().0 - 1);
        let first = NodeId(self.nodes.tree[last].first.0 - 1);
        let variable = self.resolve(name);
        let statement = Statement::Counter(self.scopes[variable].target);
        self.is_suspect |= !self.dialect.has_extensions
            && ![first, last].into_iter().all(|bound| self.is_bare_number(bound));
        self.begin_block(name);
        self.store(variable, name, Attributes::of(Types::INT));
        if self.dialect.loop_variable_is_fixed {
            self.scopes[variable].target = Target::LoopVariable(name.span.start);
        }
        let counter = self.nodes.leaf(Kind::Own(statement), name.span, write_rule(statement));
        self.open_loops.push([first, self.nodes.naming(counter, variable)]);
        keyword
    }

    pub fn end_for(&mut self, keyword: Token, end: Token) -> NodeId {
        let [first, counter] =
            self.open_loops.pop().expect("the grammar begins each loop before it ends it");
        if let Kind::Own(Statement::Counter(target)) = self.nodes.tree[counter].kind {
            self.scopes[self.nodes.tree[counter].variable].target = target;
        }
        let body = self.end_block(end);
        let node = self.nodes.parent(
            Kind::Own(Statement::For),
            keyword.span,
            [first, body],
            Ok(Attributes::UNIT),
        );
        self.nodes.tree[node].attributes = self.judge(node).unwrap_or_default();
        node
    }

    pub(super) fn is_bare_number(&self, node: NodeId) -> bool {
        self.nodes.is_number(node) && self.nodes.tree[node].span == self.nodes.tree[node].token
    }

    /// Applies the rule of a node that is already in the tree.
    pub(super) fn judge(&self, id: NodeId) -> Verdict {
        self.nodes.judge(id, || match self.nodes.tree[id].kind {
            Kind::Own(Statement::For) => {
                let [first, last, _] = self
                    .nodes
                    .tree
                    .operands(id)
                    .map(|bound| infix::operand(self.nodes.of(bound), Types::INT, Fault::Own));
                if last == Err(Fault::Own) { last } else { first }
                    .and_then(|()| self.nodes.of_parts(id))
            }
            Kind::Own(statement) => write_rule(statement).and(self.nodes.of_parts(id)),
            _ => Some(self.nodes.of(id)).filter(|load| load.is_valid()).ok_or(Fault::Own),
        })
    }
}

/// A read that nothing can have assigned is an error only where it is sure to run.
#[inline(always)]
fn load_rule(variable: Variable, guarded: bool) -> Verdict {
    match variable.attributes.types() - Types::UNSET {
        Types::INVALID if guarded => Ok(Attributes::of(Types::UNKNOWN)),
        Types::INVALID => Err(Fault::Own),
        types => Ok(Attributes::of(types)),
    }
}

fn write_rule(statement: Statement) -> Verdict {
    match statement {
        Statement::Assign(Target::LoopVariable(_))
        | Statement::Counter(Target::LoopVariable(_)) => Err(Fault::Own),
        _ => Ok(Attributes::UNIT),
    }
}

/// What a variable is after taking `value`. A wrong value still assigns it, so that one mistake
/// does not make every later read another.
#[inline(always)]
fn stored(value: Attributes) -> Attributes {
    Attributes::of(if value.is_valid() { value.types() } else { Types::UNKNOWN })
}

impl flow::Rules for Attributor<'_> {
    type Kind = Kind;

    fn tree(&self) -> &infix::Tree<Statement> {
        &self.nodes.tree
    }

    fn role(&self, id: NodeId) -> Role {
        match self.nodes.tree[id].kind {
            Kind::Load(_) => Role::Load,
            Kind::Own(Statement::Assign(_) | Statement::Declare | Statement::Counter(_)) => {
                Role::Store
            }
            Kind::If => Role::Branch,
            Kind::Own(Statement::For) => {
                let bounds =
                    self.nodes.tree.operands::<3>(id).map(|bound| self.nodes.of(bound).scalar());
                Role::Repeat {
                    at_least_once: matches!(bounds, [Some(Scalar::Int(first)), Some(Scalar::Int(last)), _] if first <= last),
                }
            }
            _ => Role::Plain,
        }
    }

    fn variable(&mut self, variable: NameId) -> &mut Variable {
        &mut self.scopes[variable].state
    }

    fn reapply(&mut self, id: NodeId, place: Place) -> Option<Attributes> {
        let verdict = if let Kind::Load(seen) = &mut self.nodes.tree[id].kind {
            *seen = Seen::new(place.variable);
            self.is_suspect |= seen.types.meets(Types::UNSET);
            load_rule(place.variable, place.guarded)
        } else {
            self.judge(id)
        };
        self.nodes.tree[id].attributes = verdict.unwrap_or_default();
        match self.nodes.tree[id].kind {
            Kind::Own(Statement::Counter(_)) => Some(Attributes::of(Types::INT)),
            Kind::Own(Statement::Assign(_) | Statement::Declare) => {
                Some(stored(self.nodes.of(NodeId(id.0 - 1))))
            }
            _ => None,
        }
    }
}
