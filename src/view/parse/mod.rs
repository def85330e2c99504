//! What `parse` and `lr tokens` show of a text.

mod findings;
mod json;
mod messages;
mod tokens;
mod trees;

pub use findings::Findings;
pub use tokens::TokenList;
pub use trees::{TreeFormat, Trees};
