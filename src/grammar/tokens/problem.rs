//! What can be wrong with token rules.

use crate::source::Span;

/// A problem, and the text to blame.
#[derive(Clone, Debug)]
pub(crate) struct Blamed<P> {
    pub problem: P,
    pub span: Span,
}

/// No lexer can be made.
#[derive(Clone, Debug)]
pub(crate) enum TokenProblem {
    /// `A = /(a/`. `rest` is the pattern from where it goes wrong.
    MalformedPattern { rest: String },
    /// `/a(?=b)/`, or `/(a)\1/`
    NotRegular { rest: String },
    /// `\p{Nonsense}`
    UnknownProperty { rest: String },
    /// `A : B ;`, where `B` has no rule.
    UnknownPart { name: String },
    /// `-> pushMode(STRING)`, where there is no such mode.
    UnknownMode { name: String },
    /// `A: "(" A ")"`, where the tool allows no recursion.
    RecursivePattern { name: String },
    /// `/(a{9999}){9999}/`, or parts nested very deep.
    TooLarge,
    /// A lexer's file with no `%%`, or with no rule after it.
    NoLexRules,
    /// `a { return A;`
    UnclosedAction,
}

/// The lexer may not do what its author meant.
#[derive(Clone, Debug)]
pub(crate) enum LikelyTokenProblem {
    /// `IF : 'if' ;` after `ID : [a-z]+ ;`, which is then the `winner`.
    NeverMatches { name: String, winner: Option<String> },
    /// `ID = /[a-z]*/`
    MatchesEmpty { name: String },
    /// Terminals that no token rule gives.
    WithoutRule { names: Vec<String> },
    /// `NAME = /x/`, where no rule of the grammar has `NAME`.
    Unused { name: String },
    /// `id -> a letter, then \w`, which is no regular expression.
    NoPattern { name: String },
    /// `A : 'a' { setType(B); } ;`
    CodeNotRun { name: String },
    /// `return lookup(yytext);`, which is taken to give `assumed`.
    ActionNotFollowed { assumed: Option<String> },
    /// `"/*" { comment(); }`, which is taken to read up to `closer`.
    TakenAsComment { closer: &'static str },
}

pub(super) type Read<T> = Result<T, Blamed<TokenProblem>>;

impl TokenProblem {
    pub(crate) fn at(self, span: Span) -> Blamed<Self> {
        Blamed { problem: self, span }
    }
}
