//! Running a program. Nothing here knows a language.
//!
//! Read `value` (types and arithmetic), `ir` (three-address code) and `vm` (the machine that
//! executes it), in that order.

pub(crate) mod ir;
pub(crate) mod value;
pub(crate) mod vm;
