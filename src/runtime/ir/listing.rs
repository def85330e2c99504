//! Three-address code as the textbook writes it.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Code, Instruction, Label, Requirement, Slot, SlotKind, Unary};
use crate::{locale::Locale, source::Span};

impl Code {
    /// A name for each slot. Where two would be the same, the later ones get `.2`, `.3`...
    fn slot_names(&self) -> Vec<String> {
        let variables: FxHashSet<&str> = (self.slots.iter())
            .filter_map(
                |slot| if let SlotKind::Variable(name) = slot { Some(&**name) } else { None },
            )
            .collect();
        let mut uses = FxHashMap::<&str, u32>::default();
        let names = self.slots.iter().map(|slot| match slot {
            SlotKind::Constant(value) => value.to_string(),
            SlotKind::Temporary(number) if variables.contains(&*format!("t{number}")) => {
                format!("t.{number}")
            }
            SlotKind::Temporary(number) => format!("t{number}"),
            SlotKind::Variable(name) => {
                match *uses.entry(name).and_modify(|n| *n += 1).or_insert(1) {
                    1 => name.clone(),
                    nth => format!("{name}.{nth}"),
                }
            }
        });
        names.collect()
    }

    /// The instructions that come from the text that `is_shown` picks.
    pub fn listing(&self, is_shown: impl Fn(Span) -> bool) -> String {
        let mut listing = String::new();
        self.write(&mut listing, is_shown).expect("writing to memory cannot fail");
        listing
    }

    fn write(&self, f: &mut impl fmt::Write, is_shown: impl Fn(Span) -> bool) -> fmt::Result {
        let mut targets: Vec<Label> =
            self.instructions.iter().filter_map(|i| { *i }.target_mut().copied()).collect();
        targets.sort();
        targets.dedup();
        let names = self.slot_names();
        let name = |slot: Slot| &names[slot.0 as usize];
        let label = |target: Label| targets.partition_point(|&other| other <= target);
        let jump_if = |when: bool| if when { "if" } else { "ifFalse" };
        for index in 0..=self.instructions.len() {
            let shows = |index: usize| self.spans.get(index).is_some_and(|&span| is_shown(span));
            if let Ok(position) = targets.binary_search(&Label(index as u32))
                && (shows(index) || shows(index.wrapping_sub(1)))
            {
                writeln!(f, "L{}:", position + 1)?;
            }
            let Some(&instruction) = self.instructions.get(index).filter(|_| shows(index)) else {
                continue;
            };
            f.write_str("    ")?;
            match instruction {
                Instruction::Copy { to, from } => writeln!(f, "{} = {}", name(to), name(from)),
                Instruction::Unary { operator, to, operand } => {
                    let operator = match operator {
                        Unary::Negate => "minus",
                        Unary::Not => "not",
                        Unary::ToReal => "(real)",
                    };
                    writeln!(f, "{} = {operator} {}", name(to), name(operand))
                }
                Instruction::Binary { operator, to, left, right } => {
                    writeln!(
                        f,
                        "{} = {} {} {}",
                        name(to),
                        name(left),
                        operator.symbol(),
                        name(right)
                    )
                }
                Instruction::Jump { target } => writeln!(f, "goto L{}", label(target)),
                Instruction::Branch { condition, when, target } => {
                    writeln!(f, "{} {} goto L{}", jump_if(when), name(condition), label(target))
                }
                Instruction::Compare { operator, left, right, when, target } => {
                    let test = format!("{} {} {}", name(left), operator.symbol(), name(right));
                    writeln!(f, "{} {test} goto L{}", jump_if(when), label(target))
                }
                Instruction::Require { slot, requirement: Requirement::Initialized, .. } => {
                    writeln!(f, "require {} has a value", name(slot))
                }
                Instruction::Require { slot, types, .. } => {
                    writeln!(f, "require {} is {}", name(slot), types.name_in(Locale::English))
                }
                Instruction::Read { to, types } => {
                    writeln!(f, "{} = read {}", name(to), types.name_in(Locale::English))
                }
                Instruction::Print { value } => writeln!(f, "print {}", name(value)),
            }?;
        }
        Ok(())
    }
}
