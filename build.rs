//! Turns each file of `grammar/` into a table-driven LALR(1) parser.

#[path = "build/reductions.rs"]
mod reductions;
#[path = "build/replay.rs"]
mod replay;

use std::{env, error::Error, fs, path::Path, process::Command};

/// LALRPOP ignores `#[LALR]`, and builds lane-table LR(1) instead, unless this says `disabled`.
const LANE_TABLE: &str = "LALRPOP_LANE_TABLE";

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
            let code = edited(&fs::read_to_string(&parser)?)
                .map_err(|text| format!("LALRPOP no longer writes {text:?}; update build.rs"))?;
            fs::write(parser, code)?;
        }
    }
    Ok(())
}

/// The tables and reductions stay as LALRPOP wrote them. An error is a text that `code` lacks.
fn edited(code: &str) -> Result<String, &'static str> {
    const PARSER: &str = "    pub struct ProgramParser {";
    let edits = [
        // Our LR loop instead of LALRPOP's. src/parse/driver.rs says why.
        ("__state_machine::Parser::drive(", "crate::parse::driver::drive("),
        // `parse` is the way in. It leaves a small text to `ProgramParser`.
        (PARSER, &(replay::parser(code)? + PARSER)),
        (
            "pub use self::__parse__Program::ProgramParser;",
            "pub(crate) use __parse__Program::parse;",
        ),
        // A call would cost as much as most actions do.
        ("\nfn __action", "\n#[inline(always)]\nfn __action"),
    ];
    edits.into_iter().try_fold(code.to_owned(), |code, (from, to)| {
        if code.contains(from) { Ok(code.replace(from, to)) } else { Err(from) }
    })
}
