//! `--format`, for the commands that show a view.

use std::path::Path;

use anyhow::ensure;
use lrfront::{Locale, render::Format};

use crate::{
    messages,
    names::{Named, named},
};

pub fn parser() -> Named<Format> {
    named(Format::all().map(Format::name), Format::from_name)
}

/// The one of `formats` that a file's extension names, or else the first.
pub fn for_file(path: Option<&Path>, formats: &[Format]) -> Format {
    let extension =
        path.and_then(Path::extension).map(|text| text.to_string_lossy().to_lowercase());
    let named = extension.and_then(|extension| Format::from_name(&extension));
    named.filter(|format| formats.contains(format)).unwrap_or(formats[0])
}

pub fn require_among(format: Format, formats: &[Format], locale: Locale) -> anyhow::Result<()> {
    let others = locale.one_of(formats.iter().map(|format| format!("`{}`", format.name())));
    ensure!(formats.contains(&format), messages::unsuitable_format(locale, format.name(), others));
    Ok(())
}
