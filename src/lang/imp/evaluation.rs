//! Runs the tree by its big-step rules (Kahn's natural semantics, 1987), and records each one used.
//!
//! `⟨σ, e⟩ ⇓ v` says that in the state `σ` the expression `e` has the value `v`. `⟨σ, s⟩ ⇓ σ'` says
//! that the statement `s` takes `σ` to `σ'`.
//!
//! ```text
//! ⟨σ0, 3⟩ ⇓ 3    σ1 = σ0[x ↦ 3]
//! ───────────────────────────── E-Assign
//!       ⟨σ0, x := 3⟩ ⇓ σ1
//! ```
//!
//! It recurses on the nesting of the program, which the view bounds before it asks. A loop's rule
//! is recursive too, but is unrolled here.

use std::io::BufRead;

use super::{
    actions::Attributor,
    leaks::{Leaks, leaks},
    proof::ProofWriter,
    tree::{ForParts, Kind, Statement, Tree},
};
use crate::{
    lang::{Evaluator, inference::Step, infix::last_child, tree::NodeId},
    runtime::{
        value::{Types, Value},
        vm::{self, Fault},
    },
    source::{PerName, Source, Span, clipped},
};

/// Why the program stopped, and where.
struct Stop {
    fault: Fault,
    span: Span,
}

pub(super) struct Evaluation<'a> {
    source: &'a Source,
    tree: &'a Tree,
    input: &'a mut dyn BufRead,
    while_leaks_declarations: bool,
    leaks: Leaks,
    values: PerName<Value>,
    proof: ProofWriter<'a>,
    /// One for each rule, and more for each large int.
    work: u64,
    max_work: u64,
}

impl Evaluator for Evaluation<'_> {
    fn derive(&mut self, root: NodeId) -> (Vec<Step>, Option<(Fault, Span)>) {
        let stop = self.statement(root).err();
        if stop.is_some() {
            self.proof.fail();
        }
        (self.proof.finish(), stop.map(|stop| (stop.fault, stop.span)))
    }
}

impl<'a> Evaluation<'a> {
    pub fn new(attributor: &'a Attributor, input: &'a mut dyn BufRead, max_work: u64) -> Self {
        Self {
            source: attributor.nodes.source,
            tree: &attributor.nodes.tree,
            input,
            while_leaks_declarations: attributor.dialect.while_leaks_declarations,
            leaks: leaks(attributor),
            values: PerName::default(),
            proof: ProofWriter::new(attributor.nodes.source),
            work: 0,
            max_work,
        }
    }

    fn begin_rule(&mut self, id: NodeId) -> Result<(), Stop> {
        self.proof.begin_rule(self.tree[id].span);
        self.work += 1;
        if self.work > self.max_work {
            return Err(Stop { fault: Fault::StepLimit(self.max_work), span: self.tree[id].token });
        }
        Ok(())
    }

    fn expression(&mut self, id: NodeId) -> Result<Value, Stop> {
        self.begin_rule(id)?;
        let node = self.tree[id];
        let failed = |error| Stop { fault: Fault::Arithmetic(error), span: node.token };
        let (rule, value) = match node.kind {
            Kind::Load(_) => ("E-Var", self.values[node.variable].clone()),
            Kind::Negate => ("E-Neg", self.expression(last_child(id))?.negated().map_err(failed)?),
            Kind::Not => ("E-Not", Value::Bool(!self.holds(last_child(id))?)),
            Kind::And => {
                let [left, right] = self.tree.operands(id);
                if self.holds(left)? {
                    ("E-And-True", self.expression(right)?)
                } else {
                    ("E-And-False", Value::Bool(false))
                }
            }
            Kind::Binary(operator) => {
                let [left, right] = self.tree.operands(id);
                let left = self.expression(left)?;
                let right = self.expression(right)?;
                ("E-Op", left.apply(operator, &right).map_err(failed)?)
            }
            _ => ("E-Literal", node.attributes.value(self.source).unwrap_or_default()),
        };
        self.work += value.extra_words();
        self.proof.end_expression(rule, &shown(&value));
        Ok(value)
    }

    fn holds(&mut self, condition: NodeId) -> Result<bool, Stop> {
        Ok(self.expression(condition)? == Value::Bool(true))
    }

