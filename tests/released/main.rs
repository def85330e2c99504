//! What each release offered still works. These tests only ever grow: each is written against the
//! release that it names, and passes there too.

#[path = "../common/mod.rs"]
mod common;
mod v1_commands;
mod v1_library;
