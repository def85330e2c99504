//! Fuzzes the reader that the variable `READER` names. docs/architecture.md says how to run it.

#![no_main]

#[path = "../tests/common/exercise.rs"]
mod exercise;

use std::sync::LazyLock;

static READER: LazyLock<String> = LazyLock::new(|| std::env::var("READER").expect("set READER"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| exercise::exercise(&READER, bytes));
