//! Finds the fewest features under which the most of some programs have no error.
//!
//! Nearly every feature only allows more programs, so with all of those on, the most pass. What
//! is left is to try each set of the few that change a meaning, and then to drop, one at a time,
//! the features that no program needs.

use rayon::prelude::*;

use super::{Chosen, Dialect, Effect, Feature, Features, Goal, Language, Setting, Variant};
use crate::{Analysis, Diagnostic, Locale, Options, Source};

/// Some programs in one language.
pub(crate) struct Programs<'s> {
    pub language: Language,
    pub locale: Locale,
    sources: Vec<&'s Source>,
    /// How each is read by sight.
    shown: Vec<Variant>,
}

impl<'s> Programs<'s> {
    pub fn new(language: Language, sources: Vec<&'s Source>, locale: Locale) -> Self {
        let mut programs = Self { language, locale, sources, shown: Vec::new() };
        let by_sight = programs.analyze(Setting::default());
        programs.shown = by_sight.iter().map(|analysis| analysis.variant).collect();
        programs
    }

    pub fn best_setting(&self) -> Setting {
        if self.passing(Setting::default()) == self.sources.len() {
            return Setting::default();
        }
        let is_shown = |dialect: Dialect| {
            dialect != self.language.default_dialect()
                && self.shown.iter().any(|variant| variant.dialect == dialect)
        };
        // Where programs show their dialect, another could only excuse their mistakes.
        let shows_any = self.language.dialects().any(is_shown);
        let named = self.language.dialects().filter(|&dialect| is_shown(dialect) || !shows_any);
        let counted: Vec<(Setting, usize)> = ([None].into_iter().chain(named.map(Some)))
            .flat_map(|dialect| self.widest_settings(dialect))
            .map(|setting| (setting, self.passing(setting)))
            .collect();
        let most = counted.iter().map(|&(_, count)| count).max().unwrap_or(0);
        let best = counted.iter().filter(|&&(_, count)| count == most).map(|&(setting, _)| setting);

        // A dialect stands in for features only if some program is plainly written in it.
        let sight_is_enough = best.clone().any(|setting| setting.dialect.is_none());
        let unlikely = self.unlikely_features();
        best.filter(|setting| !sight_is_enough || setting.dialect.is_none_or(is_shown))
            .map(|setting| self.narrowed(setting, most))
            .min_by_key(|&Setting { dialect, features }| {
                (features.len(), dialect.is_some(), (features & unlikely).len(), features)
            })
            .unwrap_or_default()
    }

    /// For each program that passes under `setting` and not under `other`, its first error there.
    pub fn evidence(&self, setting: Setting, other: Setting) -> Vec<(&'s Source, Diagnostic)> {
        let pairs = self.analyze(setting).into_iter().zip(self.analyze(other));
        let spoiled = pairs.filter(|(with, _)| !with.has_errors()).map(|(_, without)| without);
        spoiled.filter_map(|analysis| first_error(&analysis)).collect()
    }

    /// The same, against the setting that lacks only `feature`.
    pub fn evidence_for(
        &self,
        setting: Setting,
        feature: Feature,
    ) -> Vec<(&'s Source, Diagnostic)> {
        self.evidence(setting, setting.without(feature))
    }

    pub fn analyze(&self, setting: Setting) -> Vec<Analysis<'s>> {
        let options = self.options(setting).max_diagnostics(1);
        self.sources
            .iter()
            .map(|source| Analysis::new(source, &options, Goal::Diagnostics))
            .collect()
    }

    fn options(&self, setting: Setting) -> Options {
        Options::default().locale(self.locale).setting(self.language, setting)
    }

    /// How many have no error, and lose nothing that they show. With `unset-zero` and no frame,
    /// `(START)` has no error, but is misread as a variable.
    fn passing(&self, setting: Setting) -> usize {
        let options = self.options(setting).max_diagnostics(0);
        let visible: Features = self
            .language
            .features()
            .filter(|feature| feature.row().choice == Chosen::BySight)
            .collect();
        let passes = |(source, shown): &(&&Source, &Variant)| {
            let analysis = Analysis::new(source, &options, Goal::Diagnostics);
            !analysis.has_errors()
                && ((shown.features & visible) - analysis.variant.features).is_empty()
        };
        self.sources.par_iter().zip(&self.shown).filter(passes).count()
    }

    /// Every feature that only allows, with each set of the others.
    fn widest_settings(&self, dialect: Option<Dialect>) -> Vec<Setting> {
        let own = dialect.map_or(Features::NONE, Dialect::own_features);
        let (allowing, changing): (Vec<_>, Vec<_>) = (Features::ALL - own)
            .iter(self.language)
            .partition(|feature| feature.row().effect == Effect::Allows);
        let mut sets = vec![Features::from_iter(allowing)];
        for feature in changing {
            sets.extend(sets.clone().into_iter().map(|set| set | feature.into()));
        }
        sets.into_iter().map(|features| Setting { dialect, features }).collect()
    }

    /// Drops each feature without which `count` programs still pass.
    fn narrowed(&self, widest: Setting, count: usize) -> Setting {
        let features: Vec<_> = widest.features.iter(self.language).collect();
        // Of two that would each do, the later in the table goes.
        features.into_iter().rev().fold(widest, |setting, feature| {
            let narrower = setting.without(feature);
            if self.passing(narrower) >= count { narrower } else { setting }
        })
    }

    fn unlikely_features(&self) -> Features {
        let Some(sight) = &self.language.definition().sight else { return Features::NONE };
        self.sources
            .iter()
            .fold(Features::NONE, |all, source| all | (sight.unlikely)(source.text()))
    }
}

pub(crate) fn first_error<'s>(analysis: &Analysis<'s>) -> Option<(&'s Source, Diagnostic)> {
    let error = analysis.diagnostics().iter().find(|diagnostic| diagnostic.is_error())?;
    Some((analysis.source(), error.clone()))
}