    fn statement(&mut self, id: NodeId) -> Result<(), Stop> {
        self.begin_rule(id)?;
        let node = self.tree[id];
        let rule = match node.kind {
            Kind::Own(Statement::Declare(types)) => {
                self.assign(id, types)?;
                "E-Decl"
            }
            Kind::Own(Statement::Assign(types)) => {
                self.assign(id, types)?;
                "E-Assign"
            }
            Kind::Own(Statement::Read(types)) => {
                let read = vm::read(self.input, types);
                let value = read.map_err(|fault| Stop { fault, span: node.span })?;
                self.store(id, value);
                "E-Read"
            }
            Kind::Print => {
                self.expression(last_child(id))?;
                "E-Print"
            }
            Kind::Block => {
                for child in self.tree.children(id) {
                    self.statement(child)?;
                }
                "E-Block"
            }
            Kind::If => self.if_statement(id)?,
            Kind::Own(Statement::While { .. }) => return self.while_loop(id),
            Kind::Own(Statement::For { .. }) => {
                self.for_loop(id)?;
                "E-For-Init"
            }
            _ => "E-Skip",
        };
        self.proof.end_statement(rule);
        Ok(())
    }

    /// A declaration with no initialiser gives the zero of its `types`.
    fn assign(&mut self, id: NodeId, types: Types) -> Result<(), Stop> {
        let value = match self.tree.children(id).first() {
            Some(&value) => self.expression(value)?,
            None => Value::zero(types),
        };
        self.store(id, value);
        Ok(())
    }

    fn store(&mut self, id: NodeId, value: Value) {
        let node = &self.tree[id];
        self.proof.update_state(node.token, &shown(&value));
        self.values[node.variable] = value;
    }

    /// Gives the rule that applied.
    fn if_statement(&mut self, id: NodeId) -> Result<&'static str, Stop> {
        let children = self.tree.children(id);
        if self.holds(children[0])? {
            self.scope(children[1])?;
            return Ok("E-If-True");
        }
        if let Some(&otherwise) = children.get(2) {
            self.scope(otherwise)?;
        }
        Ok("E-If-False")
    }

    /// The loop's first rule is open. Each turn opens another, and the end concludes them all.
    fn while_loop(&mut self, id: NodeId) -> Result<(), Stop> {
        for leak in self.leaks.get(&id).cloned().unwrap_or_default() {
            self.store(leak.declaration, Value::zero(leak.types));
        }
        let [condition, body] = self.tree.operands(id);
        let mut turns = 0;
        while self.holds(condition)? {
            if self.while_leaks_declarations {
                self.statement(body)?;
            } else {
                self.scope(body)?;
            }
            self.begin_rule(id)?;
            turns += 1;
        }
        self.proof.end_statement("E-While-False");
        for _ in 0..turns {
            self.proof.end_statement("E-While-True");
        }
        Ok(())
    }

    /// The premises of `E-For-Init`: the inits, and then turns like those of a `while`.
    fn for_loop(&mut self, id: NodeId) -> Result<(), Stop> {
        let parts = ForParts::of(self.tree, id);
        let before = self.proof.state;
        self.statement(parts.inits)?;
        self.begin_rule(id)?;
        let mut turns = 0;
        while self.holds(parts.condition)? {
            self.scope(parts.body)?;
            self.scope(parts.updates)?;
            self.begin_rule(id)?;
            turns += 1;
        }
        self.proof.end_statement("E-For-False");
        for _ in 0..turns {
            self.proof.end_statement("E-For-True");
        }
        self.forget_declarations(parts.inits, before);
        Ok(())
    }

    /// Runs a block whose declarations end with it.
    fn scope(&mut self, block: NodeId) -> Result<(), Stop> {
        let before = self.proof.state;
        self.statement(block)?;
        self.forget_declarations(block, before);
        Ok(())
    }

    fn forget_declarations(&mut self, block: NodeId, state_before: usize) {
        let declares = |child| matches!(self.tree[child].kind, Kind::Own(Statement::Declare(_)));
        if self.tree.children_reversed(block).any(declares) {
            self.proof.restrict_state(state_before);
        }
    }
}

/// A huge int would take longer to write out than to compute.
fn shown(value: &Value) -> String {
    if value.extra_words() > 100 { "...".into() } else { clipped(&value.to_string(), 40) }
}
