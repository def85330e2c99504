//! The tokens of RPN. The `extern` block of grammar/rpn.lalrpop makes them its terminals.

use crate::parse;

/// A kind, a span, and a payload: the number, name, operator or boolean that it stands for.
pub(crate) type Token = parse::Token<TokenKind>;

/// It takes four bytes, so that a token has no padding and is copied in whole words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(u32)]
pub(crate) enum TokenKind {
    Open,
    Close,
    Number,
    Name,
    /// Any binary operator. The payload says which.
    Operator,
    Res,
    If,
    /// `if` in a dialect where it always takes two operands.
    ShortIf,
    While,
    For,
    Start,
    End,
    Boolean,
    Not,
    IfElse,
    Seq,
    OpenBrace,
    CloseBrace,
    /// A `*{` with no `}*`, and all the text after it.
    OpenComment,
    /// `while` or `for`, in a dialect that does not have it.
    Foreign,
    #[default]
    Invalid,
}

impl TokenKind {
    /// Its name in the grammar. The parser refuses a token that has none.
    pub(super) fn terminal(self) -> Option<&'static str> {
        Some(match self {
            Self::Open => "(",
            Self::Close => ")",
            Self::Number => "number",
            Self::Name => "name",
            Self::Operator => "op",
            Self::Res => "RES",
            Self::If => "if",
            Self::ShortIf => "if2",
            Self::While => "while",
            Self::For => "for",
            Self::Start => "START",
            Self::End => "END",
            Self::Boolean => "boolean",
            Self::Not => "not",
            Self::IfElse => "ifelse",
            Self::Seq => "seq",
            Self::OpenBrace => "{",
            Self::CloseBrace => "}",
            Self::OpenComment | Self::Foreign | Self::Invalid => return None,
        })
    }

    /// How many operands it takes when it stands after them, in its usual form.
    pub(super) fn arity(self) -> Option<usize> {
        match self {
            Self::Number | Self::Name | Self::Boolean => Some(0),
            Self::Res | Self::Not => Some(1),
            Self::Operator | Self::ShortIf | Self::While | Self::For | Self::Seq => Some(2),
            Self::Foreign => Some(2),
            Self::If | Self::IfElse => Some(3),
            _ => None,
        }
    }

    pub(super) fn opens(self) -> bool {
        matches!(self, Self::Open | Self::OpenBrace)
    }

    pub(super) fn closes(self) -> bool {
        matches!(self, Self::Close | Self::CloseBrace)
    }

    pub(super) fn is_loop(self) -> bool {
        matches!(self, Self::While | Self::For)
    }

    /// Whether it is the keyword of a branch or loop.
    pub(super) fn is_control(self) -> bool {
        self.is_loop() || matches!(self, Self::If | Self::ShortIf | Self::IfElse)
    }
}
