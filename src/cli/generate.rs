//! `lrfront generate`

use std::path::{self, Path, PathBuf};

use anyhow::bail;

use super::{
    Status,
    choice::Choice,
    console::{Console, LimitExceeded},
    files, grammar,
    grammar::GrammarArgs,
};
use crate::{
    grammar::Grammar,
    lang::{Language, Recipe},
    locale::tr,
    lr,
    lr::Method,
    source::printable,
    suite,
};

/// Write a random program, a grammar's sentences, or a suite
#[derive(Debug, clap::Args)]
#[command(
    group = clap::ArgGroup::new("subject").args(["lang", "grammar"]).required(true),
    after_help = "Examples:\n  lrfront generate --lang rpn --size 50MB --out big.rpn\n  lrfront generate --grammar examples/expression.grammar --count 5\n  lrfront generate --lang imp --suite"
)]
pub(super) struct Args {
    #[command(flatten)]
    choice: Choice,
    /// The program's size, such as 800, 64KB or 50MB
    #[arg(long, default_value = "1KB", value_parser = parse_size, conflicts_with_all = ["grammar", "suite"])]
    size: usize,
    /// Use only the forms that the simplest compilers read: in RPN, no comments, signs, blocks or `for`
    #[arg(long, conflicts_with_all = ["grammar", "suite"])]
    plain: bool,
    /// The seed of the random choices; the same seed gives the same output
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Write the shortest sentences of this grammar, one a line
    #[arg(long, value_name = "FILE", conflicts_with_all = ["dialect", "with", "config"])]
    grammar: Option<PathBuf>,
    /// How many sentences
    #[arg(long, value_name = "N", default_value_t = 10, conflicts_with_all = ["lang", "suite"])]
    count: usize,
    /// Write a suite that covers every production, and fails in every state that can fail
    #[arg(long)]
    suite: bool,
    /// Write to this file, not to standard output
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    reading: GrammarArgs,
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let text = if let Some(language) = args.choice.lang {
        let setting =
            args.choice.setting(language, args.out.as_deref().unwrap_or(Path::new("-")), locale)?;
        let recipe = Recipe { seed: args.seed, bytes: args.size, plain: args.plain };
        if args.suite {
            suite::generate::for_language(language, setting)
        } else {
            setting.variant(language).generate(&recipe)
        }
    } else {
        let path = args.grammar.as_deref().unwrap_or(Path::new("-"));
        let Some(grammar) = grammar::load(path, args.reading.reading, console)? else {
            return Ok(Status::Fault);
        };
        if grammar.unproductive().contains(&grammar.start()) {
            let message = tr!(
                locale,
                "the grammar has no sentence; give its start symbol a rule that ends",
                "a gramática não tem sentenças; dê ao símbolo inicial uma regra que termine"
            );
            console.failure(&anyhow::anyhow!(message));
            return Ok(Status::Fault);
        }
        printable(&of_grammar(args, &grammar, path, console)?).into_owned()
    };
    console.deliver(&text, args.out.as_deref(), args.grammar.as_deref().as_slice())?;
    Ok(Status::Success)
}

fn of_grammar(
    args: &Args,
    grammar: &Grammar,
    path: &Path,
    console: Console,
) -> anyhow::Result<String> {
    let locale = console.locale();
    if !args.suite {
        let too_many = || {
            LimitExceeded(tr!(
                locale,
                "these sentences are too many or too long to list; lower `--count`",
                "estas sentenças são muitas ou longas demais; diminua `--count`"
            ))
        };
        let sentences = lr::shortest_sentences(grammar, args.count).ok_or_else(too_many)?;
        return Ok(sentences
            .into_iter()
            .map(|sentence| grammar.names(sentence).join(" ") + "\n")
            .collect());
    }
    if files::is_stdin(path)
        || args.reading.reading.notation.is_some()
        || args.reading.reading.symbols.is_some()
    {
        bail!(tr!(
            locale,
            "a suite names its grammar by a path alone; give a file that needs no `--notation` or `--symbols`",
            "uma suíte indica a gramática só pelo caminho; dê um arquivo que dispense `--notation` e `--symbols`"
        ));
    }
    // The suite finds its grammar from its own folder, which only `--out` tells.
    let absolute = path::absolute(path)?;
    let out = args.out.as_deref().map(path::absolute).transpose()?;
    let relative = out.iter().flat_map(|out| out.ancestors().skip(1)).enumerate().find_map(
        |(levels, shared)| {
            Some(PathBuf::from("../".repeat(levels)).join(absolute.strip_prefix(shared).ok()?))
        },
    );
    let is_plain =
        out.is_some_and(|out| out.components().all(|part| part != path::Component::ParentDir));
    let named = if Language::of_grammar(path).is_some() {
        path.into()
    } else {
        relative.filter(|_| is_plain).unwrap_or(absolute)
    };
    let automaton = grammar::automaton(grammar, Method::Lalr, args.reading.max_states, locale)?;
    let (text, missed) = suite::generate::for_grammar(&automaton, &named.display().to_string());
    for rule in
        missed.into_iter().take(50).map(|rule| printable(&grammar.spell_rule(rule)).into_owned())
    {
        console.eprint(tr!(
            locale,
            "warning: no case covers `{rule}`: it is useless, or loses a conflict in its shortest sentence\n",
            "aviso: nenhum caso cobre `{rule}`: ela é inútil, ou perde um conflito na sua menor sentença\n"
        ));
    }
    Ok(text)
}

/// `KB`, `MB` and `GB` are powers of 1000; `KiB`, `MiB` and `GiB`, of 1024.
pub(super) fn parse_size(text: &str) -> Result<usize, &'static str> {
    const FORM: &str = "write a size such as 800, 64KB or 50MB";
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit: u32 = match unit.to_ascii_lowercase().trim_end_matches('b') {
        "" => 1,
        "k" => 1_000,
        "m" => 1_000_000,
        "g" => 1_000_000_000,
        "ki" => 1 << 10,
        "mi" => 1 << 20,
        "gi" => 1 << 30,
        _ => return Err(FORM),
    };
    match number.trim().parse::<f64>().map_err(|_| FORM)? * f64::from(unit) {
        bytes @ 0.0..=4e9 => Ok(bytes as usize),
        _ => Err("a size is from 0 to 4GB"),
    }
}
