//! The text that every reader works on.

use std::{io::Read, path::Path, sync::OnceLock};

use super::{
    Encoding, SourceError, Span, clipped,
    encoding::{decode_any_text, normalize},
    lines::LineIndex,
    read::{MAX_BYTES, read_file, read_stream},
};

/// What becomes of CRLF and CR in a text that is otherwise kept as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LineEnds {
    Kept,
    /// They become LF.
    Unified,
}

/// The text of a program, grammar or suite, and the name that messages call it by.
///
/// The text is normalized: lines end in `\n`, every kind of space is a space or a tab, and
/// zero-width characters are gone. Only a [`Scanner`](crate::parse::Scanner) reads one that is not.
#[derive(Clone, Debug)]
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
        Self::as_it_is(name.into(), normalize(text.into()))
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

    /// Reads a stream to its end, as [`from_bytes`](Self::from_bytes) does.
    ///
    /// # Errors
    /// Any [`SourceError`].
    pub fn from_reader(name: impl Into<String>, reader: impl Read) -> Result<Self, SourceError> {
        Self::from_bytes(name, read_stream(reader)?)
    }

    /// Reads a file, and changes no character but perhaps its line ends.
    pub(crate) fn open_exactly(path: &Path, line_ends: LineEnds) -> Result<Self, SourceError> {
        Self::exact(path.display().to_string(), read_file(path)?, line_ends)
    }

    pub(crate) fn read_exactly(
        name: String,
        reader: impl Read,
        line_ends: LineEnds,
    ) -> Result<Self, SourceError> {
        Self::exact(name, read_stream(reader)?, line_ends)
    }

    fn exact(name: String, bytes: Vec<u8>, line_ends: LineEnds) -> Result<Self, SourceError> {
        let mut text = decode_any_text(bytes)?;
        if line_ends == LineEnds::Unified && text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Self::as_it_is(name, text)
    }

    /// Takes a text as it is.
    pub(crate) fn as_it_is(name: String, text: String) -> Result<Self, SourceError> {
        if text.len() as u64 > MAX_BYTES {
            return Err(SourceError::TooLarge);
        }
        Ok(Self { name, text, lines: OnceLock::new() })
    }

    /// The name given when it was made; for a file, its path.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The normalized text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line and the column in characters, both from 1, of a byte offset in [`text`](Self::text).
    /// `None` if no character starts there, and it is not the end.
    ///
    /// Use it to find a range in the original text, whose offsets differ once it is normalized.
    ///
    /// ```
    /// use lrfront::{Options, Source};
    ///
    /// let source = Source::new("half.rpn", "(1 2 +)\r\n(10.0 3 /)")?;
    /// let range = lrfront::check(&source, &Options::default())[0].range();
    /// assert_eq!(source.line_and_column(range.start), Some((2, 9)));
    /// assert_eq!(source.line_and_column(range.end), Some((2, 10)));
    /// assert_eq!(source.line_and_column(100), None);
    /// # Ok::<(), lrfront::SourceError>(())
    /// ```
    pub fn line_and_column(&self, offset: usize) -> Option<(usize, usize)> {
        let is_place = self.text.is_char_boundary(offset);
        is_place.then(|| (self.line(offset as u32), self.column(offset as u32)))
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
        let span = self.lines().span(line, self.len());
        Span::new(span.start, span.end - u32::from(self.slice(span).ends_with('\r')))
    }

    fn lines(&self) -> &LineIndex {
        self.lines.get_or_init(|| LineIndex::new(&self.text))
    }
}
