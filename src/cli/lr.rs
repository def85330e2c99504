//! `lrfront lr`

use std::path::PathBuf;

use anyhow::{anyhow, bail};
use clap::{Subcommand, ValueEnum};

use super::{
    Status,
    console::{Console, LimitExceeded},
    files, grammar,
    grammar::GrammarArgs,
    output::{Output, OutputFormat},
};
use crate::{
    classroom,
    grammar::Grammar,
    ll,
    locale::tr,
    lr::{Automaton, Method, SearchLimits},
    render::{Format, View},
    source::Source,
    view::grammar::{
        Conflicts, Diagram, Items, Ll1Table, LrTable, Page, ParseTrace, Selection, Sets, Summary,
        TooLarge,
    },
};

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

impl MethodName {
    /// `None` for LL(1).
    fn lr(self) -> Option<Method> {
        match self {
            Self::Lr0 => Some(Method::Lr0),
            Self::Slr => Some(Method::Slr),
            Self::Lalr => Some(Method::Lalr),
            Self::Lr1 => Some(Method::Lr1),
            Self::Ll1 => None,
        }
    }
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
    fn formats(&self) -> &'static [Format] {
        match self {
            Self::Summary(_) => Summary::FORMATS,
            Self::Sets(_) => Sets::FORMATS,
            Self::Items(_) => Items::FORMATS,
            Self::Table(_) => LrTable::FORMATS,
            Self::Conflicts(_) => Conflicts::FORMATS,
            Self::Trace { .. } => ParseTrace::FORMATS,
            Self::Graph(_) => Diagram::FORMATS,
            Self::Grade { .. } => &[Format::Text, Format::Markdown, Format::Latex, Format::Json],
            Self::Html(_) => Page::FORMATS,
        }
    }
}

pub(super) fn run(Args { command }: &Args, console: Console) -> anyhow::Result<Status> {
    let common = command.common();
    let format = chosen_format(command, console)?;
    let Some(grammar) = grammar::load(&common.grammar, common.reading.reading, console)? else {
        return Ok(Status::Fault);
    };
    let request = Request { command, common, grammar: &grammar, format, console };
    let reply = match common.method.unwrap_or(MethodName::Lalr).lr() {
        Some(method) => request.for_lr(method)?,
        None => request.for_ll1()?,
    };
    let answer = if let Command::Grade { answer, .. } = command { answer } else { &common.grammar };
    console.deliver(&reply.text, common.out.as_deref(), &[&common.grammar, answer])?;
    Ok(Status::fault_if(reply.is_fault))
}

// TRANSITIONAL: until the flag is a `Format`.
fn chosen_format(command: &Command, console: Console) -> anyhow::Result<Format> {
    let common = command.common();
    let flags: Vec<_> = command.formats().iter().copied().map(as_flag).collect();
    let flag =
        common.format.unwrap_or_else(|| OutputFormat::for_file(common.out.as_deref(), &flags));
    flag.require_among(&flags, console.locale())?;
    Ok(Format::all().find(|&format| as_flag(format) == flag).expect("each flag is a format"))
}

// TRANSITIONAL
fn as_flag(format: Format) -> OutputFormat {
    OutputFormat::from_str(format.name(), false).expect("each format is a flag")
}

struct Request<'a> {
    command: &'a Command,
    common: &'a Common,
    grammar: &'a Grammar,
    format: Format,
    console: Console,
}

struct Reply {
    text: String,
    /// A conflict was denied, an input refused, or an answer is wrong.
    is_fault: bool,
}

