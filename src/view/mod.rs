//! What is shown. Each result is a [`View`](crate::render::View): a document for people, and for
//! programs the same data through `Serialize`.

pub mod classroom;
pub mod explain;
pub mod grammar;
pub mod parse;
pub mod program;
pub mod suite;
