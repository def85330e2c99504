//! The shapes of Expr's statements, for the repair pass, and the habits it can name.

use super::{
    Dialect,
    lexer::{TokenKind, TokenKind::*},
};
use crate::{
    diagnostic::Reporter,
    lang::infix::{Expected, Repair, Repairable, Salvage},
};

impl Repairable for &'static Dialect {
    const STAND_IN: &'static [TokenKind] = &[If, Number, Then];
    const CLOSER: TokenKind = End;
    const NOT_BINDS_TIGHTLY: bool = false;
    const UNCHAINED: &'static str = "a < b and b < c";
    const NAME_RULE: [&'static str; 2] = [
        "a name has only the small letters `a` to `z`",
        "um nome tem apenas as letras minúsculas de `a` a `z`",
    ];

    fn statement(r: &mut Repair<Self>) -> Result<(), Expected> {
        match r.peek() {
            Some(End) => r.close_block(),
            Some(Else) => r.divide_block(),
            Some(Do) => r.open_block(Do, false),
            _ if r.eat(If) => {
                r.expression()?;
                r.open_block(Then, true)
            }
            _ if r.eat(For) => {
                assignment(r)?;
                r.expect(To)?;
                r.expression()?;
                r.open_block(Do, false)
            }
            _ if r.eat(Print) => r.expression().and_then(|()| r.expect(Semicolon)),
            Some(Var | Name) => {
                r.eat(Var);
                assignment(r)?;
                r.expect(Semicolon)
            }
            _ => Err(Expected::Statement),
        }
    }

    fn salvage(word: &str, first: TokenKind, second: TokenKind) -> Option<Salvage<TokenKind>> {
        match (first, second) {
            (Name, Assign | Invalid) => {
                Some(Salvage { before: &[], kept: 0..1, rest: &[Assign, Number, Semicolon] })
            }
            // `n 5;` lacks its `=`, but in `print n 5;` the name is only read.
            (Name, Number) if word != "print" => Self::salvage(word, Name, Assign),
            (For | Var, Name) => {
                Some(Salvage { before: &[], kept: 1..2, rest: &[Assign, Number, Semicolon] })
            }
            _ => None,
        }
    }

    fn advice(report: &Reporter, word: &str) -> Option<String> {
        let (english, portuguese) = match word {
            ":" | ":=" => (
                "assign with `=`; a body stands between `do` and `end`",
                "atribua com `=`; um corpo fica entre `do` e `end`",
            ),
            "{" | "}" => {
                ("a body stands between `do` and `end`", "um corpo fica entre `do` e `end`")
            }
            "=" => (
                "compare with `==`; an assignment is a statement of its own",
                "compare com `==`; uma atribuição é um comando à parte",
            ),
            "&" | "&&" => {
                ("write `and`, in the dialect `extended`", "escreva `and`, no dialeto `extended`")
            }
            "|" | "||" => {
                ("write `or`, in the dialect `extended`", "escreva `or`, no dialeto `extended`")
            }
            "!" => {
                ("write `not`, in the dialect `extended`", "escreva `not`, no dialeto `extended`")
            }
            "%" | "^" | "**" => ("the operators are `+ - * /`", "os operadores são `+ - * /`"),
            "//" | "/*" => (
                "a comment starts with `#`, and `/` is the only division",
                "um comentário começa com `#`, e `/` é a única divisão",
            ),
            "in" | "while" => (
                "the only loop is `for i = 1 to 10 do ... end`",
                "o único laço é `for i = 1 to 10 do ... end`",
            ),
            "elif" | "elseif" => ("write `else if ... end end`", "escreva `else if ... end end`"),
            "int" | "let" | "float" => (
                "a variable needs no declaration; just assign it",
                "uma variável não precisa de declaração; basta atribuir",
            ),
            "," => (
                "write each in a statement of its own, ended by `;`",
                "escreva cada um em um comando próprio, terminado por `;`",
            ),
            _ if word.len() > 1 && word.ends_with(['+', '-']) => {
                ("write it out, as in `i = i + 1`", "escreva por extenso, como em `i = i + 1`")
            }
            _ => return None,
        };
        Some(report.locale.pick(english, portuguese).into())
    }
}

fn assignment(r: &mut Repair<&'static Dialect>) -> Result<(), Expected> {
    r.expect(Name)?;
    r.expect(Assign)?;
    r.expression()
}
