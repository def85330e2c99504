//! What can be wrong with the text of a grammar.

use crate::{grammar::RuleId, source::Span};

/// Reading stops at the first error.
pub(super) type Read<T> = Result<T, Problem>;

/// Why a text is no grammar.
#[derive(Clone, Copy, Debug)]
pub(super) enum Problem {
    // In any notation.
    /// An empty file.
    NoRules,
    /// `%start T`, where only `S` has a rule.
    StartWithoutRule { name: Span },
    /// Fifty thousand rules, each with a terminal of its own.
    TooLarge { start: Span },
    /// `%left E`, where `E` has a rule.
    NonterminalWithPrecedence { name: Span },

    // On paper.
    /// `| a`, as the first line.
    AlternativeWithoutRule { line: Span },
    /// `-> a b`
    NoLeftSide { line: Span },
    /// `A B -> c`
    LeftSideIsNotOneName { line: Span },
    /// `S a b`
    NoArrow { line: Span },
    /// `S -> a T -> b`
    SecondArrow { arrow: Span },
    /// `S -> 'a`
    UnclosedQuote { quote: Span },
    /// `E -> - E %prec`
    PrecWithoutTerminal { directive: Span },
    /// `%lft +`
    UnreadableDirective { directive: Span },

    // In a file with C or Rust code.
    /// `s: a { f(); ;`
    Unclosed { opener: Span },
    /// `extern type Location = u32;`
    MissingBrace { at: Span },

    // In yacc.
    /// `s a b ;`
    ExpectedRule { found: Span },
    /// `%token s`, and then `s: a ;`
    TokenWithRule { name: Span },
    /// `e: e + e ;`
    UnreadableInRule { found: Span },

    // In LALRPOP.
    /// `E: u32 = { "a" => 1; }`
    Expected { wanted: Wanted, found: Span },
    /// `#[inline] E = { "a" E };`
    EndlessExpansion { rule: Span },
    /// `Comma<A, B>`, where `Comma` has one parameter.
    NoSuchMacro { name: Span },
    /// `"a" if T ~~ "x"`
    UndecidedCondition { parameter: Span },
}

/// What a LALRPOP file should have had at some point.
#[derive(Clone, Copy, Debug)]
pub(super) enum Wanted {
    Mark(&'static str),
    Name,
    String,
    LessNesting,
}

/// A reading that follows the rules, but is probably not what its author meant. It is a warning.
#[derive(Clone, Debug)]
pub(super) enum LikelyProblem {
    /// `S -> Exrp`, where only `Expr` has a rule, which is then `closest`.
    UndefinedNonterminal { name: Span, closest: Option<String> },
    /// `S -> a | a`. `spelled` is `S → a`.
    RepeatedRule { rule: Span, spelled: String, first: RuleId },
    /// `B -> b`, where every other rule ends in `;`.
    MissingTerminator { lhs: Span },
    /// `Start -> aSb`, which is read in words, where `S` has a rule.
    GluedSymbols { word: Span },
    /// `S -> eps`
    NotTheEmptyString { word: Span },
    /// `%left +-`
    UnusedPrecedence { name: Span },
}
