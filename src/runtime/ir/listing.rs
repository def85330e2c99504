//! Three-address code as the textbook writes it: `t1 = X * 2`, `ifFalse X < 9 goto L2`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Code, Instruction, Label, Requirement, Slot, SlotKind, Unary};
use crate::source::Span;

impl Code {
    /// The instructions that come from the text that `is_shown` picks, and the labels beside them.
    pub fn listing(&self, is_shown: impl Fn(Span) -> bool) -> String {
        let spelling = Spelling { slots: slot_names(&self.slots), targets: self.jump_targets() };
        let shows = |index: usize| self.spans.get(index).is_some_and(|&span| is_shown(span));
        let mut listing = String::new();
        // A label may stand after the last instruction.
        for index in 0..=self.instructions.len() {
            let here = Label(index as u32);
            let is_target = spelling.targets.binary_search(&here).is_ok();
            if is_target && (shows(index) || index > 0 && shows(index - 1)) {
                listing += &format!("{}:\n", spelling.label(here));
            }
            if shows(index) {
                listing += &format!("    {}\n", spelling.instruction(self.instructions[index]));
            }
        }
        listing
    }

    fn jump_targets(&self) -> Vec<Label> {
        let mut targets: Vec<_> =
            self.instructions.iter().filter_map(|each| each.target()).collect();
        targets.sort();
        targets.dedup();
        targets
    }
}

/// A name for each slot. A second variable `X` is `X.2`, and beside a variable `t1` the temporary
/// is `t.1`.
fn slot_names(slots: &[SlotKind]) -> Vec<String> {
    let mut variables = FxHashSet::default();
    for slot in slots {
        if let SlotKind::Variable(name) = slot {
            variables.insert(name);
        }
    }
    let mut counts = FxHashMap::<&str, u32>::default();
    let names = slots.iter().map(|slot| match slot {
        SlotKind::Constant(value) => value.to_string(),
        SlotKind::Temporary(number) => {
            let name = format!("t{number}");
            if variables.contains(&name) { format!("t.{number}") } else { name }
        }
        SlotKind::Variable(name) => {
            let count = counts.entry(name).or_default();
            *count += 1;
            if *count == 1 { name.clone() } else { format!("{name}.{count}") }
        }
    });
    names.collect()
}

struct Spelling {
    slots: Vec<String>,
    /// In order. The first is `L1`.
    targets: Vec<Label>,
}

impl Spelling {
    fn label(&self, target: Label) -> String {
        format!("L{}", self.targets.partition_point(|&other| other <= target))
    }

    fn instruction(&self, instruction: Instruction) -> String {
        let name = |slot: Slot| &self.slots[slot.index()];
        let jump_if = |when: bool| if when { "if" } else { "ifFalse" };
        match instruction {
            Instruction::Copy { to, from } => format!("{} = {}", name(to), name(from)),
            Instruction::Unary { operator, to, operand } => {
                let operator = match operator {
                    Unary::Negate => "minus",
                    Unary::Not => "not",
                    Unary::ToReal => "(real)",
                };
                format!("{} = {operator} {}", name(to), name(operand))
            }
            Instruction::Binary { operator, to, left, right } => {
                format!("{} = {} {} {}", name(to), name(left), operator.symbol(), name(right))
            }
            Instruction::Jump { target } => format!("goto {}", self.label(target)),
            Instruction::Branch { condition, when, target } => {
                format!("{} {} goto {}", jump_if(when), name(condition), self.label(target))
            }
            Instruction::Compare { operator, left, right, when, target } => {
                let test = format!("{} {} {}", name(left), operator.symbol(), name(right));
                format!("{} {test} goto {}", jump_if(when), self.label(target))
            }
            Instruction::Require { slot, requirement: Requirement::Initialized, .. } => {
                format!("require {} has a value", name(slot))
            }
            Instruction::Require { slot, types, .. } => {
                format!("require {} is {types}", name(slot))
            }
            Instruction::Read { to, types } => format!("{} = read {types}", name(to)),
            Instruction::Print { value } => format!("print {}", name(value)),
        }
    }
}
