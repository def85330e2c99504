//! Speed. A reader who skips this folder misses no behaviour.

pub(super) mod blocks;
mod columns;

pub(crate) use columns::in_columns;
