//! Names a language and a dialect, and tells which ones a source is written in.

use std::{fmt, path::Path};

use super::{Definition, Features, Header, REGISTRY};
use crate::{Locale, locale::tr, source::Source};

/// One of the course languages: `rpn`, `imp` or `expr`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Language(usize);

/// A variant of a [`Language`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dialect {
    language: Language,
    index: usize,
}

impl Language {
    /// Every language.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..REGISTRY.len()).map(Self)
    }

    /// The language of this name, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|language| language.name().eq_ignore_ascii_case(name))
    }

    /// Its name, which is also its file extension.
    pub fn name(self) -> &'static str {
        self.definition().name
    }

    /// Its dialects. The first is the default.
    pub fn dialects(self) -> impl Iterator<Item = Dialect> {
        (0..self.definition().dialects.len()).map(move |index| Dialect { language: self, index })
    }

    /// Its dialect of this name, in any letter case.
    pub fn dialect(self, name: &str) -> Option<Dialect> {
        self.dialects().find(|dialect| dialect.name().eq_ignore_ascii_case(name))
    }

    /// The message and the help for a dialect that it does not have.
    pub(crate) fn unknown_dialect(self, name: &str, locale: Locale) -> (String, String) {
        let known: Vec<_> =
            self.dialects().map(|dialect| format!("`{}`", dialect.name())).collect();
        let (language, known) = (self.name(), locale.one_of(&known));
        (
            tr!(
                locale,
                "`{language}` has no dialect `{name}`",
                "`{language}` não tem o dialeto `{name}`"
            ),
            tr!(locale, "write {known}", "escreva {known}"),
        )
    }

    pub(crate) fn default_dialect(self) -> Dialect {
        Dialect { language: self, index: 0 }
    }

    pub(crate) fn definition(self) -> &'static Definition {
        REGISTRY[self.0]
    }

    fn from_extension(path: &Path) -> Option<Self> {
        Self::from_name(path.extension()?.to_str()?)
    }

    /// The language of `source`: by its extension, else by the features or the dialect asked for,
    /// else by content.
    pub(crate) fn of(source: &Source, dialect: Option<&str>, features: &[String]) -> Self {
        const SAMPLE_BYTES: usize = 1 << 14;
        if let Some(language) = Self::from_extension(source.name().as_ref()) {
            return language;
        }
        let rank = |language: &Self| {
            let has_a_feature = features.iter().any(|name| language.feature(name).is_some());
            let header = Header::of(*language, source);
            let named = dialect.map_or_else(|| header.dialect(), |name| language.dialect(name));
            // A long header of comments does not use up the sample.
            let end = (0..=(header.end + SAMPLE_BYTES).min(source.text().len()))
                .rfind(|&end| source.text().is_char_boundary(end));
            let likeness = (language.definition().likeness)(&source.text()[..end.unwrap_or(0)]);
            (has_a_feature, named.is_some(), likeness, -(language.0 as i32))
        };
        Self::all().max_by_key(rank).unwrap_or(Self(0))
    }
}

impl Dialect {
    /// Its name, such as `course`.
    pub fn name(self) -> &'static str {
        self.language.definition().dialects[self.index].0
    }

    /// The language that it is a dialect of.
    pub fn language(self) -> Language {
        self.language
    }

    pub(crate) fn index(self) -> usize {
        self.index
    }

    /// The features that it has with none added.
    pub(crate) fn own_features(self) -> Features {
        self.language.definition().dialects[self.index].1
    }

    /// The course document that defines `static` allows only ASCII in messages.
    pub(crate) fn forbids_accents(self) -> bool {
        self.name() == "static"
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Debug for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.language.name(), self.name())
    }
}
