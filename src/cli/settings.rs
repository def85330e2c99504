//! `lrfront.toml`: the dialect and features of the programs in a folder and under it.
//!
//! ```toml
//! [rpn]
//! dialect = "2026"
//! with = ["unset-zero"]
//! ```

use std::{
    collections::BTreeMap,
    ops::Range,
    path::{self, Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use anyhow::anyhow;
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::files;
use crate::{
    lang::{Language, Setting},
    locale::{Locale, tr},
    source::{Source, clipped},
};

pub(super) const FILE_NAME: &str = "lrfront.toml";

type Settings = BTreeMap<Language, Setting>;

/// The files read so far. Each is read once, however many programs it serves.
#[derive(Debug, Default)]
pub(super) struct SettingsFiles(Mutex<BTreeMap<PathBuf, Settings>>);

impl SettingsFiles {
    /// What the `named` file says, or else the nearest to `program`.
    pub fn setting(
        &self,
        named: Option<&Path>,
        program: &Path,
        language: Language,
        locale: Locale,
    ) -> anyhow::Result<Setting> {
        let Some(path) = named.map(Path::to_owned).or_else(|| nearest(program)) else {
            return Ok(Setting::default());
        };
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if !known.contains_key(&path) {
            let source = files::open(&path, locale)?;
            known.insert(path.clone(), Reader { source: &source, locale }.settings()?);
        }
        Ok(known[&path].get(&language).copied().unwrap_or_default())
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

struct Reader<'s> {
    source: &'s Source,
    locale: Locale,
}

impl Reader<'_> {
    fn error(&self, place: Range<usize>, (message, help): (String, String)) -> anyhow::Error {
        anyhow!(
            "{}:{}: {message}; {help}",
            self.source.name(),
            self.source.line(place.start as u32)
        )
    }

    fn unknown(&self, place: Range<usize>, e: crate::lang::UnknownName) -> anyhow::Error {
        anyhow!(
            "{}:{}: {}",
            self.source.name(),
            self.source.line(place.start as u32),
            e.message(self.locale)
        )
    }
    /// An error whose help shows the whole form.
    fn malformed(&self, place: Range<usize>, message: String) -> anyhow::Error {
        let help = tr!(
            self.locale,
            "write a line `[rpn]`, and under it `dialect = \"2026\"` or `with = [\"unset-zero\"]`",
            "escreva uma linha `[rpn]`, e abaixo dela `dialect = \"2026\"` ou `with = [\"unset-zero\"]`"
        );
        self.error(place, (message, help))
    }

    fn unknown_key(&self, key: &Spanned<impl AsRef<str>>) -> anyhow::Error {
        let name = clipped(key.get_ref().as_ref(), 40);
        self.malformed(
            key.span(),
            tr!(self.locale, "`{name}` has no meaning here", "`{name}` não tem significado aqui"),
        )
    }

    fn settings(&self) -> anyhow::Result<Settings> {
        let document = DeTable::parse(self.source.text()).map_err(|error| {
            let place = error.span().unwrap_or_default();
            let line = self.source.slice(self.source.line_span(place.start as u32));
            let message = if line.contains(['“', '”', '‘', '’']) {
                tr!(
                    self.locale,
                    "TOML takes straight quotes, `\"`, not curly ones",
                    "TOML aceita aspas retas, `\"`, e não curvas"
                )
            } else {
                // The library words its causes only in English.
                let (cause, column) = (error.message(), self.source.column(place.start as u32));
                tr!(self.locale, "this is not TOML ({cause})", "isto não é TOML (coluna {column})")
            };
            self.malformed(place, message)
        })?;
        let section = |(key, value): (&Spanned<_>, &Spanned<DeValue>)| {
            let name: &std::borrow::Cow<str> = key.get_ref();
            let (language, table) = (Language::from_name(name))
                .zip(value.get_ref().as_table())
                .ok_or_else(|| self.unknown_key(key))?;
            Ok((language, self.setting(language, table)?))
        };
        document.get_ref().iter().map(section).collect()
    }

    fn setting(&self, language: Language, table: &DeTable) -> anyhow::Result<Setting> {
        let mut setting = Setting::default();
        for (key, value) in table {
            match (key.get_ref().as_ref(), value.get_ref()) {
                ("dialect", _) => {
                    let name = self.name(value)?;
                    setting.dialect = Some(
                        language.parse_dialect(&name).map_err(|e| self.unknown(value.span(), e))?,
                    );
                }
                ("with", list) => {
                    for item in list.as_array().map_or(std::slice::from_ref(value), |items| items) {
                        let name = self.name(item)?;
                        setting.features = setting.features
                            | language
                                .parse_feature(&name)
                                .map_err(|e| self.unknown(item.span(), e))?
                                .into();
                    }
                }
                _ => return Err(self.unknown_key(key)),
            }
        }
        Ok(setting)
    }

    fn name(&self, value: &Spanned<DeValue>) -> anyhow::Result<String> {
        match value.get_ref() {
            DeValue::String(name) => Ok(clipped(name, 40)),
            // `dialect = 2026`
            DeValue::Integer(number) => Ok(clipped(number.as_str(), 40)),
            _ => Err(self.malformed(
                value.span(),
                tr!(self.locale, "expected a name in quotes", "esperado um nome entre aspas"),
            )),
        }
    }
}
