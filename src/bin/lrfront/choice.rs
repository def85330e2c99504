//! The flags that choose a program's language, dialect and features.

use std::path::{Path, PathBuf};

use anyhow::anyhow;
use clap::builder::PossibleValuesParser;
use lrfront::{Dialect, Language, Locale, Options, Source, lang::UnknownName};

use crate::{names::named, settings::SettingsFiles};

#[derive(Debug, clap::Args)]
pub struct Choice {
    #[arg(long, value_parser = named(Language::all().map(Language::name), Language::from_name), ignore_case = true)]
    pub lang: Option<Language>,
    #[arg(long, value_parser = dialect_names(), ignore_case = true)]
    dialect: Option<String>,
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    with: Vec<String>,
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    #[arg(skip)]
    files: SettingsFiles,
}

/// Those of every language, each once.
fn dialect_names() -> PossibleValuesParser {
    let mut names = Vec::new();
    for name in Language::all().flat_map(Language::dialects).map(Dialect::name) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    PossibleValuesParser::new(names)
}

impl Choice {
    /// How to read `source`, which came from `path`.
    pub fn options(&self, source: &Source, path: &Path, locale: Locale) -> anyhow::Result<Options> {
        let detected = || Language::detect(source, self.dialect.as_deref(), &self.with);
        self.options_in(self.lang.unwrap_or_else(detected), path, locale)
    }

    /// What the flags and the settings file say of a program in `language` at `path`.
    pub fn options_in(
        &self,
        language: Language,
        path: &Path,
        locale: Locale,
    ) -> anyhow::Result<Options> {
        let refusal = |unknown: UnknownName| anyhow!(unknown.message(locale));
        let settings = self.files.settings(self.config.as_deref(), path, locale)?;
        let mut options = settings.options(language).locale(locale);
        for name in self.with.iter().map(|name| name.trim()).filter(|name| !name.is_empty()) {
            options = options.with(language.parse_feature(name).map_err(refusal)?);
        }
        if let Some(name) = &self.dialect {
            options = options.dialect(language.parse_dialect(name).map_err(refusal)?);
        }
        Ok(options)
    }
}
