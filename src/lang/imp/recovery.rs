//! The shapes of Imp's statements, for the repair pass.

use super::{
    advice::is_foreign_type,
    lexer::{Imp, TokenKind},
};
use crate::lang::infix::{Cursor, Expected, Kept, Repair, Repairable, Salvage, Syntax};

impl Syntax for Imp {
    const STAND_IN: &'static [TokenKind] =
        &[TokenKind::If, TokenKind::Number, TokenKind::Then, TokenKind::OpenBrace];
    const CLOSER: TokenKind = TokenKind::CloseBrace;
    const NOT_BINDS_TIGHTLY: bool = true;

    fn salvage(word: &str, first: TokenKind, second: TokenKind) -> Option<Salvage<TokenKind>> {
        let declares = matches!(word, "int" | "bool") || is_foreign_type(word);
        let after = &[TokenKind::Semicolon];
        match (first, second) {
            (TokenKind::Type, TokenKind::Name) => {
                Some(Salvage { before: &[], kept: Kept::Both, after })
            }
            // The `x` of `float x;`, and the `y` of `int x, y;`.
            (TokenKind::Name | TokenKind::Comma, TokenKind::Name) if declares => {
                Some(Salvage { before: &[TokenKind::Type], kept: Kept::Second, after })
            }
            _ => None,
        }
    }
}

impl Repairable for Imp {
    fn statement(repair: &mut Repair<Self>) -> Result<(), Expected> {
        match repair.tokens.peek() {
            Some(TokenKind::OpenBrace) if repair.tokens.is_at_start() => {
                repair.open_outer_block();
                Ok(())
            }
            Some(TokenKind::CloseBrace) => repair.close_block(),
            Some(TokenKind::Else) => {
                repair.close_open_if();
                if !repair.follows_if() {
                    return Err(Expected::Statement);
                }
                repair.tokens.expect(TokenKind::Else)?;
                repair.open_block(TokenKind::OpenBrace, false)
            }
            Some(keyword @ (TokenKind::If | TokenKind::While | TokenKind::For)) => {
                header(&mut repair.tokens)?;
                repair.open_block(TokenKind::OpenBrace, keyword == TokenKind::If)
            }
            _ => {
                simple(&mut repair.tokens)?;
                repair.tokens.expect(TokenKind::Semicolon)
            }
        }
    }
}

/// An `if`, `while` or `for`, up to its block.
fn header(tokens: &mut Cursor<Imp>) -> Result<(), Expected> {
    if tokens.eat(TokenKind::If) {
        tokens.expression()?;
        tokens.expect(TokenKind::Then)
    } else if tokens.eat(TokenKind::While) {
        tokens.expression()?;
        tokens.eat(TokenKind::Do);
        Ok(())
    } else {
        tokens.expect(TokenKind::For)?;
        tokens.expect(TokenKind::Open)?;
        simples(tokens, TokenKind::Semicolon)?;
        tokens.expression()?;
        tokens.expect(TokenKind::Semicolon)?;
        simples(tokens, TokenKind::Close)
    }
}

/// A list of simple statements, which may be empty, and the token that ends it.
fn simples(tokens: &mut Cursor<Imp>, end: TokenKind) -> Result<(), Expected> {
    if tokens.peek() != Some(end) {
        simple(tokens)?;
        while tokens.eat(TokenKind::Comma) {
            simple(tokens)?;
        }
    }
    tokens.expect(end)
}

fn simple(tokens: &mut Cursor<Imp>) -> Result<(), Expected> {
    if tokens.eat(TokenKind::Type) {
        tokens.expect(TokenKind::Name)?;
        if tokens.eat(TokenKind::Assign) { tokens.expression() } else { Ok(()) }
    } else if tokens.eat(TokenKind::Name) {
        tokens.expect(TokenKind::Assign)?;
        tokens.expression()
    } else if tokens.eat(TokenKind::Read) {
        tokens.expect(TokenKind::Name)
    } else if tokens.eat(TokenKind::Print) {
        tokens.expression()
    } else if tokens.eat(TokenKind::Skip) {
        Ok(())
    } else {
        Err(Expected::Statement)
    }
}
