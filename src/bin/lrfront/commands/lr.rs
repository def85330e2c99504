//! `lrfront lr`

use std::{mem::ManuallyDrop, path::PathBuf};

use anyhow::{anyhow, bail};
use clap::Subcommand;
use lrfront::{
    Source, classroom,
    grammar::Grammar,
    ll,
    lr::{Automaton, Method, SearchLimits},
    render::{Format, View},
    view::{
        classroom::Feedback,
        grammar::{
            Conflicts, Diagram, Items, Ll1Table, LrTable, Page, ParseTrace, Selection, Sets,
            Summary, TooLarge,
        },
    },
};

use super::{lr_rules, lr_tokens};
use crate::{
    console::Console,
    files, format,
    grammar::GrammarArgs,
    messages,
    names::named,
    status::{LimitExceeded, Status},
};

#[derive(Debug, clap::Args)]
#[command(after_help = "lrfront lr table examples/exam.grammar --method slr")]
pub struct Args {
    #[command(subcommand)]
    command: AnyCommand,
}

#[derive(Debug, Subcommand)]
enum AnyCommand {
    #[command(flatten)]
    OfMethod(Command),
    #[command(flatten)]
    OfRules(lr_rules::Command),
    Tokens(lr_tokens::Args),
}

#[derive(Debug, Subcommand)]
enum Command {
    #[command(after_help = "lrfront lr summary examples/exam.grammar")]
    Summary(Common),
    #[command(after_help = "lrfront lr sets examples/expression.grammar")]
    Sets(Common),
    #[command(after_help = "lrfront lr items examples/exam.grammar --method lr0")]
    Items(OfStates),
    #[command(after_help = "lrfront lr table examples/exam.grammar --method slr --format csv")]
    Table(OfStates),
    #[command(after_help = "lrfront lr conflicts examples/exam.grammar --method slr")]
    Conflicts(OfStates),
    #[command(after_help = "lrfront lr trace examples/expression.grammar --input \"id + id * id\"")]
    Trace {
        #[command(flatten)]
        common: Common,
        #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
        input: String,
    },
    #[command(after_help = "lrfront lr graph examples/exam.grammar --format svg --out exam.svg")]
    Graph(Common),
    #[command(
        after_help = "lrfront lr grade examples/exam.grammar --method slr --answer examples/exam-answer.csv"
    )]
    Grade {
        #[command(flatten)]
        common: Common,
        #[arg(long, value_name = "FILE")]
        answer: PathBuf,
    },
    #[command(after_help = "lrfront lr html examples/exam.grammar --out exam.html")]
    Html(Common),
}

#[derive(Debug, clap::Args)]
struct OfStates {
    #[command(flatten)]
    common: Common,
    #[arg(long, value_name = "N")]
    state: Option<u32>,
}

#[derive(Debug, clap::Args)]
struct Common {
    grammar: PathBuf,
    #[arg(long, value_parser = named(AnyMethod::names(), AnyMethod::from_name), ignore_case = true)]
    method: Option<AnyMethod>,
    #[arg(long, value_parser = format::parser())]
    format: Option<Format>,
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[arg(long)]
    deny_conflicts: bool,
    #[command(flatten)]
    reading: GrammarArgs,
}

#[derive(Clone, Copy, Debug)]
enum AnyMethod {
    Lr(Method),
    Ll1,
}

impl AnyMethod {
    fn names() -> impl Iterator<Item = &'static str> {
        Method::all().map(Method::name).chain(["ll1"])
    }

    fn from_name(name: &str) -> Option<Self> {
        if name == "ll1" { Some(Self::Ll1) } else { Method::from_name(name).map(Self::Lr) }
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
            Self::Grade { .. } => Feedback::FORMATS,
            Self::Html(_) => Page::FORMATS,
        }
    }
}

pub fn run(Args { command }: &Args, console: Console) -> anyhow::Result<Status> {
    match command {
        AnyCommand::OfMethod(command) => run_method(command, console),
        AnyCommand::OfRules(command) => lr_rules::run(command, console),
        AnyCommand::Tokens(args) => lr_tokens::run(args, console),
    }
}

fn run_method(command: &Command, console: Console) -> anyhow::Result<Status> {
    let common = command.common();
    let format =
        common.format.unwrap_or_else(|| format::for_file(common.out.as_deref(), command.formats()));
    format::require_among(format, command.formats(), console.locale())?;
    let Some(grammar) = common.reading.load(&common.grammar, console)? else {
        return Ok(Status::Fault);
    };
    // The process ends next. To free a large grammar and automaton would take a tenth of its time.
    let grammar = ManuallyDrop::new(grammar);
    let request = Request { command, common, grammar: &grammar, format, console };
    let is_fault = match common.method.unwrap_or(AnyMethod::Lr(Method::Lalr)) {
        AnyMethod::Lr(method) => request.for_lr(method)?,
        AnyMethod::Ll1 => request.for_ll1()?,
    };
    Ok(Status::fault_if(is_fault))
}

