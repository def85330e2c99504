//! From an RPN tree to three-address code. Constants are not folded, so the code shows the work.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Attributor, rules, tree::Kind};
use crate::{
    lang::tree::{NodeId, Visit},
    runtime::{
        ir::{Builder, Code, Requirement, Slot, Unary},
        value::{Operator, Scalar, Types, Value},
    },
};

pub(super) fn program(a: &Attributor) -> Code {
    let roots = a.tree.roots();
    let mut lowering = Lowering {
        a,
        code: Builder::default(),
        statement: 0,
        results: FxHashMap::default(),
        loops: Vec::new(),
    };
    // Only the results that some `RES` names are kept.
    for (statement, &root) in roots.iter().enumerate() {
        lowering.statement = statement;
        for id in a.tree.subtree(root).filter(|&id| a.tree[id].kind == Kind::History) {
            lowering.result_named_by(id);
        }
    }
    lowering.zero_unset_variables();
    for (statement, &root) in roots.iter().enumerate() {
        lowering.statement = statement;
        // In `(before condition step body for)` the step runs after the body.
        for visit in a.tree.walk_swapping(root, |&kind| kind == Kind::ForStep) {
            match visit {
                Visit::Enter(id) => lowering.enter(id),
                Visit::After { parent, index, child } => lowering.after(parent, index, child),
                Visit::Leave(id) => lowering.leave(id),
            }
        }
        if let Some(&result) = lowering.results.get(&statement) {
            lowering.code.store(result);
            lowering.code.push(result);
        }
        lowering.code.print();
    }
    lowering.code.finish()
}

struct Lowering<'a> {
    a: &'a Attributor<'a>,
    code: Builder,
    statement: usize,
    results: FxHashMap<usize, Slot>,
    /// The hidden variables of the unfinished loops.
    loops: Vec<Slot>,
}

