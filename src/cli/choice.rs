//! The flags that choose a program's language, dialect and features.

use std::path::{Path, PathBuf};

use anyhow::anyhow;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::settings::SettingsFiles;
use crate::{
    lang::{Dialect, Features, Language, Options, Setting},
    locale::Locale,
    source::Source,
};

#[derive(Debug, Default, clap::Args)]
pub(super) struct Choice {
    /// The language [default: from the extension, else from the content]
    #[arg(long, value_parser = language_parser(), ignore_case = true)]
    pub lang: Option<Language>,
    /// The dialect, exactly [default: from a comment `dialect: NAME`, else lrfront.toml, else the content]
    #[arg(long, value_parser = dialect_parser(), ignore_case = true)]
    pub dialect: Option<String>,
    /// Add features to the dialect; `lrfront explain` lists them
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    with: Vec<String>,
    /// The settings file [default: lrfront.toml, in the program's folder or above]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    #[arg(skip)]
    files: SettingsFiles,
}

fn language_parser() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::all().map(Language::name))
        .try_map(|name| Language::from_name(&name).ok_or("unknown language"))
}

fn dialect_parser() -> PossibleValuesParser {
    let mut names = Vec::new();
    for dialect in Language::all().flat_map(Language::dialects) {
        names.extend(Some(dialect.name()).filter(|name| !names.contains(name)));
    }
    PossibleValuesParser::new(names)
}

impl Choice {
    /// How to read `source`, which came from `path`.
    pub fn options(&self, source: &Source, path: &Path, locale: Locale) -> anyhow::Result<Options> {
        let language = self
            .lang
            .unwrap_or_else(|| Language::detect(source, self.dialect.as_deref(), &self.with));
        let options = Options::default()
            .locale(locale)
            .setting(language, self.below_comments(language, path, locale)?);
        Ok(self.dialect_of(language, locale)?.map_or(options, |dialect| options.dialect(dialect)))
    }

    /// How to write a new program at `path`.
    pub fn setting(
        &self,
        language: Language,
        path: &Path,
        locale: Locale,
    ) -> anyhow::Result<Setting> {
        let setting = self.below_comments(language, path, locale)?;
        Ok(Setting { dialect: self.dialect_of(language, locale)?.or(setting.dialect), ..setting })
    }

    /// The settings file's dialect, which a comment overrides, and the features, which add up.
    fn below_comments(
        &self,
        language: Language,
        path: &Path,
        locale: Locale,
    ) -> anyhow::Result<Setting> {
        let names = self.with.iter().map(|name| name.trim()).filter(|name| !name.is_empty());
        let features =
            names.map(|name| language.parse_feature(name).map_err(|e| anyhow!(e.message(locale))));
        let features: Features = features.collect::<Result<_, _>>()?;
        let setting = self.files.setting(self.config.as_deref(), path, language, locale)?;
        Ok(setting.with(features))
    }

    fn dialect_of(&self, language: Language, locale: Locale) -> anyhow::Result<Option<Dialect>> {
        let named = self
            .dialect
            .as_ref()
            .map(|name| language.parse_dialect(name).map_err(|e| anyhow!(e.message(locale))));
        named.transpose()
    }
}
