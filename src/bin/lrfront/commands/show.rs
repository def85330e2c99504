//! `lrfront show`

use std::{io, num::NonZeroUsize, path::PathBuf};

use anyhow::{bail, ensure};
use lrfront::{
    Diagnostic, Style, diagnostic,
    render::{Format, View},
    view::program::{
        Derivations, Findings, Scope, Symbols, ThreeAddressCode, Tokens, Trace, Tree, Types,
    },
};

use crate::{
    choice::Choice, console::Console, files, format, messages, reporting::ENOUGH_DIAGNOSTICS,
    status::Status,
};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "lrfront show tree examples/factorial.rpn --line 4\nlrfront show tac examples/factorial.rpn"
)]
pub struct Args {
    view: ViewName,
    file: PathBuf,
    #[arg(long, default_value = "text", value_parser = format::parser())]
    format: Format,
    #[arg(long, value_name = "N")]
    line: Option<NonZeroUsize>,
    #[arg(long, value_name = "N")]
    depth: Option<NonZeroUsize>,
    #[arg(long)]
    evaluation: bool,
    #[arg(long, value_name = "N", default_value_t = Scope::DEFAULT_MAX_ROWS)]
    max_rows: usize,
    #[command(flatten)]
    choice: Choice,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum ViewName {
    Tokens,
    Tree,
    Types,
    Symbols,
    Derivation,
    Trace,
    Tac,
}

impl ViewName {
    fn formats(self) -> &'static [Format] {
        match self {
            Self::Tokens => Tokens::FORMATS,
            Self::Tree => Tree::FORMATS,
            Self::Types => Types::FORMATS,
            Self::Symbols => Symbols::FORMATS,
            Self::Derivation => Derivations::FORMATS,
            Self::Trace => Trace::FORMATS,
            Self::Tac => ThreeAddressCode::FORMATS,
        }
    }

    /// Empty for a view that a wrong program does not have.
    fn render(
        self,
        scope: &Scope,
        format: Format,
        style: Style,
    ) -> Result<String, Box<Diagnostic>> {
        Ok(match self {
            Self::Tokens => Tokens::new(scope)?.render(format, style),
            Self::Tree => Tree::new(scope)?.render(format, style),
            Self::Types => Types::new(scope)?.render(format, style),
            Self::Symbols => Symbols::new(scope)?.render(format, style),
            Self::Derivation => Derivations::typing(scope)?.render(format, style),
            Self::Trace => Trace::new(scope)?.render(format, style),
            Self::Tac => ThreeAddressCode::new(scope)?
                .map(|code| code.render(format, style))
                .unwrap_or_default(),
        })
    }
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Status> {
    let locale = console.locale();
    format::require_among(args.format, args.view.formats(), locale)?;
    ensure!(
        args.view == ViewName::Derivation || !args.evaluation,
        messages::evaluation_only_for_imp(locale)
    );
    let source = files::open(&args.file, locale)?;
    let options = args.choice.options(&source, &args.file, locale)?;
    let analysis = lrfront::analyze(&source, &options.max_diagnostics(ENOUGH_DIAGNOSTICS));
    let style = analysis.style(console.style);
    let mut scope = Scope::new(&analysis).max_rows(args.max_rows);
    if let Some(line) = args.line {
        scope = scope.line(line.get());
    }
    if let Some(levels) = args.depth {
        scope = scope.depth(levels.get());
    }

    // A wrong program cannot be evaluated, and its typing shows why.
    let (text, error) = if args.evaluation && !analysis.has_errors() {
        match Derivations::evaluation(&scope, &mut io::stdin().lock()) {
            Ok(Some(run)) => (run.render(args.format, style), run.failure().cloned()),
            Ok(None) => bail!(messages::evaluation_only_for_imp(locale)),
            Err(refusal) => (String::new(), Some(*refusal)),
        }
    } else {
        match args.view.render(&scope, args.format, style) {
            Ok(text) => (text, None),
            Err(refusal) => (String::new(), Some(*refusal)),
        }
    };
    console.print(text)?;
    console
        .eprint(&Findings::of(&analysis).render(diagnostic::Format::Human, console.stderr_style()));
    if let Some(error) = &error {
        console.diagnostic(&source, error);
    }
    Ok(Status::fault_if(analysis.has_errors() || error.is_some()))
}
