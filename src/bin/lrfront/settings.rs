//! Finds the `lrfront.toml` of a program.

use std::{
    collections::BTreeMap,
    path::{self, Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use anyhow::anyhow;
use lrfront::{Locale, lang::Settings};

use crate::files;

const FILE_NAME: &str = "lrfront.toml";

/// The files read so far. Each is read once, however many programs it serves.
#[derive(Debug, Default)]
pub struct SettingsFiles(Mutex<BTreeMap<PathBuf, Settings>>);

impl SettingsFiles {
    /// What the `named` file says, or else the nearest to `program`.
    pub fn settings(
        &self,
        named: Option<&Path>,
        program: &Path,
        locale: Locale,
    ) -> anyhow::Result<Settings> {
        let Some(path) = named.map(Path::to_owned).or_else(|| nearest(program)) else {
            return Ok(Settings::default());
        };
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if !known.contains_key(&path) {
            let read = Settings::read(&files::open(&path, locale)?);
            known.insert(path.clone(), read.map_err(|error| anyhow!(error.message(locale)))?);
        }
        Ok(known[&path].clone())
    }
}

/// Standard input, whose path is `-`, counts as a file in the current folder.
fn nearest(program: &Path) -> Option<PathBuf> {
    let program = path::absolute(program).ok()?;
    // In `a/../b/c.rpn`, `a` is not above the program.
    let folder = program.parent()?;
    let has_detour = folder.components().any(|part| part == path::Component::ParentDir);
    let folder = if has_detour { folder.canonicalize().ok()? } else { folder.to_owned() };
    folder.ancestors().map(|folder| folder.join(FILE_NAME)).find(|path| path.is_file())
}
