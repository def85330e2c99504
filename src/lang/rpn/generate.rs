//! Random RPN programs that check clean, end, and keep their numbers small.

use std::collections::VecDeque;

use fastrand::Rng;

use super::dialect::{Blocks, Dialect, ForTakes, IfOperands};
use crate::{Type, lang::Recipe};

const INTS: [&str; 10] = ["A", "B", "N", "X", "Y", "SUM", "TOTAL", "COUNT", "X_1", "LIMIT2"];
const REALS: [&str; 6] = ["R", "PI", "RATE", "MEAN", "AREA", "PRICE_0"];

pub(super) fn program(dialect: &'static Dialect, recipe: &Recipe) -> String {
    let (random, plain) = (Rng::with_seed(recipe.seed), recipe.plain);
    let mut generator =
        Generator { dialect, plain, random, out: String::new(), recent: VecDeque::new() };
    if !plain {
        generator.out = format!("# dialect: {}\n", dialect.name);
    }
    for (names, ty) in [(&INTS[..], Type::Int), (&REALS[..], Type::Real)] {
        for name in names {
            generator.group(name, |generator| generator.literal(ty));
            generator.end_statement(Some(ty));
        }
    }
    while generator.out.len() < recipe.bytes {
        generator.statement();
    }
    generator.out
}

struct Generator {
    dialect: &'static Dialect,
    plain: bool,
    random: Rng,
    out: String,
    /// The types of the latest results that are small enough for `RES` to use, latest first.
    recent: VecDeque<Option<Type>>,
}

impl Generator {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn word(&mut self, word: impl std::fmt::Display) {
        self.out += &format!("{word} ");
    }

    /// `(`, what `inside` writes, the word `last`, and `)`.
    fn group(&mut self, last: &str, inside: impl FnOnce(&mut Self)) {
        self.out.push('(');
        inside(self);
        self.out += last;
        self.out.truncate(self.out.trim_end().len());
        self.out += ") ";
    }

    fn end_statement(&mut self, reusable: Option<Type>) {
        self.out.pop();
        self.out += if !self.plain && self.random.u8(..) == 0 { "  # a comment\n" } else { "\n" };
        self.recent.push_front(reusable);
        self.recent.truncate(6);
    }

    fn statement(&mut self) {
        let (ty, depth) = (self.pick(&[Type::Int, Type::Int, Type::Real]), self.random.u32(1..5));
        let has_short_if = self.dialect.if_operands != IfOperands::Three && !self.plain;
        match self.random.u32(..100) {
            0..30 => {
                self.store(ty);
                return self.end_statement(Some(ty));
            }
            30..38 => self.condition(depth),
            38..41 if self.dialect.has_while => self.while_loop(ty),
            41..43 if self.dialect.for_takes != ForTakes::Nothing && !self.plain => {
                self.group("for", |generator| {
                    let count = generator.random.u32(..5);
                    generator.word(count);
                    generator.store(ty);
                })
            }
            43..46 if has_short_if => self.group("if", |generator| {
                generator.condition(1);
                generator.store(ty);
            }),
            _ => self.operation(ty, depth),
        }
        self.end_statement(None);
    }

    fn while_loop(&mut self, ty: Type) {
        self.word("(0 I)");
        self.end_statement(None);
        self.group("while", |generator| {
            let turns = generator.random.u32(..6);
            generator.word(format_args!("(I {turns} <)"));
            if generator.plain || generator.dialect.blocks == Blocks::None {
                return generator.word("((I 1 +) I)");
            }
            generator.group("((I 1 +) I)", |generator| generator.store(ty));
        });
    }

    /// An int is stored modulo a prime and a real as a mean, so neither grows without end.
    fn store(&mut self, ty: Type) {
        let name = self.pick(if ty == Type::Int { &INTS } else { &REALS });
        self.group(name, |generator| match ty {
            _ if generator.random.u32(..4) == 0 => generator.literal(ty),
            Type::Int => generator.group("9973 %", |generator| generator.expression(ty, 2)),
            _ => generator.group("2.5 |", |generator| {
                generator.group("+", |generator| (0..2).for_each(|_| generator.atom(ty)));
            }),
        });
    }

    fn condition(&mut self, depth: u32) {
        let (operator, ty) =
            (self.pick(&["<", "<=", ">", ">=", "==", "!="]), self.pick(&[Type::Int, Type::Real]));
        self.group(operator, |generator| (0..2).for_each(|_| generator.expression(ty, depth - 1)));
    }

    fn expression(&mut self, ty: Type, depth: u32) {
        if depth == 0 || self.random.u32(..3) == 0 {
            self.atom(ty)
        } else {
            self.operation(ty, depth)
        }
    }

    fn operation(&mut self, ty: Type, depth: u32) {
        let (operator, other) = (self.pick(&["+", "-", "*"]), self.pick(&[Type::Int, ty]));
        let (division, divisor) =
            (if ty == Type::Int { self.pick(&["/", "%"]) } else { "|" }, self.random.u32(1..100));
        let (by_literal, power) = (format!("{divisor} {division}"), self.pick(&["2 ^", "3 ^"]));
        match self.random.u32(..20) {
            0..4 => self.group(&by_literal, |generator| generator.expression(ty, depth - 1)),
            4 => self.group(power, |generator| generator.atom(ty)),
            5 if self.dialect.if_operands != IfOperands::Two => self.group("if", |generator| {
                generator.condition(1);
                (0..2).for_each(|_| {
                    generator.group("", |generator| generator.expression(ty, depth - 1))
                });
            }),
            6 if !self.plain => self.group(operator, |generator| {
                (0..2).for_each(|_| generator.atom(ty));
                generator.word("+");
                generator.atom(other);
            }),
            _ => self.group(operator, |generator| {
                generator.expression(ty, depth - 1);
                generator.expression(other, depth - 1);
            }),
        }
    }

    fn atom(&mut self, ty: Type) {
        let back = self.recent.iter().position(|&recent| recent == Some(ty));
        match (self.random.u32(..20), back) {
            (0, Some(back)) => {
                self.word(format_args!("({} RES)", back as i64 + self.dialect.latest_result))
            }
            (..9, _) => {
                let name = self.pick(if ty == Type::Int { &INTS } else { &REALS });
                self.word(name);
            }
            _ => self.literal(ty),
        }
    }

    fn literal(&mut self, ty: Type) {
        let sign = if !self.plain && self.random.u32(..10) == 0 { "-" } else { "" };
        let limit = self.pick(&[10, 100, 1000]);
        let (whole, fraction) = (self.random.u32(..limit), self.random.u32(..100));
        match ty {
            Type::Int => self.word(format_args!("{sign}{whole}")),
            _ => self.word(format_args!("{sign}{whole}.{fraction}")),
        }
    }
}
