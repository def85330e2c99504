//! Random RPN programs that check clean, end, and keep their numbers small.

mod features;

use std::collections::VecDeque;

use fastrand::Rng;

use super::{
    Feature,
    dialect::{Blocks, Dialect, ForTakes, IfOperands},
};
use crate::{
    lang::{Recipe, Variant},
    runtime::value::Type,
};

const INTS: [&str; 10] = ["A", "B", "N", "X", "Y", "SUM", "TOTAL", "COUNT", "X_1", "LIMIT2"];
const REALS: [&str; 6] = ["R", "PI", "RATE", "MEAN", "AREA", "PRICE_0"];

pub(super) fn program(variant: Variant, recipe: &Recipe) -> String {
    let dialect = Dialect::of(variant);
    let mut generator = Generator {
        dialect,
        plain: recipe.plain,
        has_only_zero_res: dialect.has(Feature::ResZero)
            && !dialect.has(Feature::ResFromZero)
            && recipe.seed % 2 == 1,
        random: Rng::with_seed(recipe.seed),
        out: String::new(),
        recent: VecDeque::new(),
    };
    let mut header = String::new();
    if !recipe.plain {
        header = generator.comment(&format!("dialect: {}", dialect.name));
        let added = variant.added_names().join(", ");
        header.extend((!added.is_empty()).then(|| generator.comment(&format!("with: {added}"))));
    }
    for (names, ty) in [(&INTS[..], Type::Int), (&REALS[..], Type::Real)] {
        for name in names {
            generator.group(name, |generator| generator.literal(ty));
            generator.end_statement(Some(ty));
        }
    }
    generator.declare_flags();
    while header.len() + generator.out.len() < recipe.bytes {
        generator.statement();
    }
    generator.out.pop();
    header + &framed(&dialect, generator.out) + "\n"
}

/// Puts the lines of `statements` between the marks that they lack, if the dialect has a frame.
pub(super) fn framed(dialect: &Dialect, statements: String) -> String {
    if !dialect.has(Feature::Frame) {
        return statements;
    }
    let start = Some("(START)").filter(|mark| !statements.starts_with(mark));
    let end = Some("(END)").filter(|mark| !statements.ends_with(mark));
    let body = Some(&*statements).filter(|body| !body.is_empty());
    [start, body, end].into_iter().flatten().collect::<Vec<_>>().join("\n")
}

struct Generator {
    dialect: Dialect,
    plain: bool,
    /// A program with `(0 RES)` has no other `RES`, which would get a warning.
    has_only_zero_res: bool,
    random: Rng,
    out: String,
    /// The types of the latest results that are small enough for `RES` to use, latest first.
    recent: VecDeque<Option<Type>>,
}

impl Generator {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    /// Now and then, if the dialect has the feature.
    fn uses(&mut self, feature: Feature) -> bool {
        self.dialect.has(feature) && self.random.u32(..3) == 0
    }

    /// With its line end.
    fn comment(&self, text: &str) -> String {
        if self.dialect.has(Feature::StarComments) {
            format!("*{{ {text} }}*\n")
        } else {
            format!("# {text}\n")
        }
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

    /// A branch or loop.
    fn control(&mut self, keyword: &str, operands: impl FnOnce(&mut Self)) {
        // A group that asks for the keyword first reads it nowhere else.
        if !self.dialect.has(Feature::PrefixControl) {
            return self.group(keyword, operands);
        }
        self.group("", |generator| {
            generator.word(keyword);
            operands(generator);
        });
    }

    fn end_statement(&mut self, reusable: Option<Type>) {
        self.out.pop();
        if !self.plain && self.random.u8(..) == 0 {
            self.out += &format!("  {}", self.comment("a comment"));
        } else {
            self.out.push('\n');
        }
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
                self.control("for", |generator| {
                    let count = generator.random.u32(..5);
                    generator.word(count);
                    generator.store(ty);
                })
            }
            43..46 if has_short_if => self.control("if", |generator| {
                generator.condition(1);
                generator.store(ty);
            }),
            46..70 if self.statement_of_feature(ty) => {}
            _ => self.operation(ty, depth),
        }
        self.end_statement(None);
    }

    fn while_loop(&mut self, ty: Type) {
        self.word("(0 I)");
        self.end_statement(None);
        self.control("while", |generator| {
            let turns = generator.random.u32(..6);
            generator.word(format_args!("(I {turns} <)"));
            if generator.dialect.has(Feature::LongBodies) {
                return generator.long_body(ty, "((I 1 +) I)");
            }
            if generator.plain || generator.dialect.blocks == Blocks::None {
                return generator.word("((I 1 +) I)");
            }
            generator.group("((I 1 +) I)", |generator| generator.store(ty));
        });
    }

    /// An int is stored modulo a prime and a real as a mean, so neither grows without end.
    fn store(&mut self, ty: Type) {
        let name = self.pick(if ty == Type::Int { &INTS } else { &REALS });
        let target = if self.uses(Feature::MemWord) { &format!("{name} MEM") } else { name };
        let by_constant = format!("2.5 {}", self.real_division());
        self.group(target, |generator| match ty {
            _ if generator.random.u32(..4) == 0 => generator.literal(ty),
            Type::Int => generator.group("9973 %", |generator| generator.expression(ty, 2)),
            _ => generator.group(&by_constant, |generator| {
                generator.group("+", |generator| (0..2).for_each(|_| generator.atom(ty)));
            }),
        });
    }

    fn condition(&mut self, depth: u32) {
        if self.condition_of_feature(depth) {
            return;
        }
        let (operator, ty) =
            (self.pick(&["<", "<=", ">", ">=", "==", "!="]), self.pick(&[Type::Int, Type::Real]));
        let is_single = operator == "==" && self.dialect.has(Feature::SingleEquals);
        let operator = if is_single { "=" } else { operator };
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
        let (division, divisor) = (self.division(ty), self.random.u32(1..100));
        let (by_literal, power) = (format!("{divisor} {division}"), self.power(ty));
        let choice = if self.dialect.has(Feature::IfElse) { "IFELSE" } else { "if" };
        match self.random.u32(..20) {
            0..4 => self.group(&by_literal, |generator| generator.expression(ty, depth - 1)),
            4 => self.group(power, |generator| generator.atom(ty)),
            5 if self.dialect.if_operands != IfOperands::Two || choice != "if" => {
                self.control(choice, |generator| {
                    generator.condition(1);
                    (0..2).for_each(|_| {
                        generator.group("", |generator| generator.expression(ty, depth - 1))
                    });
                })
            }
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
            (0, Some(0)) if self.has_only_zero_res => self.word("(0 RES)"),
            (0, Some(back)) if !self.has_only_zero_res => {
                self.word(format_args!("({} RES)", back as i64 + self.dialect.latest_res()))
            }
            (..9, _) => {
                let name = self.pick(if ty == Type::Int { &INTS } else { &REALS });
                if self.uses(Feature::MemWord) {
                    self.word(format_args!("({name} MEM)"));
                } else {
                    self.word(name);
                }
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
