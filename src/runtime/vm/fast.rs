//! Speed: the commonest instructions, where their operands and result fit machine words. A reader
//! who skips this file misses no behaviour.

use std::hint::{black_box, cold_path};

use crate::runtime::{
    ir::{Instruction, Slot},
    value::{Operator, Scalar, Value, fast::holds},
};

/// Executes `instruction`, and sets `next` if it jumps. Or it changes nothing, and gives `false`.
#[inline(always)]
pub(super) fn try_execute(
    instruction: &Instruction,
    slots: &mut [Value],
    next: &mut usize,
) -> bool {
    match *instruction {
        // Naming the commonest operators gives each a copy with no more dispatch.
        Instruction::Binary { operator, to, left, right } => match operator {
            Operator::Add => try_binary(slots, Operator::Add, to, left, right),
            Operator::Subtract => try_binary(slots, Operator::Subtract, to, left, right),
            Operator::Multiply => try_binary(slots, Operator::Multiply, to, left, right),
            _ => try_binary(slots, operator, to, left, right),
        },
        Instruction::Compare { operator, left, right, when, target } => {
            let Value::Int(left) = slots[left.index()] else { return false };
            let Value::Int(right) = slots[right.index()] else { return false };
            if holds(operator, Some(left.cmp(&right))) == when {
                // Keeps this a branch, which the processor predicts and runs past.
                *next = black_box(target.index());
            }
            true
        }
        Instruction::Copy { to, from } => {
            let Value::Int(int) = slots[from.index()] else { return false };
            set(&mut slots[to.index()], Scalar::Int(int));
            true
        }
        Instruction::Jump { target } => {
            *next = target.index();
            true
        }
        _ => false,
    }
}

#[inline(always)]
fn try_binary(slots: &mut [Value], operator: Operator, to: Slot, left: Slot, right: Slot) -> bool {
    let left = &slots[left.index()];
    let right = &slots[right.index()];
    // Two ints get a copy of their own, in which no other type is tested for.
    if let (&Value::Int(left), &Value::Int(right)) = (left, right) {
        let Ok(result) = Scalar::Int(left).apply(operator, Scalar::Int(right)) else {
            return false;
        };
        set(&mut slots[to.index()], result);
        return true;
    }
    // Without this hint, the test for ints becomes a jump through a table of all the types.
    cold_path();
    let (Some(left), Some(right)) = (left.scalar(), right.scalar()) else { return false };
    let Ok(result) = left.apply(operator, right) else { return false };
    set(&mut slots[to.index()], result);
    true
}

/// A slot mostly keeps its type, and then only its number need be written.
#[inline(always)]
fn set(slot: &mut Value, value: Scalar) {
    match (slot, value) {
        (Value::Int(old), Scalar::Int(new)) => *old = new,
        (Value::Real(old), Scalar::Real(new)) => *old = new,
        (old, new) => *old = new.into(),
    }
}
