//! Builds three-address code from a postfix walk: operands wait on a stack until they are used.
//!
//! For `X = A + B * 2`:
//!
//! ```text
//! call                  operands    emitted
//! push A, B and 2       A B 2
//! binary(Multiply)      A t2        t2 = B * 2
//! binary(Add)           t1          t1 = A + t2
//! store(X)                          the last one becomes X = A + t2
//! ```
//!
//! A temporary is numbered by its depth on that stack, so it is used again once it is free. A jump
//! names a label that may not be placed yet, and `finish` fills in where each one stands.

use rustc_hash::FxHashMap;

use super::{Code, Instruction, Label, Requirement, Slot, SlotKind, Unary};
use crate::{
    runtime::value::{Operator, Types, Value},
    source::{NameId, PerName, Span},
};

#[derive(Debug, Default)]
pub(crate) struct Builder {
    code: Code,
    /// The text that the next instructions come from.
    span: Span,
    operands: Vec<Slot>,
    /// No operand below this depth is a variable.
    frozen: usize,
    /// The temporary for each depth of the operand stack.
    temporaries: Vec<Slot>,
    variables: PerName<Option<Slot>>,
    /// Equal ints share a slot.
    small_ints: FxHashMap<i64, Slot>,
    /// Where each label stands.
    labels: Vec<u32>,
    /// Where the latest label stands. The instruction before it may be jumped over.
    latest_label: Option<usize>,
    /// The labels that each unfinished branch or loop has yet to place or jump to.
    open_labels: Vec<Label>,
}

impl Builder {
    /// Blames `span` for the instructions that follow.
    pub fn at(&mut self, span: Span) -> &mut Self {
        self.span = span;
        self
    }

    pub fn finish(mut self) -> Code {
        for target in self.code.instructions.iter_mut().filter_map(Instruction::target_mut) {
            target.0 = self.labels[target.index()];
        }
        self.code
    }

    // Slots.

    pub fn variable(&mut self, variable: NameId, name: &str) -> Slot {
        let slot = self.variables[variable].unwrap_or_else(|| self.hidden(name));
        self.variables[variable] = Some(slot);
        slot
    }

    /// A variable that the program does not name, such as a loop's counter.
    pub fn hidden(&mut self, name: &str) -> Slot {
        self.new_slot(SlotKind::Variable(name.to_owned()))
    }

    pub fn constant(&mut self, value: Value) -> Slot {
        let Value::Int(int) = value else { return self.new_slot(SlotKind::Constant(value)) };
        let known = self.small_ints.get(&int).copied();
        let slot = known.unwrap_or_else(|| self.new_slot(SlotKind::Constant(value)));
        self.small_ints.insert(int, slot);
        slot
    }

    fn new_slot(&mut self, kind: SlotKind) -> Slot {
        self.code.slots.push(kind);
        Slot(self.code.slots.len() as u32 - 1)
    }

    fn temporary(&mut self, depth: usize) -> Slot {
        while self.temporaries.len() <= depth {
            let slot = self.new_slot(SlotKind::Temporary(self.temporaries.len() as u32 + 1));
            self.temporaries.push(slot);
        }
        self.temporaries[depth]
    }

    // The operand stack.

    pub fn push(&mut self, slot: Slot) {
        self.operands.push(slot);
    }

    pub fn push_constant(&mut self, value: Value) {
        let slot = self.constant(value);
        self.push(slot);
    }

    pub fn pop(&mut self) -> Slot {
        let slot = self.operands.pop().expect("lowering pushes each operand before it is used");
        self.frozen = self.frozen.min(self.operands.len());
        slot
    }

    pub fn top(&self) -> Slot {
        self.operands[self.operands.len() - 1]
    }

    /// Pushes the temporary that the next instruction will compute.
    fn push_result(&mut self) -> Slot {
        let slot = self.temporary(self.operands.len());
        self.push(slot);
        slot
    }

    /// Moves the top operand to its temporary: two paths that do so leave it in one place.
    pub fn materialize(&mut self) {
        let from = self.pop();
        let to = self.push_result();
        if from != to {
            self.emit(Instruction::Copy { to, from });
        }
    }

    /// Copies the variables that wait as operands, before something can store to them.
    ///
    /// In `(X (5 X) +)`, the left operand is what `X` held before the store.
    pub fn freeze_operands(&mut self) {
        for depth in self.frozen..self.operands.len() {
            let from = self.operands[depth];
            if matches!(self.code.slots[from.index()], SlotKind::Variable(_)) {
                let to = self.temporary(depth);
                self.operands[depth] = to;
                self.emit(Instruction::Copy { to, from });
            }
        }
        self.frozen = self.operands.len();
    }

