//! What `lrfront explain` says of each code. A test runs every example.

use serde::Deserialize;

use crate::{
    diagnostic::Code,
    locale::Locale,
    render::{Block, Document},
};

/// One entry of explanations.toml.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Explanation {
    code: String,
    en: String,
    pt: String,
    /// The examples' file extension.
    pub kind: String,
    pub wrong: String,
    pub right: String,
}

#[derive(Deserialize)]
struct Explanations {
    explanation: Vec<Explanation>,
}

impl Explanation {
    pub fn of(code: Code) -> Self {
        let all: Explanations =
            toml::from_str(include_str!("explanations.toml")).expect("a test reads this file");
        all.explanation
            .into_iter()
            .find(|entry| entry.code == code.name())
            .expect("a test looks up every code")
    }

    /// Its first sentence.
    pub fn summary(&self, locale: Locale) -> String {
        first_sentence(locale.pick(&self.en, &self.pt))
    }

    pub fn document(&self, locale: Locale) -> Document {
        let mut document = Document::from(Block::Title(self.code.clone()));
        document
            .paragraph(locale.pick(&self.en, &self.pt).trim())
            .heading(format!("{} ({}):", locale.pick("Wrong", "Errado"), self.kind))
            .push(indented(&self.wrong))
            .heading(locale.pick("Right:", "Certo:"))
            .push(indented(&self.right));
        document
    }
}

pub(crate) fn first_sentence(text: &str) -> String {
    let text = text.trim().replace('\n', " ");
    text.split_inclusive(". ").next().unwrap_or_default().trim().to_owned()
}

pub(crate) fn indented(code: &str) -> Block {
    Block::Code(code.lines().map(|line| format!("    {line}\n")).collect())
}
