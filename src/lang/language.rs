//! The names of things: a language, its dialects, and the features that can be added to them.

use std::{
    fmt,
    hash::{Hash, Hasher},
};

use super::Features;
use crate::diagnostic::closest;

/// One of the course languages: `rpn`, `imp` or `expr`.
#[derive(Clone, Copy)]
pub struct Language(pub(super) &'static Catalogue);

/// A variant of a [`Language`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dialect {
    language: Language,
    index: usize,
}

/// A form or rule that can be added to a [`Dialect`], such as RPN's `logic`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Feature {
    language: Language,
    index: usize,
}

/// All that a user can choose in one language.
#[derive(Debug)]
pub(crate) struct Catalogue {
    /// Also its file extension.
    pub name: &'static str,
    /// Each name, with the features that it includes. The first is the default.
    pub dialects: &'static [(&'static str, Features)],
    pub features: &'static [FeatureRow],
    /// TOML, with a table for each feature.
    pub feature_explanations: &'static str,
}

/// What the rest of the crate knows of a feature.
#[derive(Debug)]
pub(crate) struct FeatureRow {
    pub name: &'static str,
    pub choice: Chosen,
    pub effect: Effect,
}

/// How a program comes to have a feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chosen {
    /// Its spelling would otherwise be an error, so a file that uses it gets it.
    BySight,
    /// It would hide a mistake or change a value, so it is never guessed.
    ByAsking,
}

/// What a feature does to the programs that were valid without it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    /// Nothing: it only makes more programs valid.
    Allows,
    /// Some of them now mean something else, or are wrong.
    Changes,
}

impl Language {
    /// Its name, which is also its file extension.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Its dialects. The first is the default.
    pub fn dialects(self) -> impl Iterator<Item = Dialect> {
        (0..self.0.dialects.len()).map(move |index| Dialect { language: self, index })
    }

    /// Its dialect of this name, in any letter case.
    pub fn dialect(self, name: &str) -> Option<Dialect> {
        self.dialects().find(|dialect| dialect.name().eq_ignore_ascii_case(name))
    }

    /// The features that can be added to its dialects.
    pub fn features(self) -> impl Iterator<Item = Feature> {
        (0..self.0.features.len()).map(move |index| Feature { language: self, index })
    }

    /// Its feature of this name, in any letter case.
    pub fn feature(self, name: &str) -> Option<Feature> {
        self.features().find(|feature| feature.name().eq_ignore_ascii_case(name))
    }

    /// The name of a feature that `name` may be a misspelling of.
    pub(crate) fn closest_feature(self, name: &str) -> Option<&'static str> {
        closest(name, self.features().map(Feature::name))
    }

    pub(crate) fn default_dialect(self) -> Dialect {
        Dialect { language: self, index: 0 }
    }
}

impl Dialect {
    /// Its name, such as `course`.
    pub fn name(self) -> &'static str {
        self.language.0.dialects[self.index].0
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
        self.language.0.dialects[self.index].1
    }

    /// The course document that defines `static` allows only ASCII in messages.
    pub(crate) fn forbids_accents(self) -> bool {
        self.name() == "static"
    }
}

impl Feature {
    /// Its name, such as `unset-zero`.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// The language that it is a feature of.
    pub fn language(self) -> Language {
        self.language
    }

    pub(crate) fn row(self) -> &'static FeatureRow {
        &self.language.0.features[self.index]
    }
}

impl Features {
    /// Its members, in the order of the language's table.
    pub fn iter(self, language: Language) -> impl Iterator<Item = Feature> {
        language.features().filter(move |feature| self.0 >> feature.index & 1 == 1)
    }

    pub fn names(self, language: Language) -> Vec<&'static str> {
        self.iter(language).map(Feature::name).collect()
    }
}

impl From<Feature> for Features {
    fn from(feature: Feature) -> Self {
        Self(1 << feature.index)
    }
}

impl FromIterator<Feature> for Features {
    fn from_iter<I: IntoIterator<Item = Feature>>(features: I) -> Self {
        features.into_iter().fold(Self::NONE, |all, feature| all | feature.into())
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Language {}

impl Hash for Language {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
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

impl fmt::Debug for Feature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.language.name(), self.name())
    }
}
