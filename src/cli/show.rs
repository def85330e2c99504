//! `lrfront show`

use std::{io, num::NonZeroUsize, path::PathBuf};

use anyhow::{bail, ensure};
use clap::ValueEnum;

use super::{
    Status,
    choice::Choice,
    console::Console,
    files,
    output::{Output, OutputFormat},
    program::{Reporting, view_style},
};
use crate::{
    locale::tr,
    render::Block,
    view::{
        program as view,
        program::{Scope, Shown, derivation::Derivation},
    },
};

/// Show one stage of the work on a program
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  lrfront show tree examples/factorial.rpn --line 4\n  lrfront show tac examples/factorial.rpn"
)]
pub(super) struct Args {
    /// What to show
    view: View,
    /// The program, or - for standard input
    file: PathBuf,
    /// The output format; each view takes those that suit it
    #[arg(long, default_value = "text")]
    format: OutputFormat,
    /// Show only what stands on this line
    #[arg(long, value_name = "N")]
    line: Option<NonZeroUsize>,
    /// Show only this many levels of a tree
    #[arg(long, value_name = "N")]
    depth: Option<NonZeroUsize>,
    /// For derivation, in Imp: run the program by the big-step rules
    #[arg(long)]
    evaluation: bool,
    /// Refuse a view with more rows than this
    #[arg(long, value_name = "N", default_value_t = view::DEFAULT_MAX_ROWS)]
    max_rows: usize,
    #[command(flatten)]
    choice: Choice,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum View {
    /// Each token, with its line and column
    Tokens,
    /// The attributed tree
    Tree,
    /// The type and constant value of each statement or outermost expression
    Types,
    /// The symbol table
    Symbols,
    /// Why each statement has its type, as numbered steps and as a proof tree
    Derivation,
    /// The parser's shifts and reductions, with the attributes of each
    Trace,
    /// The three-address code that `run` executes
    Tac,
}

impl View {
    fn formats(self) -> &'static [OutputFormat] {
        use OutputFormat::{Csv, Dot, Json, Latex, Markdown, Svg, Text};
        match self {
            Self::Tokens | Self::Types | Self::Symbols | Self::Trace => {
                &[Text, Markdown, Latex, Csv, Json]
            }
            Self::Tree => &[Text, Markdown, Latex, Json, Dot, Svg],
            Self::Derivation => &[Text, Markdown, Latex, Json],
            Self::Tac => &[Text, Markdown, Latex],
        }
    }
}

pub(super) fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    args.format.require_among(args.view.formats(), console.locale())?;
    let only_for_imp = tr!(
        console.locale(),
        "`--evaluation` is only for `show derivation` of an Imp program",
        "`--evaluation` serve apenas para `show derivation` de um programa Imp"
    );
    ensure!(args.view == View::Derivation || !args.evaluation, only_for_imp);
    let source = files::open(&args.file, console.locale())?;
    let reporting = Reporting::default();
    let analysis = crate::lang::analyze(
        &source,
        &reporting.apply(args.choice.options(&source, &args.file, console.locale())?),
    );
    let (line, depth) = (args.line.map(NonZeroUsize::get), args.depth.map(NonZeroUsize::get));
    let scope = Scope { analysis: &analysis, line, depth, max_rows: args.max_rows };
    let (output, error) = match args.view {
        View::Derivation if args.evaluation && !analysis.has_errors() => {
            match view::derivation::evaluation(&scope, &mut io::stdin().lock()) {
                None => bail!(only_for_imp),
                Some(Ok((derivations, error))) => (Some(derived(args, &scope, derivations)), error),
                Some(Err(refusal)) => (None, Some(*refusal)),
            }
        }
        _ => build(args, &scope)
            .map_or_else(|refusal| (None, Some(*refusal)), |output| (output, None)),
    };
    if let Some(output) = output {
        console.print(output.render(args.format, view_style(&analysis, console)))?;
    }
    reporting.eprint(&analysis, None, console)?;
    error.iter().for_each(|error| console.diagnostic(&source, error));
    Ok(Status::fault_if(analysis.has_errors() || error.is_some()))
}

fn derived(args: &Args, scope: &Scope, derivations: Vec<Derivation>) -> Output {
    match args.format {
        OutputFormat::Json => Output::Json(view::derivation::json(scope, &derivations)),
        _ => view::derivation::document(scope, derivations).into(),
    }
}

/// `None` for a view that a wrong program does not have.
fn build(args: &Args, scope: &Scope) -> Shown<Option<Output>> {
    let wants_json = args.format == OutputFormat::Json;
    let listed = |listing: view::Listing| {
        if wants_json {
            Output::Json(listing.json.into())
        } else {
            Block::Table(listing.table).into()
        }
    };
    Ok(Some(match args.view {
        View::Tokens => listed(view::tokens(scope)?),
        View::Types => listed(view::types(scope)?),
        View::Symbols => listed(view::symbols(scope)?),
        View::Tree if wants_json => Output::Json(view::json_tree(scope)?.into()),
        View::Tree => Output::Tree(view::tree(scope)?),
        View::Trace => listed(view::trace(scope)?),
        View::Derivation => derived(args, scope, view::derivation::typing(scope)?),
        View::Tac if scope.analysis.has_errors() => return Ok(None),
        View::Tac => Block::Code(view::three_address_code(scope)?).into(),
    }))
}
