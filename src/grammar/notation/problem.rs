//! What can be wrong with the text of a grammar.

use super::Notation;
pub(super) use crate::grammar::draft::{LikelyProblem, Located};
use crate::{grammar::ebnf::Unexpandable, source::Span};

/// Reading stops at the first error.
pub(super) type Read<T> = Result<T, Located<Problem>>;

/// An error, and the notation in which the text has it.
pub(super) struct Refusal {
    pub error: Located<Problem>,
    pub assumed: Notation,
}

/// Why a text is no grammar.
#[derive(Clone, Debug)]
pub(super) enum Problem {
    // In any notation.
    /// An empty file.
    NoRules,
    /// `%start T`, where only `S` has a rule.
    StartWithoutRule,
    /// `--start T`, where only `S` has a rule.
    NoSuchStart { wanted: String, defined: Vec<String> },
    /// `--block 3`, in a document with two grammars.
    NoSuchBlock { wanted: usize, count: usize },
    /// Fifty thousand rules, each with a terminal of its own.
    TooLarge,
    /// `%left E`, where `E` has a rule.
    NonterminalWithPrecedence,
    /// A file of Happy, Lemon, Jison, or a PEG.
    NotationNotRead { name: &'static str },
    /// `s: a { f(); ;`
    Unclosed,
    /// `S -> a )`, in EBNF.
    Unopened,
    /// A hundred `(` in a row.
    TooDeep,
    /// `#[inline] E = { "a" E };`
    EndlessExpansion,
    /// `Comma<A, B>`, where `Comma` has one parameter.
    NoSuchMacro,

    // On paper.
    /// `| a`, as the first line.
    AlternativeWithoutRule,
    /// `-> a b`
    NoLeftSide,
    /// `A B -> c`
    LeftSideIsNotOneName,
    /// `S a b`
    NoArrow,
    /// `S -> a T -> b`
    SecondArrow,
    /// `S -> 'a`
    UnclosedQuote,
    /// `E -> - E %prec`
    PrecWithoutTerminal,
    /// `%lft +`
    UnreadableDirective,

    // In a tool's file.
    /// `s a b ;`
    ExpectedRule { example: &'static str },
    /// `e: e + e ;`
    UnreadableInRule { example: &'static str },
    /// `E: u32 = { "a" => 1; }`
    Expected { wanted: Wanted, example: &'static str },
    /// `%token s`, and then `s: a ;`
    TokenWithRule,
    /// `"a" if T ~~ "x"`
    UndecidedCondition,
    /// ANTLR's `lexer grammar L;`
    OnlyTokenRules,
    /// `import Base;`, where `Base.g4` is not beside the file, or has an error at `line`.
    UnreadableImport { line: Option<usize> },
    /// A JFLAP file of another `kind`, such as `fa`.
    NotJflapGrammar { kind: String },
    /// `<left>S</right>`
    MalformedXml,
}

/// What a file should have had at some point.
#[derive(Clone, Copy, Debug)]
pub(super) enum Wanted {
    Mark(&'static str),
    Name,
    String,
}

impl Problem {
    pub fn at(self, span: Span) -> Located<Self> {
        Located { problem: self, span }
    }
}

impl From<Unexpandable> for Located<Problem> {
    fn from(error: Unexpandable) -> Self {
        match error {
            Unexpandable::Endless(span) => Problem::EndlessExpansion.at(span),
            Unexpandable::NoSuchMacro(span) => Problem::NoSuchMacro.at(span),
            Unexpandable::UndecidedCondition(span) => Problem::UndecidedCondition.at(span),
        }
    }
}
