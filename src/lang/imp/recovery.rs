//! The shapes of Imp's statements, for the repair pass, and the habits it can name.

use super::lexer::{Imp, TokenKind, TokenKind::*};
use crate::{
    diagnostic::{Reporter, closest},
    lang::infix::{Expected, Repair, Repairable, Salvage},
};

impl Repairable for Imp {
    const STAND_IN: &'static [TokenKind] = &[If, Number, Then, OpenBrace];
    const CLOSER: TokenKind = CloseBrace;
    const NOT_BINDS_TIGHTLY: bool = true;
    const UNCHAINED: &'static str = "a < b && b < c";
    const NAME_RULE: [&'static str; 2] = [
        "a name is a letter, then letters, digits or `_`, with no accents",
        "um nome é uma letra seguida de letras, dígitos ou `_`, sem acentos",
    ];

    fn statement(r: &mut Repair<Self>) -> Result<(), Expected> {
        if r.is_at_start() && r.peek() == Some(OpenBrace) {
            return r.open_outer_block();
        }
        if r.peek() == Some(CloseBrace) {
            return r.close_block();
        }
        if r.peek() == Some(Else) {
            r.close_open_if();
        }
        let takes_else = r.peek() == Some(If);
        if r.eat(If) {
            r.expression()?;
            r.expect(Then)?;
        } else if r.eat(While) {
            r.expression()?;
            r.eat(Do);
        } else if r.eat(For) {
            r.expect(Open)?;
            simples(r, Semicolon)?;
            r.expression()?;
            r.expect(Semicolon)?;
            simples(r, Close)?;
        } else if !(r.follows_if() && r.eat(Else)) {
            simple(r)?;
            return r.expect(Semicolon);
        }
        r.open_block(OpenBrace, takes_else)
    }

    fn salvage(word: &str, first: TokenKind, second: TokenKind) -> Option<Salvage<TokenKind>> {
        let declares = matches!(word, "int" | "bool") || is_foreign_type(word);
        match (first, second) {
            (Type, Name) => Some(Salvage { before: &[], kept: 0..2, rest: &[Semicolon] }),
            (Name | Comma, Name) if declares => {
                Some(Salvage { before: &[Type], kept: 1..2, rest: &[Semicolon] })
            }
            _ => None,
        }
    }

    fn advice(report: &Reporter, word: &str) -> Option<String> {
        let (english, portuguese) = match word {
            "=" | ":" => {
                ("assign with `:=`, and compare with `==`", "atribua com `:=` e compare com `==`")
            }
            ">" => {
                ("swap the operands: `a > b` is `b < a`", "inverta os operandos: `a > b` é `b < a`")
            }
            "<=" => ("write `a <= b` as `not (b < a)`", "escreva `a <= b` como `not (b < a)`"),
            ">=" => ("write `a >= b` as `not (a < b)`", "escreva `a >= b` como `not (a < b)`"),
            "!=" => ("write `a != b` as `not (a == b)`", "escreva `a != b` como `not (a == b)`"),
            "||" | "|" | "or" => (
                "write `a || b` as `not (not a && not b)`",
                "escreva `a || b` como `not (not a && not b)`",
            ),
            "&" | "and" => ("write `&&`", "escreva `&&`"),
            "%" => ("write `a % b` as `a - a / b * b`", "escreva `a % b` como `a - a / b * b`"),
            "#" => ("a comment starts with `//`", "um comentário começa com `//`"),
            "elif" | "elseif" => ("write `else { if ... }`", "escreva `else { if ... }`"),
            _ if is_foreign_type(word) => {
                ("declare with `int` or `bool`", "declare com `int` ou `bool`")
            }
            "printf" | "println" | "write" => ("write `print`", "escreva `print`"),
            "{" => (
                "a block stands only after `then`, `else`, `while` or `for`",
                "um bloco só vem depois de `then`, `else`, `while` ou `for`",
            ),
            "," => (
                "write each in a statement of its own, ended by `;`",
                "escreva cada um em um comando próprio, terminado por `;`",
            ),
            _ if word.len() > 1 && word.ends_with(['+', '-']) => {
                ("write it out, as in `i := i + 1`", "escreva por extenso, como em `i := i + 1`")
            }
            _ => return None,
        };
        Some(report.locale.pick(english, portuguese).into())
    }
}

fn is_foreign_type(word: &str) -> bool {
    const TYPES: [&str; 11] = [
        "float", "double", "real", "long", "char", "string", "boolean", "integer", "inteiro",
        "var", "let",
    ];
    TYPES.iter().any(|name| word.eq_ignore_ascii_case(name))
        || closest(word, ["int", "bool"]).is_some()
}

/// A list of simple statements, which may be empty, and the token that ends it.
fn simples(r: &mut Repair<Imp>, end: TokenKind) -> Result<(), Expected> {
    if r.peek() != Some(end) {
        simple(r)?;
        while r.eat(Comma) {
            simple(r)?;
        }
    }
    r.expect(end)
}

fn simple(r: &mut Repair<Imp>) -> Result<(), Expected> {
    if r.eat(Type) {
        r.expect(Name)?;
        if r.eat(Assign) { r.expression() } else { Ok(()) }
    } else if r.eat(Name) {
        r.expect(Assign)?;
        r.expression()
    } else if r.eat(Read) {
        r.expect(Name)
    } else if r.eat(Print) {
        r.expression()
    } else if r.eat(Skip) {
        Ok(())
    } else {
        Err(Expected::Statement)
    }
}
