//! `lrfront.toml`: the dialect and features of the programs in a folder and under it.

use std::{collections::BTreeMap, ops::Range};

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::{
    Language, Options, Setting,
    problem::{InvalidSettings, SettingsProblem},
};
use crate::source::{Source, clipped};

/// What a settings file says of each language.
///
/// ```
/// use lrfront::{Language, Source, lang::Settings};
///
/// let file = Source::new("lrfront.toml", "[rpn]\nwith = ['unset-zero']")?;
/// let options = Settings::read(&file)?.options(Language::from_name("rpn").unwrap());
/// assert!(!lrfront::analyze(&Source::new("", "(X 1 +)")?, &options).has_errors());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Settings(BTreeMap<Language, Setting>);

impl Settings {
    /// Reads a settings file.
    ///
    /// # Errors
    /// It is not TOML, or has a key or a name that means nothing.
    pub fn read(source: &Source) -> Result<Self, InvalidSettings> {
        sections(source).map(Self).map_err(|(place, problem)| InvalidSettings {
            file: source.name().to_owned(),
            line: source.line(place.start as u32),
            problem,
        })
    }

    /// How to read a program in `language`. A dialect that is set later, or that a comment in the
    /// program names, wins over the file's. Features add up.
    pub fn options(&self, language: Language) -> Options {
        Options::default().setting(language, self.0.get(&language).copied().unwrap_or_default())
    }
}

/// A value, or a problem and where it is.
type Read<T> = Result<T, (Range<usize>, SettingsProblem)>;

fn sections(source: &Source) -> Read<BTreeMap<Language, Setting>> {
    let document = DeTable::parse(source.text()).map_err(|error| not_toml(source, &error))?;
    let mut sections = BTreeMap::new();
    for (key, value) in document.get_ref() {
        let language = Language::from_name(key.get_ref()).ok_or_else(|| unknown_key(key))?;
        let table = value.get_ref().as_table().ok_or_else(|| unknown_key(key))?;
        sections.insert(language, setting(language, table)?);
    }
    Ok(sections)
}

fn setting(language: Language, table: &DeTable) -> Read<Setting> {
    let mut setting = Setting::default();
    for (key, value) in table {
        match key.get_ref().as_ref() {
            "dialect" => {
                let dialect = language.parse_dialect(name(value)?);
                setting.dialect = Some(
                    dialect.map_err(|unknown| (value.span(), SettingsProblem::Unknown(unknown)))?,
                );
            }
            "with" => {
                // `with = "logic"` is a list of one.
                let list =
                    value.get_ref().as_array().map_or(std::slice::from_ref(value), |items| items);
                for item in list {
                    let feature = language.parse_feature(name(item)?);
                    let feature = feature
                        .map_err(|unknown| (item.span(), SettingsProblem::Unknown(unknown)))?;
                    setting = setting.with(feature.into());
                }
            }
            _ => return Err(unknown_key(key)),
        }
    }
    Ok(setting)
}

fn name<'v>(value: &'v Spanned<DeValue>) -> Read<&'v str> {
    match value.get_ref() {
        DeValue::String(name) => Ok(name),
        // `dialect = 2026`
        DeValue::Integer(number) => Ok(number.as_str()),
        _ => Err((value.span(), SettingsProblem::NotAName)),
    }
}

fn unknown_key(key: &Spanned<impl AsRef<str>>) -> (Range<usize>, SettingsProblem) {
    (key.span(), SettingsProblem::UnknownKey(clipped(key.get_ref().as_ref(), 40)))
}

fn not_toml(source: &Source, error: &toml::de::Error) -> (Range<usize>, SettingsProblem) {
    let place = error.span().unwrap_or_default();
    let offset = place.start as u32;
    let problem = if source.slice(source.line_span(offset)).contains(['“', '”', '‘', '’']) {
        SettingsProblem::CurlyQuotes
    } else {
        SettingsProblem::NotToml {
            cause: error.message().to_owned(),
            column: source.column(offset),
        }
    };
    (place, problem)
}
