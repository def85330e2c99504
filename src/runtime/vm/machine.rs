//! The interpreter of three-address code: it fetches an instruction, executes it, and goes on.
//!
//! Its memory is one array, with a value for each address. So `t1 = X * 2` multiplies the slots of
//! `X` and of `2`, and writes the slot of `t1`.

use std::io::{BufRead, Write};

use super::{Fault, fast, input};
use crate::{
    runtime::{
        ir::{Code, Instruction, Label, SlotKind, Unary},
        value::Value,
    },
    source::Span,
};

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
    let mut machine = Machine { slots: code.slots.iter().map(initial).collect(), input, output };
    let instructions = code.instructions.as_slice();
    let max_steps = max_steps.unwrap_or(u64::MAX);
    let mut steps_left = max_steps;
    // The program counter.
    let mut next = 0;
    while let Some(instruction) = instructions.get(next) {
        let current = next;
        if steps_left == 0 {
            return Err((Fault::StepLimit(max_steps), code.spans[current]));
        }
        steps_left -= 1;
        next += 1;
        if fast::try_execute(instruction, &mut machine.slots, &mut next) {
            continue;
        }
        let effect = machine.execute(instruction).map_err(|fault| (fault, code.spans[current]))?;
        if let Some(target) = effect.jump {
            next = target.index();
        }
        steps_left = steps_left.saturating_sub(effect.extra_steps);
    }
    Ok(())
}

fn initial(slot: &SlotKind) -> Value {
    match slot {
        SlotKind::Constant(value) => value.clone(),
        SlotKind::Variable(_) | SlotKind::Temporary(_) => Value::Unset,
    }
}

struct Machine<'a> {
    slots: Vec<Value>,
    input: &'a mut dyn BufRead,
    output: &'a mut dyn Write,
}

/// What an instruction means for the loop that runs it.
#[derive(Default)]
struct Effect {
    jump: Option<Label>,
    extra_steps: u64,
}

impl Machine<'_> {
    /// What each instruction does.
    #[inline(never)]
    fn execute(&mut self, instruction: &Instruction) -> Result<Effect, Fault> {
        let slots = &mut self.slots;
        let mut effect = Effect::default();
        match *instruction {
            Instruction::Copy { to, from } => slots[to.index()] = slots[from.index()].clone(),
            Instruction::Unary { operator, to, operand } => {
                let operand = &slots[operand.index()];
                effect.extra_steps = operand.extra_words();
                slots[to.index()] = match operator {
                    Unary::Negate => operand.negated()?,
                    Unary::Not => Value::Bool(*operand == Value::Bool(false)),
                    Unary::ToReal => Value::Real(operand.to_real()?),
                };
            }
            Instruction::Binary { operator, to, left, right } => {
                let left = &slots[left.index()];
                let right = &slots[right.index()];
                let result = left.apply(operator, right)?;
                let operand_words = left.extra_words().max(right.extra_words());
                effect.extra_steps = operand_words.max(result.extra_words());
                slots[to.index()] = result;
            }
            Instruction::Jump { target } => effect.jump = Some(target),
            Instruction::Branch { condition, when, target } => {
                if slots[condition.index()] == Value::Bool(when) {
                    effect.jump = Some(target);
                }
            }
            Instruction::Compare { operator, left, right, when, target } => {
                let holds = slots[left.index()].apply(operator, &slots[right.index()])?;
                if holds == Value::Bool(when) {
                    effect.jump = Some(target);
                }
            }
            Instruction::Require { slot, types, requirement } => {
                let found = slots[slot.index()].types();
                if !found.meets(types) {
                    return Err(Fault::Unmet { requirement, expected: types, found });
                }
            }
            Instruction::Read { to, types } => {
                // A prompt must be on the screen before the program waits.
                self.output.flush()?;
                slots[to.index()] = input::read(self.input, types)?;
            }
            Instruction::Print { value } => {
                let value = &slots[value.index()];
                effect.extra_steps = value.extra_words();
                writeln!(self.output, "{value}")?;
            }
        }
        Ok(effect)
    }
}
