//! Any grammar on real text.

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod json;
mod properties;
#[allow(dead_code, reason = "tests/notations uses the rest")]
#[path = "../notations/random.rs"]
mod random;
