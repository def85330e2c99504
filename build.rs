//! Turns each file of `grammar/` into a table-driven LALR(1) parser.

use std::{env, error::Error, process::Command};

/// LALRPOP ignores `#[LALR]`, and builds lane-table LR(1) instead, unless this says `disabled`.
const LANE_TABLE: &str = "LALRPOP_LANE_TABLE";

fn main() -> Result<(), Box<dyn Error>> {
    if env::var(LANE_TABLE).as_deref() != Ok("disabled") {
        // Cargo's `[env]` does not apply under `cargo install`, and `set_var` is unsafe.
        let generator = Command::new(env::current_exe()?).env(LANE_TABLE, "disabled").status()?;
        return if generator.success() { Ok(()) } else { Err("LALRPOP failed".into()) };
    }
    println!("cargo::rerun-if-changed=grammar");
    // The reports let a test compare LALRPOP's automata with the workbench's.
    lalrpop::Configuration::new().emit_report(true).process_dir("grammar")
}
