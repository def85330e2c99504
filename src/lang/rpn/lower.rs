//! From an RPN tree to three-address code (the textbook, section 6.2). Constants are not folded,
//! so the code shows the work.
//!
//! The tree is walked once, and the [`Builder`] keeps a stack of operands: a leaf pushes one, and
//! an operator pops its own and pushes its result. `(3 ((1 2 +) X) for)` becomes
//!
//! ```text
//!     turns = 3
//! L1:
//!     ifFalse turns >= 1 goto L2
//!     X = 1 + 2
//!     turns = turns - 1
//!     goto L1
//! L2:
//!     print ()
//! ```
//!
//! A branch or loop also needs code before and between its children, so each node is met at three
//! kinds of moment: `enter`, `after` each child, and `leave`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    actions::Attributor,
    dialect::Dialect,
    rules,
    tree::{Kind, Tree},
};
use crate::{
    lang::tree::{NodeId, Visit},
    runtime::{
        ir::{Builder, Code, Requirement, Slot, Unary},
        value::{Operator, Scalar, Types, Value},
    },
    source::Source,
};

pub(super) fn program(attributor: &Attributor) -> Code {
    let roots = attributor.tree.roots();
    let mut lowering = Lowering {
        source: attributor.source,
        dialect: &attributor.dialect,
        tree: &attributor.tree,
        code: Builder::default(),
        statement: 0,
        results: FxHashMap::default(),
        loops: Vec::new(),
    };
    lowering.reserve_named_results(&roots);
    lowering.zero_unset_variables();
    for (index, &root) in roots.iter().enumerate() {
        lowering.statement = index;
        lowering.lower_statement(root);
    }
    lowering.code.finish()
}

struct Lowering<'a> {
    source: &'a Source,
    dialect: &'a Dialect,
    tree: &'a Tree,
    code: Builder,
    /// The index of the current statement.
    statement: usize,
    /// The hidden variable that keeps a statement's result, for those that some `RES` names.
    results: FxHashMap<usize, Slot>,
    /// The hidden variables of the unfinished loops.
    loops: Vec<Slot>,
}

impl Lowering<'_> {
    fn lower_statement(&mut self, root: NodeId) {
        // In `(before condition step body for)` the step runs after the body.
        for visit in self.tree.walk_swapping(root, |&kind| kind == Kind::ForStep) {
            match visit {
                Visit::Enter(id) => self.enter(id),
                Visit::After { parent, index, child } => self.after(parent, index, child),
                Visit::Leave(id) => self.leave(id),
            }
        }
        if let Some(&result) = self.results.get(&self.statement) {
            self.code.store(result);
            self.code.push(result);
        }
        self.code.print();
    }

    /// A statement must know, when it is lowered, whether a later one will ask for its result.
    fn reserve_named_results(&mut self, roots: &[NodeId]) {
        for (index, &root) in roots.iter().enumerate() {
            self.statement = index;
            for id in self.tree.subtree(root) {
                if self.tree[id].kind == Kind::History {
                    self.result_named_by(id);
                }
            }
        }
    }

    fn result_named_by(&mut self, history: NodeId) -> Slot {
        let [back] = self.tree.operands(history);
        let target =
            rules::history_target(self.dialect, self.tree[back].attributes, self.statement)
                .expect("only a program with no error is lowered");
        let new_slot = || self.code.hidden(&format!("result{}", target + 1));
        *self.results.entry(target).or_insert_with(new_slot)
    }

    /// Under `unset-zero`, a variable that may be read before any store starts as 0.
    fn zero_unset_variables(&mut self) {
        let mut zeroed = FxHashSet::default();
        for (id, node) in self.tree.nodes().iter().enumerate() {
            if let Kind::Load(seen) = node.kind
                && rules::reads_as_zero(self.dialect, seen.types)
                && zeroed.insert(node.variable)
            {
                self.code.at(node.token).push_constant(Value::Int(0));
                self.assign(NodeId(id as u32));
            }
        }
    }

    /// The variable that a node names.
    fn variable(&mut self, id: NodeId) -> Slot {
        let node = &self.tree[id];
        self.code.variable(node.variable, self.source.slice(node.token))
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
        let compares_with_zero = |comparison| match known_step {
            Some(step) => step.apply(comparison, Scalar::Int(0)) == Ok(Scalar::Bool(true)),
            None => false,
        };
        self.code.begin_loop();
        if compares_with_zero(Operator::Greater) {
            self.compute(next, Operator::LessOrEqual, limit);
        } else if compares_with_zero(Operator::Less) {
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

    /// The code that goes before the first child of a node.
    fn enter(&mut self, id: NodeId) {
        let node = &self.tree[id];
        match node.kind {
            Kind::While => {
                // Its value is that of the last turn, or zero if it takes none.
                self.code.at(node.token).push_constant(Value::zero(node.attributes.types()));
                self.keep("last");
                self.code.begin_loop();
            }
            Kind::ForWhile => self.code.at(node.token).begin_loop(),
            _ => {}
        }
    }

    /// The code that goes after `child`, which has this `index` among the children of `id`.
    fn after(&mut self, id: NodeId, index: u32, child: NodeId) {
        let node = &self.tree[id];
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
                self.begin_range(self.tree[child].attributes.scalar());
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
            // A block drops the value of each part but the last.
            (Kind::Block, _) if child.0 + 1 != id.0 => _ = code.pop(),
            _ => {}
        }
    }

    /// The code that goes after the last child of a node, and leaves its value on the stack.
    fn leave(&mut self, id: NodeId) {
        let node = &self.tree[id];
        let code = self.code.at(node.token);
        match node.kind {
            Kind::Literal | Kind::Boolean => {
                code.push_constant(node.attributes.value(self.source).unwrap_or_default())
            }
            Kind::Load(seen) => self.load(id, seen.types),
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
                code.binary(rules::operation(self.dialect, operator, node.attributes.types()))
            }
            Kind::History => {
                code.pop();
                let result = self.result_named_by(id);
                self.code.push(result);
            }
            Kind::Block => {}
            Kind::IfElse => {
                code.end_with_value();
                let [then, otherwise] = self.tree.operands(id).map(|id| self.tree[id].attributes);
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

    /// Pushes a variable that has these `types` on the paths that lead here.
    fn load(&mut self, id: NodeId, types: Types) {
        let variable = self.variable(id);
        let held = rules::held_types(self.dialect, types);
        self.code.push(variable);
        if types.meets(Types::UNSET) && !rules::reads_as_zero(self.dialect, types) {
            self.code.require(held, Requirement::Initialized);
        }
        // An int on one path and a real on another is a real.
        if held == Types::NUMBER {
            self.code.unary(Unary::ToReal);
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
