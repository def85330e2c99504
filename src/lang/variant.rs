//! A dialect together with features: how one program is read, or how a folder of them is.

use super::{Dialect, Feature, Features, Language};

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

    /// The features that its dialect does not have by itself.
    pub fn added(self) -> impl Iterator<Item = Feature> {
        (self.features - self.dialect.own_features()).iter(self.language())
    }

    pub fn added_names(self) -> Vec<&'static str> {
        self.added().map(Feature::name).collect()
    }
}
