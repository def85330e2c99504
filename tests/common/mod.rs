//! Runs the built binary as a user would.

#![allow(dead_code, reason = "each test file uses some of these")]

use std::path::Path;

/// What a run of `lrfront` left behind.
#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error} in {self:?}"))
    }

    /// Both streams and the status, for a snapshot.
    pub fn transcript(&self) -> String {
        format!("{}{}[exit {}]", self.stdout, self.stderr, self.status)
    }
}

/// Runs `lrfront` in the project's folder. `arguments` are split as a shell would.
pub fn lrfront(arguments: &str, stdin: impl AsRef<[u8]>) -> Ran {
    lrfront_in(Path::new(env!("CARGO_MANIFEST_DIR")), arguments, stdin)
}

pub fn lrfront_in(folder: &Path, arguments: &str, stdin: impl AsRef<[u8]>) -> Ran {
    let output = assert_cmd::Command::new(env!("CARGO_BIN_EXE_lrfront"))
        .current_dir(folder)
        .args(shlex::split(arguments).expect("the arguments are quoted properly"))
        .env("LC_ALL", "C")
        .env_remove("CLICOLOR_FORCE")
        .write_stdin(stdin.as_ref())
        .output()
        .expect("the binary starts");
    let text = |bytes| String::from_utf8(bytes).expect("the output is UTF-8");
    let status = output.status.code().expect("no signal ended it");
    Ran { status, stdout: text(output.stdout), stderr: text(output.stderr) }
}
