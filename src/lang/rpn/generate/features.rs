//! The forms that only features have. Without a feature, no random choice is spent on it.

use super::Generator;
use crate::{
    lang::rpn::{
        Feature,
        dialect::{ForTakes, IfOperands},
    },
    runtime::value::Type,
};

const FLAGS: [&str; 2] = ["OK", "DONE"];

impl Generator {
    pub(super) fn declare_flags(&mut self) {
        if self.dialect.has(Feature::Booleans) {
            for (value, name) in ["TRUE", "FALSE"].into_iter().zip(FLAGS) {
                self.group(name, |generator| generator.word(value));
                self.end_statement(None);
            }
        }
    }

    /// Says whether it wrote one.
    pub(super) fn statement_of_feature(&mut self, ty: Type) -> bool {
        let has_for = self.dialect.for_takes != ForTakes::Nothing;
        if self.uses(Feature::Booleans) {
            let name = self.pick(&FLAGS);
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

    /// A store and then `last`, in one of the spellings of `long-bodies`.
    pub(super) fn long_body(&mut self, ty: Type, last: &str) {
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

    /// Says whether it wrote one.
    pub(super) fn condition_of_feature(&mut self, depth: u32) -> bool {
        if depth > 1 && self.uses(Feature::Logic) {
            let (operator, operands) = self.pick(&[("AND", 2), ("OR", 2), ("NOT", 1)]);
            self.group(operator, |generator| {
                (0..operands).for_each(|_| generator.condition(depth - 1))
            });
        } else if self.uses(Feature::Booleans) {
            let (flag, value) = (self.pick(&FLAGS), self.pick(&["TRUE", "FALSE"]));
            self.word(format_args!("({flag} {value} ==)"));
        } else {
            return false;
        }
        true
    }

    pub(super) fn real_division(&self) -> &'static str {
        if self.dialect.has(Feature::RealSlash) { "/" } else { "|" }
    }

    /// An operator that divides a value of type `ty` by an int, and keeps the type.
    pub(super) fn division(&mut self, ty: Type) -> &'static str {
        if ty == Type::Real && !self.uses(Feature::RealOperands) {
            self.real_division()
        } else if self.dialect.has(Feature::DoubleSlash) {
            self.pick(&["//", "%"])
        } else if self.dialect.has(Feature::RealSlash) {
            "%"
        } else {
            self.pick(&["/", "%"])
        }
    }

    /// An exponent and `^`, which keep the type `ty` of the base.
    pub(super) fn power(&mut self, ty: Type) -> &'static str {
        if self.uses(Feature::AnyExponent) {
            if ty == Type::Real { "2.0 ^" } else { "0 ^" }
        } else {
            self.pick(&["2 ^", "3 ^"])
        }
    }
}
