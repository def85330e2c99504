//! The machine that runs three-address code. It knows no source language.

mod fault;
mod input;

use std::io::{BufRead, Write};

pub(crate) use fault::{Fault, int_too_large};
pub(crate) use input::read;

use super::{
    ir::{Code, Instruction, Slot, SlotKind, Unary},
    value::{ArithmeticError, Operator, Scalar, Value},
};
use crate::source::Span;

/// Runs `code` to its end, or says what stopped it and where.
///
/// A step is one instruction. Work on a huge int costs a step for each of its machine words, so
/// that `max_steps` bounds the time too.
pub(crate) fn run(
    code: &Code,
    input: &mut dyn BufRead,
    output: &mut dyn Write,
    max_steps: Option<u64>,
) -> Result<(), (Fault, Span)> {
    let initial = |slot: &SlotKind| match slot {
        SlotKind::Constant(value) => value.clone(),
        _ => Value::Unset,
    };
    let mut machine = Machine {
        slots: code.slots.iter().map(initial).collect(),
        input,
        output,
        max_steps: max_steps.unwrap_or(u64::MAX),
    };
    machine.execute(&code.instructions).map_err(|(fault, index)| (fault, code.spans[index]))
}

struct Machine<'a> {
    slots: Vec<Value>,
    input: &'a mut dyn BufRead,
    output: &'a mut dyn Write,
    max_steps: u64,
}

impl Machine<'_> {
    /// Runs the common cases itself, on machine words, and leaves the rest to [`Self::step`].
    fn execute(&mut self, instructions: &[Instruction]) -> Result<(), (Fault, usize)> {
        let (mut next, mut steps_left) = (0, self.max_steps);
        while let Some(instruction) = instructions.get(next) {
            let current = next;
            if steps_left == 0 {
                return Err((Fault::StepLimit(self.max_steps), current));
            }
            steps_left -= 1;
            next += 1;
            match *instruction {
                Instruction::Binary { operator, to, left, right } => {
                    // Naming the commonest operators gives each a copy with no more dispatch.
                    let is_done = match operator {
                        Operator::Add => self.quickly(Operator::Add, to, left, right),
                        Operator::Subtract => self.quickly(Operator::Subtract, to, left, right),
                        Operator::Multiply => self.quickly(Operator::Multiply, to, left, right),
                        _ => self.quickly(operator, to, left, right),
                    };
                    if is_done {
                        continue;
                    }
                }
                Instruction::Compare { operator, left, right, when, target } => {
                    if let (Value::Int(left), Value::Int(right)) = (self.get(left), self.get(right))
                    {
                        if operator.holds(Some(left.cmp(right))) == when {
                            // Keeps this a branch, which the processor predicts and runs past.
                            next = std::hint::black_box(target.0 as usize);
                        }
                        continue;
                    }
                }
                Instruction::Copy { to, from } => {
                    if let Value::Int(int) = *self.get(from) {
                        self.set(to, Scalar::Int(int));
                        continue;
                    }
                }
                Instruction::Jump { target } => {
                    next = target.0 as usize;
                    continue;
                }
                _ => {}
            }
            let (jump, extra_steps) = self.step(instruction).map_err(|fault| (fault, current))?;
            next = jump.unwrap_or(next);
            steps_left = steps_left.saturating_sub(extra_steps);
        }
        Ok(())
    }

    #[inline(always)]
    fn get(&self, slot: Slot) -> &Value {
        &self.slots[slot.0 as usize]
    }

    /// A slot mostly keeps its type, and then only its number need be written.
    #[inline(always)]
    fn set(&mut self, slot: Slot, value: Scalar) {
        match (&mut self.slots[slot.0 as usize], value) {
            (Value::Int(old), Scalar::Int(new)) => *old = new,
            (Value::Real(old), Scalar::Real(new)) => *old = new,
            (old, new) => *old = new.into(),
        }
    }

    /// Computes on machine words, and says whether that was enough.
    #[inline(always)]
    fn quickly(&mut self, operator: Operator, to: Slot, left: Slot, right: Slot) -> bool {
        if let (&Value::Int(left), &Value::Int(right)) = (self.get(left), self.get(right)) {
            return Scalar::Int(left)
                .apply(operator, Scalar::Int(right))
                .map(|result| self.set(to, result))
                .is_ok();
        }
        let operands = self.get(left).scalar().zip(self.get(right).scalar());
        operands
            .and_then(|(left, right)| left.apply(operator, right).ok())
            .map(|result| self.set(to, result))
            .is_some()
    }

    /// Runs any instruction. Gives where it jumps, if it does, and the extra steps it cost.
    #[inline(never)]
    fn step(&mut self, instruction: &Instruction) -> Result<(Option<usize>, u64), Fault> {
        let (mut jump, mut cost) = (None, 0);
        match *instruction {
            Instruction::Copy { to, from } => self.slots[to.0 as usize] = self.get(from).clone(),
            Instruction::Unary { operator, to, operand } => {
                cost = self.get(operand).extra_words();
                self.slots[to.0 as usize] = unary(operator, self.get(operand))?;
            }
            Instruction::Binary { operator, to, left, right } => {
                let (left, right) = (self.get(left), self.get(right));
                let result = left.apply(operator, right)?;
                cost = left.extra_words().max(right.extra_words()).max(result.extra_words());
                self.slots[to.0 as usize] = result;
            }
            Instruction::Jump { target } => jump = Some(target),
            Instruction::Branch { condition, when, target } => {
                jump = (*self.get(condition) == Value::Bool(when)).then_some(target);
            }
            Instruction::Compare { operator, left, right, when, target } => {
                let holds = self.get(left).apply(operator, self.get(right))?;
                jump = (holds == Value::Bool(when)).then_some(target);
            }
            Instruction::Require { slot, types, requirement } => {
                let found = self.get(slot).types();
                if !found.meets(types) {
                    return Err(Fault::Unmet { requirement, expected: types, found });
                }
            }
            Instruction::Read { to, types } => {
                // A prompt must be on the screen before the program waits.
                self.output.flush()?;
                self.slots[to.0 as usize] = input::read(self.input, types)?;
            }
            Instruction::Print { value } => {
                cost = self.get(value).extra_words();
                writeln!(self.output, "{}", self.slots[value.0 as usize])?;
            }
        }
        Ok((jump.map(|target| target.0 as usize), cost))
    }
}

fn unary(operator: Unary, operand: &Value) -> Result<Value, ArithmeticError> {
    match operator {
        Unary::Negate => operand.negated(),
        Unary::Not => Ok(Value::Bool(*operand == Value::Bool(false))),
        Unary::ToReal => operand.to_real().map(Value::Real),
    }
}
