//! `lrfront parse`

use std::{
    io::{self, IsTerminal},
    num::NonZeroUsize,
    path::{Path, PathBuf},
};

use anyhow::{bail, ensure};
use lrfront::{
    diagnostic,
    parse::{ParseOptions, Parser, Scanner},
    printable,
    view::parse::{Findings, TreeFormat, Trees},
};

use crate::{
    console::Console,
    files, messages,
    names::named,
    parser::ParserArgs,
    reporting,
    status::{LimitExceeded, Status},
};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront parse examples/turtle/turtle.grammar examples/turtle/good/square.turtle\n\
                  lrfront parse c.y src/ --lexer scan.l --format none"
)]
pub struct Args {
    #[arg(id = "grammar_file", value_name = "GRAMMAR")]
    grammar: PathBuf,
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long)]
    format: Option<Output>,
    #[arg(long, value_name = "N", default_value = "1")]
    trees: NonZeroUsize,
    #[arg(long, value_name = "FORMAT", default_value = "human", value_parser = named(diagnostic::Format::all().map(diagnostic::Format::name), diagnostic::Format::from_name))]
    diagnostics: diagnostic::Format,
    #[arg(long, value_name = "N")]
    max_errors: Option<usize>,
    #[command(flatten)]
    parsing: ParserArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Output {
    Text,
    Json,
    Sexp,
    Dot,
    Svg,
    None,
}

impl Output {
    fn of_trees(self) -> Option<TreeFormat> {
        match self {
            Self::Text => Some(TreeFormat::Text),
            Self::Json => Some(TreeFormat::Json),
            Self::Sexp => Some(TreeFormat::Sexp),
            Self::Dot => Some(TreeFormat::Dot),
            Self::Svg => Some(TreeFormat::Svg),
            Self::None => None,
        }
    }
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    let paths = files::expand(&args.paths, &[])?;
    ensure!(!paths.is_empty(), messages::empty_folder(locale, args.paths[0].display()));
    let is_one = paths.len() == 1;
    let output = args.format.unwrap_or(if is_one { Output::Text } else { Output::None });
    ensure!(is_one || output != Output::Svg, messages::one_picture(locale));
    let from_stdin = paths.iter().chain([&args.grammar]).chain(&args.parsing.lexing.lexer);
    ensure!(
        from_stdin.filter(|path| files::is_stdin(path)).count() < 2,
        messages::stdin_twice(locale)
    );

    let Some(loaded) = args.parsing.lexing.load(&args.grammar, args.diagnostics, console)? else {
        return Ok(Status::Fault);
    };
    let format = output.of_trees();
    let mut options = ParseOptions::default()
        .locale(reporting::locale_for(args.diagnostics, locale))
        .trees(format.map_or(0, |_| args.trees.get()));
    if let Some(most) = reporting::most_diagnostics(args.diagnostics, args.max_errors) {
        options = options.max_diagnostics(most);
    }
    let parser = args.parsing.parser(&loaded, console)?;
    let job = Job {
        parser,
        scanner: &loaded.scanner,
        options,
        format,
        diagnostics: args.diagnostics,
        has_titles: !is_one,
        console,
    };

    let mut status = Status::Success;
    let mut is_silent = true;
    files::for_each_in_order(
        &paths,
        |path| job.parse(path),
        |result| {
            match result {
                Ok(report) => {
                    status = status.max(report.status);
                    is_silent &= report.diagnostics.is_empty() && report.trees.is_empty();
                    console.eprint(&report.diagnostics);
                    console.print(report.trees)?;
                }
                Err(error) => status = status.max(console.failure(&error)),
            }
            Ok(())
        },
    )?;
    if status == Status::Success && is_silent && io::stderr().is_terminal() {
        console.say(&messages::no_errors(locale, paths.len()));
    }
    Ok(status)
}

struct Job<'a> {
    parser: Parser<'a>,
    scanner: &'a Scanner,
    options: ParseOptions,
    format: Option<TreeFormat>,
    diagnostics: diagnostic::Format,
    /// Each outline stands under the name of its file.
    has_titles: bool,
    console: Console,
}

struct Report {
    status: Status,
    diagnostics: String,
    trees: String,
}

impl Job<'_> {
    fn parse(&self, path: &Path) -> anyhow::Result<Report> {
        let console = self.console;
        let locale = console.locale();
        let source = files::open_text(path, self.scanner, locale)?;
        let parsed = self.parser.parse(&source, &self.options);
        let mut report = Report {
            status: Status::fault_if(!parsed.is_accepted()),
            diagnostics: Findings::of(&source, &parsed)
                .render(self.diagnostics, console.stderr_style()),
            trees: String::new(),
        };
        let Some(format) = self.format else { return Ok(report) };
        let trees = Trees::new(self.parser.grammar(), &source, &parsed);
        match trees.too_large(format, locale) {
            Some(why) if format == TreeFormat::Svg => bail!(LimitExceeded(why)),
            Some(why) if self.diagnostics == diagnostic::Format::Human => {
                report.diagnostics +=
                    &format!("{}\n", console.style.words(&messages::warning(locale, why)));
            }
            _ => {}
        }
        if self.has_titles && format == TreeFormat::Text && parsed.is_accepted() {
            report.trees = format!("{}:\n", printable(source.name()));
        }
        report.trees += &trees.render(format, console.style);
        Ok(report)
    }
}
