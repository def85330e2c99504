//! `lrfront test`

mod against;
mod inputs;
mod junit;

use std::{fs, path::PathBuf, time::Duration};

use against::OtherImplementation;
use anyhow::{Context, anyhow, ensure};
use indicatif::{ProgressBar, ProgressStyle};
use inputs::{Inputs, Role};
use lrfront::{
    Locale, diagnostic,
    render::{Format, View},
    suite::{self, Case, Outcome, Runner, Suites},
    view::suite::Results,
};
use rayon::prelude::{IntoParallelIterator, ParallelIterator};

use crate::{
    console::Console,
    files, messages,
    parser::{Loaded, ParserArgs},
    status::{LimitExceeded, Status},
    values,
};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront test tests/suites --coverage\nlrfront test rpn.suite --against \"python student.py {}\"\nlrfront test --grammar json.g4 --accept good/ --reject bad/"
)]
pub struct Args {
    #[arg(required_unless_present_any = ["accept", "reject"], value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long, value_name = "FILE")]
    grammar: Option<PathBuf>,
    #[arg(long, value_name = "PATH")]
    accept: Vec<PathBuf>,
    #[arg(long, value_name = "PATH")]
    reject: Vec<PathBuf>,
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,
    #[arg(long, default_value = "human")]
    format: ResultsFormat,
    #[arg(long, value_name = "N", default_value_t = Runner::DEFAULT_MAX_STEPS)]
    max_steps: u64,
    #[arg(long, conflicts_with = "against")]
    update: bool,
    #[arg(long, conflicts_with = "against")]
    coverage: bool,
    #[arg(long, value_name = "COMMAND")]
    against: Option<String>,
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = values::seconds, alias = "time-limit")]
    timeout: Duration,
    #[command(flatten)]
    parsing: ParserArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum ResultsFormat {
    #[value(alias = "text")]
    Human,
    Json,
    Junit,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    ensure!(
        args.grammar.is_some() || !args.parsing.has_flags(),
        messages::flags_need_grammar(locale)
    );
    let load = |path| args.parsing.lexing.load(path, diagnostic::Format::Human, console);
    let loaded = match args.grammar.as_deref().map(load).transpose()? {
        Some(None) => return Ok(Status::Fault),
        loaded => loaded.flatten(),
    };
    let inputs = Inputs::open(
        [&args.paths, &args.accept, &args.reject],
        loaded.as_ref().map(|it| &it.scanner),
        locale,
    )?;
    let mut status = Status::Success;
    for (_, error) in &inputs.unreadable {
        status = status.max(console.failure(error));
    }
    let mut suites = match args.grammar.as_deref().zip(loaded) {
        Some((path, Loaded { grammar, scanner })) => {
            let max_states = args.parsing.lexing.reading.max_states;
            Suites::of_grammar(locale, path, grammar, scanner, args.parsing.glr(), max_states)
                .map_err(|error| LimitExceeded(error.message(locale)))?
        }
        None => Suites::new(locale),
    };
    for (source, path, role) in &inputs.files {
        match role {
            Role::Suite => {
                if let Err(error) = suites.add(source, path) {
                    console.diagnostic(source, &error);
                    status = status.max(Status::Fault);
                }
            }
            Role::Accept | Role::Reject => suites.add_file(source, path, *role == Role::Reject),
        }
    }

    let mut outcomes = run_cases(args, &suites, locale)?;
    if args.update {
        for of_suite in outcomes.chunk_by_mut(junit::in_same_suite) {
            update(of_suite, locale)?;
        }
    }
    if status == Status::Success && outcomes.iter().all(|outcome| outcome.case().is_skipped()) {
        console.failure(&anyhow!(messages::no_case_ran(locale)));
        status = Status::Fault;
    }

    let mut results = Results::new(&suites, &outcomes);
    if args.coverage {
        results = results.with_coverage();
    }
    console.print_coloured(&match args.format {
        ResultsFormat::Human => results.render(Format::Text, console.stdout_style()),
        ResultsFormat::Json => results.render(Format::Json, console.style),
        ResultsFormat::Junit => {
            junit::report(&suites, &outcomes, &inputs.unreadable, console.style)?
        }
    })?;
    let has_failed = outcomes.iter().any(|outcome| outcome.status() == suite::Status::Failed);
    Ok(status.max(Status::fault_if(has_failed)))
}

fn run_cases<'a>(
    args: &Args,
    suites: &'a Suites,
    locale: Locale,
) -> anyhow::Result<Vec<Outcome<'a>>> {
    let other = (args.against.as_deref())
        .map(|command| {
            OtherImplementation::new(command, args.timeout)
                .with_context(|| messages::unmatched_quotes(locale))
        })
        .transpose()?;
    let runner = Runner::new(suites).max_steps(args.max_steps);
    let filter = args.filter.as_deref().unwrap_or_default().to_lowercase();
    let cases: Vec<_> =
        suites.cases().iter().filter(|case| case.name().to_lowercase().contains(&filter)).collect();
    // The bar draws itself only on a terminal.
    let progress = ProgressBar::new(cases.len() as u64)
        .with_style(ProgressStyle::with_template("{wide_bar} {pos}/{len}")?);
    let test = |case: &'a Case| {
        let outcome = match &other {
            Some(other) if !case.is_skipped() => {
                other.run(case).with_context(|| messages::cannot_start(locale, other.program()))?
            }
            _ => runner.run(case),
        };
        progress.inc(1);
        Ok(outcome)
    };
    let outcomes = cases.into_par_iter().map(test).collect();
    progress.finish_and_clear();
    outcomes
}

/// Rewrites the file of one suite, if any of its cases can be updated.
fn update(outcomes: &mut [Outcome], locale: Locale) -> anyhow::Result<()> {
    if !outcomes.iter().any(Outcome::can_update) {
        return Ok(());
    }
    let path = outcomes[0].case().path();
    let before = fs::read(path).map_err(|error| files::unreadable(path, &error.into(), locale))?;
    let after = suite::update(before, outcomes).map_err(|error| {
        anyhow!(messages::cannot_update(locale, path.display(), error.message(locale)))
    })?;
    files::write(path, &after, &[], locale)
}
