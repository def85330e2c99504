//! Runs a case on another implementation, and compares its exit status and output.

use std::{
    fs::{self, File},
    io::{self, Read},
    process::{Child, Command, ExitStatus, Stdio},
    time::{Duration, Instant},
};

use wait_timeout::ChildExt;

use super::{Case, Outcome, SectionKind, expectation::Stage};
use crate::{
    lang::{Analysis, Goal, Language, Variant},
    source::Source,
};

/// A program that prints more than this is stopped.
const MAX_OUTPUT: u64 = 16 << 20;

#[derive(Clone, Debug)]
pub(crate) struct OtherImplementation {
    /// The program and its arguments.
    words: Vec<String>,
    pub time_limit: Duration,
}

impl OtherImplementation {
    /// Splits `command` at spaces, minding quotes. No shell ever sees it.
    pub fn new(command: &str, time_limit: Duration) -> Option<Self> {
        // On Windows a backslash is part of a path, and escapes nothing.
        let command = if cfg!(windows) { command.replace('\\', "/") } else { command.to_owned() };
        let mut words = shlex::split(&command).filter(|words| !words.is_empty())?;
        words.extend((!command.contains("{}")).then(|| "{}".into()));
        Some(Self { words, time_limit })
    }

    pub fn program(&self) -> &str {
        &self.words[0]
    }

    /// Fails only if the program cannot be started at all.
    pub fn run(&self, case: &Case) -> io::Result<Outcome> {
        let source = Source::new("", case.source.as_str()).map_err(io::Error::other)?;
        let variant = (case.settings.grammar.is_none()).then(|| {
            Analysis::new(&source, &case.options(&source).max_diagnostics(0), Goal::Attributes)
                .variant
        });
        let language = variant.map(Variant::language);
        let features = variant.map(|variant| variant.added_names().join(",")).unwrap_or_default();

        // Files, not pipes: a pipe stays open for as long as any grandchild lives.
        let folder = tempfile::tempdir()?;
        let [file, stdin, stdout] =
            [&format!("case.{}", language.map_or("txt", Language::name)), "stdin", "stdout"]
                .map(|name| folder.path().join(name));
        fs::write(&file, &case.source)?;
        fs::write(&stdin, case.text(SectionKind::Stdin).unwrap_or_default())?;
        let fill_in = |word: &String| {
            let word = word
                .replace("{language}", language.map_or("", Language::name))
                .replace("{dialect}", variant.map_or("", |variant| variant.dialect.name()))
                .replace("{features}", &features);
            word.replace("{}", &file.to_string_lossy())
        };
        let (mut command, output) = (Command::new(self.program()), File::create(&stdout)?);
        command
            .args(self.words[1..].iter().map(fill_in))
            .stdin(File::open(stdin)?)
            .stdout(output.try_clone()?)
            .stderr(Stdio::null());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let ended = self.wait(command.spawn()?, &output)?;

        let mut outcome = Outcome::default();
        let is_refused = case.settings.must_be_refused || case.expects(Stage::Error);
        let expected = if is_refused || case.expects(Stage::Runtime) {
            "refused: an exit status other than 0"
        } else {
            "accepted: exit status 0"
        };
        match ended.map(|status| (status.code(), status)) {
            Err(reason) => outcome.wrong_verdict(expected, &reason),
            Ok((None, status)) => outcome.wrong_verdict(expected, &format!("crashed: {status}")),
            Ok((Some(code), _)) if (code == 0) != expected.starts_with("accepted") => {
                outcome.wrong_verdict(expected, &format!("exit status {code}"))
            }
            Ok(_) if is_refused => {}
            Ok(_) => {
                let mut printed = Vec::new();
                File::open(stdout)?.take(MAX_OUTPUT).read_to_end(&mut printed)?;
                outcome
                    .compare_output(case, &String::from_utf8_lossy(&printed).replace("\r\n", "\n"));
            }
        }
        Ok(outcome)
    }

    /// Its status, or why it was stopped.
    fn wait(&self, mut child: Child, output: &File) -> io::Result<Result<ExitStatus, String>> {
        let started = Instant::now();
        let ended = loop {
            if let Some(status) = child.wait_timeout(Duration::from_millis(20))? {
                return Ok(Ok(status));
            } else if started.elapsed() > self.time_limit {
                break format!("timed out: stopped at the time limit of {:?}", self.time_limit);
            } else if output.metadata()?.len() > MAX_OUTPUT {
                break format!("stopped after printing {} MiB", MAX_OUTPUT >> 20);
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
        Ok(Err(ended))
    }
}
