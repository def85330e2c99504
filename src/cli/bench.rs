//! `lrfront bench`

use std::{
    hint::black_box,
    num::NonZeroUsize,
    path::PathBuf,
    sync::atomic::{AtomicBool, Ordering},
    thread,
    time::{Duration, Instant},
};

use serde_json::json;

use super::{
    Status,
    choice::Choice,
    console::{Console, json_line},
    files,
    generate::parse_size,
    output::{Output, OutputFormat},
};
use crate::{
    lang::{Analysis, Goal, Recipe},
    locale::{Locale, tr},
    render::{Document, Table},
    source::Source,
};

/// A small program is analysed over and over, until a sample takes this long.
const SHORTEST_SAMPLE: Duration = Duration::from_millis(5);

/// Measure lexing, parsing and checking throughput
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  lrfront bench homework.rpn\n  lrfront bench --lang imp --size 50MB --format json"
)]
pub(super) struct Args {
    /// The program, or - for standard input [default: a generated one]
    #[arg(required_unless_present = "lang")]
    file: Option<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    /// The size of the generated program
    #[arg(long, default_value = "10MB", value_parser = parse_size, conflicts_with = "file")]
    size: usize,
    /// The seed of the generated program
    #[arg(long, default_value_t = 0, conflicts_with = "file")]
    seed: u64,
    /// How many times to measure each stage
    #[arg(long, value_name = "N", default_value = "5")]
    runs: NonZeroUsize,
    /// The output format
    #[arg(long, default_value = "text")]
    format: OutputFormat,
}

/// One stage's times in seconds, from the fastest to the slowest.
struct Stage {
    name: [&'static str; 2],
    seconds: Vec<f64>,
}

struct Measured<'a> {
    analysis: Analysis<'a>,
    /// Bytes, tokens and top-level statements.
    amounts: [usize; 3],
    stages: [Stage; 3],
    peak_memory: Option<usize>,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    use OutputFormat::{Csv, Json, Latex, Markdown, Text};
    let locale = console.locale();
    args.format.require_among(&[Text, Markdown, Latex, Csv, Json], locale)?;
    let path = args.file.as_deref().unwrap_or("-".as_ref());
    let source = match (&args.file, args.choice.lang) {
        (None, Some(language)) => {
            let variant = args.choice.setting(language, path, locale)?.variant(language);
            let recipe = Recipe { seed: args.seed, bytes: args.size, plain: false };
            Source::new("<generated>", variant.generate(&recipe))?
        }
        _ => files::open(path, locale)?,
    };
    let options = args.choice.options(&source, path, locale)?.max_diagnostics(50);
    let check = || Analysis::new(&source, &options, Goal::Diagnostics);
    let (analysis, peak_memory) = with_peak_memory(check);
    let variant = analysis.variant;
    let lex = || variant.lexer(source.text()).count_tokens();
    let parse =
        || Analysis::new(&source, &options.variant(variant), Goal::Attributes).report.errors();
    let amounts = [source.text().len(), lex(), analysis.program.statement_count()];

    let works: [&dyn Fn() -> usize; 3] = [&lex, &parse, &|| check().report.errors()];
    let mut stages = [["lex", "léxico"], ["parse", "sintático"], ["check", "verificação"]]
        .map(|name| Stage { name, seconds: Vec::new() });
    // The stages take turns, so that a busy moment does not fall on one alone.
    for _ in 0..args.runs.get() {
        stages.iter_mut().zip(works).for_each(|(stage, work)| stage.seconds.push(sample(work)));
    }
    stages.iter_mut().for_each(|stage| stage.seconds.sort_by(f64::total_cmp));

    let measured = Measured { analysis, amounts, stages, peak_memory };
    console.print(if args.format == Json {
        json_line(&measured.json(), true)
    } else {
        Output::from(measured.document(locale)).render(args.format, console.style)
    })?;
    Ok(Status::Success)
}

fn sample(work: &dyn Fn() -> usize) -> f64 {
    let (started, mut times) = (Instant::now(), 0);
    while times == 0 || started.elapsed() < SHORTEST_SAMPLE {
        black_box(work());
        times += 1;
    }
    started.elapsed().as_secs_f64() / f64::from(times)
}