impl Request<'_> {
    fn show(&self, view: &impl View) -> String {
        view.render(self.format, self.console.style)
    }

    fn for_ll1(&self) -> anyhow::Result<Reply> {
        let grammar = self.grammar;
        let text = match self.command {
            Command::Summary(_) => self.show(&Summary::new(grammar, [], 0).with_ll1()),
            Command::Sets(_) => self.show(&Sets::new(grammar)),
            Command::Table(_) => self.show(&Ll1Table::new(grammar)),
            _ => bail!(tr!(
                self.console.locale(),
                "`--method ll1` is only for `summary` and `table`",
                "`--method ll1` serve apenas para `summary` e `table`"
            )),
        };
        let is_fault =
            self.common.deny_conflicts && ll::Table::new(grammar).conflicts().next().is_some();
        Ok(Reply { text, is_fault })
    }

    fn for_lr(&self, method: Method) -> anyhow::Result<Reply> {
        let grammar = self.grammar;
        let max_states = self.common.reading.max_states;
        let of_method = || Summary::new(grammar, [method], max_states);
        // A method that is too large to tell counts as having a conflict.
        let misfits = |summary: &Summary| summary.fits(method) != Some(true);
        let text = match self.command {
            Command::Summary(common) => {
                let summary = match common.method {
                    Some(_) => of_method(),
                    None => Summary::new(grammar, Method::all(), max_states).with_ll1(),
                };
                let is_fault = common.deny_conflicts && misfits(&summary);
                return Ok(Reply { text: self.show(&summary), is_fault });
            }
            Command::Sets(_) => self.show(&Sets::new(grammar)),
            Command::Html(_) => {
                self.show(&Page::new(grammar, self.title()).method(method).max_states(max_states))
            }
            _ => {
                let locale = self.console.locale();
                return self
                    .with_automaton(&grammar::automaton(grammar, method, max_states, locale)?);
            }
        };
        Ok(Reply { text, is_fault: self.common.deny_conflicts && misfits(&of_method()) })
    }

    fn title(&self) -> String {
        match self.common.grammar.file_name() {
            Some(name) if !files::is_stdin(&self.common.grammar) => name.to_string_lossy().into(),
            _ => "LR".into(),
        }
    }

    fn with_automaton(&self, automaton: &Automaton) -> anyhow::Result<Reply> {
        let locale = self.console.locale();
        let exceeded = |error: TooLarge| LimitExceeded(error.message(locale));
        let select = |args: &OfStates| match args.state {
            None => Ok(Selection::from(automaton)),
            Some(number) => Selection::one(automaton, number as usize)
                .map_err(|error| anyhow!(error.message(locale))),
        };
        let mut is_fault = self.common.deny_conflicts && automaton.conflict_counts().total() > 0;
        let text = match self.command {
            Command::Items(args) => {
                let items = Items::new(select(args)?);
                items.check_size(self.format).map_err(exceeded)?;
                self.show(&items)
            }
            Command::Table(args) => {
                let table = LrTable::new(select(args)?);
                table.check_size(self.format).map_err(exceeded)?;
                self.show(&table)
            }
            Command::Conflicts(args) => {
                let limits = SearchLimits::default().max_states(self.common.reading.max_states);
                self.show(&Conflicts::new(select(args)?, limits))
            }
            Command::Trace { input, .. } => {
                let view = ParseTrace::new(automaton, Source::new("", input.as_str())?.text());
                is_fault |= !view.trace().is_accepted();
                self.show(&view)
            }
            Command::Graph(_) => {
                let diagram = Diagram::new(automaton);
                diagram.check_size(self.format).map_err(exceeded)?;
                self.show(&diagram)
            }
            Command::Grade { answer, .. } => {
                let graded = self.grade(automaton, &files::open(answer, locale)?);
                is_fault |= graded.is_fault;
                graded.text
            }
            Command::Summary(_) | Command::Sets(_) | Command::Html(_) => {
                unreachable!("these need no automaton")
            }
        };
        Ok(Reply { text, is_fault })
    }

    // TRANSITIONAL: until a grade is a `View`.
    fn grade(&self, automaton: &Automaton, answer: &Source) -> Reply {
        let locale = self.console.locale();
        match classroom::grade(automaton, answer, locale) {
            Ok(grade) => {
                let output = match self.format {
                    Format::Json => Output::Json(grade.json()),
                    _ => grade.document(automaton.method(), locale).into(),
                };
                let text = output.render(as_flag(self.format), self.console.style);
                Reply { text, is_fault: !grade.is_right() }
            }
            Err(error) => {
                self.console.diagnostic(answer, &error);
                Reply { text: String::new(), is_fault: true }
            }
        }
    }
}
