//! Big-step derivations, `⟨σ, s⟩ ⇓ σ'`: runs the tree by the rules, and records each one used.
//!
//! It recurses on the nesting of the program, which the view bounds before it asks. A loop's rule
//! is recursive too, but is unrolled here.

use std::io::BufRead;

use super::{
    Attributor,
    lower::leaked_declarations,
    tree::{Kind, Statement},
};
use crate::{
    lang::{Evaluator, tree::NodeId},
    render::{Proof, Status, Step},
    runtime::{
        value::{Types, Value},
        vm,
        vm::Fault,
    },
    source::{PerName, Span, clipped},
};

type Ran<T> = Result<T, (Fault, Span)>;

pub(super) struct Evaluation<'a> {
    a: &'a Attributor<'a>,
    input: &'a mut dyn BufRead,
    values: PerName<Value>,
    leaked: rustc_hash::FxHashMap<NodeId, Vec<(NodeId, Types)>>,
    /// The number of the current state.
    state: usize,
    steps: Vec<Step>,
    /// The node, state and first premise of each rule that is under way.
    open: Vec<(NodeId, usize, usize)>,
    /// How many finished steps are not yet the premise of another.
    loose: usize,
    work: u64,
    max_work: u64,
}

impl<'a> Evaluation<'a> {
    pub fn new(a: &'a Attributor, input: &'a mut dyn BufRead, max_work: u64) -> Self {
        let leaked = if a.dialect.while_leaks_declarations {
            leaked_declarations(a)
        } else {
            Default::default()
        };
        Self {
            a,
            input,
            values: PerName::default(),
            leaked,
            state: 0,
            steps: Vec::new(),
            open: Vec::new(),
            loose: 0,
            work: 0,
            max_work,
        }
    }

    fn begin(&mut self, id: NodeId) -> Ran<()> {
        self.open.push((id, self.state, self.loose));
        self.work += 1;
        if self.work > self.max_work {
            Err((Fault::StepLimit(self.max_work), self.a.nodes.tree[id].token))
        } else {
            Ok(())
        }
    }

    fn note(&mut self, claim: String, status: Status) {
        self.steps.push(Step { claim, status, ..Step::default() });
        self.loose += 1;
    }

    /// Concludes the innermost open rule.
    fn end(&mut self, rule: &str, result: &str, status: Status) {
        let Some((id, state, first)) = self.open.pop() else { return };
        let claim = format!(
            "⟨σ{state}, {}⟩ ⇓ {result}",
            self.a.nodes.source.quote(self.a.nodes.tree[id].span)
        );
        self.steps.push(Step { claim, rule: rule.into(), premises: self.loose - first, status });
        self.loose = first + 1;
    }

    fn end_statement(&mut self, rule: &str) {
        self.end(rule, &format!("σ{}", self.state), Status::Holds);
    }

    fn change_state(&mut self, how: &str) {
        self.state += 1;
        self.note(format!("σ{} = σ{}{how}", self.state, self.state - 1), Status::Holds);
    }

    fn store(&mut self, id: NodeId, value: Value) {
        let node = &self.a.nodes.tree[id];
        self.change_state(&format!(
            "[{} ↦ {}]",
            self.a.nodes.source.quote(node.token),
            shown(&value)
        ));
        self.values[node.variable] = value;
    }

    fn expression(&mut self, id: NodeId) -> Ran<Value> {
        self.begin(id)?;
        let (a, node) = (self.a, &self.a.nodes.tree[id]);
        let (children, failed) =
            (a.nodes.tree.children(id), |error| (Fault::Arithmetic(error), node.token));
        let (rule, value) = match node.kind {
            Kind::Load(_) => ("E-Var", self.values[node.variable].clone()),
            Kind::Negate => ("E-Neg", self.expression(children[0])?.negated().map_err(failed)?),
            Kind::Not => ("E-Not", Value::Bool(!self.holds(children[0])?)),
            Kind::And if self.holds(children[0])? => ("E-And-True", self.expression(children[1])?),
            Kind::And => ("E-And-False", Value::Bool(false)),
            Kind::Binary(operator) => {
                let (left, right) = (self.expression(children[0])?, self.expression(children[1])?);
                ("E-Op", left.apply(operator, &right).map_err(failed)?)
            }
            _ => ("E-Literal", node.attributes.value(a.nodes.source).unwrap_or_default()),
        };
        self.work += value.extra_words();
        self.end(rule, &shown(&value), Status::Holds);
        Ok(value)
    }

