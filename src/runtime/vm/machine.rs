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

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;
    use crate::runtime::{ir::Slot, value::Operator};

    fn instructions() -> Vec<Instruction> {
        let [left, right, to] = [0, 1, 2].map(Slot);
        let target = Label(7);
        let mut all = vec![Instruction::Jump { target }, Instruction::Copy { to, from: left }];
        for &operator in Operator::VARIANTS {
            all.extend([to, left].map(|to| Instruction::Binary { operator, to, left, right }));
            if operator.is_comparison() {
                let compare = |when| Instruction::Compare { operator, left, right, when, target };
                all.extend([true, false].map(compare));
            }
        }
        all
    }

    #[test]
    fn the_fast_path_does_what_the_machine_does_or_nothing() {
        let ints = [0, 1, -1, 2, -7, 63, 1 << 53, i64::MAX, i64::MIN].map(Value::Int);
        let reals = [0.0, -0.0, 0.5, -3.0, 1e308, f64::INFINITY, f64::NAN].map(Value::Real);
        let values = [&ints[..], &reals, &[Value::Bool(true), Value::Unset]].concat();
        let mut random = fastrand::Rng::with_seed(1);
        let mut taken = 0;
        for instruction in instructions().iter().cycle().take(20_000) {
            let before = [(); 3].map(|()| values[random.usize(..values.len())].clone());
            let mut slots = before.clone();
            let mut next = 0;
            let mut machine = Machine {
                slots: before.to_vec(),
                input: &mut std::io::empty(),
                output: &mut std::io::sink(),
            };
            let mut effect = Effect::default();
            if fast::try_execute(instruction, &mut slots, &mut next) {
                effect = machine.execute(instruction).expect("the fast path met no fault");
                taken += 1;
            }
            // As text, so that NaN equals NaN, and 0.0 differs from -0.0.
            assert_eq!(
                format!("{slots:?} {next} 0"),
                format!(
                    "{:?} {} {}",
                    machine.slots,
                    effect.jump.map_or(0, Label::index),
                    effect.extra_steps
                ),
                "{instruction:?} on {before:?}"
            );
        }
        assert!(taken > 5000, "{taken}");
    }
}
