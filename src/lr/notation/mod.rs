//! Reads a grammar in any of the three notations. Each gives a [`Draft`], which is then checked
//! and numbered in one place.

mod code;
mod draft;
mod lalrpop;
mod lalrpop_expand;
mod paper;
mod paper_slips;
mod paper_symbols;
mod yacc;

use draft::Draft;

use super::{Grammar, Splitting};
use crate::{Code, Diagnostic, diagnostic::Reporter, source::Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Notation {
    /// As in a textbook or an exam, or Grammophone's
    #[value(aliases = ["plain", "bnf", "text"])]
    Paper,
    /// Yacc and Bison
    #[value(alias = "bison")]
    Yacc,
    /// LALRPOP
    Lalrpop,
}

/// What the user says of a grammar's text. The rest is detected.
#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub(crate) struct Reading {
    /// The grammar's notation [default: from its name and content]
    #[arg(long)]
    pub notation: Option<Notation>,
    /// How rules and inputs are cut into symbols [default: chars if capitals stand inside words]
    #[arg(long)]
    pub symbols: Option<Splitting>,
}

type Read<T> = Result<T, Box<Diagnostic>>;

/// Reads the reporter's source. `None` if it has an error, which is then reported.
pub(crate) fn read(report: &mut Reporter, reading: Reading) -> Option<Grammar> {
    let draft = match reading
        .notation
        .unwrap_or_else(|| detect(report.source.name(), report.source.text()))
    {
        Notation::Paper => paper::read(report, reading.symbols),
        Notation::Yacc => yacc::read(report),
        Notation::Lalrpop => lalrpop::read(report),
    };
    let grammar =
        draft.and_then(|draft| draft.finish(report)).map_err(|error| report.error(|_| *error)).ok();
    report.finish();
    grammar
}

fn detect(name: &str, text: &str) -> Notation {
    let extension =
        name.rsplit_once('.').map_or(String::new(), |(_, extension)| extension.to_lowercase());
    let has_line = |test: fn(&str) -> bool| text.lines().map(str::trim).any(test);
    let has_arrow_rule =
        has_line(|line| matches!(line.split_whitespace().nth(1), Some("->" | "→" | "::=")));
    if extension == "lalrpop"
        || has_line(|line| {
            line.strip_prefix("grammar").is_some_and(|rest| rest.starts_with([';', '(', '<']))
        })
    {
        Notation::Lalrpop
    } else if has_line(|line| line.starts_with("%%") || line.starts_with("%{"))
        || !has_arrow_rule
            && (matches!(&*extension, "y" | "yy" | "ypp" | "yacc" | "bison")
                || has_line(|line| line.starts_with("%token"))
                    && !text.contains("->")
                    && !text.contains('→'))
    {
        Notation::Yacc
    } else {
        Notation::Paper
    }
}

/// A way to write the empty string.
pub(super) fn is_empty_word(word: &str) -> bool {
    matches!(
        word,
        "ε" | "ϵ"
            | "ɛ"
            | "𝜀"
            | "𝜖"
            | "λ"
            | "epsilon"
            | "Epsilon"
            | "EPSILON"
            | "%empty"
            | "\\epsilon"
            | "\\varepsilon"
            | "\\lambda"
    )
}

/// An error in a grammar. The message and the help are each `[English, Portuguese]`.
fn mistake(report: &Reporter, span: Span, message: [&str; 2], help: [&str; 2]) -> Box<Diagnostic> {
    let (locale, word) = (report.locale, report.source.quote(span));
    let pick =
        |[english, portuguese]: [&str; 2]| locale.pick(english, portuguese).replace("{}", &word);
    Box::new(report.at(Code::InvalidGrammar, span, pick(message)).with_help(pick(help)))
}
