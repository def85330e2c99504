//! The doubts that a reading leaves.

use crate::{grammar::RuleId, source::Span};

/// A problem, and the text to blame.
#[derive(Clone, Debug)]
pub(in crate::grammar) struct Located<P> {
    pub problem: P,
    pub span: Span,
}

/// A reading that follows the rules, but may not be what its author meant. It is a warning.
#[derive(Clone, Debug)]
pub(in crate::grammar) enum LikelyProblem {
    // In any notation.
    /// `S -> Exrp`, where only `Expr` has a rule, which is then `closest`.
    UndefinedNonterminal { closest: Option<String> },
    /// `S -> a | a`. `spelled` is `S → a`.
    RepeatedRule { spelled: String, first: RuleId },
    /// `%left +`, and then `%right +`
    SecondPrecedence,
    /// `%prec e`, where `e` has rules.
    PrecOfNonterminal,
    /// `digit -> 0 | 1`, and then `number -> digit number | digit`, which is taken as the start.
    StartIsNotFirst { first: String },
    /// `%start s t`
    SeveralStarts { first: String },

    // In a document.
    /// The text has more grammars, which start at these `lines`. This one is number `read`.
    SeveralGrammars { read: usize, lines: Vec<usize> },
    /// `A B -> c`, among remarks.
    PassedOver,
    /// A rule that the start symbol never leads to, in a text that had to be picked out.
    Unreachable { start: String },
    /// A rule that never comes to an end, in such a text.
    Unproductive,

    // On paper.
    /// `%left +-`
    UnusedPrecedence,
    /// `B -> b`, where every other rule ends in `;`. Theirs may be taken as terminals, or not.
    MissingTerminator { others_are_terminals: bool },
    /// `Start -> aSb`, which is read in words, where `S` has a rule.
    GluedSymbols,
    /// `S -> a S | e`
    NotTheEmptyString,
    /// `S -> a | | b`, where other rules have `ε`.
    BlankAlternative,
    /// The first rule's name has another rule, further down and after a gap.
    DefinedAgain,
    /// `Axioma = Q`, where `Q` has no rule.
    HeaderWithoutRule,
    /// `aS -> Sa`
    LeftSideWithContext,
    /// `s = "a" / "b"`
    TakenAsBar,
    /// `S -> { a }`, where nothing tells if the braces are marks.
    MayBeMarks,
    /// `S -> { a | b } [ c ]`, where nothing tells if the brackets are terminals.
    MayBeTerminals,
    /// `S -> [ a | b ] c?`
    MayBeChoice,
    /// `S -> { "a" | "b" } ( S )`, where the parentheses would group nothing.
    TerminalAmongMarks,
    /// `S -> a ";" ; b`
    BareAmongQuoted,
    /// A rule's second line has no bar. It is taken as an alternative, or as more of the first.
    LineWithoutBar { is_alternative: bool },
    /// `id -> any string of letters`
    DescribedInWords,
    /// `S -> a b the rest is a remark`
    ProseInRule,
    /// `s = "a" "(" s ")" (Nested case)`
    TakenAsRemark,
    /// `text -> " letters`, in a grammar that is too long to refuse for that.
    LoneQuote,
    /// `S -> a S | lambda`
    TakenAsEmpty,
    /// `S a S b`, where no line has an arrow.
    NoArrows,
    /// `T -> T -> T`
    ArrowAsTerminal,
    /// `S -> a.b*c`
    OddTerminal,
    /// `S -> a | b | ...`
    OpenEnded,
    /// `name = word - keyword`
    ExceptionIgnored,

    // In a tool's file.
    /// `%lefft '+'`
    UnknownDirective { closest: Option<&'static str> },
    /// `%define lr.type ielr`
    DirectiveNotFollowed,
    /// `%token A, B`
    StrayComma,
    /// `{isType()}?`
    PredicateIgnored,
    /// `tokenVocab = L;`, where `L.g4` is not beside the file.
    MissingImport,
    /// Lark's `%import other.rule`
    RuleNotImported { name: String },
    /// JFLAP's `<right>a|b</right>`
    BarIsTerminal,
}
