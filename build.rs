//! Turns each file of `grammar/` into a table-driven LALR(1) parser.

use std::{env, error::Error, fs, path::Path, process::Command};

/// LALRPOP ignores `#[LALR]`, and builds lane-table LR(1) instead, unless this says `disabled`.
const LANE_TABLE: &str = "LALRPOP_LANE_TABLE";

/// Edits to the generated code. The tables and reductions stay as LALRPOP wrote them.
const EDITS: [(&str, &str); 6] = [
    // src/parse/driver.rs says why.
    ("__state_machine::Parser::drive(", "crate::parse::driver::drive("),
    // With the reductions inside the loop, the stacks' pointers stay in registers.
    ("\n    fn __reduce", "\n    #[inline(always)]\n    fn __reduce"),
    ("\n        fn reduce(", "\n        #[inline(always)]\n        fn reduce("),
    // src/parse/fast/columns.rs says why.
    (
        "fn __action(state: i8,",
        "crate::parse::in_columns!(__action, __action_cell, __TERMINAL.len());
        const fn __action_cell(state: i8,",
    ),
    (
        "fn __goto(state: i8,",
        // These grammars have fewer nonterminals than states.
        "crate::parse::in_columns!(__goto, __goto_cell, __EOF_ACTION.len());
        const fn __goto_cell(state: i8,",
    ),
    ("\nfn __action", "\n#[inline(always)]\nfn __action"),
];

fn main() -> Result<(), Box<dyn Error>> {
    if env::var(LANE_TABLE).as_deref() != Ok("disabled") {
        // Cargo's `[env]` does not apply under `cargo install`, and `set_var` is unsafe.
        let generator = Command::new(env::current_exe()?).env(LANE_TABLE, "disabled").status()?;
        return if generator.success() { Ok(()) } else { Err("LALRPOP failed".into()) };
    }
    println!("cargo::rerun-if-changed=grammar");
    // The reports let a test compare LALRPOP's automata with the workbench's.
    lalrpop::Configuration::new().force_build(true).emit_report(true).process_dir("grammar")?;
    for grammar in fs::read_dir("grammar")? {
        let parser =
            Path::new(&env::var("OUT_DIR")?).join(grammar?.file_name()).with_extension("rs");
        if parser.exists() {
            edit(&parser)?;
        }
    }
    Ok(())
}

fn edit(parser: &Path) -> Result<(), Box<dyn Error>> {
    let mut code = fs::read_to_string(parser)?;
    for (from, to) in EDITS {
        if !code.contains(from) {
            return Err(format!("LALRPOP no longer writes {from:?}; update build.rs").into());
        }
        code = code.replace(from, to);
    }
    Ok(fs::write(parser, code)?)
}
