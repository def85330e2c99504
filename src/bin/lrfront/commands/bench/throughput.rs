//! The throughput of each stage on one text.

use lrfront::{
    Locale, Options, Source,
    lang::{Stage, Workload},
    parse::{ParseOptions, Parser, Scanner},
    render::{Document, Format, View},
};
use serde::Serialize;

use super::{
    measure,
    rates::{self, Amounts, Rates},
};
use crate::messages;

#[derive(Serialize)]
pub struct Throughput<'s> {
    file: &'s str,
    #[serde(flatten)]
    subject: Subject,
    #[serde(flatten)]
    amounts: Amounts,
    errors: usize,
    runs: usize,
    stages: Vec<Rates>,
    peak_memory_bytes: Option<usize>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Subject {
    Program { language: &'static str, dialect: &'static str },
    Text { grammar: String },
}

impl<'s> Throughput<'s> {
    pub fn of_program(source: &'s Source, options: &Options, runs: usize) -> Self {
        let (workload, peak_memory_bytes) =
            measure::with_peak_memory(|| Workload::new(source, options));
        let amounts = Amounts {
            bytes: source.text().len(),
            tokens: workload.run(Stage::Lex),
            statements: Some(workload.statements()),
        };
        let stages: [rates::Stage; 3] = [
            (messages::lexing, &|| workload.run(Stage::Lex)),
            (messages::parsing, &|| workload.run(Stage::Parse)),
            (messages::checking, &|| workload.run(Stage::Check)),
        ];
        let dialect = workload.dialect();
        Self {
            file: source.name(),
            subject: Subject::Program {
                language: dialect.language().name(),
                dialect: dialect.name(),
            },
            amounts,
            errors: workload.errors(),
            runs,
            stages: rates::measure(&stages, amounts, runs),
            peak_memory_bytes,
        }
    }

    /// The peak of memory is that of a parse with no tree.
    pub fn of_text(
        source: &'s Source,
        grammar: String,
        parser: &Parser,
        scanner: &Scanner,
        runs: usize,
    ) -> Self {
        let parse =
            |trees| parser.parse(source, &ParseOptions::default().trees(trees).max_diagnostics(0));
        let (parsed, peak_memory_bytes) = measure::with_peak_memory(|| parse(0));
        let lex = || {
            let mut tokens = 0;
            // A limit that it passes is among the errors of the parse.
            _ = scanner.scan(source, Locale::English, |_| tokens += 1);
            tokens
        };
        let amounts = Amounts { bytes: source.text().len(), tokens: lex(), statements: None };
        let stages: [rates::Stage; 3] = [
            (messages::lexing, &lex),
            (messages::parsing, &|| parse(0).errors()),
            (messages::building_tree, &|| parse(1).trees().len()),
        ];
        Self {
            file: source.name(),
            subject: Subject::Text { grammar },
            amounts,
            errors: parsed.errors(),
            runs,
            stages: rates::measure(&stages, amounts, runs),
            peak_memory_bytes,
        }
    }
}

impl View for Throughput<'_> {
    const FORMATS: &'static [Format] =
        &[Format::Text, Format::Markdown, Format::Latex, Format::Csv, Format::Json];

    fn document(&self, locale: Locale) -> Document {
        let Self { file, errors, runs, amounts: Amounts { bytes, tokens, statements }, .. } = *self;
        let mut document = Document::default();
        document
            .paragraph(match &self.subject {
                Subject::Program { language, dialect } => messages::measured_program(
                    locale,
                    file,
                    format!("{language}/{dialect}"),
                    bytes,
                    tokens,
                    statements.unwrap_or(0),
                    errors,
                ),
                Subject::Text { grammar } => {
                    messages::measured_text(locale, file, grammar, bytes, tokens, errors)
                }
            })
            .table(rates::table(&self.stages, self.amounts, locale))
            .paragraph(messages::measuring_method(
                locale,
                runs,
                rates::megabytes(self.peak_memory_bytes),
            ));
        document
    }
}
