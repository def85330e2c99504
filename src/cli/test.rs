//! `lrfront test`

use std::{path::PathBuf, time::Duration};

use anyhow::{Context, anyhow};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use serde_json::json;

use super::{
    Status,
    console::{Console, json_line},
    files,
};
use crate::{
    lang::Language,
    locale::{Locale, tr},
    source::{Encoding, Source, read_file},
    suite,
    suite::{
        Coverage, DEFAULT_MAX_STEPS, Grammars, OtherImplementation, Outcome, Runner, Suite, Tested,
        Verdict, count,
    },
};

/// Run conformance suites
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  lrfront test tests/suites --coverage\n  lrfront test rpn.suite --against \"python student.py {}\""
)]
pub(super) struct Args {
    /// Suites, folders of .suite files, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Run only the cases whose names have this text, in any letter case
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,
    /// How to write the results
    #[arg(long, default_value = "human")]
    format: Format,
    /// Stop a case after this many three-address instructions
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_STEPS)]
    max_steps: u64,
    /// Rewrite the expectations of the cases that fail
    #[arg(long, conflicts_with = "against")]
    update: bool,
    /// Show the productions, LR states and diagnostic codes that the cases reach
    #[arg(long, conflicts_with = "against")]
    coverage: bool,
    /// Test another implementation; {} is the case's file, and {language}, {dialect} and {features} its own
    #[arg(long, value_name = "COMMAND")]
    against: Option<String>,
    /// The time limit for each case under --against
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = parse_seconds, alias = "time-limit")]
    timeout: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    #[value(alias = "text")]
    Human,
    Json,
    Junit,
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.trim_end_matches('s').parse().ok().filter(|&seconds| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("write a number of seconds, such as 2 or 0.5")
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let (mut suites, mut grammars, mut malformed, mut status) =
        (Vec::new(), Grammars::default(), Vec::new(), Status::Success);
    for path in files::expand(&args.paths, &["suite"])? {
        let Ok(source) = files::open(&path, locale)
            .map_err(|error| status = status.max(console.failure(&error)))
        else {
            continue;
        };
        let mut suite = Suite { cases: Vec::new(), source, path };
        let read = suite::read(&suite.source, locale).map(|cases| suite.cases = cases);
        match read.and_then(|()| grammars.load(&suite, locale)) {
            Ok(()) => suites.push(suite),
            Err(error) => {
                console.diagnostic(&suite.source, &error);
                malformed.push((suite.source.name().to_owned(), error.to_string()));
            }
        }
    }
    Language::all().filter(|_| args.coverage).for_each(|language| grammars.add_language(language));
    let runner = Runner {
        locale,
        max_steps: args.max_steps,
        automata: grammars.automata(),
        measures_coverage: args.coverage,
    };
    let mut results = run_cases(args, &suites, &runner)?;
    if args.update {
        for cases in results.chunk_by_mut(|a, b| std::ptr::eq(a.suite, b.suite)) {
            update(cases, locale)?;
        }
    }
    let coverage = args.coverage.then(|| {
        Coverage::of(results.iter().filter_map(|tested| tested.outcome.as_ref()), &runner.automata)
    });
    let ran_nothing = count(&results, Verdict::Skipped) == results.len();
    if ran_nothing && malformed.is_empty() && status == Status::Success {
        console.failure(&anyhow!(tr!(
            locale,
            "no case ran; a suite ends in .suite, and its cases must match `--filter` and not be skipped",
            "nenhum caso foi executado; uma suíte termina em .suite, e os casos devem casar com `--filter` e não ter `:skip`"
        )));
    }
    write_results(args.format, &results, &malformed, coverage.as_ref(), console)?;
    Ok(status.max(Status::fault_if(
        ran_nothing || !malformed.is_empty() || count(&results, Verdict::Failed) > 0,
    )))
}

