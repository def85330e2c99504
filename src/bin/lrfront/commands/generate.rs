//! `lrfront generate`

use std::{
    io::{self, IsTerminal},
    path::{self, Component, Path, PathBuf},
};

use anyhow::{anyhow, ensure};
use lrfront::{
    Locale,
    diagnostic::Format,
    grammar::Grammar,
    lang::{Recipe, generate},
    lr::Method,
    printable,
    suite::{self, Generated},
};

use crate::{
    choice::Choice,
    console::Console,
    files,
    grammar::{self, GrammarArgs, language_name},
    messages,
    parser::ParserArgs,
    status::{LimitExceeded, Status},
    values,
};

const MOST_WARNINGS: usize = 50;
const USUAL_SIZE: usize = 1000;

#[derive(Debug, clap::Args)]
#[command(
    group = clap::ArgGroup::new("subject").args(["lang", "grammar"]).required(true),
    after_help = "lrfront generate --lang rpn --size 50MB --out big.rpn\n\
                  lrfront generate --grammar examples/expression.grammar --count 5\n\
                  lrfront generate --grammar examples/turtle/turtle.grammar --size 50MB\n\
                  lrfront generate --lang imp --suite"
)]
pub struct Args {
    #[command(flatten)]
    choice: Choice,
    #[arg(long, value_parser = values::size, conflicts_with_all = ["count", "suite"])]
    size: Option<usize>,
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
    parsing: ParserArgs,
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
            generate(
                &options,
                &Recipe::new(args.size.unwrap_or(USUAL_SIZE)).seed(args.seed).plain(args.plain),
            )
        }
    } else {
        let path = args.grammar.as_deref().expect("clap requires `--lang` or `--grammar`");
        let Some(text) = of_grammar(path, args, console)? else { return Ok(Status::Fault) };
        // In a file, a real text must keep the control characters that its grammar asks for.
        let is_exact = args.size.is_some() && (args.out.is_some() || !io::stdout().is_terminal());
        if is_exact { text } else { printable(&text).into_owned() }
    };
    let inputs = args.grammar.iter().chain(&args.parsing.lexing.lexer).map(PathBuf::as_path);
    console.deliver(&text, args.out.as_deref(), &inputs.collect::<Vec<_>>())?;
    Ok(Status::Success)
}

/// `None` if the grammar is at fault, which is then reported.
fn of_grammar(path: &Path, args: &Args, console: Console) -> anyhow::Result<Option<String>> {
    let locale = console.locale();
    let lexing = &args.parsing.lexing;
    let source = grammar::open(path, locale)?;
    let Some(grammar) = lexing.reading.read(&source, path, Format::Human, console) else {
        return Ok(None);
    };
    if !grammar.has_sentences() {
        console.failure(&anyhow!(messages::no_sentence(locale)));
        return Ok(None);
    }
    if !args.suite && args.size.is_none() {
        return Ok(Some(sentences(&grammar, args.count, locale)?));
    }
    let lexer = lexing.lexer_of(&grammar, path);
    let is_text = args.size.is_some() || lexer.is_some() || grammar.defines_tokens();
    // A suite of real text can name its start symbol.
    let others = GrammarArgs {
        start: lexing.reading.start.clone().filter(|_| !is_text),
        ..lexing.reading.clone()
    };
    let is_plain = !files::is_stdin(path) && !others.has_flags() && args.parsing.glr().is_none();
    ensure!(!args.suite || is_plain, messages::suite_needs_plain_path(locale));
    let seen = |path: &Path| {
        as_seen_from(args.out.as_deref(), path).map(|it| it.to_string_lossy().into_owned())
    };
    if !is_text {
        let automaton = lexing.reading.automaton(&grammar, Method::Lalr, locale)?;
        return Ok(Some(with_warnings(
            suite::for_grammar(&automaton, &seen(path)?),
            &grammar,
            console,
        )));
    }
    let mut attributes = format!(":grammar({})\n", seen(path)?);
    attributes.extend(lexer.as_deref().map(seen).transpose()?.map(|it| format!(":lexer({it})\n")));
    attributes.extend(lexing.reading.start.as_ref().map(|it| format!(":start({it})\n")));
    let Some(loaded) = lexing.with_scanner(grammar, &source, path, Format::Human, console)? else {
        return Ok(None);
    };
    let parser = args.parsing.parser(&loaded, console)?;
    Ok(match args.size {
        Some(size) => ParserArgs::random_text(&parser, size, args.seed, console),
        None => {
            Some(with_warnings(suite::for_parser(&parser, &attributes), &loaded.grammar, console))
        }
    })
}

fn sentences(grammar: &Grammar, count: usize, locale: Locale) -> Result<String, LimitExceeded> {
    let sentences =
        grammar.shortest_sentences(count).map_err(|error| LimitExceeded(error.message(locale)))?;
    Ok(sentences.into_iter().map(|sentence| grammar.names(sentence).join(" ") + "\n").collect())
}

/// The text of `suite`, once each rule that it misses is told of.
fn with_warnings(suite: Generated, grammar: &Grammar, console: Console) -> String {
    let locale = console.locale();
    for rule in suite.uncovered.into_iter().take(MOST_WARNINGS) {
        console.say(&messages::warning(
            locale,
            messages::uncovered_rule(locale, grammar.spell_rule(rule)),
        ));
    }
    suite.text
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