    fn holds(&mut self, condition: NodeId) -> Ran<bool> {
        Ok(self.expression(condition)? == Value::Bool(true))
    }

    fn statement(&mut self, id: NodeId) -> Ran<()> {
        self.begin(id)?;
        let (node, children) = (&self.a.nodes.tree[id], self.a.nodes.tree.children(id));
        let rule = match node.kind {
            Kind::Own(statement @ (Statement::Declare(types) | Statement::Assign(types))) => {
                let value = children
                    .first()
                    .map_or(Ok(Value::zero(types)), |&value| self.expression(value))?;
                self.store(id, value);
                if let Statement::Declare(_) = statement { "E-Decl" } else { "E-Assign" }
            }
            Kind::Own(Statement::Read(types)) => {
                let value = vm::read(self.input, types).map_err(|fault| (fault, node.span))?;
                self.store(id, value);
                "E-Read"
            }
            Kind::Print => self.expression(children[0]).map(|_| "E-Print")?,
            Kind::If if self.holds(children[0])? => {
                self.scope(children[1]).map(|()| "E-If-True")?
            }
            Kind::If => children
                .get(2)
                .map_or(Ok(()), |&otherwise| self.scope(otherwise))
                .map(|()| "E-If-False")?,
            Kind::Block => {
                children.iter().try_for_each(|&child| self.statement(child)).map(|()| "E-Block")?
            }
            Kind::Own(Statement::While { .. }) => {
                for (declaration, types) in self.leaked.get(&id).cloned().unwrap_or_default() {
                    self.store(declaration, Value::zero(types));
                }
                return self.repeat(
                    id,
                    children[0],
                    &children[1..],
                    ["E-While-True", "E-While-False"],
                );
            }
            Kind::Own(Statement::For { .. }) => {
                let before = self.state;
                self.statement(children[0])?;
                self.begin(id)?;
                self.repeat(
                    id,
                    children[1],
                    &[children[3], children[2]],
                    ["E-For-True", "E-For-False"],
                )?;
                self.forget_declarations(children[0], before);
                "E-For-Init"
            }
            _ => "E-Skip",
        };
        self.end_statement(rule);
        Ok(())
    }

    fn scope(&mut self, block: NodeId) -> Ran<()> {
        let before = self.state;
        self.statement(block).map(|()| self.forget_declarations(block, before))
    }

    fn forget_declarations(&mut self, block: NodeId, before: usize) {
        let tree = &self.a.nodes.tree;
        if tree
            .children_reversed(block)
            .any(|child| matches!(tree[child].kind, Kind::Own(Statement::Declare(_))))
        {
            self.change_state(&format!(" ↾ σ{before}"));
        }
    }

    /// The loop's first rule is open. Each turn opens another, and the last closes them all.
    fn repeat(
        &mut self,
        id: NodeId,
        condition: NodeId,
        blocks: &[NodeId],
        [again, done]: [&str; 2],
    ) -> Ran<()> {
        let (mut turns, leaks) = (0, self.a.dialect.while_leaks_declarations && blocks.len() == 1);
        while self.holds(condition)? {
            blocks.iter().try_for_each(|&block| {
                if leaks { self.statement(block) } else { self.scope(block) }
            })?;
            self.begin(id)?;
            turns += 1;
        }
        self.end_statement(done);
        (0..turns).for_each(|_| self.end_statement(again));
        Ok(())
    }
}

impl Evaluator for Evaluation<'_> {
    fn derive(&mut self, root: NodeId) -> (Proof, Option<(Fault, Span)>) {
        let fault = self.statement(root).err();
        if fault.is_some() {
            self.note(String::new(), Status::Fails);
            (0..self.open.len()).for_each(|_| self.end("?", "?", Status::Unreached));
        }
        self.loose = 0;
        (Proof { steps: std::mem::take(&mut self.steps) }, fault)
    }
}

/// A huge int would take longer to write out than to compute.
fn shown(value: &Value) -> String {
    if value.extra_words() > 100 { "...".into() } else { clipped(&value.to_string(), 40) }
}
