//! The `lrfront.toml` that suits some programs, with a comment on why each line is there.

use std::collections::HashSet;

use super::messages;
use crate::{
    diagnostic::Diagnostic,
    lang::{Analysis, Feature, Language, Options, Setting, Variant, fit::Programs},
    locale::Locale,
    source::{Source, printable},
};

/// A list of places in a comment has at most this many lines.
const MOST_PLACES: usize = 8;

/// The settings file with the fewest features under which the most of `programs` have no error.
/// `left_out` are only named, as programs that are wrong on purpose.
pub fn settings_file(
    language: Language,
    programs: &[&Source],
    left_out: &[&Source],
    locale: Locale,
) -> String {
    let programs = Programs::new(language, programs, Options::default().locale(locale));
    let setting = programs.best_setting();
    let analyses = programs.analyze(setting);
    let failures = programs.obstacles(setting, &analyses);
    let passing = programs.passing(setting);

    let mut file = File { text: String::new(), indent: "", locale };
    file.comment(&messages::written_by(locale, analyses.len() - failures.len(), analyses.len()));
    file.line(&format!("[{}]", language.name()));
    file.dialect(&passing, setting);
    file.features(&passing, setting);
    if let Some(command) = generating_command(setting, &analyses) {
        file.paragraph(&messages::rest_by_sight(locale));
        file.comment(&format!("  {command}"));
    }
    if !failures.is_empty() {
        file.paragraph(&messages::still_wrong(locale));
        file.places(&failures);
    }
    if !left_out.is_empty() {
        file.paragraph(&messages::named_as_wrong(locale));
        file.list(left_out.iter().map(|source| source.name().to_owned()));
    }
    file.text
}

struct File {
    text: String,
    indent: &'static str,
    locale: Locale,
}

impl File {
    fn dialect(&mut self, passing: &Programs, setting: Setting) {
        if let Some(dialect) = setting.dialect {
            self.comment(&messages::without_dialect(self.locale));
            self.places(&passing.first_errors(Setting { dialect: None, ..setting }));
            self.line(&format!("dialect = \"{}\"", dialect.name()));
        }
        if let Some(rival) = passing.rival_dialect(setting) {
            self.comment(&messages::rival_dialect(self.locale));
            self.comment(&format!("dialect = \"{}\"", rival.name()));
        }
    }

    fn features(&mut self, passing: &Programs, setting: Setting) {
        if setting.features.is_empty() {
            return self.line("with = []");
        }
        let locale = self.locale;
        let summary = |feature: Feature| feature.explanation().text.summary(locale);
        let mut offered = HashSet::new();
        self.line("with = [");
        self.indent = "  ";
        for feature in setting.features.iter(passing.language) {
            self.comment(&messages::without_feature(locale, summary(feature)));
            self.places(&passing.first_errors(setting.without(feature)));
            self.line(&format!("\"{}\",", feature.name()));
            for rival in passing.rivals(setting, feature) {
                if offered.insert(rival) {
                    self.comment(&messages::rival_feature(locale, summary(rival)));
                    self.comment(&format!("\"{}\",", rival.name()));
                }
            }
        }
        self.indent = "";
        self.line("]");
    }

    fn places(&mut self, errors: &[(&Source, Diagnostic)]) {
        self.list(errors.iter().map(|(source, error)| {
            format!("{}:{}: {}", source.name(), error.line(), error.message())
        }));
    }

    fn list(&mut self, items: impl ExactSizeIterator<Item = String>) {
        let more = items.len().saturating_sub(MOST_PLACES);
        for item in items.take(MOST_PLACES) {
            self.comment(&format!("  {item}"));
        }
        if more > 0 {
            self.comment(&format!("  {}", messages::and_more(self.locale, more)));
        }
    }

    fn paragraph(&mut self, text: &str) {
        self.line("");
        self.comment(text);
    }

    /// One line, even if a file's name has several.
    fn comment(&mut self, text: &str) {
        self.line(&format!("# {}", printable(&text.replace('\n', " "))));
    }

    fn line(&mut self, text: &str) {
        self.text += &format!("{}{text}\n", self.indent);
    }
}

/// The command that writes more programs like the valid ones, if the setting alone would not:
/// `generate` has no program to look at, so it must be told what the others show.
fn generating_command(setting: Setting, analyses: &[Analysis]) -> Option<String> {
    let valid = analyses.iter().filter(|analysis| !analysis.has_errors());
    let shown: Vec<Variant> = valid.map(|analysis| analysis.variant).collect();
    let alike =
        |variant: Variant| shown.iter().filter(move |other| other.dialect == variant.dialect);
    let commonest = *shown.iter().take(1000).max_by_key(|&&variant| alike(variant).count())?;
    let variant = alike(commonest).fold(commonest, |all, other| all.with(other.features));
    let language = variant.language();
    if variant.features == setting.variant(language).features {
        return None;
    }
    let mut command =
        format!("lrfront generate --lang {} --dialect {}", language.name(), variant.dialect.name());
    let added = Variant { features: variant.features - setting.features, ..variant }.added_names();
    if !added.is_empty() {
        command += &format!(" --with {}", added.join(","));
    }
    Some(command)
}
