//! `lrfront lr`

use std::path::PathBuf;

use anyhow::bail;
use clap::{Subcommand, ValueEnum};

use super::{
    Status,
    console::Console,
    files, grammar,
    grammar::GrammarArgs,
    output::{Output, OutputFormat},
};
use crate::{
    grammar::Grammar,
    locale::tr,
    lr::{Automaton, Ending, Method, StateId, Trace},
    render::Block,
    source::{Source, escape_controls},
    view::{
        grammar as view,
        grammar::{conflicts::Conflicts, summary::Summary},
    },
};

/// A view for people is refused beyond this many cells or symbols.
const LARGEST_VIEW: usize = 3_000_000;
const MOST_EDGES_DRAWN: usize = 100_000;

/// Sets, items, tables, conflicts and traces for any grammar
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  lrfront lr table examples/exam.grammar --method slr")]
pub(super) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// The numbered rules, the useless symbols, and which methods fit
    #[command(after_help = "Example:\n  lrfront lr summary examples/exam.grammar")]
    Summary(Common),
    /// Nullable, FIRST and FOLLOW
    #[command(after_help = "Example:\n  lrfront lr sets examples/expression.grammar")]
    Sets(Common),
    /// The item sets and their transitions
    #[command(after_help = "Example:\n  lrfront lr items examples/exam.grammar --method lr0")]
    Items(OfStates),
    /// ACTION and GOTO, or the LL(1) table
    #[command(
        after_help = "Example:\n  lrfront lr table examples/exam.grammar --method slr --format csv"
    )]
    Table(OfStates),
    /// Each conflict, with its cause and an example
    #[command(after_help = "Example:\n  lrfront lr conflicts examples/exam.grammar --method slr")]
    Conflicts(OfStates),
    /// The stack, input and action at each step of a parse
    #[command(
        after_help = "Example:\n  lrfront lr trace examples/expression.grammar --input \"id + id * id\""
    )]
    Trace {
        #[command(flatten)]
        common: Common,
        /// The sentence to parse
        #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
        input: String,
    },
    /// The automaton, as DOT or SVG
    #[command(
        after_help = "Example:\n  lrfront lr graph examples/exam.grammar --format svg --out exam.svg"
    )]
    Graph(Common),
    /// Mark a student's table, whatever its state numbers
    #[command(
        after_help = "Example:\n  lrfront lr grade examples/exam.grammar --method slr --answer examples/exam-answer.csv"
    )]
    Grade {
        #[command(flatten)]
        common: Common,
        /// The table, as CSV or Markdown
        #[arg(long, value_name = "FILE")]
        answer: PathBuf,
    },
    /// One interactive page, which needs no network
    #[command(after_help = "Example:\n  lrfront lr html examples/exam.grammar --out exam.html")]
    Html(Common),
}

#[derive(Debug, clap::Args)]
struct OfStates {
    #[command(flatten)]
    common: Common,
    /// Show only this state
    #[arg(long, value_name = "N")]
    state: Option<u32>,
}

#[derive(Debug, clap::Args)]
struct Common {
    /// A file, - for standard input, or @rpn, @imp or @expr
    grammar: PathBuf,
    /// The parsing method [default: lalr; for summary, all of them]
    #[arg(long, ignore_case = true)]
    method: Option<MethodName>,
    /// The output format; each command takes those that suit it [default: text; for graph, dot]
    #[arg(long)]
    format: Option<OutputFormat>,
    /// Write to this file, not to standard output
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Exit with status 1 if the method has a conflict
    #[arg(long)]
    deny_conflicts: bool,
    #[command(flatten)]
    reading: GrammarArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum MethodName {
    Lr0,
    #[value(alias = "slr1")]
    Slr,
    #[value(alias = "lalr1")]
    Lalr,
    Lr1,
    /// Only for summary and table
    Ll1,
}

impl Command {
    fn common(&self) -> &Common {
        match self {
            Self::Items(args) | Self::Table(args) | Self::Conflicts(args) => &args.common,
            Self::Summary(common)
            | Self::Sets(common)
            | Self::Graph(common)
            | Self::Html(common)
            | Self::Grade { common, .. }
            | Self::Trace { common, .. } => common,
        }
    }

    /// The first is the default.
    fn formats(&self) -> &'static [OutputFormat] {
        use OutputFormat::{Csv, Dot, Html, Json, Latex, Markdown, Svg, Text};
        match self {
            Self::Html(_) => &[Html],
            Self::Summary(_) | Self::Conflicts(_) | Self::Grade { .. } => {
                &[Text, Markdown, Latex, Json]
            }
            Self::Sets(_) | Self::Table(_) => &[Text, Markdown, Latex, Csv, Json],
            Self::Items(_) => &[Text, Markdown, Latex, Json, Dot, Svg],
            Self::Trace { .. } => &[Text, Markdown, Latex, Csv, Json, Dot, Svg],
            Self::Graph(_) => &[Dot, Svg],
        }
    }
}

