//! Runs whole processes, in turn, and times them.

use std::{
    fs,
    path::Path,
    process::{Command, Output, Stdio},
    time::Instant,
};

pub const LRFRONT: &str = env!("CARGO_BIN_EXE_lrfront");

/// A folder of the build, where the commands run and their files are.
pub fn folder() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
}

fn command(words: &[&str]) -> Command {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).current_dir(folder());
    command
}

pub fn output(words: &[&str]) -> Output {
    command(words)
        .output()
        .unwrap_or_else(|error| panic!("cannot start {}: {error}; install it", words[0]))
}

/// What a command that must succeed prints.
pub fn run(words: &[&str]) -> String {
    let output = output(words);
    assert!(output.status.success(), "{words:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

pub fn on_one_core<'a>(words: &[&'a str]) -> Vec<&'a str> {
    [&["taskset", "-c", "0"], words].concat()
}

/// Compiles a parser and its lexer, with flex's fastest tables. Gives the path of the program.
pub fn build_peer(name: &str, parser: &str, lexer: &str) -> String {
    let program = format!("{name}-peer");
    fs::write(folder().join("peer.y"), parser).unwrap();
    fs::write(folder().join("peer.l"), lexer).unwrap();
    run(&["bison", "-Wall", "-Werror", "-d", "-o", "peer.c", "peer.y"]);
    run(&["flex", "-Cf", "-o", "lexer.c", "peer.l"]);
    run(&["cc", "-O2", "-Wall", "-Werror", "peer.c", "lexer.c", "-lm", "-o", &program]);
    folder().join(program).to_str().unwrap().to_owned()
}

/// The median seconds of each command. They take turns, so noise falls on all alike. The order
/// varies, since a process runs slower or faster for the one before it.
pub fn race<const N: usize>(rounds: usize, commands: [&[&str]; N]) -> [f64; N] {
    let mut seconds = [(); N].map(|()| Vec::new());
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..rounds {
        let mut turns: Vec<_> = commands.iter().zip(&mut seconds).collect();
        random.shuffle(&mut turns);
        for (words, seconds) in turns {
            let started = Instant::now();
            let status = command(words).stdout(Stdio::null()).stderr(Stdio::null()).status();
            seconds.push(started.elapsed().as_secs_f64());
            assert!(
                status.is_ok_and(|status| matches!(status.code(), Some(0 | 1))),
                "{words:?} did not end normally"
            );
        }
    }
    seconds.map(|mut seconds| *seconds.select_nth_unstable_by(rounds / 2, f64::total_cmp).1)
}

/// The peak resident memory of a command in bytes, by GNU time.
pub fn peak_memory(words: &[&str]) -> f64 {
    let stderr = output(&[&["time", "-f", "\n%M"], words].concat()).stderr;
    let kibibytes =
        String::from_utf8_lossy(&stderr).lines().last().and_then(|line| line.parse::<f64>().ok());
    1024.0 * kibibytes.expect("GNU time prints the memory last")
}
