//! Reads a grammar in any notation.
//!
//! ```text
//! text -> a notation's reader -> Draft -> numbering -> Grammar
//! ```
//!
//! To add a notation, write its reader in a folder of its own, and give it a variant of
//! [`Notation`] and a row of `NOTATIONS`. Its mistakes go in `problem.rs` and `messages.rs`, and
//! its line of `--help` in `src/bin/lrfront/messages/help/values.rs`.

mod cursor;
mod draft;
mod empty;
mod lalrpop;
mod messages;
mod numbering;
mod paper;
mod problem;
mod warnings;
mod yacc;

use draft::Draft;
pub(super) use empty::is_empty_word;
use problem::Read;

use super::{Grammar, Splitting};
use crate::{diagnostic::Reporter, source::Source};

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

struct Row {
    notation: Notation,
    /// Its name, and then its other names.
    names: &'static [&'static str],
    /// Whether a file seems to be in it, given the file's extension in lower case and its text.
    recognizes: fn(extension: &str, text: &str) -> bool,
    /// It gets `--symbols`, which only a notation that lets symbols touch, as in `aSb`, needs.
    read: fn(&Source, Option<Splitting>) -> Read<Draft>,
}

/// Of the rows that recognize a file, the last wins.
static NOTATIONS: [Row; 3] = [
    Row {
        notation: Notation::Paper,
        names: &["paper", "plain", "bnf", "text"],
        recognizes: |_, _| true,
        read: paper::read,
    },
    Row {
        notation: Notation::Yacc,
        names: &["yacc", "bison"],
        recognizes: yacc::recognizes,
        read: |source, _| yacc::read(source),
    },
    Row {
        notation: Notation::Lalrpop,
        names: &["lalrpop"],
        recognizes: lalrpop::recognizes,
        read: |source, _| lalrpop::read(source),
    },
];

impl Notation {
    /// Every notation.
    pub fn all() -> impl Iterator<Item = Self> {
        NOTATIONS.iter().map(|row| row.notation)
    }

    /// As `--notation` writes it.
    pub fn name(self) -> &'static str {
        self.row().names[0]
    }

    /// The notation of this name, or of another name for it, such as `bison`.
    pub fn from_name(name: &str) -> Option<Self> {
        NOTATIONS.iter().find(|row| row.names.contains(&name)).map(|row| row.notation)
    }

    fn row(self) -> &'static Row {
        NOTATIONS.iter().find(|row| row.notation == self).expect("every notation has a row")
    }

    fn detect(source: &Source) -> Self {
        let (_, extension) = source.name().rsplit_once('.').unwrap_or_default();
        let extension = extension.to_lowercase();
        let row = NOTATIONS.iter().rfind(|row| (row.recognizes)(&extension, source.text()));
        row.map_or(Self::Paper, |row| row.notation)
    }
}

/// Reads the reporter's source. `None` if it has an error, which is then reported.
pub(crate) fn read(
    report: &mut Reporter,
    notation: Option<Notation>,
    splitting: Option<Splitting>,
) -> Option<Grammar> {
    let grammar = match read_and_warn(report, notation, splitting) {
        Ok(grammar) => Some(grammar),
        Err(problem) => {
            report.error(problem);
            None
        }
    };
    report.finish();
    grammar
}

fn read_and_warn(
    report: &mut Reporter,
    notation: Option<Notation>,
    splitting: Option<Splitting>,
) -> Read<Grammar> {
    let notation = notation.unwrap_or_else(|| Notation::detect(report.source));
    let draft = (notation.row().read)(report.source, splitting)?;
    let grammar = numbering::number(&draft)?;
    warnings::report_all(report, &draft, &grammar);
    Ok(grammar)
}