/// Also gives the most resident memory seen while `work` ran, if the system tells.
fn with_peak_memory<T>(work: impl FnOnce() -> T) -> (T, Option<usize>) {
    let (is_done, resident) =
        (AtomicBool::new(false), || memory_stats::memory_stats().map(|memory| memory.physical_mem));
    thread::scope(|scope| {
        let watcher = scope.spawn(|| {
            let mut peak = resident();
            while !is_done.load(Ordering::Relaxed) {
                thread::sleep(Duration::from_millis(1));
                peak = peak.max(resident());
            }
            peak
        });
        let result = work();
        is_done.store(true, Ordering::Relaxed);
        (result, watcher.join().ok().flatten())
    })
}

impl Stage {
    /// The fastest, median and slowest.
    fn spread(&self) -> [f64; 3] {
        [0, self.seconds.len() / 2, self.seconds.len() - 1].map(|index| self.seconds[index])
    }
}

impl Measured<'_> {
    fn document(&self, locale: Locale) -> Document {
        let row = |stage: &Stage| {
            let [fastest, median, slowest] = stage.spread();
            let millions = |amount: usize, seconds: f64| amount as f64 / seconds / 1e6;
            let [bytes, tokens, statements] = self.amounts.map(|amount| millions(amount, median));
            let range = format!(
                "{:.1} - {:.1}",
                millions(self.amounts[0], slowest),
                millions(self.amounts[0], fastest)
            );
            vec![
                locale.pick(stage.name[0], stage.name[1]).into(),
                format!("{bytes:.1}"),
                range,
                format!("{tokens:.2} M"),
                format!("{statements:.2} M"),
            ]
        };
        let header = locale.pick(
            ["Stage", "MB/s", "Spread", "Tokens/s", "Statements/s"],
            ["Etapa", "MB/s", "Variação", "Tokens/s", "Comandos/s"],
        );
        let ([bytes, tokens, statements], runs) = (self.amounts, self.stages[0].seconds.len());
        let (name, dialect, errors) =
            (self.analysis.source().name(), self.analysis.dialect(), self.analysis.report.errors());
        let memory =
            self.peak_memory.map_or("?".into(), |bytes| format!("{:.1}", bytes as f64 / 1e6));
        let mut document = Document::default();
        document
            .paragraph(tr!(
                locale,
                "`{name}` ({dialect:?}): {bytes} bytes, {tokens} tokens, {statements} statements, {errors} errors",
                "`{name}` ({dialect:?}): {bytes} bytes, {tokens} tokens, {statements} comandos, {errors} erros"
            ))
            .table(Table { rows: self.stages.iter().map(row).collect(), right_aligned: vec![1, 2, 3, 4], ..Table::new(header) })
            .paragraph(tr!(
                locale,
                "Medians of {runs} runs. Each stage includes those above it. Peak memory: {memory} MB.",
                "Medianas de {runs} execuções. Cada etapa inclui as anteriores. Pico de memória: {memory} MB."
            ));
        document
    }

    fn json(&self) -> serde_json::Value {
        let stage = |stage: &Stage| {
            let [min, median, max] = stage.spread();
            let [bytes, tokens, statements] = self.amounts.map(|amount| amount as f64 / median);
            let seconds = json!({"min": min, "median": median, "max": max});
            json!({"stage": stage.name[0], "mb_per_second": bytes / 1e6, "tokens_per_second": tokens, "statements_per_second": statements, "seconds": seconds})
        };
        let ([bytes, tokens, statements], dialect) = (self.amounts, self.analysis.dialect());
        json!({
            "file": self.analysis.source().name(),
            "language": dialect.language().name(),
            "dialect": dialect.name(),
            "bytes": bytes,
            "tokens": tokens,
            "statements": statements,
            "errors": self.analysis.report.errors(),
            "runs": self.stages[0].seconds.len(),
            "stages": self.stages.each_ref().map(stage),
            "peak_memory_bytes": self.peak_memory,
        })
    }
}
