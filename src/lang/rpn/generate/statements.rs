//! Random statements: stores, branches and loops.

use super::{
    expressions::{FLAGS, variables},
    generator::Generator,
};
use crate::{
    lang::rpn::{
        dialect::{Blocks, IfOperands},
        features::Feature,
    },
    runtime::value::Type,
};

impl Generator {
    /// Gives every variable a value.
    pub(super) fn declare_variables(&mut self) {
        for ty in [Type::Int, Type::Real] {
            for name in variables(ty) {
                self.group(name, |generator| generator.literal(ty));
                self.end_statement(Some(ty));
            }
        }
        if self.dialect.has(Feature::Booleans) {
            for (value, name) in ["TRUE", "FALSE"].into_iter().zip(FLAGS) {
                self.group(name, |generator| generator.word(value));
                self.end_statement(None);
            }
        }
    }

    pub(super) fn statement(&mut self) {
        let ty = self.choose(&[Type::Int, Type::Int, Type::Real]);
        let depth = self.random.u32(1..5);
        let has_short_if = self.dialect.if_operands != IfOperands::Three && !self.plain;
        match self.random.u32(..100) {
            0..30 => {
                self.store(ty);
                return self.end_statement(Some(ty));
            }
            30..38 => self.condition(depth),
            38..41 if self.dialect.has_while => self.while_loop(ty),
            41..43 if self.dialect.has_for() && !self.plain => self.control("for", |generator| {
                let count = generator.random.u32(..5);
                generator.word(count);
                generator.store(ty);
            }),
            43..46 if has_short_if => self.control("if", |generator| {
                generator.condition(1);
                generator.store(ty);
            }),
            46..70 if self.statement_of_feature(ty) => {}
            _ => self.operation(ty, depth),
        }
        self.end_statement(None);
    }

    /// Now and then, writes a statement that needs a feature. Says whether it did.
    fn statement_of_feature(&mut self, ty: Type) -> bool {
        let has_for = self.dialect.has_for();
        if self.uses(Feature::Booleans) {
            let name = self.choose(&FLAGS);
            self.group(name, |generator| generator.condition(1));
        } else if has_for && (self.uses(Feature::LongFor) || self.uses(Feature::PrefixControl)) {
            self.long_for(ty);
        } else if self.uses(Feature::Retype) {
            self.group("ANY", |generator| generator.literal(ty));
        } else if self.uses(Feature::LowerCaseNames) {
            self.group("scratch", |generator| generator.literal(Type::Int));
        } else if self.dialect.if_operands != IfOperands::Two && self.uses(Feature::MixedBranches) {
            self.control("if", |generator| {
                generator.condition(1);
                generator.store(Type::Int);
                generator.store(Type::Real);
            });
        } else {
            return false;
        }
        true
    }

    /// An int is stored modulo a prime and a real as a mean, so neither grows without end.
    fn store(&mut self, ty: Type) {
        let name = self.choose(variables(ty));
        let target = if self.uses(Feature::MemWord) { &format!("{name} MEM") } else { name };
        let by_constant = format!("2.5 {}", self.real_division());
        self.group(target, |generator| match ty {
            _ if generator.random.u32(..4) == 0 => generator.literal(ty),
            Type::Int => generator.group("9973 %", |generator| generator.expression(ty, 2)),
            _ => generator.group(&by_constant, |generator| {
                generator.group("+", |generator| {
                    generator.atom(ty);
                    generator.atom(ty);
                });
            }),
        });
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

    /// A store and then `last`, in one of the spellings of `long-bodies`.
    fn long_body(&mut self, ty: Type, last: &str) {
        match self.random.u32(..3) {
            0 => self.group(&format!("{last} SEQ"), |generator| generator.store(ty)),
            1 => {
                self.word("{");
                self.store(ty);
                self.word(format_args!("{last} }}"));
            }
            _ => {
                self.store(ty);
                self.word(last);
            }
        }
    }

    fn long_for(&mut self, ty: Type) {
        let last = self.random.u32(..9);
        let head = match self.random.u32(..4) {
            0 => format!("(0 J) (J {last} <) ((J 1 +) J)"),
            1 => format!("{last} 0 -2"),
            2 if self.dialect.has(Feature::PrefixControl) => format!("1 {last} J"),
            _ => format!("1 {last} 3"),
        };
        self.control("for", |generator| {
            generator.word(head);
            generator.store(ty);
        });
    }
}
