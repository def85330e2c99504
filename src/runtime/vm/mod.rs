//! The machine that runs three-address code. Start with `machine`; `fast` adds only speed.

mod fast;
mod fault;
mod input;
mod machine;
mod messages;

pub(crate) use fault::Fault;
pub(crate) use input::read;
pub(crate) use machine::run;
pub(crate) use messages::int_too_large;
