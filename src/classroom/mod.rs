//! What a teacher does with a grammar: marking a student's table.

pub(crate) mod grading;
mod messages;
mod problem;

pub use grading::{Grade, grade};
