//! Three-address code: what every language is lowered to. It knows no source language.

mod builder;
mod listing;

pub(crate) use builder::Builder;

use super::value::{Operator, Types, Value};
use crate::source::Span;

/// A variable, temporary or constant. All live in one array, so an operand needs no tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slot(pub u32);

/// While code is built, the number of a label; in a finished [`Code`], an instruction's index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Label(pub u32);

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
    Copy {
        to: Slot,
        from: Slot,
    },
    Unary {
        operator: Unary,
        to: Slot,
        operand: Slot,
    },
    Binary {
        operator: Operator,
        to: Slot,
        left: Slot,
        right: Slot,
    },
    Jump {
        target: Label,
    },
    /// Jumps if `condition` is `when`.
    Branch {
        condition: Slot,
        when: bool,
        target: Label,
    },
    /// Jumps if the comparison gives `when`.
    Compare {
        operator: Operator,
        left: Slot,
        right: Slot,
        when: bool,
        target: Label,
    },
    /// Fails unless the slot holds one of `types`. It stands where checking could not be sure.
    Require {
        slot: Slot,
        types: Types,
        requirement: Requirement,
    },
    Read {
        to: Slot,
        types: Types,
    },
    Print {
        value: Slot,
    },
}

#[derive(Clone, Debug)]
pub(crate) enum SlotKind {
    Variable(String),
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
    fn target_mut(&mut self) -> Option<&mut Label> {
        match self {
            Self::Jump { target } | Self::Branch { target, .. } | Self::Compare { target, .. } => {
                Some(target)
            }
            _ => None,
        }
    }
}
