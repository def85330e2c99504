//! The throughput of each stage on one program.

use lrfront::{
    Locale, Options, Source,
    lang::{Stage, Workload},
    render::{Document, Format, Table, View},
};
use serde::{Serialize, Serializer};

use super::measure;
use crate::messages;

const STAGES: [Stage; 3] = [Stage::Lex, Stage::Parse, Stage::Check];
const MILLION: f64 = 1e6;

#[derive(Serialize)]
pub struct Throughput<'s> {
    file: &'s str,
    language: &'static str,
    dialect: &'static str,
    bytes: usize,
    tokens: usize,
    statements: usize,
    errors: usize,
    runs: usize,
    stages: Vec<Rates>,
    peak_memory_bytes: Option<usize>,
}

/// Those of the median run.
#[derive(Serialize)]
struct Rates {
    #[serde(serialize_with = "in_english")]
    stage: Stage,
    mb_per_second: f64,
    tokens_per_second: f64,
    statements_per_second: f64,
    seconds: Spread,
}

#[derive(Serialize)]
struct Spread {
    min: f64,
    median: f64,
    max: f64,
}

fn in_english<S: Serializer>(stage: &Stage, serializer: S) -> Result<S::Ok, S::Error> {
    messages::stage_name(Locale::English, *stage).serialize(serializer)
}

impl<'s> Throughput<'s> {
    pub fn measure(source: &'s Source, options: &Options, runs: usize) -> Self {
        let (workload, peak_memory_bytes) =
            measure::with_peak_memory(|| Workload::new(source, options));
        let bytes = source.text().len();
        let tokens = workload.run(Stage::Lex);
        let statements = workload.statements();
        let mut samples = STAGES.map(|stage| (stage, Vec::new()));
        // The stages take turns, so that a busy moment does not fall on one alone.
        for _ in 0..runs {
            for (stage, seconds) in &mut samples {
                seconds.push(measure::seconds(|| workload.run(*stage)));
            }
        }
        let rates = |(stage, mut seconds): (Stage, Vec<f64>)| {
            seconds.sort_by(f64::total_cmp);
            let median = seconds[runs / 2];
            Rates {
                stage,
                mb_per_second: bytes as f64 / median / MILLION,
                tokens_per_second: tokens as f64 / median,
                statements_per_second: statements as f64 / median,
                seconds: Spread { min: seconds[0], median, max: seconds[runs - 1] },
            }
        };
        Self {
            file: source.name(),
            language: workload.dialect().language().name(),
            dialect: workload.dialect().name(),
            bytes,
            tokens,
            statements,
            errors: workload.errors(),
            runs,
            stages: samples.map(rates).into(),
            peak_memory_bytes,
        }
    }
}

impl View for Throughput<'_> {
    const FORMATS: &'static [Format] =
        &[Format::Text, Format::Markdown, Format::Latex, Format::Csv, Format::Json];

    fn document(&self, locale: Locale) -> Document {
        let header = [
            messages::stage(locale),
            "MB/s".into(),
            messages::spread(locale),
            "Tokens/s".into(),
            messages::statements_per_second(locale),
        ];
        let mut table = Table::new(header).right_aligned(1..5);
        let megabytes = self.bytes as f64 / MILLION;
        for rates in &self.stages {
            table.push_row([
                messages::stage_name(locale, rates.stage),
                format!("{:.1}", rates.mb_per_second),
                format!(
                    "{:.1} - {:.1}",
                    megabytes / rates.seconds.max,
                    megabytes / rates.seconds.min
                ),
                format!("{:.2} M", rates.tokens_per_second / MILLION),
                format!("{:.2} M", rates.statements_per_second / MILLION),
            ]);
        }
        let Self { file, language, dialect, bytes, tokens, statements, errors, runs, .. } = self;
        let dialect = format!("{language}/{dialect}");
        let memory = self
            .peak_memory_bytes
            .map_or("?".into(), |bytes| format!("{:.1}", bytes as f64 / MILLION));
        let mut document = Document::default();
        document
            .paragraph(messages::measured_program(
                locale, file, dialect, bytes, tokens, statements, errors,
            ))
            .table(table)
            .paragraph(messages::measuring_method(locale, runs, memory));
        document
    }
}
