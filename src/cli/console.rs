//! Standard output and standard error: locale, colour, and what a failure looks like.

use std::{
    env,
    io::{self, Write},
    path::Path,
};

use anstream::AutoStream;
use clap::ColorChoice;

use super::{Status, files};
use crate::{
    diagnostic::{Diagnostic, Format},
    locale::{Locale, Style},
    source::{Source, escape_controls, printable},
};

/// A failure that is the input's fault, and has no place in a text.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(super) struct LimitExceeded(pub String);

#[derive(Clone, Copy, Debug)]
pub(super) struct Console {
    pub style: Style,
    color: anstream::ColorChoice,
}

impl Console {
    pub fn new(locale: Option<Locale>, color: ColorChoice, ascii: bool) -> Self {
        let tag = ["LC_ALL", "LC_MESSAGES", "LANG"]
            .into_iter()
            .filter_map(|name| env::var(name).ok())
            .find(|tag| !tag.is_empty());
        let locale = locale.or_else(|| Locale::from_tag(&tag?)).unwrap_or_default();
        let color = match color {
            ColorChoice::Auto => anstream::ColorChoice::Auto,
            ColorChoice::Always => anstream::ColorChoice::Always,
            ColorChoice::Never => anstream::ColorChoice::Never,
        };
        Self { style: Style::new(locale).ascii(ascii), color }
    }

    pub fn locale(self) -> Locale {
        self.style.locale
    }

    /// Writes a result. A reader that has gone, as `head` does, is no error.
    pub fn print(self, text: impl AsRef<[u8]>) -> io::Result<()> {
        let mut stdout = io::stdout().lock();
        match stdout.write_all(text.as_ref()).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            written => written,
        }
    }

    /// Writes a result that has colour codes.
    pub fn print_coloured(self, text: String) -> io::Result<()> {
        let choice = AutoStream::new(io::stdout(), self.color).current_choice();
        self.print(Self::painted(text.as_bytes(), choice))
    }

    /// Writes a result to the file `out`, which must not be one of the `inputs`, or else prints it.
    pub fn deliver(self, text: &str, out: Option<&Path>, inputs: &[&Path]) -> anyhow::Result<()> {
        match out.filter(|path| !files::is_stdin(path)) {
            Some(path) => files::write(path, text.as_bytes(), inputs, self.locale()),
            None => Ok(self.print(text)?),
        }
    }

    /// Writes a message that may have colour codes. If that fails, there is nowhere left to say so.
    pub fn eprint(self, text: impl AsRef<[u8]>) {
        let mut stderr = AutoStream::new(io::stderr().lock(), self.color);
        let _ = stderr.write_all(&Self::painted(text.as_ref(), stderr.current_choice()));
    }

    /// Strips the colour in one pass, since the stream would make a system call for each run.
    fn painted(text: &[u8], choice: anstream::ColorChoice) -> Vec<u8> {
        match choice {
            anstream::ColorChoice::Never => anstream::adapter::strip_bytes(text).into_vec(),
            _ => text.to_vec(),
        }
    }

    pub fn diagnostic(self, source: &Source, diagnostic: &Diagnostic) {
        self.eprint(diagnostic.render(source, Format::Human, self.style.colour(true)));
    }

    /// Reports why a command, or its work on one file, could not go on.
    pub fn failure(self, error: &anyhow::Error) -> Status {
        if error
            .downcast_ref::<io::Error>()
            .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
        {
            return Status::Success;
        }
        let is_limit = error.is::<LimitExceeded>();
        let (word, code) =
            (self.locale().pick("error", "erro"), if is_limit { "[limit-exceeded]" } else { "" });
        let message = format!("{error:#}");
        self.eprint(format!(
            "\x1b[1;31m{word}{code}\x1b[0m: {}\n",
            printable(&self.style.words(&message))
        ));
        if is_limit { Status::Fault } else { Status::Usage }
    }
}

/// JSON and a line end.
pub(super) fn json_line(value: &serde_json::Value, pretty: bool) -> String {
    escape_controls(if pretty { format!("{value:#}\n") } else { format!("{value}\n") })
}
