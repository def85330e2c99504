//! One explanation, and the list of them all. A test runs every example.

use std::io;

use serde::{Deserialize, Serialize};

use super::{UnknownTopic, messages};
use crate::{
    diagnostic::{Code, closest},
    lang::{Chosen, Feature, Language, Options, analyze},
    locale::{Locale, Prose},
    render::{Block, Document, Format, Table, View},
    source::Source,
};

/// What a diagnostic code or a feature means, with examples.
#[derive(Debug, Serialize)]
pub struct Explanation(Topic);

#[derive(Debug, Serialize)]
#[serde(untagged)]
enum Topic {
    Code(OfCode),
    Feature(OfFeature),
}

/// One entry of `codes.toml`.
#[derive(Debug, Deserialize, Serialize)]
struct OfCode {
    code: String,
    #[serde(flatten)]
    text: Prose,
    /// The examples' file extension.
    kind: String,
    wrong: String,
    right: String,
}

#[derive(Debug, Serialize)]
struct OfFeature {
    feature: &'static str,
    #[serde(flatten)]
    text: Prose,
    by_sight: bool,
    example: String,
    output: String,
}

fn features() -> impl Iterator<Item = Feature> {
    Language::all().flat_map(Language::features)
}

/// In the order of [`Code::all`].
fn codes() -> Vec<OfCode> {
    #[derive(Deserialize)]
    struct File {
        explanation: Vec<OfCode>,
    }
    let mut file: File =
        toml::from_str(include_str!("codes.toml")).expect("a test reads this file");
    file.explanation.sort_by_key(|entry| Code::from_name(&entry.code));
    file.explanation
}

impl OfFeature {
    fn new(feature: Feature) -> Self {
        let explanation = feature.explanation();
        let source = Source::new("", explanation.example.as_str()).expect("an example is small");
        let options =
            Options::default().dialect(feature.language().default_dialect()).with(feature);
        let mut output = Vec::new();
        analyze(&source, &options)
            .run(&mut io::empty(), &mut output)
            .expect("a test runs every example");
        Self {
            feature: feature.name(),
            text: explanation.text,
            by_sight: feature.row().choice == Chosen::BySight,
            example: explanation.example,
            output: String::from_utf8_lossy(&output).into_owned(),
        }
    }
}

impl Explanation {
    /// Explains the code or feature of this name, in any letter case, with `-` or `_`.
    ///
    /// # Errors
    /// There is none.
    pub fn of(name: &str) -> Result<Self, UnknownTopic> {
        let key = name.to_lowercase().replace('_', "-");
        if let Some(entry) = codes().into_iter().find(|entry| entry.code == key) {
            return Ok(Self(Topic::Code(entry)));
        }
        if let Some(feature) = features().find(|feature| feature.name() == key) {
            return Ok(Self(Topic::Feature(OfFeature::new(feature))));
        }
        let known = Code::all().map(Code::name).chain(features().map(Feature::name));
        Err(UnknownTopic { name: name.to_owned(), closest: closest(name, known) })
    }
}

fn indented(code: &str) -> Block {
    Block::Code(code.lines().map(|line| format!("    {line}\n")).collect())
}

impl View for Explanation {
    const FORMATS: &'static [Format] = Format::FOR_PROSE;

    fn document(&self, locale: Locale) -> Document {
        let mut document = Document::default();
        match &self.0 {
            Topic::Code(OfCode { code, text, kind, wrong, right }) => document
                .push(Block::Title(code.clone()))
                .paragraph(text.in_locale(locale))
                .heading(messages::wrong(locale, kind))
                .push(indented(wrong))
                .heading(messages::right(locale))
                .push(indented(right)),
            Topic::Feature(OfFeature { feature, text, by_sight, example, output }) => document
                .push(Block::Title((*feature).into()))
                .paragraph(text.in_locale(locale))
                .paragraph(if *by_sight {
                    messages::by_sight(locale, feature)
                } else {
                    messages::by_asking(locale, feature)
                })
                .heading(messages::example(locale))
                .push(indented(example))
                .heading(messages::it_prints(locale))
                .push(indented(output)),
        };
        document
    }
}

/// Every code and feature, each with one sentence.
#[derive(Debug, Serialize)]
pub struct Index {
    codes: Vec<OfCode>,
    features: Vec<OfFeature>,
}

impl Default for Index {
    fn default() -> Self {
        Self { codes: codes(), features: features().map(OfFeature::new).collect() }
    }
}

impl View for Index {
    const FORMATS: &'static [Format] = Format::FOR_PROSE;

    fn document(&self, locale: Locale) -> Document {
        let mut codes = Table::new([messages::code(locale), messages::meaning(locale)]);
        for entry in &self.codes {
            codes.push_row([&entry.code, &entry.text.summary(locale)]);
        }
        let mut features = Table::new([messages::feature(locale), messages::meaning(locale)]);
        for entry in &self.features {
            features.push_row([entry.feature, &entry.text.summary(locale)]);
        }
        Document { blocks: vec![Block::Table(codes), Block::Table(features)] }
    }
}
