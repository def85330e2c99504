//! The one way that commands find, read and write their files.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, anyhow, bail};
use walkdir::WalkDir;

use super::console::LimitExceeded;
use crate::{
    locale::{Locale, tr},
    source::{Source, SourceError, read_file, read_stream},
};

pub(super) fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Reads a file, or standard input for `-`.
pub(super) fn open(path: &Path, locale: Locale) -> anyhow::Result<Source> {
    let (name, bytes) = if is_stdin(path) {
        ("<stdin>".to_owned(), read_stream(io::stdin().lock(), 0))
    } else {
        (path.display().to_string(), read_file(path))
    };
    bytes
        .and_then(|bytes| Source::from_bytes(name, bytes))
        .map_err(|error| unreadable(path, &error, locale))
}

pub(super) fn unreadable(path: &Path, error: &SourceError, locale: Locale) -> anyhow::Error {
    let cause = match error {
        _ if path.is_dir() => {
            tr!(locale, "it is a folder; name a file in it", "é uma pasta; indique um arquivo dela")
        }
        SourceError::Io(error) if error.kind() == io::ErrorKind::NotFound => {
            tr!(
                locale,
                "there is no such file; check its name and folder",
                "o arquivo não existe; confira o nome e a pasta"
            )
        }
        SourceError::Io(error) => error.to_string(),
        SourceError::Binary => {
            tr!(locale, "{error}", "é um arquivo binário; salve-o como texto simples")
        }
        SourceError::TooLarge => {
            tr!(locale, "{error}", "um arquivo deve ter menos de 4 GiB; divida-o")
        }
    };
    let name = path.display();
    let message =
        tr!(locale, "cannot read `{name}`: {cause}", "não foi possível ler `{name}`: {cause}");
    if let SourceError::TooLarge = error { LimitExceeded(message).into() } else { anyhow!(message) }
}

/// Each path, with a folder replaced by the files under it that have one of the `extensions`.
pub(super) fn expand(paths: &[PathBuf], extensions: &[&str]) -> anyhow::Result<Vec<PathBuf>> {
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
            files.extend(Some(entry?.into_path()).filter(|path| is_wanted(path) && path.is_file()));
        }
    }
    Ok(files)
}

/// Refuses to write over one of the `inputs`, by any name.
pub(super) fn protect(path: &Path, inputs: &[&Path], locale: Locale) -> anyhow::Result<()> {
    if inputs.iter().any(|input| same_file::is_same_file(input, path).unwrap_or(false)) {
        let name = path.display();
        bail!(tr!(
            locale,
            "`{name}` is an input, and would be overwritten; choose another `--out`",
            "`{name}` é uma entrada e seria sobrescrito; escolha outro `--out`"
        ));
    }
    Ok(())
}

/// Replaces a file in one step, so that a failure leaves the old one whole.
pub(super) fn write(
    path: &Path,
    bytes: &[u8],
    inputs: &[&Path],
    locale: Locale,
) -> anyhow::Result<()> {
    let replace = || -> io::Result<()> {
        // A link is followed, and a device such as /dev/stdout is written in place.
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return fs::write(path, bytes);
        }
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(&target);
        // Made as any new file is, and not with the private permissions of a temporary one.
        let mut draft = tempfile::Builder::new()
            .prefix(".lrfront")
            .make_in(folder, |name| fs::File::create_new(name))?;
        draft.write_all(bytes)?;
        existing
            .map_or(Ok(()), |existing| draft.as_file().set_permissions(existing.permissions()))?;
        draft.persist(&target).map(drop).map_err(|failure| failure.error)
    };
    if path.is_file() {
        protect(path, inputs, locale)?;
    }
    let name = path.display();
    replace()
        .with_context(|| tr!(locale, "cannot write `{name}`", "não foi possível escrever `{name}`"))
}
