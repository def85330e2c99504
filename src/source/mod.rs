//! From bytes to text, and from offsets to lines and columns. Every input is read through here.

mod encoding;
mod lines;
mod printable;

use std::{fs::File, io, io::Read, ops::Range, path::Path, sync::OnceLock};

pub(crate) use encoding::Encoding;
use encoding::normalize;
use lines::LineIndex;
pub(crate) use printable::{clipped, printable};

/// Offsets are `u32`, and the end of the text must be one too.
const MAX_BYTES: u64 = u32::MAX as u64;

/// Why a file could not become a [`Source`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SourceError {
    /// The operating system could not read it.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// It is not text.
    #[error("this is a binary file; save it as plain text")]
    Binary,
    /// It has 4 GiB or more.
    #[error("a file must be smaller than 4 GiB; split it")]
    TooLarge,
}

/// A range of bytes in the text of a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: u32, end: u32) -> Self {
        Self { start, end }
    }

    /// The empty span at `offset`.
    pub fn at(offset: u32) -> Self {
        Self::new(offset, offset)
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self::new(self.start, last.end)
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self::new(range.start as u32, range.end as u32)
    }
}

/// The text of a program, grammar or suite, and the name that messages call it by.
///
/// The text is normalized: lines end in `\n`, every kind of space is a space or a tab, and
/// zero-width characters are gone.
#[derive(Debug)]
pub struct Source {
    name: String,
    text: String,
    /// Built on first use: a clean `check` never needs it.
    lines: OnceLock<LineIndex>,
}

impl Source {
    /// Takes text that is already decoded.
    ///
    /// # Errors
    /// [`SourceError::TooLarge`].
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Result<Self, SourceError> {
        let text = normalize(text.into());
        if text.len() as u64 > MAX_BYTES {
            return Err(SourceError::TooLarge);
        }
        Ok(Self { name: name.into(), text, lines: OnceLock::new() })
    }

    /// Decodes UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
    ///
    /// # Errors
    /// [`SourceError::Binary`] or [`SourceError::TooLarge`].
    pub fn from_bytes(name: impl Into<String>, bytes: Vec<u8>) -> Result<Self, SourceError> {
        Self::new(name, Encoding::decode(bytes)?.0)
    }

    /// Reads a file, as [`from_bytes`](Self::from_bytes) does.
    ///
    /// # Errors
    /// Any [`SourceError`].
    pub fn open(path: impl AsRef<Path>) -> Result<Self, SourceError> {
        Self::from_bytes(path.as_ref().display().to_string(), read_file(path.as_ref())?)
    }

    /// The name given when it was made; for a file, its path.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The normalized text.
    pub fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn len(&self) -> u32 {
        self.text.len() as u32
    }

    pub(crate) fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    /// The text of `span`, made fit to stand in a message: short, printable and on one line.
    pub(crate) fn quote(&self, span: Span) -> String {
        clipped(self.slice(span), 40)
    }

    /// The line that holds `offset`, from 1.
    pub(crate) fn line(&self, offset: u32) -> usize {
        self.lines().line(offset)
    }

    /// The column of `offset` in characters, from 1.
    pub(crate) fn column(&self, offset: u32) -> usize {
        self.lines().column(&self.text, offset)
    }

    /// The line that holds `offset`, without its line end.
    pub(crate) fn line_span(&self, offset: u32) -> Span {
        self.numbered_line(self.line(offset))
    }

    /// The line with this number, from 1, without its line end.
    pub(crate) fn numbered_line(&self, line: usize) -> Span {
        self.lines().span(line, self.len())
    }

    fn lines(&self) -> &LineIndex {
        self.lines.get_or_init(|| LineIndex::new(&self.text))
    }
}

/// Reads a whole file, and refuses one that is too large before reading it.
pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>, SourceError> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    if size > MAX_BYTES {
        return Err(SourceError::TooLarge);
    }
    read_stream(file, size as usize)
}

/// Reads to the end of a stream, which may be endless.
pub(crate) fn read_stream(mut stream: impl Read, size_hint: usize) -> Result<Vec<u8>, SourceError> {
    const SAMPLE: u64 = 1 << 16;
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size_hint).map_err(io::Error::from)?;
    stream.by_ref().take(SAMPLE).read_to_end(&mut bytes)?;
    if bytes.len() as u64 == SAMPLE {
        // A binary file is refused on its first block, however long it is.
        Encoding::decode(bytes.clone())?;
        stream.take(MAX_BYTES + 1 - SAMPLE).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > MAX_BYTES { Err(SourceError::TooLarge) } else { Ok(bytes) }
}
