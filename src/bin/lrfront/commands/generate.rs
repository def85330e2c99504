//! `lrfront generate`

use std::{
    io,
    path::{self, Component, Path, PathBuf},
};

use anyhow::{anyhow, ensure};
use lrfront::{
    Locale,
    grammar::Grammar,
    lang::{Recipe, generate},
    lr::Method,
    printable, suite,
};

use crate::{
    choice::Choice,
    console::Console,
    files,
    grammar::{GrammarArgs, language_name},
    messages,
    status::{LimitExceeded, Status},
    values,
};

const MOST_WARNINGS: usize = 50;

#[derive(Debug, clap::Args)]
#[command(
    group = clap::ArgGroup::new("subject").args(["lang", "grammar"]).required(true),
    after_help = "lrfront generate --lang rpn --size 50MB --out big.rpn\n\
                  lrfront generate --grammar examples/expression.grammar --count 5\n\
                  lrfront generate --lang imp --suite"
)]
pub struct Args {
    #[command(flatten)]
    choice: Choice,
    #[arg(long, default_value = "1KB", value_parser = values::size, conflicts_with_all = ["grammar", "suite"])]
    size: usize,
    #[arg(long, conflicts_with_all = ["grammar", "suite"])]
    plain: bool,
    #[arg(long, default_value_t = 0)]
    seed: u64,
    #[arg(long, value_name = "FILE", conflicts_with_all = ["dialect", "with", "config"])]
    grammar: Option<PathBuf>,
    #[arg(long, value_name = "N", default_value_t = 10, conflicts_with_all = ["lang", "suite"])]
    count: usize,
    #[arg(long)]
    suite: bool,
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    reading: GrammarArgs,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let text = if let Some(language) = args.choice.lang {
        let options = args.choice.options_in(
            language,
            args.out.as_deref().unwrap_or(Path::new("-")),
            locale,
        )?;
        if args.suite {
            suite::for_language(&options)
        } else {
            generate(&options, &Recipe::new(args.size).seed(args.seed).plain(args.plain))
        }
    } else {
        let path = args.grammar.as_deref().expect("clap requires `--lang` or `--grammar`");
        let Some(grammar) = args.reading.load(path, console)? else { return Ok(Status::Fault) };
        if !grammar.has_sentences() {
            console.failure(&anyhow!(messages::no_sentence(locale)));
            return Ok(Status::Fault);
        }
        let text = if args.suite {
            suite_for(&grammar, path, args, console)?
        } else {
            sentences(&grammar, args.count, locale)?
        };
        printable(&text).into_owned()
    };
    console.deliver(&text, args.out.as_deref(), args.grammar.as_deref().as_slice())?;
    Ok(Status::Success)
}

fn sentences(grammar: &Grammar, count: usize, locale: Locale) -> Result<String, LimitExceeded> {
    let sentences =
        grammar.shortest_sentences(count).map_err(|error| LimitExceeded(error.message(locale)))?;
    Ok(sentences.into_iter().map(|sentence| grammar.names(sentence).join(" ") + "\n").collect())
}

fn suite_for(
    grammar: &Grammar,
    path: &Path,
    args: &Args,
    console: Console,
) -> anyhow::Result<String> {
    let locale = console.locale();
    ensure!(
        !files::is_stdin(path) && !args.reading.has_flags(),
        messages::suite_needs_plain_path(locale)
    );
    let automaton = args.reading.automaton(grammar, Method::Lalr, locale)?;
    let suite::Generated { text, uncovered, .. } =
        suite::for_grammar(&automaton, &as_seen_from(args.out.as_deref(), path)?.to_string_lossy());
    for rule in uncovered.into_iter().take(MOST_WARNINGS) {
        console.say(&messages::warning(
            locale,
            messages::uncovered_rule(locale, grammar.spell_rule(rule)),
        ));
    }
    Ok(text)
}

/// How a suite names its `grammar`: relative to the suite's own folder, if that is known.
fn as_seen_from(suite: Option<&Path>, grammar: &Path) -> io::Result<PathBuf> {
    if language_name(grammar).is_some() {
        return Ok(grammar.into());
    }
    let grammar = path::absolute(grammar)?;
    let suite = suite.map(path::absolute).transpose()?;
    // In `a/../b/c.suite`, going up from `b` does not lead to `a`.
    let has_detour = |folder: &Path| folder.components().any(|part| part == Component::ParentDir);
    let folder = suite.as_deref().and_then(Path::parent).filter(|folder| !has_detour(folder));
    Ok(folder.and_then(|folder| pathdiff::diff_paths(&grammar, folder)).unwrap_or(grammar))
}
