//! From an RPN tree to three-address code. Constants are not folded, so the code shows the work.

use rustc_hash::FxHashMap;

use super::{attributes::Attributor, rules, tree::Kind};
use crate::{
    ir::{Builder, Code, Requirement, Slot, Unary},
    syntax::{NodeId, Visit},
    value::{Operator, Types, Value},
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
    for (statement, &root) in roots.iter().enumerate() {
        lowering.statement = statement;
        for visit in a.tree.walk(root) {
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
    /// For each unfinished loop, the variable with its last value or the turns that are left.
    loops: Vec<Slot>,
}

impl Lowering<'_> {
    fn result_named_by(&mut self, history: NodeId) -> Slot {
        let [back] = self.a.tree.operands(history);
        let target =
            rules::history_target(self.a.dialect, self.a.tree[back].attributes, self.statement);
        let target = target.expect("only a program with no error is lowered");
        *self
            .results
            .entry(target)
            .or_insert_with(|| self.code.hidden(&format!("result{}", target + 1)))
    }

    /// Pops an operand into a new variable of the loop that begins.
    fn begin_loop_with(&mut self, name: &str) -> Slot {
        let slot = self.code.hidden(name);
        self.code.store(slot);
        self.loops.push(slot);
        self.code.begin_loop();
        slot
    }

    fn enter(&mut self, id: NodeId) {
        let node = &self.a.tree[id];
        match node.kind {
            Kind::While => {
                self.code.at(node.token).push_constant(Value::zero(node.attributes.types()));
                self.begin_loop_with("last");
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
                let turns = self.begin_loop_with("turns");
                self.code.push(turns);
                self.code.push_constant(Value::Int(1));
                self.code.binary(Operator::GreaterOrEqual);
                self.code.begin_if();
            }
            (Kind::Block, _) if child.0 + 1 != id.0 => _ = code.pop(),
            _ => {}
        }
    }

    fn leave(&mut self, id: NodeId) {
        let (source, node) = (self.a.source, &self.a.tree[id]);
        let code = self.code.at(node.token);
        match node.kind {
            Kind::Literal => code.push_constant(node.attributes.value(source).unwrap_or_default()),
            Kind::Load(seen) => {
                let variable = code.variable(node.variable, source.slice(node.token));
                code.push(variable);
                if seen.types.meets(Types::UNSET) {
                    code.require(Types::ANY, Requirement::Initialized);
                }
                if Types::NUMBER.is_within(seen.types) {
                    code.unary(Unary::ToReal);
                }
            }
            Kind::Store(_) => {
                let variable = code.variable(node.variable, source.slice(node.token));
                code.store(variable);
                code.push(variable);
            }
            Kind::Binary(operator) => {
                code.binary(rules::operation(self.a.dialect, operator, node.attributes.types()))
            }
            Kind::History => {
                code.pop();
                let result = self.result_named_by(id);
                self.code.push(result);
            }
            Kind::Block => {}
            Kind::IfElse => code.end_with_value(),
            Kind::IfThen => {
                code.pop();
                code.end_if();
                code.push_constant(Value::Unit);
            }
            Kind::While => {
                let last = self.loops.pop().expect("the loop began on entering the node");
                code.store(last);
                code.end_loop();
                code.push(last);
            }
            Kind::For | Kind::ForWhile => {
                code.pop();
                if let Some(turns) = self.loops.pop_if(|_| node.kind == Kind::For) {
                    code.count(turns, -1);
                }
                code.end_loop();
                code.push_constant(Value::Unit);
            }
        }
    }
}
