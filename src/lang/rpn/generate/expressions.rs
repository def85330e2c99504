//! Random expressions of a given type. They store nothing.

use super::generator::Generator;
use crate::{
    lang::rpn::{dialect::IfOperands, features::Feature},
    runtime::value::Type,
};

const INTS: [&str; 10] = ["A", "B", "N", "X", "Y", "SUM", "TOTAL", "COUNT", "X_1", "LIMIT2"];
const REALS: [&str; 6] = ["R", "PI", "RATE", "MEAN", "AREA", "PRICE_0"];
/// The variables that hold booleans.
pub(super) const FLAGS: [&str; 2] = ["OK", "DONE"];

/// The variables that hold numbers of a type.
pub(super) fn variables(ty: Type) -> &'static [&'static str] {
    if ty == Type::Int { &INTS } else { &REALS }
}

impl Generator {
    pub(super) fn condition(&mut self, depth: u32) {
        if depth > 1 && self.uses(Feature::Logic) {
            let operator = self.choose(&["AND", "OR", "NOT"]);
            self.group(operator, |generator| {
                generator.condition(depth - 1);
                if operator != "NOT" {
                    generator.condition(depth - 1);
                }
            });
        } else if self.uses(Feature::Booleans) {
            let flag = self.choose(&FLAGS);
            let value = self.choose(&["TRUE", "FALSE"]);
            self.word(format_args!("({flag} {value} ==)"));
        } else {
            self.comparison(depth);
        }
    }

    fn comparison(&mut self, depth: u32) {
        let operator = match self.choose(&["<", "<=", ">", ">=", "==", "!="]) {
            "==" if self.dialect.has(Feature::SingleEquals) => "=",
            operator => operator,
        };
        let ty = self.choose(&[Type::Int, Type::Real]);
        self.group(operator, |generator| {
            generator.expression(ty, depth - 1);
            generator.expression(ty, depth - 1);
        });
    }

    pub(super) fn expression(&mut self, ty: Type, depth: u32) {
        if depth == 0 || self.random.u32(..3) == 0 {
            self.atom(ty)
        } else {
            self.operation(ty, depth)
        }
    }

    pub(super) fn operation(&mut self, ty: Type, depth: u32) {
        let operator = self.choose(&["+", "-", "*"]);
        let other = self.choose(&[Type::Int, ty]);
        let division = self.division(ty);
        let by_literal = format!("{} {division}", self.random.u32(1..100));
        let power = self.power(ty);
        let choice = if self.dialect.has(Feature::IfElse) { "IFELSE" } else { "if" };
        match self.random.u32(..20) {
            0..4 => self.group(&by_literal, |generator| generator.expression(ty, depth - 1)),
            4 => self.group(power, |generator| generator.atom(ty)),
            5 if self.dialect.if_operands != IfOperands::Two || choice != "if" => {
                self.control(choice, |generator| {
                    generator.condition(1);
                    for _ in 0..2 {
                        generator.group("", |generator| generator.expression(ty, depth - 1));
                    }
                })
            }
            6 if !self.plain => self.group(operator, |generator| {
                generator.atom(ty);
                generator.atom(ty);
                generator.word("+");
                generator.atom(other);
            }),
            _ => self.group(operator, |generator| {
                generator.expression(ty, depth - 1);
                generator.expression(other, depth - 1);
            }),
        }
    }

    /// An earlier result, a variable or a literal.
    pub(super) fn atom(&mut self, ty: Type) {
        let back = self.recent.iter().position(|&recent| recent == Some(ty));
        match (self.random.u32(..20), back) {
            (0, Some(0)) if self.has_only_zero_res => self.word("(0 RES)"),
            (0, Some(back)) if !self.has_only_zero_res => {
                self.word(format_args!("({} RES)", back as i64 + self.dialect.latest_res()))
            }
            (..9, _) => {
                let name = self.choose(variables(ty));
                if self.uses(Feature::MemWord) {
                    self.word(format_args!("({name} MEM)"));
                } else {
                    self.word(name);
                }
            }
            _ => self.literal(ty),
        }
    }

    pub(super) fn literal(&mut self, ty: Type) {
        let sign = if !self.plain && self.random.u32(..10) == 0 { "-" } else { "" };
        let limit = self.choose(&[10, 100, 1000]);
        let whole = self.random.u32(..limit);
        let fraction = self.random.u32(..100);
        match ty {
            Type::Int => self.word(format_args!("{sign}{whole}")),
            _ => self.word(format_args!("{sign}{whole}.{fraction}")),
        }
    }

    pub(super) fn real_division(&self) -> &'static str {
        if self.dialect.has(Feature::RealSlash) { "/" } else { "|" }
    }

    /// An operator that divides a value of type `ty` by an int, and keeps the type.
    fn division(&mut self, ty: Type) -> &'static str {
        if ty == Type::Real && !self.uses(Feature::RealOperands) {
            self.real_division()
        } else if self.dialect.has(Feature::DoubleSlash) {
            self.choose(&["//", "%"])
        } else if self.dialect.has(Feature::RealSlash) {
            "%"
        } else {
            self.choose(&["/", "%"])
        }
    }

    /// An exponent and `^`, which keep the type `ty` of the base.
    fn power(&mut self, ty: Type) -> &'static str {
        if self.uses(Feature::AnyExponent) {
            if ty == Type::Real { "2.0 ^" } else { "0 ^" }
        } else {
            self.choose(&["2 ^", "3 ^"])
        }
    }
}