    // Instructions.

    fn emit(&mut self, instruction: Instruction) {
        self.code.instructions.push(instruction);
        self.code.spans.push(self.span);
    }

    /// The last instruction, if it alone computed the temporary `slot`.
    fn producer_of(&mut self, slot: Slot) -> Option<&mut Instruction> {
        let is_temporary = matches!(self.code.slots[slot.index()], SlotKind::Temporary(_));
        let on_every_path = self.latest_label != Some(self.code.instructions.len());
        let last = self.code.instructions.last_mut()?;
        let computes_slot = last.result_mut().is_some_and(|result| *result == slot);
        (computes_slot && is_temporary && on_every_path).then_some(last)
    }

    pub fn unary(&mut self, operator: Unary) {
        let operand = self.pop();
        let to = self.push_result();
        self.emit(Instruction::Unary { operator, to, operand });
    }

    pub fn binary(&mut self, operator: Operator) {
        let right = self.pop();
        let left = self.pop();
        let to = self.push_result();
        self.emit(Instruction::Binary { operator, to, left, right });
    }

    /// Pops an operand into `variable`.
    pub fn store(&mut self, variable: Slot) {
        let from = self.pop();
        self.freeze_operands();
        match self.producer_of(from).and_then(Instruction::result_mut) {
            // `X = A + B` rather than `t1 = A + B` and `X = t1`.
            Some(result) => *result = variable,
            None => self.emit(Instruction::Copy { to: variable, from }),
        }
    }

    /// Adds `step` to `variable`.
    pub fn count(&mut self, variable: Slot, step: i64) {
        let operator = if step < 0 { Operator::Subtract } else { Operator::Add };
        let right = self.constant(Value::Int(step.abs()));
        self.emit(Instruction::Binary { operator, to: variable, left: variable, right });
    }

    /// Checks the top operand when the program runs.
    pub fn require(&mut self, types: Types, requirement: Requirement) {
        self.emit(Instruction::Require { slot: self.top(), types, requirement });
    }

    pub fn read(&mut self, types: Types) {
        let to = self.push_result();
        self.emit(Instruction::Read { to, types });
    }

    pub fn print(&mut self) {
        let value = self.pop();
        self.emit(Instruction::Print { value });
    }

    // Control flow. Each `begin` leaves its labels for the matching `end`.

    fn new_label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() as u32 - 1)
    }

    fn place(&mut self, label: Label) {
        self.labels[label.index()] = self.code.instructions.len() as u32;
        self.latest_label = Some(self.code.instructions.len());
    }

    fn close_label(&mut self) -> Label {
        self.open_labels.pop().expect("lowering begins each branch or loop before it ends it")
    }

    /// Pops a condition. The code up to [`end_if`](Self::end_if) runs if it is true.
    pub fn begin_if(&mut self) {
        let condition = self.pop();
        let target = self.new_label();
        self.freeze_operands();
        self.open_labels.push(target);
        if let Some(last) = self.producer_of(condition)
            && let Instruction::Binary { operator, left, right, .. } = *last
            && operator.is_comparison()
        {
            // `ifFalse A < B goto L1` rather than `t1 = A < B` and `ifFalse t1 goto L1`.
            *last = Instruction::Compare { operator, left, right, when: false, target };
        } else {
            self.emit(Instruction::Branch { condition, when: false, target });
        }
    }

    pub fn begin_else(&mut self) {
        let otherwise = self.close_label();
        let end = self.new_label();
        self.emit(Instruction::Jump { target: end });
        self.place(otherwise);
        self.open_labels.push(end);
    }

    pub fn end_if(&mut self) {
        let end = self.close_label();
        self.place(end);
    }

    /// Short-circuit code: skips the right operand if the left one, on top, is `decisive`, as false
    /// is for `and`.
    pub fn begin_shortcut(&mut self, decisive: bool) {
        self.materialize();
        let condition = self.pop();
        let target = self.new_label();
        self.freeze_operands();
        self.emit(Instruction::Branch { condition, when: decisive, target });
        self.open_labels.push(target);
    }

    /// Ends a branch whose paths each leave a value.
    pub fn end_with_value(&mut self) {
        self.materialize();
        self.end_if();
    }

    /// Marks the top of a loop. Its condition and a [`begin_if`](Self::begin_if) follow.
    pub fn begin_loop(&mut self) {
        self.freeze_operands();
        let top = self.new_label();
        self.place(top);
        self.open_labels.push(top);
    }

    pub fn end_loop(&mut self) {
        let exit = self.close_label();
        let top = self.close_label();
        self.emit(Instruction::Jump { target: top });
        self.place(exit);
    }
}
