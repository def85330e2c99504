//! What can be wrong with a text that a grammar is to parse.

use crate::source::Span;

/// A terminal, as a message shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Shown {
    /// Its one text.
    Text(String),
    /// Its name, since it has many texts.
    Name(String),
    End,
}

/// One step of a repair.
#[derive(Clone, Debug)]
pub(super) enum Change {
    Insert(Shown),
    Delete(Span),
    Replace(Span, Shown),
}

pub(super) enum ParseProblem {
    /// `found` is empty at the end of the text. `is_token` says whether any token rule gave it.
    Unexpected {
        found: Span,
        is_token: bool,
        name: Option<String>,
        expected: Vec<Shown>,
        repair: Vec<Change>,
    },
    /// The text has two trees, which differ within `span`.
    Ambiguous { span: Span, readings: [String; 2] },
    /// Flex would copy this character to its output.
    PassedOver { span: Span },
    /// `E -> E E | a`, on a long text. `rule` is the one that forked most, with its line.
    TooAmbiguous { at: Span, rule: Option<(String, usize)> },
    /// `A -> A | a`, with no GLR.
    Loop { at: Span, rule: Option<(String, usize)> },
    /// `/(a|b)*a(a|b){40}/`, on a long text.
    LexerOvergrown { at: Span },
}
