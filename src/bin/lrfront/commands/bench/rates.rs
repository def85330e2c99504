//! The rates of the stages of some work, and their table.

use lrfront::{Locale, render::Table};
use serde::{Serialize, Serializer};

use super::measure;
use crate::messages;

const MILLION: f64 = 1e6;

/// Its name in each locale, and its work.
pub type Stage<'a> = (fn(Locale) -> String, &'a dyn Fn() -> usize);

/// What the stages work on.
#[derive(Clone, Copy, Serialize)]
pub struct Amounts {
    pub bytes: usize,
    pub tokens: usize,
    /// Only a program has them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub statements: Option<usize>,
}

/// Those of the median run.
#[derive(Serialize)]
pub struct Rates {
    #[serde(serialize_with = "in_english")]
    stage: fn(Locale) -> String,
    mb_per_second: f64,
    tokens_per_second: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    statements_per_second: Option<f64>,
    seconds: Spread,
}

#[derive(Serialize)]
struct Spread {
    min: f64,
    median: f64,
    max: f64,
}

fn in_english<S: Serializer>(
    name: &fn(Locale) -> String,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    name(Locale::English).serialize(serializer)
}

pub fn measure(stages: &[Stage], amounts: Amounts, runs: usize) -> Vec<Rates> {
    let mut samples = vec![Vec::new(); stages.len()];
    // The stages take turns, so that a busy moment does not fall on one alone.
    for _ in 0..runs {
        for ((_, work), seconds) in stages.iter().zip(&mut samples) {
            seconds.push(measure::seconds(work));
        }
    }
    let rates = |(&(stage, _), mut seconds): (&Stage, Vec<f64>)| {
        seconds.sort_by(f64::total_cmp);
        let median = seconds[runs / 2];
        Rates {
            stage,
            mb_per_second: amounts.bytes as f64 / median / MILLION,
            tokens_per_second: amounts.tokens as f64 / median,
            statements_per_second: amounts.statements.map(|count| count as f64 / median),
            seconds: Spread { min: seconds[0], median, max: seconds[runs - 1] },
        }
    };
    stages.iter().zip(samples).map(rates).collect()
}

pub fn table(stages: &[Rates], amounts: Amounts, locale: Locale) -> Table {
    let header =
        [messages::stage(locale), "MB/s".into(), messages::spread(locale), "Tokens/s".into()];
    let header = header
        .into_iter()
        .chain(amounts.statements.map(|_| messages::statements_per_second(locale)));
    let mut table = Table::new(header).right_aligned(1..5);
    let megabytes = amounts.bytes as f64 / MILLION;
    let in_millions = |rate: f64| format!("{:.2} M", rate / MILLION);
    for rates in stages {
        let cells = [
            (rates.stage)(locale),
            format!("{:.1}", rates.mb_per_second),
            format!("{:.1} - {:.1}", megabytes / rates.seconds.max, megabytes / rates.seconds.min),
            in_millions(rates.tokens_per_second),
        ];
        table.push_row(cells.into_iter().chain(rates.statements_per_second.map(in_millions)));
    }
    table
}

pub fn megabytes(bytes: Option<usize>) -> String {
    bytes.map_or("?".into(), |bytes| format!("{:.1}", bytes as f64 / MILLION))
}
