//! The one way that commands find and read their files.

use std::{
    io,
    path::{Path, PathBuf},
};

use walkdir::WalkDir;

use crate::{
    Locale, Source, SourceError,
    locale::tr,
    source::{read_file, read_stream},
};

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub(super) struct Unreadable {
    message: String,
    pub is_too_large: bool,
}

pub(super) fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Reads a file, or standard input for `-`.
pub(super) fn open(path: &Path, locale: Locale) -> Result<Source, Unreadable> {
    let (name, bytes) = if is_stdin(path) {
        ("<stdin>".to_owned(), read_stream(io::stdin().lock(), 0))
    } else {
        (path.display().to_string(), read_file(path))
    };
    bytes
        .and_then(|bytes| Source::from_bytes(name, bytes))
        .map_err(|error| unreadable(path, &error, locale))
}

pub(super) fn unreadable(path: &Path, error: &SourceError, locale: Locale) -> Unreadable {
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
    Unreadable { message, is_too_large: matches!(error, SourceError::TooLarge) }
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
