//! Why a file cannot be read.

use std::io;

/// Why a file could not become a [`Source`](super::Source).
#[derive(Debug)]
#[non_exhaustive]
pub enum SourceError {
    /// The operating system could not read it.
    Io(io::Error),
    /// It is not text.
    Binary,
    /// It has 4 GiB or more.
    TooLarge,
}

impl From<io::Error> for SourceError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl std::error::Error for SourceError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::Io(error) = self { error.source() } else { None }
    }
}
