//! The words of what Imp and Expr share.

mod nodes;
mod syntax;
mod types;

pub(crate) use types::blame;
