//! What `lrfront test` shows: the failed cases, the coverage and the totals.

mod coverage;
mod failure;
mod messages;
mod results;

pub use failure::failure;
pub use results::Results;
