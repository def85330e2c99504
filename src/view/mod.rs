//! What is shown: each result as a document for people, and as data for programs.

pub(crate) mod classroom;
pub(crate) mod explain;
pub mod grammar;
pub(crate) mod program;
