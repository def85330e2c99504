//! Features: the forms and rules that can be added to a dialect, one at a time.

use std::{
    collections::BTreeMap,
    fmt,
    ops::{BitAnd, BitOr, Sub},
};

use serde::Deserialize;

use super::{Dialect, Language};
use crate::{Locale, diagnostic::closest, locale::tr};

/// A form or rule that can be added to a [`Dialect`], such as RPN's `logic`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Feature {
    language: Language,
    index: usize,
}

/// What the rest of the crate knows of a feature.
#[derive(Debug)]
pub(crate) struct FeatureRow {
    pub name: &'static str,
    pub choice: Chosen,
    pub effect: Effect,
}

/// What `lrfront explain` says of a feature.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Explanation {
    pub en: String,
    pub pt: String,
    /// A program that is wrong, or prints something else, without the feature.
    pub example: String,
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

/// Some of one language's features: a bit for each row of its table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Features(pub u32);

/// All that decides how a text is read: a dialect, and every feature in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Variant {
    pub dialect: Dialect,
    pub features: Features,
    /// The features' keywords that this text uses as names: a bit for each, as its lexer counts.
    pub keywords_as_names: u32,
}

/// How to read the programs of one language that do not say so themselves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Setting {
    /// `None` leaves each program to be read by sight.
    pub dialect: Option<Dialect>,
    pub features: Features,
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
        &self.language.definition().features[self.index]
    }

    pub(crate) fn explanation(self) -> Explanation {
        let mut all: BTreeMap<String, Explanation> =
            toml::from_str(self.language.definition().feature_explanations)
                .expect("a test reads this file");
        all.remove(self.name()).expect("a test looks up every feature")
    }
}

impl fmt::Debug for Feature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.language.name(), self.name())
    }
}

impl Language {
    /// The features that can be added to its dialects.
    pub fn features(self) -> impl Iterator<Item = Feature> {
        (0..self.definition().features.len()).map(move |index| Feature { language: self, index })
    }

    /// Its feature of this name, in any letter case.
    pub fn feature(self, name: &str) -> Option<Feature> {
        self.features().find(|feature| feature.name().eq_ignore_ascii_case(name))
    }

    /// The name of a feature that `name` may be a misspelling of.
    pub(crate) fn closest_feature(self, name: &str) -> Option<&'static str> {
        closest(name, self.features().map(Feature::name))
    }

    /// The message and the help for a feature that it does not have.
    pub(crate) fn unknown_feature(self, name: &str, locale: Locale) -> (String, String) {
        let language = self.name();
        let message = tr!(
            locale,
            "`{language}` has no feature `{name}`",
            "`{language}` não tem o recurso `{name}`"
        );
        let help = match self.closest_feature(name) {
            Some(close) => tr!(locale, "did you mean `{close}`?", "você quis dizer `{close}`?"),
            None => tr!(
                locale,
                "`lrfront explain` lists the features",
                "`lrfront explain` lista os recursos"
            ),
        };
        (message, help)
    }
}

impl Features {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u32::MAX);

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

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

impl BitOr for Features {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Features {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Features {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl Setting {
    pub fn with(self, features: Features) -> Self {
        Self { features: self.features | features, ..self }
    }

    /// How a new program is written under it.
    pub fn variant(self, language: Language) -> Variant {
        Variant::from(self.dialect.unwrap_or(language.default_dialect())).with(self.features)
    }

    #[must_use]
    pub fn without(self, feature: Feature) -> Self {
        Self { features: self.features - feature.into(), ..self }
    }
}

impl From<Dialect> for Variant {
    fn from(dialect: Dialect) -> Self {
        Self { dialect, features: dialect.own_features(), keywords_as_names: 0 }
    }
}

impl Variant {
    #[must_use]
    pub fn with(self, features: Features) -> Self {
        Self { features: self.features | features, ..self }
    }

    pub fn language(self) -> Language {
        self.dialect.language()
    }

    /// The names of the features that its dialect does not have by itself.
    pub fn added_names(self) -> Vec<&'static str> {
        (self.features - self.dialect.own_features()).names(self.language())
    }

    /// ``dialect `2026`, with `logic` and `ifelse` ``
    pub fn describe(self, locale: Locale) -> String {
        let name = self.dialect.name();
        let added: Vec<_> = self.added_names().iter().map(|name| format!("`{name}`")).collect();
        match locale.all_of(&added) {
            list if list.is_empty() => tr!(locale, "dialect `{name}`", "dialeto `{name}`"),
            list => tr!(locale, "dialect `{name}`, with {list}", "dialeto `{name}`, com {list}"),
        }
    }
}
