//! Reads bytes, and refuses what is too large or is no text before reading it all.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use super::{SourceError, encoding::decode_any_text};

/// Offsets are `u32`, and the end of the text must be one too.
pub(super) const MAX_BYTES: u64 = u32::MAX as u64;

/// Reads a whole file, and refuses one that is too large before reading it.
pub(super) fn read_file(path: &Path) -> Result<Vec<u8>, SourceError> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    if size > MAX_BYTES {
        return Err(SourceError::TooLarge);
    }
    read_stream(file, size as usize)
}

/// Reads to the end of a stream, which may be endless.
pub(super) fn read_stream(mut stream: impl Read, size_hint: usize) -> Result<Vec<u8>, SourceError> {
    const SAMPLE: u64 = 1 << 16;
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size_hint).map_err(io::Error::from)?;
    stream.by_ref().take(SAMPLE).read_to_end(&mut bytes)?;
    if bytes.len() as u64 == SAMPLE {
        // A binary file is refused on its first block, however long it is.
        decode_any_text(bytes.clone())?;
        stream.take(MAX_BYTES + 1 - SAMPLE).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > MAX_BYTES { Err(SourceError::TooLarge) } else { Ok(bytes) }
}
