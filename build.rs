//! Turns each file of `grammar/` into a table-driven LALR(1) parser.

use std::{env, error::Error, fs, path::Path, process::Command};

/// LALRPOP ignores `#[LALR]`, and builds lane-table LR(1) instead, unless this says `disabled`.
const LANE_TABLE: &str = "LALRPOP_LANE_TABLE";

/// Replaces each `from` in the generated code.
struct Edit {
    from: &'static str,
    to: &'static str,
}

/// The tables and reductions stay as LALRPOP wrote them. Only the first edit changes what a parser
/// does; the others are for speed.
const EDITS: [Edit; 6] = [
    // Our LR loop instead of LALRPOP's. src/parse/driver.rs says why.
    Edit { from: "__state_machine::Parser::drive(", to: "crate::parse::driver::drive(" },
    // With the reductions and their semantic actions inside the loop, the stacks' pointers stay in
    // registers.
    Edit { from: "\n    fn __reduce", to: "\n    #[inline(always)]\n    fn __reduce" },
    Edit { from: "\n        fn reduce(", to: "\n        #[inline(always)]\n        fn reduce(" },
    Edit { from: "\nfn __action", to: "\n#[inline(always)]\nfn __action" },
    // ACTION and GOTO, laid out by columns. src/parse/fast/columns.rs says why.
    Edit {
        from: "fn __action(state: i8,",
        to: "crate::parse::in_columns!(__action, __action_cell, __TERMINAL.len());
        const fn __action_cell(state: i8,",
    },
    Edit {
        from: "fn __goto(state: i8,",
        // These grammars have fewer nonterminals than states.
        to: "crate::parse::in_columns!(__goto, __goto_cell, __EOF_ACTION.len());
        const fn __goto_cell(state: i8,",
    },
];

fn main() -> Result<(), Box<dyn Error>> {
    if env::var(LANE_TABLE).as_deref() == Ok("disabled") { generate() } else { rerun_for_lalr() }
}

/// Runs this script again with the variable set. Cargo's `[env]` does not apply under
/// `cargo install`, and `set_var` is unsafe.
fn rerun_for_lalr() -> Result<(), Box<dyn Error>> {
    let status = Command::new(env::current_exe()?).env(LANE_TABLE, "disabled").status()?;
    if status.success() { Ok(()) } else { Err("LALRPOP failed".into()) }
}

fn generate() -> Result<(), Box<dyn Error>> {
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
    for Edit { from, to } in EDITS {
        if !code.contains(from) {
            return Err(format!("LALRPOP no longer writes {from:?}; update build.rs").into());
        }
        code = code.replace(from, to);
    }
    Ok(fs::write(parser, code)?)
}
