//! Finds the fewest features under which the most of some programs have no error.
//!
//! Nearly every feature only allows more programs, so with all of those on, the most pass. What
//! is left is to try each set of the few that change a meaning, and then to drop, one at a time,
//! the features that no program needs. So for `(8 8 =)`, every one drops but `single-equals`.
//!
//! The dropping is greedy: no one feature of the result can go, but a smaller set may exist.

use super::{
    Analysis, Chosen, Dialect, Effect, Feature, Features, Goal, Language, Options, Setting, Variant,
};
use crate::{diagnostic::Diagnostic, parallel, source::Source};

/// Some programs in one language.
pub(crate) struct Programs<'s> {
    pub language: Language,
    /// What every analysis starts from.
    options: Options,
    members: Vec<Member<'s>>,
}

#[derive(Clone, Copy)]
struct Member<'s> {
    source: &'s Source,
    /// How it is read by sight.
    shown: Variant,
}

impl<'s> Programs<'s> {
    pub fn new(language: Language, sources: &[&'s Source], options: Options) -> Self {
        let by_sight = options.language(language).max_diagnostics(0);
        let member = |&source| Member {
            source,
            shown: Analysis::new(source, &by_sight, Goal::Diagnostics).variant,
        };
        Self { language, options, members: sources.iter().map(member).collect() }
    }

    pub fn best_setting(&self) -> Setting {
        // A folder may hold a whole manual as a `.txt`, and the search would read it 100 times.
        let sight = self.language.definition().sight.as_ref();
        let hopeful =
            self.subset(|member| sight.is_none_or(|sight| (sight.may_pass)(member.source.text())));
        if hopeful.all_pass(Setting::default()) {
            return Setting::default();
        }
        let is_shown = |dialect| dialect != self.language.default_dialect() && self.shows(dialect);
        // Where programs show their dialect, another could only excuse their mistakes.
        let shows_any = self.language.dialects().any(is_shown);
        let named = self.language.dialects().filter(|&dialect| is_shown(dialect) || !shows_any);
        let tried: Vec<(Setting, Self)> = ([None].into_iter().chain(named.map(Some)))
            .flat_map(|dialect| self.widest_settings(dialect))
            .map(|setting| (setting, hopeful.passing(setting)))
            .collect();
        let most = tried.iter().map(|(_, passing)| passing.members.len()).max();
        let best = tried.iter().filter(|(_, passing)| Some(passing.members.len()) == most);

        // A dialect stands in for features only if some program is plainly written in it.
        let sight_is_enough = best.clone().any(|(setting, _)| setting.dialect.is_none());
        let unlikely = hopeful.unlikely_features();
        best.filter(|(setting, _)| !sight_is_enough || setting.dialect.is_none_or(is_shown))
            .map(|(setting, passing)| passing.narrowed(*setting))
            .min_by_key(|&Setting { dialect, features }| {
                (features.len(), dialect.is_some(), (features & unlikely).len(), features)
            })
            .unwrap_or_default()
    }

    /// The first error of each program that has one under `setting`.
    pub fn first_errors(&self, setting: Setting) -> Vec<(&'s Source, Diagnostic)> {
        self.analyze(setting).iter().filter_map(first_error).collect()
    }

    /// For each of the `analyses` under `setting` that failed, the first error that no further
    /// feature allows.
    pub fn obstacles(
        &self,
        setting: Setting,
        analyses: &[Analysis<'s>],
    ) -> Vec<(&'s Source, Diagnostic)> {
        let options =
            self.options(setting.with(self.with_effect(Effect::Allows))).max_diagnostics(1);
        let obstacle = |(source, own_error)| {
            let widest = Analysis::new(source, &options, Goal::Diagnostics);
            first_error(&widest).unwrap_or((source, own_error))
        };
        analyses.iter().filter_map(first_error).map(obstacle).collect()
    }

    /// The features that would mend some of what `feature` does, with another meaning. Only the
    /// programs' authors can tell whether they want these too.
    pub fn rivals(&self, setting: Setting, feature: Feature) -> Vec<Feature> {
        let places = |setting: Setting| -> Vec<_> {
            let errors = self.first_errors(setting).into_iter();
            errors.map(|(source, error)| (source.name(), error.line(), error.column())).collect()
        };
        let lacking = setting.without(feature);
        let unmended = places(lacking);
        let mends = |&rival: &Feature| {
            rival != feature
                && places(lacking.with(rival.into())) != unmended
                && self.all_pass(setting.with(rival.into()))
        };
        let changing = self.with_effect(Effect::Changes).iter(self.language);
        changing.filter(|rival| rival.row().choice == Chosen::ByAsking).filter(mends).collect()
    }

    /// A dialect that some of the programs show and others do not, and that suits them all. By
    /// sight, `(7 2 /)` is 3.5 in a file that has `//`, and 3 in the file beside it.
    pub fn rival_dialect(&self, setting: Setting) -> Option<Dialect> {
        let default = self.language.default_dialect();
        if setting.dialect.is_some() || !self.shows(default) {
            return None;
        }
        let suits_all = |dialect| self.all_pass(Setting { dialect: Some(dialect), ..setting });
        (self.language.dialects())
            .find(|&dialect| dialect != default && self.shows(dialect) && suits_all(dialect))
    }

    /// Whether some program is read in `dialect` by sight.
    fn shows(&self, dialect: Dialect) -> bool {
        self.members.iter().any(|member| member.shown.dialect == dialect)
    }

    fn with_effect(&self, effect: Effect) -> Features {
        self.language.features().filter(|feature| feature.row().effect == effect).collect()
    }

    pub fn analyze(&self, setting: Setting) -> Vec<Analysis<'s>> {
        let options = self.options(setting).max_diagnostics(1);
        self.members
            .iter()
            .map(|member| Analysis::new(member.source, &options, Goal::Diagnostics))
            .collect()
    }

    fn options(&self, setting: Setting) -> Options {
        self.options.setting(self.language, setting)
    }

    fn subset(&self, keeps: impl Fn(&Member) -> bool + Sync + Send) -> Self {
        Self { members: parallel::filter(&self.members, keeps), ..*self }
    }

    /// Those that `setting` reads rightly, with no error.
    pub fn passing(&self, setting: Setting) -> Self {
        self.subset(|member| self.passes(member, setting))
    }

    fn all_pass(&self, setting: Setting) -> bool {
        parallel::all(&self.members, |member| self.passes(member, setting))
    }

    /// Whether it has no error, and loses nothing that it shows. With `unset-zero` and no frame,
    /// `(START)` has no error, but is misread as a variable.
    fn passes(&self, &Member { source, shown }: &Member, setting: Setting) -> bool {
        let options = self.options(setting).max_diagnostics(0);
        let analysis = Analysis::new(source, &options, Goal::Diagnostics);
        let mut lost = (shown.features - analysis.variant.features).iter(self.language);
        !analysis.has_errors() && lost.all(|feature| feature.row().choice != Chosen::BySight)
    }

    /// Every feature that only allows, with each set of the others.
    fn widest_settings(&self, dialect: Option<Dialect>) -> Vec<Setting> {
        let own = dialect.map_or(Features::NONE, Dialect::own_features);
        let mut sets = vec![self.with_effect(Effect::Allows) - own];
        for feature in (self.with_effect(Effect::Changes) - own).iter(self.language) {
            sets.extend(sets.clone().into_iter().map(|set| set | feature.into()));
        }
        sets.into_iter().map(|features| Setting { dialect, features }).collect()
    }

    /// Drops each feature without which all the programs still pass.
    fn narrowed(&self, widest: Setting) -> Setting {
        let features: Vec<_> = widest.features.iter(self.language).collect();
        // Of two that would each do, the later in the table goes.
        features.into_iter().rev().fold(widest, |setting, feature| {
            let narrower = setting.without(feature);
            if self.all_pass(narrower) { narrower } else { setting }
        })
    }

    fn unlikely_features(&self) -> Features {
        let Some(sight) = &self.language.definition().sight else { return Features::NONE };
        let each = self.members.iter().map(|member| (sight.unlikely)(member.source.text()));
        each.fold(Features::NONE, |all, one| all | one)
    }
}

fn first_error<'s>(analysis: &Analysis<'s>) -> Option<(&'s Source, Diagnostic)> {
    let error = analysis.diagnostics().iter().find(|diagnostic| diagnostic.is_error())?;
    Some((analysis.source(), error.clone()))
}
