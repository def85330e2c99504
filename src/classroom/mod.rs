//! What a teacher does with a grammar: marking a student's table.

pub(crate) mod grade;

pub(crate) use grade::grade;
