//! The habits from other languages that a syntax error in Imp may show.

use super::lexer::{Imp, TokenKind};
use crate::{
    diagnostic::closest,
    lang::infix::{Advisor, Syntax},
};

/// What to explain. `messages.rs` has the words.
#[derive(Clone, Copy)]
pub(crate) enum Advice {
    AssignOrCompare,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    NotEqual,
    Or,
    And,
    Remainder,
    Comment,
    ElseIf,
    Type,
    Print,
    BareBlock,
    Comma,
    Increment,
    NameRule,
}

impl Syntax for Imp {
    const CLOSER: TokenKind = TokenKind::CloseBrace;

    fn translation(word: &str) -> Option<TokenKind> {
        Some(match Self::advice(word)? {
            Advice::AssignOrCompare => TokenKind::Assign,
            Advice::Greater | Advice::LessOrEqual | Advice::GreaterOrEqual | Advice::NotEqual => {
                TokenKind::Relation
            }
            Advice::Or | Advice::And => TokenKind::And,
            Advice::Remainder => TokenKind::Times,
            Advice::Type => TokenKind::Type,
            Advice::Print => TokenKind::Print,
            Advice::ElseIf => TokenKind::If,
            _ => return None,
        })
    }
}

impl Advisor for Imp {
    type Advice = Advice;

    const UNCHAINED: &'static str = "a < b && b < c";
    const NAME_RULE: Advice = Advice::NameRule;

    fn advice(word: &str) -> Option<Advice> {
        Some(match word {
            "=" | ":" => Advice::AssignOrCompare,
            ">" => Advice::Greater,
            "<=" => Advice::LessOrEqual,
            ">=" => Advice::GreaterOrEqual,
            "!=" => Advice::NotEqual,
            "||" | "|" | "or" => Advice::Or,
            "&" | "and" => Advice::And,
            "%" => Advice::Remainder,
            "#" => Advice::Comment,
            "elif" | "elseif" => Advice::ElseIf,
            _ if is_foreign_type(word) => Advice::Type,
            "printf" | "println" | "write" => Advice::Print,
            "{" => Advice::BareBlock,
            "," => Advice::Comma,
            _ if word.len() > 1 && word.ends_with(['+', '-']) => Advice::Increment,
            _ => return None,
        })
    }
}

/// A type of another language, or a misspelt one of this.
fn is_foreign_type(word: &str) -> bool {
    const TYPES: [&str; 11] = [
        "float", "double", "real", "long", "char", "string", "boolean", "integer", "inteiro",
        "var", "let",
    ];
    TYPES.iter().any(|name| word.eq_ignore_ascii_case(name))
        || closest(word, ["int", "bool"]).is_some()
}