fn run_cases<'a>(
    args: &Args,
    suites: &'a [Suite],
    runner: &Runner,
) -> anyhow::Result<Vec<Tested<'a>>> {
    let (locale, filter) =
        (runner.locale, args.filter.as_deref().unwrap_or_default().to_lowercase());
    let unreadable = || {
        tr!(
            locale,
            "`--against` needs a command with matched quotes, such as \"python student.py {{}}\"",
            "`--against` requer um comando com aspas fechadas, como \"python aluno.py {{}}\""
        )
    };
    let other = args
        .against
        .as_deref()
        .map(|command| OtherImplementation::new(command, args.timeout).with_context(unreadable))
        .transpose()?;
    let cases = suites.iter().flat_map(|suite| suite.cases.iter().map(move |case| (suite, case)));
    let cases: Vec<_> =
        cases.filter(|(_, case)| case.name.to_lowercase().contains(&filter)).collect();
    // The bar draws itself only on a terminal.
    let progress = ProgressBar::new(cases.len() as u64)
        .with_style(ProgressStyle::with_template("{wide_bar} {pos}/{len}")?);
    let test = |(suite, case): (&'a Suite, &'a suite::Case)| {
        let outcome = match &other {
            _ if case.settings.skip => None,
            None => Some(runner.run(suite, case)),
            Some(other) => {
                let program = other.program();
                Some(other.run(case).with_context(|| {
                    tr!(locale, "cannot start `{program}`", "não foi possível iniciar `{program}`")
                })?)
            }
        };
        progress.inc(1);
        Ok(Tested { suite, case, outcome, was_updated: false })
    };
    let results = cases.into_par_iter().map(test).collect();
    progress.finish_and_clear();
    results
}

/// Rewrites one suite, in its own encoding.
fn update(cases: &mut [Tested], locale: Locale) -> anyhow::Result<()> {
    let (suite, can_update) = (cases[0].suite, |tested: &Tested| {
        tested.outcome.as_ref().is_some_and(Outcome::can_update)
    });
    if !cases.iter().any(can_update) {
        return Ok(());
    }
    let name = suite.source.name();
    let (text, encoding) = read_file(&suite.path)
        .and_then(Encoding::decode)
        .map_err(|error| files::unreadable(&suite.path, &error, locale))?;
    let changed = || {
        tr!(
            locale,
            "`{name}` changed during the run; run again",
            "`{name}` mudou durante a execução; execute de novo"
        )
    };
    anyhow::ensure!(Source::new("", text.as_str())?.text() == suite.source.text(), changed());
    let rewritten = suite::rewrite(
        &text,
        cases
            .iter()
            .filter(|tested| can_update(tested))
            .filter_map(|tested| Some((tested.case, tested.outcome.as_ref()?))),
    );
    let lossy = || {
        tr!(
            locale,
            "the encoding of `{name}` cannot hold the new text; save it as UTF-8",
            "a codificação de `{name}` não comporta o novo texto; salve-o como UTF-8"
        )
    };
    files::write(&suite.path, &encoding.encode(&rewritten).with_context(lossy)?, &[], locale)?;
    cases.iter_mut().for_each(|tested| tested.was_updated = can_update(tested));
    Ok(())
}

fn write_results(
    format: Format,
    results: &[Tested],
    malformed: &[(String, String)],
    coverage: Option<&Coverage>,
    console: Console,
) -> std::io::Result<()> {
    let [passed, failed, skipped, updated] =
        [Verdict::Passed, Verdict::Failed, Verdict::Skipped, Verdict::Updated]
            .map(|verdict| count(results, verdict));
    match format {
        Format::Junit => console.print(suite::junit(results, malformed)),
        Format::Json => {
            let cases: Vec<_> = results.iter().map(Tested::json).collect();
            let malformed: Vec<_> = malformed
                .iter()
                .map(|(file, error)| json!({"file": file, "message": error}))
                .collect();
            let coverage = coverage.map(Coverage::json);
            let all = json!({"passed": passed, "failed": failed, "skipped": skipped, "updated": updated, "malformed": malformed, "cases": cases, "coverage": coverage});
            console.print(json_line(&all, true))
        }
        Format::Human => {
            let changed = results
                .iter()
                .filter(|tested| matches!(tested.verdict(), Verdict::Failed | Verdict::Updated));
            let mut text: String = changed.map(|tested| tested.failure() + "\n").collect();
            text.extend(
                coverage.map(|coverage| {
                    coverage.document(console.locale()).to_text(console.style) + "\n"
                }),
            );
            let others =
                [(skipped, "skipped"), (updated, "updated"), (malformed.len(), "malformed")];
            text.extend(
                others
                    .iter()
                    .filter(|(count, _)| *count > 0)
                    .map(|(count, word)| format!("{count} {word}\n")),
            );
            // Scripts read this line, so it is the same in every locale.
            console.print_coloured(format!("{text}{} passed, {failed} failed\n", passed + updated))
        }
    }
}
