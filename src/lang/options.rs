//! What a caller chooses about an analysis.

use super::{Dialect, Feature, Features, Language, Setting, Variant};
use crate::locale::Locale;

/// How to analyse and run. The default tells the language from the source, and has no limits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub(crate) language: Option<Language>,
    pub(crate) dialect: Option<Dialect>,
    pub(crate) features: Features,
    /// The dialect of a source that names none. Without one, the source is read by sight.
    pub(crate) fallback: Option<Dialect>,
    pub(crate) locale: Locale,
    pub(crate) max_diagnostics: Option<usize>,
    pub(crate) max_steps: Option<u64>,
}

impl Options {
    /// Sets the language, and forgets the dialect and features of any other. Otherwise the
    /// source's extension or content decides.
    #[must_use]
    pub fn language(self, language: Language) -> Self {
        if self.language == Some(language) {
            return self;
        }
        Self {
            language: Some(language),
            dialect: None,
            features: Features::NONE,
            fallback: None,
            ..self
        }
    }

    /// Sets the dialect and its language. Otherwise a comment `dialect: NAME` may choose one, and
    /// failing that the source gets the dialect and features whose spellings it uses.
    #[must_use]
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self { dialect: Some(dialect), ..self.language(dialect.language()) }
    }

    /// Adds a feature, and sets its [`language`](Self::language). A comment `with: NAME, ...` may add more.
    ///
    /// ```
    /// use lrfront::{Language, Options, Source};
    ///
    /// let single_equals = Language::from_name("rpn").and_then(|rpn| rpn.feature("single-equals"));
    /// let options = Options::default().with(single_equals.unwrap());
    /// assert!(lrfront::check(&Source::new("", "(8 8 =)")?, &options).is_empty());
    /// # Ok::<(), lrfront::SourceError>(())
    /// ```
    #[must_use]
    pub fn with(self, feature: Feature) -> Self {
        let options = self.language(feature.language());
        Self { features: options.features | feature.into(), ..options }
    }

    /// Sets the language, and adds the setting's features. Its dialect gives way to any other.
    pub(crate) fn setting(self, language: Language, setting: Setting) -> Self {
        let options = self.language(language);
        Self { fallback: setting.dialect, features: options.features | setting.features, ..options }
    }

    /// Sets the dialect, and adds the features.
    pub(crate) fn variant(self, Variant { dialect, features, .. }: Variant) -> Self {
        self.dialect(dialect).setting(dialect.language(), Setting { dialect: None, features })
    }

    /// The dialect and features asked for, for where there is no source to say more.
    pub(crate) fn asked(&self) -> Setting {
        Setting { dialect: self.dialect.or(self.fallback), features: self.features }
    }

    /// Sets the language of the messages.
    #[must_use]
    pub fn locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }

    /// Keeps at most this many diagnostics, errors first. The rest are only counted.
    #[must_use]
    pub fn max_diagnostics(self, limit: usize) -> Self {
        Self { max_diagnostics: Some(limit), ..self }
    }

    /// Stops a running program after this many three-address instructions.
    #[must_use]
    pub fn max_steps(self, limit: u64) -> Self {
        Self { max_steps: Some(limit), ..self }
    }
}
