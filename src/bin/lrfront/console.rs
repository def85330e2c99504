//! Standard output and standard error: locale, colour, and what a failure looks like.

use std::{
    env,
    io::{self, Write},
    path::Path,
};

use anstream::{
    AutoStream, ColorChoice,
    stream::{AsLockedWrite, RawStream},
};
use anstyle::AnsiColor;
use lrfront::{
    Diagnostic, Locale, Source, Style, diagnostic::Format, printable, view::parse::Findings,
};

use crate::{
    files, messages,
    status::{LimitExceeded, Status},
};

#[derive(Clone, Copy, Debug)]
pub struct Console {
    /// With no colour.
    pub style: Style,
    stdout_colour: ColorChoice,
    stderr_colour: ColorChoice,
}

impl Console {
    pub fn new(locale: Option<Locale>, color: clap::ColorChoice, ascii: bool) -> Self {
        let (stdout_colour, stderr_colour) = match color {
            clap::ColorChoice::Auto => {
                (AutoStream::choice(&io::stdout()), AutoStream::choice(&io::stderr()))
            }
            clap::ColorChoice::Always => (ColorChoice::Always, ColorChoice::Always),
            clap::ColorChoice::Never => (ColorChoice::Never, ColorChoice::Never),
        };
        let locale = locale.or_else(locale_of_environment).unwrap_or_default();
        Self { style: Style::new(locale).ascii(ascii), stdout_colour, stderr_colour }
    }

    pub fn locale(self) -> Locale {
        self.style.locale()
    }

    /// The style for [`print_coloured`](Self::print_coloured).
    pub fn stdout_style(self) -> Style {
        self.style.colour(self.stdout_colour != ColorChoice::Never)
    }

    /// The style for [`eprint`](Self::eprint).
    pub fn stderr_style(self) -> Style {
        self.style.colour(self.stderr_colour != ColorChoice::Never)
    }

    /// Writes a result.
    pub fn print(self, text: impl AsRef<[u8]>) -> io::Result<()> {
        write_flushed(io::stdout().lock(), |stream| stream.write_all(text.as_ref()))
    }

    /// Writes a result that may have colour codes.
    pub fn print_coloured(self, text: &str) -> io::Result<()> {
        write_coloured(io::stdout().lock(), text, self.stdout_colour)
    }

    /// Writes a result to the file `out`, which must not be one of the `inputs`, or else prints it.
    pub fn deliver(self, text: &str, out: Option<&Path>, inputs: &[&Path]) -> anyhow::Result<()> {
        self.deliver_with(|stream| stream.write_all(text.as_bytes()), out, inputs)
    }

    /// The same, for a result that is written in parts.
    pub fn deliver_with(
        self,
        content: impl files::Content,
        out: Option<&Path>,
        inputs: &[&Path],
    ) -> anyhow::Result<()> {
        match out.filter(|path| !files::is_stdin(path)) {
            Some(path) => files::write_with(path, content, inputs, self.locale()),
            None => Ok(write_flushed(io::stdout().lock(), content)?),
        }
    }

    /// Writes a message that may have colour codes. If that fails, there is nowhere left to say so.
    pub fn eprint(self, text: &str) {
        let _ = write_coloured(io::stderr().lock(), text, self.stderr_colour);
    }

    /// Writes a line of the product's own words to standard error.
    pub fn say(self, line: &str) {
        self.eprint(&format!("{}\n", printable(&self.style.words(line))));
    }

    pub fn diagnostic(self, source: &Source, diagnostic: &Diagnostic) {
        self.eprint(&diagnostic.render(source, Format::Human, self.stderr_style()));
    }

    pub fn diagnostics(self, source: &Source, diagnostics: &[Diagnostic], format: Format) {
        self.eprint(&Findings::new(source, diagnostics).render(format, self.stderr_style()));
    }

    /// Reports why a command, or its work on one file, could not go on.
    pub fn failure(self, error: &anyhow::Error) -> Status {
        if error.downcast_ref().is_some_and(is_closed_pipe) {
            return Status::Success;
        }
        let (code, status) = if error.is::<LimitExceeded>() {
            ("[limit-exceeded]", Status::Fault)
        } else {
            ("", Status::Usage)
        };
        let look = AnsiColor::Red.on_default().bold();
        let word = messages::error(self.locale());
        let causes = error.chain().map(|cause| match cause.downcast_ref() {
            Some(error) => messages::system_error(self.locale(), error),
            None => cause.to_string(),
        });
        let message = causes.collect::<Vec<_>>().join(": ");
        self.eprint(&format!(
            "{look}{word}{code}{look:#}: {}\n",
            printable(&self.style.words(&message))
        ));
        status
    }
}

fn locale_of_environment() -> Option<Locale> {
    let mut tags =
        ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(|name| env::var(name).ok());
    Locale::from_tag(&tags.find(|tag| !tag.is_empty())?)
}

/// Drops the colour codes if the stream is to have none, and translates them for an old Windows
/// console.
fn write_coloured(
    stream: impl RawStream + AsLockedWrite,
    text: &str,
    colour: ColorChoice,
) -> io::Result<()> {
    if text.contains('\x1b') {
        write_flushed(AutoStream::new(stream, colour), |stream| stream.write_all(text.as_bytes()))
    } else {
        write_flushed(stream, |stream| stream.write_all(text.as_bytes()))
    }
}

fn write_flushed(mut stream: impl Write, content: impl files::Content) -> io::Result<()> {
    match content(&mut stream).and_then(|()| stream.flush()) {
        Err(error) if is_closed_pipe(&error) => Ok(()),
        written => written,
    }
}

/// A reader that has gone, as `head` does, is no error.
fn is_closed_pipe(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::BrokenPipe
}