impl Lowering<'_> {
    fn result_named_by(&mut self, history: NodeId) -> Slot {
        let [back] = self.a.tree.operands(history);
        let target =
            rules::history_target(&self.a.dialect, self.a.tree[back].attributes, self.statement);
        let target = target.expect("only a program with no error is lowered");
        *self
            .results
            .entry(target)
            .or_insert_with(|| self.code.hidden(&format!("result{}", target + 1)))
    }

    fn zero_unset_variables(&mut self) {
        let mut zeroed = FxHashSet::default();
        for (id, node) in self.a.tree.nodes().iter().enumerate() {
            if let Kind::Load(seen) = node.kind
                && rules::reads_as_zero(&self.a.dialect, seen.types)
                && zeroed.insert(node.variable)
            {
                self.code.at(node.token).push_constant(Value::Int(0));
                self.assign(NodeId(id as u32));
            }
        }
    }

    /// The variable that a node names.
    fn variable(&mut self, id: NodeId) -> Slot {
        let node = &self.a.tree[id];
        self.code.variable(node.variable, self.a.source.slice(node.token))
    }

    /// Pops an operand into the variable that a node names.
    fn assign(&mut self, id: NodeId) -> Slot {
        let variable = self.variable(id);
        self.code.store(variable);
        variable
    }

    /// Pops an operand into a new variable of the current loop.
    fn keep(&mut self, name: &str) -> Slot {
        let slot = self.code.hidden(name);
        self.code.store(slot);
        self.loops.push(slot);
        slot
    }

    /// The last `N` variables that were kept.
    fn kept<const N: usize>(&self) -> [Slot; N] {
        *self.loops.last_chunk().expect("a loop keeps its variables before it uses them")
    }

    /// The same, at the end of their loop.
    fn release<const N: usize>(&mut self) -> [Slot; N] {
        let slots = self.kept();
        self.loops.truncate(self.loops.len() - N);
        slots
    }

    fn compute(&mut self, left: Slot, operator: Operator, right: Slot) {
        self.code.push(left);
        self.code.push(right);
        self.code.binary(operator);
    }

    /// Begins the turns of a range, which go on while `next` has not passed `limit`.
    fn begin_range(&mut self, known_step: Option<Scalar>) {
        let [next, limit, step] = self.kept();
        let is = |sign| {
            known_step
                .is_some_and(|step| step.apply(sign, Scalar::Int(0)) == Ok(Scalar::Bool(true)))
        };
        self.code.begin_loop();
        if is(Operator::Greater) {
            self.compute(next, Operator::LessOrEqual, limit);
        } else if is(Operator::Less) {
            self.compute(next, Operator::GreaterOrEqual, limit);
        } else {
            // In either direction, what is left has the sign of the step.
            self.compute(limit, Operator::Subtract, next);
            self.code.push(step);
            self.code.binary(Operator::Multiply);
            self.code.push_constant(Value::Int(0));
            self.code.binary(Operator::GreaterOrEqual);
        }
        self.code.begin_if();
    }

    fn enter(&mut self, id: NodeId) {
        let node = &self.a.tree[id];
        match node.kind {
            Kind::While => {
                self.code.at(node.token).push_constant(Value::zero(node.attributes.types()));
                self.keep("last");
                self.code.begin_loop();
            }
            Kind::ForWhile => self.code.at(node.token).begin_loop(),
            _ => {}
        }
    }

    fn after(&mut self, id: NodeId, index: u32, child: NodeId) {
        let node = &self.a.tree[id];
        let code = self.code.at(node.token);
        match (node.kind, index) {
            (Kind::IfElse | Kind::IfThen | Kind::While | Kind::ForWhile, 0) => code.begin_if(),
            (Kind::IfElse, 1) => {
                code.materialize();
                code.pop();
                code.begin_else();
            }
            (Kind::For, 0) => {
                // With its fraction dropped, a count is positive just when it is at least 1.
                let turns = self.keep("turns");
                self.code.begin_loop();
                let one = self.code.constant(Value::Int(1));
                self.compute(turns, Operator::GreaterOrEqual, one);
                self.code.begin_if();
            }
            (Kind::ForRange | Kind::Counter(_), 0) => _ = self.keep("next"),
            (Kind::ForRange | Kind::Counter(_), 1) => _ = self.keep("limit"),
            (Kind::ForRange, 2) => {
                self.keep("step");
                self.begin_range(self.a.tree[child].attributes.scalar());
            }
            (Kind::ForCounter, 0) => {
                self.loops.push(code.constant(Value::Int(1)));
                self.begin_range(Some(Scalar::Int(1)));
                let [next, _, _] = self.kept();
                self.code.push(next);
                self.assign(child);
            }
            (Kind::ForStep, 0) => {
                code.pop();
                code.begin_loop();
            }
            (Kind::ForStep, 1) => code.begin_if(),
            (Kind::ForStep, 3) => _ = code.pop(),
            (Kind::Block, _) if child.0 + 1 != id.0 => _ = code.pop(),
            _ => {}
        }
    }

    fn leave(&mut self, id: NodeId) {
        let (source, node) = (self.a.source, &self.a.tree[id]);
        let code = self.code.at(node.token);
        match node.kind {
            Kind::Literal | Kind::Boolean => {
                code.push_constant(node.attributes.value(source).unwrap_or_default())
            }
            Kind::Load(seen) => {
                let variable = self.variable(id);
                let held = rules::held_types(&self.a.dialect, seen.types);
                self.code.push(variable);
                if seen.types.meets(Types::UNSET)
                    && !rules::reads_as_zero(&self.a.dialect, seen.types)
                {
                    self.code.require(held, Requirement::Initialized);
                }
                if held == Types::NUMBER {
                    self.code.unary(Unary::ToReal);
                }
            }
            Kind::Store(_) => {
                let variable = self.assign(id);
                self.code.push(variable);
            }
            // It has its first value even if the loop takes no turn.
            Kind::Counter(_) => {
                let [next, _] = self.kept();
                self.code.push(next);
                self.assign(id);
            }
            Kind::Not => code.unary(Unary::Not),
            Kind::Binary(operator) => {
                code.binary(rules::operation(&self.a.dialect, operator, node.attributes.types()))
            }
            Kind::History => {
                code.pop();
                let result = self.result_named_by(id);
                self.code.push(result);
            }
            Kind::Block => {}
            Kind::IfElse => {
                code.end_with_value();
                let [then, otherwise] =
                    self.a.tree.operands(id).map(|id| self.a.tree[id].attributes);
                if then.types() != otherwise.types() {
                    code.pop();
                    code.push_constant(Value::Unit);
                }
            }
            Kind::IfThen => {
                code.pop();
                code.end_if();
                code.push_constant(Value::Unit);
            }
            Kind::While => {
                let [last] = self.release();
                self.code.store(last);
                self.code.end_loop();
                self.code.push(last);
            }
            Kind::For | Kind::ForWhile | Kind::ForStep | Kind::ForRange | Kind::ForCounter => {
                self.end_turn(node.kind);
                self.code.end_loop();
                self.code.push_constant(Value::Unit);
            }
        }
    }

    /// Drops the value that a turn of a `for` ends with, and counts the turn.
    fn end_turn(&mut self, kind: Kind) {
        self.code.pop();
        match kind {
            Kind::For => {
                let [turns] = self.release();
                self.code.count(turns, -1);
            }
            Kind::ForRange | Kind::ForCounter => {
                let [next, _, step] = self.release();
                self.compute(next, Operator::Add, step);
                self.code.store(next);
            }
            _ => {}
        }
    }
}
