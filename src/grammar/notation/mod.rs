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
use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    source::Span,
};

/// A way to write a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// As in a textbook or an exam, or Grammophone's.
    Paper,
    /// Yacc and Bison.
    Yacc,
    /// LALRPOP.
    Lalrpop,
}

/// Each notation's name, and then its other names.
const NAMES: [(Notation, &[&str]); 3] = [
    (Notation::Paper, &["paper", "plain", "bnf", "text"]),
    (Notation::Yacc, &["yacc", "bison"]),
    (Notation::Lalrpop, &["lalrpop"]),
];

impl Notation {
    /// Every notation.
    pub fn all() -> impl Iterator<Item = Self> {
        NAMES.iter().map(|&(notation, _)| notation)
    }

    /// As `--notation` writes it.
    pub fn name(self) -> &'static str {
        NAMES[self as usize].1[0]
    }

    /// The notation of this name, or of another name for it, such as `bison`.
    pub fn from_name(name: &str) -> Option<Self> {
        NAMES.iter().find(|(_, names)| names.contains(&name)).map(|&(notation, _)| notation)
    }
}

type Read<T> = Result<T, Box<Diagnostic>>;

/// Reads the reporter's source. `None` if it has an error, which is then reported.
pub(crate) fn read(
    report: &mut Reporter,
    notation: Option<Notation>,
    splitting: Option<Splitting>,
) -> Option<Grammar> {
    let draft = match notation.unwrap_or_else(|| detect(report.source.name(), report.source.text()))
    {
        Notation::Paper => paper::read(report, splitting),
        Notation::Yacc => yacc::read(report),
        Notation::Lalrpop => lalrpop::read(report),
    };
    let grammar = draft
        .and_then(|draft| draft.finish(report))
        .map_err(|error| report.error_with(|_| *error))
        .ok();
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
