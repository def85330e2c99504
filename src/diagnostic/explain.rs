//! What `lrfront explain` says of each code. A test runs every example.

use serde::Deserialize;

use super::Code;
use crate::{
    Locale,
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, RunError, Source, lr};

    fn codes_of(kind: &str, text: &str) -> Vec<Code> {
        let source = Source::new(format!("example.{kind}"), text).unwrap();
        let read = |source: &Source| {
            let mut report = crate::diagnostic::Reporter::new(source, Locale::English, None);
            (
                lr::read(&mut report, Default::default()),
                report.diagnostics().iter().map(|found| found.code).collect(),
            )
        };
        if kind == "grammar" {
            return read(&source).1;
        }
        if kind == "csv" {
            let grammar = read(&Source::new("", "S -> a").unwrap()).0.unwrap();
            let automaton = lr::Automaton::build(&grammar, lr::Method::Slr, 10).unwrap();
            return lr::grade(&automaton, &source, Locale::English)
                .err()
                .iter()
                .map(|error| error.code)
                .collect();
        }
        if kind == "suite" {
            return crate::suite::read(&source, Locale::English)
                .err()
                .iter()
                .map(|error| error.code)
                .collect();
        }
        let analysis = crate::analyze(&source, &Options::default().max_steps(10_000));
        let mut codes: Vec<_> = analysis.diagnostics().iter().map(|found| found.code).collect();
        if codes.is_empty()
            && let Err(RunError::Failed(error)) = analysis.run(&mut "7".as_bytes(), &mut Vec::new())
        {
            codes.push(error.code);
        }
        codes
    }

    #[test]
    fn each_wrong_example_has_its_code_and_each_right_one_has_none() {
        for &code in Code::ALL {
            let entry = Explanation::of(code);
            assert_eq!(codes_of(&entry.kind, &entry.wrong), [code]);
            assert_eq!(codes_of(&entry.kind, &entry.right), [], "{code}");
        }
    }
}