pub(super) fn run(Args { command }: &Args, console: Console) -> anyhow::Result<Status> {
    let (common, locale) = (command.common(), console.locale());
    let format = common
        .format
        .unwrap_or_else(|| OutputFormat::for_file(common.out.as_deref(), command.formats()));
    format.require_among(command.formats(), locale)?;
    let Some(grammar) = grammar::load(&common.grammar, common.reading.reading, console)? else {
        return Ok(Status::Fault);
    };
    let method =
        common.method.map_or(Some(Method::Lalr), |name| Method::ALL.get(name as usize).copied());
    let (wants_json, max_states) = (format == OutputFormat::Json, common.reading.max_states);
    let summary =
        |methods: &[Method], with_ll1| Summary::new(&grammar, with_ll1, methods, max_states);

    let (output, is_fault) = match (command, method) {
        (Command::Summary(_), _) => {
            let summary = if common.method.is_some() {
                summary(method.as_slice(), method.is_none())
            } else {
                summary(&Method::ALL, true)
            };
            let output = if wants_json {
                Output::Json(summary.json())
            } else {
                summary.document(locale).into()
            };
            (output, common.deny_conflicts && summary.has_conflicts(method))
        }
        (Command::Sets(_), _) | (Command::Table(_), None) => (
            without_automaton(command, &grammar, format, console),
            common.deny_conflicts && summary(method.as_slice(), true).has_conflicts(method),
        ),
        (_, None) => bail!(tr!(
            locale,
            "`--method ll1` is only for `summary` and `table`",
            "`--method ll1` serve apenas para `summary` e `table`"
        )),
        (Command::Html(_), Some(method)) => {
            let title = common
                .grammar
                .file_name()
                .filter(|_| !files::is_stdin(&common.grammar))
                .map_or("LR".into(), |name| name.to_string_lossy());
            let page = view::page::page(&grammar, &title, method, max_states, locale);
            (
                Output::Written(page),
                common.deny_conflicts && summary(&[method], false).has_conflicts(Some(method)),
            )
        }
        (_, Some(method)) => {
            let automaton = grammar::automaton(&grammar, method, max_states, locale)?;
            let (output, is_refused) = with_automaton(command, &automaton, format, console)?;
            (output, is_refused || common.deny_conflicts && automaton.conflict_counts().total() > 0)
        }
    };
    let answer = if let Command::Grade { answer, .. } = command { answer } else { &common.grammar };
    console.deliver(
        &output.render(format, console.style),
        common.out.as_deref(),
        &[&common.grammar, answer],
    )?;
    Ok(Status::fault_if(is_fault))
}

fn without_automaton(
    command: &Command,
    grammar: &Grammar,
    format: OutputFormat,
    console: Console,
) -> Output {
    match (command, format) {
        (Command::Sets(_), OutputFormat::Json) => Output::Json(view::summary::sets_json(grammar)),
        (Command::Sets(_), _) => view::summary::sets(grammar, console.locale()).into(),
        (_, OutputFormat::Json) => Output::Json(view::table::ll1_json(grammar)),
        (_, OutputFormat::Csv) => {
            Block::Table(view::table::ll1_table(grammar, "nonterminal")).into()
        }
        _ => view::table::ll1_document(grammar, console.locale()).into(),
    }
}

/// Also says whether an input was refused, or an answer is wrong.
fn with_automaton(
    command: &Command,
    automaton: &Automaton,
    format: OutputFormat,
    console: Console,
) -> anyhow::Result<(Output, bool)> {
    let (grammar, locale) = (automaton.grammar, console.locale());
    let only =
        if let Command::Items(args) | Command::Table(args) | Command::Conflicts(args) = command {
            args.state.map(StateId)
        } else {
            None
        };
    if only.is_some_and(|state| state.index() >= automaton.len()) {
        let last = automaton.len() - 1;
        bail!(tr!(locale, "`--state` must be from 0 to {last}", "`--state` deve ir de 0 a {last}"));
    }
    let limit = |size: usize, most: usize, advice: &str| {
        grammar::limit_view(size > most && only.is_none(), advice, locale)
    };
    let output = match (command, format) {
        (Command::Trace { input, .. }, _) => {
            let words = grammar.split_input(Source::new("", input.as_str())?.text());
            let trace = Trace::new(automaton, words.iter().map(|word| word.symbol));
            let output = match format {
                OutputFormat::Json => Output::Json(view::trace::json(automaton, &trace, &words)),
                OutputFormat::Dot | OutputFormat::Svg => Output::Tree(trace.tree.drawn(grammar)),
                _ => view::trace::document(automaton, &trace, &words, locale).into(),
            };
            return Ok((output, trace.ending != Ending::Accepted));
        }
        (Command::Grade { answer, .. }, _) => {
            let source = files::open(answer, locale)?;
            return Ok(match crate::classroom::grade(automaton, &source, locale) {
                Ok(grade) if format == OutputFormat::Json => {
                    (Output::Json(grade.json()), !grade.is_right())
                }
                Ok(grade) => (grade.document(automaton.method, locale).into(), !grade.is_right()),
                Err(error) => {
                    console.diagnostic(&source, &error);
                    (Output::Written(String::new()), true)
                }
            });
        }
        (Command::Conflicts(args), _) => {
            let conflicts = Conflicts::new(automaton, args.common.reading.max_states, only);
            if format == OutputFormat::Json {
                Output::Json(conflicts.json())
            } else {
                conflicts.document(locale).into()
            }
        }
        (_, OutputFormat::Dot | OutputFormat::Svg) => {
            limit(
                automaton.states().map(|state| automaton[state].transitions.len()).sum(),
                MOST_EDGES_DRAWN,
                "`lr items --state N`",
            )?;
            Output::Graph(view::items::graph(automaton, 16, locale))
        }
        (Command::Table(_), OutputFormat::Csv) => Output::Written(view::table::csv(automaton)),
        (Command::Table(_), OutputFormat::Json) => {
            Output::Written(escape_controls(view::table::json(automaton)))
        }
        (Command::Table(_), _) => {
            limit(
                automaton.len() * grammar.symbol_count(),
                LARGEST_VIEW,
                "`--state N`, `--format csv`",
            )?;
            view::table::document(automaton, only, locale).into()
        }
        _ => {
            limit(view::items::size(automaton, LARGEST_VIEW), LARGEST_VIEW, "`--state N`")?;
            if format == OutputFormat::Json {
                Output::Json(view::items::json(automaton, only))
            } else {
                view::items::document(automaton, only, locale).into()
            }
        }
    };
    Ok((output, false))
}
