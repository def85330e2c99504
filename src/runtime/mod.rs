//! Running a program: its values, its three-address code, and the machine that executes that.
//! Nothing here knows a language.

pub(crate) mod ir;
pub(crate) mod value;
pub(crate) mod vm;
