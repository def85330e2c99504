//! Holds the source to what docs/architecture.md says of it.

mod imports;
mod sources;
mod statements;
mod wording;
