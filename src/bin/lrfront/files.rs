//! The one way that commands find, read and write their files.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, anyhow, bail};
use lrfront::{Locale, Source, SourceError, parse::Scanner};
use rayon::prelude::{IntoParallelRefIterator, ParallelIterator};
use walkdir::WalkDir;

use crate::{messages, status::LimitExceeded};

pub fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Reads a file, or standard input for `-`.
pub fn open(path: &Path, locale: Locale) -> anyhow::Result<Source> {
    let opened = if is_stdin(path) {
        Source::from_reader("<stdin>", io::stdin().lock())
    } else {
        Source::open(path)
    };
    opened.map_err(|error| unreadable(path, &error, locale))
}

/// The same, for a text that `scanner` is to cut.
pub fn open_text(path: &Path, scanner: &Scanner, locale: Locale) -> anyhow::Result<Source> {
    let opened = if is_stdin(path) {
        scanner.read("<stdin>", io::stdin().lock())
    } else {
        scanner.open(path)
    };
    opened.map_err(|error| unreadable(path, &error, locale))
}

/// Does `work` on the files in parallel, a batch at a time, and takes the results in their order.
pub fn for_each_in_order<T: Send>(
    paths: &[PathBuf],
    work: impl Fn(&Path) -> T + Sync,
    mut take: impl FnMut(T) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    const BATCH: usize = 256;
    for batch in paths.chunks(BATCH) {
        let results: Vec<T> = match batch {
            // Starting the threads takes longer than the work on one small file.
            [only] => vec![work(only)],
            _ => batch.par_iter().map(|path| work(path)).collect(),
        };
        results.into_iter().try_for_each(&mut take)?;
    }
    Ok(())
}

pub fn unreadable(path: &Path, error: &SourceError, locale: Locale) -> anyhow::Error {
    let cause = if path.is_dir() { messages::is_a_folder(locale) } else { error.message(locale) };
    let message = messages::cannot_read(locale, path.display(), cause);
    if let SourceError::TooLarge = error { LimitExceeded(message).into() } else { anyhow!(message) }
}

/// Each path, with a folder replaced by the files under it that have one of the `extensions`. With
/// none, any file will do.
pub fn expand(paths: &[PathBuf], extensions: &[&str]) -> anyhow::Result<Vec<PathBuf>> {
    let is_wanted = |path: &Path| {
        path.extension()
            .is_some_and(|own| extensions.iter().any(|known| own.eq_ignore_ascii_case(known)))
    };
    let is_visible = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let mut files = Vec::new();
    for path in paths {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        for entry in WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_visible) {
            let path = entry?.into_path();
            // A broken link is kept, so that opening it tells of it.
            if (extensions.is_empty() || is_wanted(&path)) && (path.is_file() || !path.exists()) {
                files.push(path);
            }
        }
    }
    Ok(files)
}

/// Refuses to write over one of the `inputs`, by any name.
pub fn protect(path: &Path, inputs: &[&Path], locale: Locale) -> anyhow::Result<()> {
    if inputs.iter().any(|input| same_file::is_same_file(input, path).unwrap_or(false)) {
        bail!(messages::overwrites_input(locale, path.display()));
    }
    Ok(())
}

/// Writes a file that is not one of the `inputs`.
pub fn write(path: &Path, bytes: &[u8], inputs: &[&Path], locale: Locale) -> anyhow::Result<()> {
    write_with(path, |file| file.write_all(bytes), inputs, locale)
}

/// What writes the content of a file or stream.
pub trait Content: FnOnce(&mut dyn Write) -> io::Result<()> {}

impl<F: FnOnce(&mut dyn Write) -> io::Result<()>> Content for F {}

pub fn write_with(
    path: &Path,
    content: impl Content,
    inputs: &[&Path],
    locale: Locale,
) -> anyhow::Result<()> {
    if path.is_file() {
        protect(path, inputs, locale)?;
    }
    replace(path, content).with_context(|| messages::cannot_write(locale, path.display()))
}

/// Replaces a file in one step, so that a failure leaves the old one whole.
fn replace(path: &Path, content: impl Content) -> io::Result<()> {
    // A link is followed, and a device such as /dev/stdout is written in place.
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return content(&mut fs::File::create(path)?);
    }
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target);
    // Made as any new file is, and not with the private permissions of a temporary one.
    let mut draft = tempfile::Builder::new()
        .prefix(".lrfront")
        .make_in(folder, |name| fs::File::create_new(name))?;
    content(&mut draft)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(&target).map(drop).map_err(|failure| failure.error)
}
