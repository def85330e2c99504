//! The shapes of Expr's statements, for the repair pass.

use super::lexer::{Expr, TokenKind};
use crate::lang::infix::{Cursor, Expected, Kept, Repair, Repairable, Salvage, Syntax};

impl Syntax for Expr {
    const STAND_IN: &'static [TokenKind] = &[TokenKind::If, TokenKind::Number, TokenKind::Then];
    const CLOSER: TokenKind = TokenKind::End;
    const NOT_BINDS_TIGHTLY: bool = false;

    fn salvage(word: &str, first: TokenKind, second: TokenKind) -> Option<Salvage<TokenKind>> {
        let kept = match (first, second) {
            (TokenKind::Name, TokenKind::Assign | TokenKind::Invalid) => Kept::First,
            // `n 5;` lacks its `=`, but in `print n 5;` the name is only read.
            (TokenKind::Name, TokenKind::Number) if word != "print" => Kept::First,
            (TokenKind::For | TokenKind::Var, TokenKind::Name) => Kept::Second,
            _ => return None,
        };
        let after = &[TokenKind::Assign, TokenKind::Number, TokenKind::Semicolon];
        Some(Salvage { before: &[], kept, after })
    }
}

impl Repairable for Expr {
    fn statement(repair: &mut Repair<Self>) -> Result<(), Expected> {
        let tokens = &mut repair.tokens;
        match tokens.peek() {
            Some(TokenKind::End) => repair.close_block(),
            Some(TokenKind::Else) => repair.divide_block(),
            Some(TokenKind::Do) => repair.open_block(TokenKind::Do, false),
            Some(TokenKind::If) => {
                tokens.expect(TokenKind::If)?;
                tokens.expression()?;
                repair.open_block(TokenKind::Then, true)
            }
            Some(TokenKind::For) => {
                tokens.expect(TokenKind::For)?;
                assignment(tokens)?;
                tokens.expect(TokenKind::To)?;
                tokens.expression()?;
                repair.open_block(TokenKind::Do, false)
            }
            Some(TokenKind::Print) => {
                tokens.expect(TokenKind::Print)?;
                tokens.expression()?;
                tokens.expect(TokenKind::Semicolon)
            }
            Some(TokenKind::Var | TokenKind::Name) => {
                tokens.eat(TokenKind::Var);
                assignment(tokens)?;
                tokens.expect(TokenKind::Semicolon)
            }
            _ => Err(Expected::Statement),
        }
    }
}

fn assignment(tokens: &mut Cursor<Expr>) -> Result<(), Expected> {
    tokens.expect(TokenKind::Name)?;
    tokens.expect(TokenKind::Assign)?;
    tokens.expression()
}
