//! Reads bytes, and refuses what is too large or is no text before reading it all.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use super::{SourceError, encoding::decode_any_text, fast};

/// Offsets are `u32`, and the end of the text must be one too.
pub(super) const MAX_BYTES: u64 = u32::MAX as u64;
const SAMPLE: u64 = 1 << 16;

/// Reads a whole file, and refuses one that is too large before reading it.
pub(super) fn read_file(path: &Path) -> Result<Vec<u8>, SourceError> {
    let mut file = File::open(path)?;
    let metadata = file.metadata()?;
    let size = metadata.len();
    if size > MAX_BYTES {
        return Err(SourceError::TooLarge);
    }
    let sample = read_sample(&mut file)?;
    match fast::read_in_halves(path, &file, &metadata) {
        Some(bytes) => Ok(bytes),
        None => read_rest(file, sample, size as usize),
    }
}

/// Reads to the end of a stream, which may be endless.
pub(super) fn read_stream(mut stream: impl Read) -> Result<Vec<u8>, SourceError> {
    let sample = read_sample(&mut stream)?;
    read_rest(stream, sample, 0)
}

/// A binary file is refused on its first block, however long it is.
fn read_sample(stream: impl Read) -> Result<Vec<u8>, SourceError> {
    let mut bytes = Vec::new();
    stream.take(SAMPLE).read_to_end(&mut bytes)?;
    if bytes.len() as u64 == SAMPLE {
        decode_any_text(bytes.clone())?;
    }
    Ok(bytes)
}

fn read_rest(
    stream: impl Read,
    mut bytes: Vec<u8>,
    size_hint: usize,
) -> Result<Vec<u8>, SourceError> {
    if bytes.len() as u64 == SAMPLE {
        bytes.try_reserve_exact(size_hint.saturating_sub(bytes.len())).map_err(io::Error::from)?;
        stream.take(MAX_BYTES + 1 - SAMPLE).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > MAX_BYTES { Err(SourceError::TooLarge) } else { Ok(bytes) }
}
