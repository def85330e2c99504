//! What is shown. Each result is a [`View`](crate::render::View): a document for people, and a
//! type that derives `Serialize` for programs.

pub mod classroom;
pub mod explain;
pub mod grammar;
pub mod program;
pub mod suite;