struct Request<'a> {
    command: &'a Command,
    common: &'a Common,
    grammar: &'a Grammar,
    format: Format,
    console: Console,
}

/// A conflict was denied, an input refused, or an answer is wrong.
type IsFault = bool;

impl Request<'_> {
    fn show(&self, view: &impl View) -> anyhow::Result<()> {
        self.deliver(|out| view.render_into(out, self.format, self.console.style))
    }

    fn deliver(&self, content: impl files::Content) -> anyhow::Result<()> {
        let Common { grammar, out, .. } = self.common;
        let answer =
            if let Command::Grade { answer, .. } = self.command { answer } else { grammar };
        self.console.deliver_with(content, out.as_deref(), &[grammar, answer])
    }

    fn for_ll1(&self) -> anyhow::Result<IsFault> {
        let grammar = self.grammar;
        match self.command {
            Command::Summary(_) => self.show(&Summary::new(grammar, [], 0).with_ll1())?,
            Command::Sets(_) => self.show(&Sets::new(grammar.for_ll1()))?,
            Command::Table(_) => self.show(&Ll1Table::new(grammar))?,
            _ => bail!(messages::ll1_only_for_tables(self.console.locale())),
        }
        Ok(self.common.deny_conflicts && !ll::Table::new(grammar.for_ll1()).is_ll1())
    }

    fn for_lr(&self, method: Method) -> anyhow::Result<IsFault> {
        let grammar = self.grammar;
        let max_states = self.common.reading.max_states;
        let of_method = || Summary::new(grammar, [method], max_states);
        // A method that is too large to tell counts as having a conflict.
        let misfits = |summary: &Summary| summary.fits(method) != Some(true);
        match self.command {
            Command::Summary(common) => {
                let summary = match common.method {
                    Some(_) => of_method(),
                    None => Summary::new(grammar, Method::all(), max_states).with_ll1(),
                };
                self.show(&summary)?;
                return Ok(common.deny_conflicts && misfits(&summary));
            }
            Command::Sets(_) => self.show(&Sets::new(grammar))?,
            Command::Html(_) => {
                self.show(&Page::new(grammar, self.title()).method(method).max_states(max_states))?;
            }
            _ => {
                let built =
                    self.common.reading.automaton(grammar, method, self.console.locale())?;
                return self.with_automaton(&ManuallyDrop::new(built));
            }
        }
        Ok(self.common.deny_conflicts && misfits(&of_method()))
    }

    fn title(&self) -> String {
        match self.common.grammar.file_name() {
            Some(name) if !files::is_stdin(&self.common.grammar) => name.to_string_lossy().into(),
            _ => "LR".into(),
        }
    }

    fn with_automaton(&self, automaton: &Automaton) -> anyhow::Result<IsFault> {
        let locale = self.console.locale();
        let exceeded = |error: TooLarge| LimitExceeded(error.message(locale));
        let select = |args: &OfStates| match args.state {
            None => Ok(Selection::from(automaton)),
            Some(number) => Selection::one(automaton, number as usize)
                .map_err(|error| anyhow!(error.message(locale))),
        };
        let has_conflicts = |automaton: &Automaton| automaton.conflict_counts().total() > 0;
        let other_has_conflicts = |other: Grammar| {
            let built = self.common.reading.automaton(&other, automaton.method(), locale);
            built.as_ref().map_or(true, has_conflicts)
        };
        let mut is_fault = self.common.deny_conflicts
            && (has_conflicts(automaton) || self.grammar.other_starts().any(other_has_conflicts));
        match self.command {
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
                is_fault |= self.grade(automaton, &files::open(answer, locale)?)?;
                Ok(())
            }
            Command::Summary(_) | Command::Sets(_) | Command::Html(_) => {
                unreachable!("these need no automaton")
            }
        }?;
        Ok(is_fault)
    }

    fn grade(&self, automaton: &Automaton, answer: &Source) -> anyhow::Result<IsFault> {
        let locale = self.console.locale();
        match classroom::grade(automaton, answer, locale) {
            Ok(grade) => self.show(&Feedback::new(&grade, locale)).map(|()| !grade.is_right()),
            Err(error) => {
                self.console.diagnostic(answer, &error);
                // An earlier grade must not stay in the file.
                self.deliver(|_| Ok(())).map(|()| true)
            }
        }
    }
}
