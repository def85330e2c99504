//! What a teacher is shown: the grade of a student's table.

mod grade;
mod messages;

pub use grade::Feedback;
