//! Runs a case on another implementation, as a process.

use std::{
    fs::{self, File},
    io::{self, Read},
    process::{Child, Command, Stdio},
    time::{Duration, Instant},
};

use lrfront::suite::{Case, Exit, Outcome};
use wait_timeout::ChildExt;

/// A program that prints more than this is stopped.
const MAX_OUTPUT: u64 = 16 << 20;

#[derive(Clone, Debug)]
pub struct OtherImplementation {
    /// The program and its arguments.
    words: Vec<String>,
    time_limit: Duration,
}

impl OtherImplementation {
    /// Splits `command` at spaces, minding quotes. No shell ever sees it.
    pub fn new(command: &str, time_limit: Duration) -> Option<Self> {
        // On Windows a backslash is part of a path, and escapes nothing.
        let command = if cfg!(windows) { command.replace('\\', "/") } else { command.to_owned() };
        let mut words = shlex::split(&command).filter(|words| !words.is_empty())?;
        if !command.contains("{}") {
            words.push("{}".into());
        }
        Some(Self { words, time_limit })
    }

    pub fn program(&self) -> &str {
        &self.words[0]
    }

    /// Fails only if the program cannot be started at all.
    pub fn run<'a>(&self, case: &'a Case) -> io::Result<Outcome<'a>> {
        let (dialect, features) = case.dialect().unzip();
        let language = dialect.map(|dialect| dialect.language().name());
        let features: Vec<_> = features.iter().flatten().map(|feature| feature.name()).collect();

        // Files, not pipes: a pipe stays open for as long as any grandchild lives.
        let folder = tempfile::tempdir()?;
        let copy = folder.path().join(format!("case.{}", language.unwrap_or("txt")));
        let file = if case.is_file() && case.path().is_file() {
            case.path()
        } else {
            fs::write(&copy, case.input())?;
            &copy
        };
        let stdin = folder.path().join("stdin");
        let stdout = folder.path().join("stdout");
        fs::write(&stdin, case.stdin())?;
        let output = File::create(&stdout)?;

        let fill_in = |word: &String| {
            word.replace("{language}", language.unwrap_or_default())
                .replace("{dialect}", dialect.map_or("", |dialect| dialect.name()))
                .replace("{features}", &features.join(","))
                .replace("{}", &file.to_string_lossy())
        };
        let mut command = Command::new(self.program());
        command
            .args(self.words[1..].iter().map(fill_in))
            .stdin(File::open(stdin)?)
            .stdout(output.try_clone()?)
            .stderr(Stdio::null());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let exit = self.wait(command.spawn()?, &output)?;

        let mut printed = Vec::new();
        File::open(stdout)?.take(MAX_OUTPUT).read_to_end(&mut printed)?;
        Ok(case.judge(exit, &String::from_utf8_lossy(&printed)))
    }

    fn wait(&self, mut child: Child, output: &File) -> io::Result<Exit> {
        let started = Instant::now();
        let reason = loop {
            if let Some(status) = child.wait_timeout(Duration::from_millis(20))? {
                return Ok(status
                    .code()
                    .map_or_else(|| Exit::Crashed(status.to_string()), Exit::Status));
            } else if started.elapsed() > self.time_limit {
                break Exit::TimedOut(self.time_limit);
            } else if output.metadata()?.len() > MAX_OUTPUT {
                break Exit::PrintedTooMuch(MAX_OUTPUT);
            }
        };
        // The whole group, since a wrapper script leaves its child running.
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(&child),
            rustix::process::Signal::KILL,
        );
        child.kill()?;
        child.wait()?;
        Ok(reason)
    }
}
