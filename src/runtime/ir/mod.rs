//! Three-address code (the textbook, section 6.2): what every language is lowered to.
//!
//! `while X < 9: X = X * 2 + 1` becomes:
//!
//! ```text
//! L1:
//!     ifFalse X < 9 goto L2
//!     t1 = X * 2
//!     X = t1 + 1
//!     goto L1
//! L2:
//! ```

mod builder;
mod code;
mod listing;

pub(crate) use builder::Builder;
pub(crate) use code::{Code, Instruction, Label, Requirement, Slot, SlotKind, Unary};
