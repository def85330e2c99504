//! Speed: tests many bytes at a time, and reads a large file on two cores.

use std::{
    fs::{File, Metadata},
    io,
    path::Path,
    thread,
};

use crate::parallel::has_second_core;

/// For fewer bytes, a thread costs more than it saves.
const BYTES_FOR_HALVES: u64 = 1 << 21;

/// All the bytes of `file`, which is open at `path`, and was as `before` says. Most of the time goes on the first touch of each
/// page, and two threads share that. `None` if it is not worth it, or if anything goes wrong: the plain
/// way then reads the file, or says why it cannot.
pub(super) fn read_in_halves(path: &Path, file: &File, before: &Metadata) -> Option<Vec<u8>> {
    if before.len() < BYTES_FOR_HALVES || !before.is_file() || !has_second_core() {
        return None;
    }
    let read = |start: usize, half: &mut [u8]| read_at(path, file, start as u64, half).ok();
    let mut bytes = bytemuck::allocation::try_zeroed_vec(before.len().try_into().ok()?).ok()?;
    let middle = bytes.len() / 2;
    let (first, second) = bytes.split_at_mut(middle);
    thread::scope(|scope| {
        let other = thread::Builder::new().spawn_scoped(scope, || read(middle, second)).ok()?;
        read(0, first).and(other.join().ok()?)
    })?;
    // The file may have been rewritten or replaced meanwhile.
    let version = |metadata: &Metadata| (metadata.len(), metadata.modified().ok());
    (version(&path.metadata().ok()?) == version(before)).then_some(bytes)
}

/// It leaves the place of `file` as it is.
#[cfg(unix)]
fn read_at(_: &Path, file: &File, start: u64, bytes: &mut [u8]) -> io::Result<()> {
    std::os::unix::fs::FileExt::read_exact_at(file, bytes, start)
}

/// It opens the file again, since Windows lets one handle do one read at a time.
#[cfg(not(unix))]
fn read_at(path: &Path, _: &File, start: u64, bytes: &mut [u8]) -> io::Result<()> {
    use std::io::{Read, Seek};

    let mut file = File::open(path)?;
    file.seek(io::SeekFrom::Start(start))?;
    file.read_exact(bytes)
}

/// The same as `!bytes.iter().copied().any(is_sought)`. It has no early exit within a block, so the
/// compiler vectorizes it.
pub(super) fn has_none(bytes: &[u8], is_sought: impl Fn(u8) -> bool) -> bool {
    bytes.chunks(4096).all(|block| block.iter().fold(true, |none, &byte| none & !is_sought(byte)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_halves_are_the_whole_file() {
        let mut bytes = vec![0; BYTES_FOR_HALVES as usize + 1];
        fastrand::Rng::with_seed(0).fill(&mut bytes);
        let path = std::env::temp_dir().join(format!("lrfront-halves-{}", fastrand::u64(..)));
        std::fs::write(&path, &bytes).unwrap();
        let read = read_in_halves(&path, &File::open(&path).unwrap(), &path.metadata().unwrap());
        std::fs::remove_file(&path).unwrap();
        assert!(read == has_second_core().then_some(bytes));
    }
}
