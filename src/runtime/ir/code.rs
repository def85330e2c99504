//! The addresses and instructions of three-address code (the textbook, section 6.2.1).
//!
//! An instruction has one operator and at most three addresses, and is kept as a *quadruple*:
//! `t1 = X * 2` is `Binary { operator: Multiply, to: t1, left: X, right: 2 }`.

use crate::{
    runtime::value::{Operator, Types, Value},
    source::Span,
};

/// An *address*: a name, a constant or a temporary. All live in one array, so it needs no tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slot(pub(in crate::runtime) u32);

impl Slot {
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// While code is built, the number of a label; in a finished [`Code`], an instruction's index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Label(pub(in crate::runtime) u32);

impl Label {
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unary {
    Negate,
    Not,
    ToReal,
}

/// What an [`Instruction::Require`] guards, which decides the error if it fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Requirement {
    Initialized,
    Operand,
    Condition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Instruction {
    /// `to = from`
    Copy { to: Slot, from: Slot },
    /// `to = minus operand`
    Unary { operator: Unary, to: Slot, operand: Slot },
    /// `to = left + right`
    Binary { operator: Operator, to: Slot, left: Slot, right: Slot },
    /// `goto target`
    Jump { target: Label },
    /// `if condition goto target`, or with `when` false, `ifFalse condition goto target`
    Branch { condition: Slot, when: bool, target: Label },
    /// `if left < right goto target`, or with `when` false, `ifFalse left < right goto target`
    Compare { operator: Operator, left: Slot, right: Slot, when: bool, target: Label },
    /// Fails unless the slot holds one of `types`. It stands where checking could not be sure.
    Require { slot: Slot, types: Types, requirement: Requirement },
    /// `to = read int`
    Read { to: Slot, types: Types },
    /// `print value`
    Print { value: Slot },
}

#[derive(Clone, Debug)]
pub(crate) enum SlotKind {
    Variable(String),
    /// `t1`, `t2`...
    Temporary(u32),
    Constant(Value),
}

/// A whole program.
#[derive(Debug, Default)]
pub(crate) struct Code {
    pub instructions: Vec<Instruction>,
    /// For each instruction, the text to blame if it fails.
    pub spans: Vec<Span>,
    pub slots: Vec<SlotKind>,
}

impl Instruction {
    /// The address that it computes a value into. A copy computes none.
    pub(super) fn result_mut(&mut self) -> Option<&mut Slot> {
        match self {
            Self::Unary { to, .. } | Self::Binary { to, .. } | Self::Read { to, .. } => Some(to),
            _ => None,
        }
    }

    /// Where it may jump.
    pub(super) fn target(mut self) -> Option<Label> {
        self.target_mut().copied()
    }

    pub(super) fn target_mut(&mut self) -> Option<&mut Label> {
        match self {
            Self::Jump { target } | Self::Branch { target, .. } | Self::Compare { target, .. } => {
                Some(target)
            }
            _ => None,
        }
    }
}
