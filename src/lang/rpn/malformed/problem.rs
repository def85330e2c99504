//! What can be wrong with the tokens or the form of a program.

use crate::{
    lang::{
        habits::Habit,
        rpn::{
            keywords::{KeywordHint, MissingFeature},
            token::Token,
        },
    },
    source::Span,
};

pub(in crate::lang::rpn) enum SyntaxProblem {
    // Tokens
    /// `(3 *{ three 5 +)`
    UnclosedComment { mark: Span },
    /// `*{ text }*`, without `star-comments`.
    CommentNotInDialect { mark: Span, missing: MissingFeature },
    /// `(3,14 2 ×)`. It has `advice` if the plain form of a look-alike is no better.
    Habit { habit: Habit, advice: Option<CharacterAdvice> },
    /// `(1e3)`
    InvalidNumber { word: Span, advice: NumberAdvice },
    /// `(5 total)`
    InvalidName { word: Span, advice: NameAdvice },
    /// `(3 5 $)`
    InvalidCharacter { character: Span, advice: CharacterAdvice },

    // Parentheses
    /// `(3 5 +`
    Unclosed { open: Span, end: Span, comment_hides_close: bool },
    /// The last `)` of `(3 5 +))`.
    Unopened { text: Span },
    /// `3 5 +)`
    MissingOpen { text: Span },
    /// `3 5 +`
    OutsideParentheses { text: Span, at: Span, advice: StrayAdvice },
    /// `({ (1 A) )`
    Mismatched { open: Span, close: Span, expected: char },
    /// `()`
    EmptyGroup { group: Span },

    // Too few operands
    /// `(3 +)`, where `found` holds the `3`.
    MissingOperand {
        operator: Token,
        needed: usize,
        found: Vec<Span>,
        advice: MissingOperandAdvice,
    },
    /// `(3 + 5)`, or `(IF c a b)`, which `is_prefix`.
    OperatorNotLast { operator: Span, operands: Vec<Span>, is_prefix: bool },
    /// `(FOR 2 6 K body)`, without `prefix-control`.
    CounterNeedsPrefix { keyword: Span },
    /// `(WHILE c)`, with `prefix-control`.
    WrongPrefix { keyword: Token, found: usize },

    // Too many operands
    /// `(3 5)`, which leaves a `count` of 2 values, and does not use the `3`.
    MissingOperator { close: Span, count: usize, unused: Span, advice: MissingOperatorAdvice },
    /// `(X 5)`
    SwappedStore { name: Span, value: Span },
    /// `(7 2 MOD)`
    UnknownKeyword { word: Span, hint: KeywordHint },

    // Forms of other dialects
    /// `(c body while)`, in the dialect `static`.
    KeywordNotInDialect { keyword: Span, dialect: &'static str, others: Vec<&'static str> },
    /// `((1 A) (2 B))`, in the dialect `promoting`.
    BlockNotInDialect { block: Span, dialect: &'static str, others: Vec<&'static str> },

    // The frame
    /// `(1 X) (START)`
    StartNotFirst { mark: Span, is_repeated: bool },
    /// `(1 X) (END)`
    MissingStart { first: Span },
    /// `(START) (1 X)`
    MissingEnd { last: Span },
    /// `(END) (1 X)`
    TextAfterEnd { extra: Span, end: Span },
    /// `(5 END)`
    MisplacedMark { mark: Span },

    /// The parser refused it, and a second reading finds no reason.
    Malformed { statement: Span },
}

pub(in crate::lang::rpn) enum NumberAdvice {
    /// `.5`
    StartWithDigit { decimals: String },
    /// `1.2.3`
    OnePoint,
    /// `1e3`
    NoExponent { mantissa: String, exponent: String },
    /// `2X`
    OnlyDigits,
}

pub(in crate::lang::rpn) enum NameAdvice {
    /// `then`
    Keyword(KeywordHint),
    /// `total`
    Capitals { fixed: String },
    /// `AÇÃO`
    NoAccents { fixed: String },
    /// `_X`
    Shape,
}

/// Where a feature would make the character a token, the advice names that too.
pub(in crate::lang::rpn) enum CharacterAdvice {
    /// `=` or `:=`
    CompareOrStore(Option<MissingFeature>),
    /// `!`
    OppositeComparison(Option<MissingFeature>),
    /// `&`
    JoinConditions(Option<MissingFeature>),
    /// `[` or `{`
    UseParentheses(Option<MissingFeature>),
    /// `,` or `;`
    RemoveSeparator,
    /// The point of `5 . 5`.
    JoinNumber,
    /// `"`
    NoStrings,
    /// `÷`
    ChooseDivision,
    /// `¬`
    WriteNot,
    /// `$`
    ListOperators,
}

pub(in crate::lang::rpn) enum StrayAdvice {
    /// `// text`
    HashComment,
    /// `{* text *}`, under `star-comments`.
    StarComment,
    /// `{ (1 A) }`
    BracesGoInside,
    /// `3 5 +`
    AddParentheses,
}

pub(in crate::lang::rpn) enum MissingOperandAdvice {
    /// `(2 3 **)`
    TwoOperators { pair: Span, missing: Option<MissingFeature> },
    /// `(c AND)`
    ConditionsFirst,
    /// `(c a if)`, in a dialect whose `if` takes three operands.
    AddElse,
    /// `(c while)`
    OneStatement,
    /// `(3 +)`
    OperandsFirst,
}

pub(in crate::lang::rpn) enum MissingOperatorAdvice {
    /// `(5 -3)`
    Subtract { left: Span, negative: Span },
    /// `(6 K MEM)`, without `mem-word`.
    AddMemWord,
    /// `(c body WHILEE)`
    Keyword(KeywordHint),
    /// `(5 TRUE)`
    BooleanIsNoName { boolean: Span },
    /// `(A B !)`
    NotTakesOne,
    /// `(c a b IFF)`
    WriteChoice { word: Span },
    /// `(1 2 X)`
    StoreOneValue { name: Span },
    /// `(1 c a b if)`
    RemoveExtra,
    /// `(1 9 2 body for)`, without `long-for`.
    AddLongFor,
    /// `(c (a) (b) while)`, without `long-bodies`.
    AddLongBodies,
    /// `(c a b while)`, with `long-bodies`.
    GroupBodies,
    /// `(n a b for)`, with `long-bodies`.
    GroupBodiesOrRange,
    /// `(1 2 3)`
    AddOperators { operands: Span, count: usize },
}
