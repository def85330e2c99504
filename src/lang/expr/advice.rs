//! The habits from other languages that a syntax error in Expr may show.

use super::lexer::{Expr, TokenKind};
use crate::lang::infix::{Advisor, Syntax};

/// What to explain. `messages.rs` has the words.
#[derive(Clone, Copy)]
pub(crate) enum Advice {
    Assign,
    Braces,
    Compare,
    And,
    Or,
    Not,
    Operators,
    Comment,
    Loop,
    ElseIf,
    Declaration,
    Comma,
    Increment,
    NameRule,
}

impl Syntax for Expr {
    const CLOSER: TokenKind = TokenKind::End;

    fn translation(word: &str) -> Option<TokenKind> {
        Some(match word {
            "{" | ":" => TokenKind::Do,
            "}" => TokenKind::End,
            "in" => TokenKind::Assign,
            "&" | "&&" => TokenKind::And,
            "|" | "||" => TokenKind::Or,
            "%" | "^" => TokenKind::Times,
            "int" | "let" | "float" => TokenKind::Var,
            _ => return None,
        })
    }
}

impl Advisor for Expr {
    type Advice = Advice;

    const UNCHAINED: &'static str = "a < b and b < c";
    const NAME_RULE: Advice = Advice::NameRule;

    fn advice(word: &str) -> Option<Advice> {
        Some(match word {
            ":" | ":=" => Advice::Assign,
            "{" | "}" => Advice::Braces,
            "=" => Advice::Compare,
            "&" | "&&" => Advice::And,
            "|" | "||" => Advice::Or,
            "!" => Advice::Not,
            "%" | "^" | "**" => Advice::Operators,
            "//" | "/*" => Advice::Comment,
            "in" | "while" => Advice::Loop,
            "elif" | "elseif" => Advice::ElseIf,
            "int" | "let" | "float" => Advice::Declaration,
            "," => Advice::Comma,
            _ if word.len() > 1 && word.ends_with(['+', '-']) => Advice::Increment,
            _ => return None,
        })
    }
}
