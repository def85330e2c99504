//! The errors of operators.

use super::{Describer, boolean_help, no_value_help};
use crate::{
    diagnostic::{Code, Diagnostic},
    lang::rpn::{Feature, keywords::flag, rules, rules::Fault, tree::Kind},
    locale::tr,
    runtime::value::{Operator, Types},
};

impl Describer<'_, '_> {
    pub(super) fn operand_types(&self, operator: Operator) -> Diagnostic {
        let (locale, word, [left, right]) = (self.locale(), self.word(), self.operands());
        let accepted = rules::operand_types(&self.a.dialect, operator).unwrap_or_default();
        let needs = match accepted {
            [Types::INT, _] => locale.pick("int operands", "operandos inteiros"),
            [_, Types::INT] => {
                locale.pick("a number and an int exponent", "base numérica e expoente inteiro")
            }
            [Types::NUMBER, _] => locale.pick("numeric operands", "operandos numéricos"),
            [Types::BOOL, _] => locale.pick("`bool` operands", "operandos booleanos"),
            _ if !self.a.dialect.equality_by_type => {
                locale.pick("two numbers or two booleans", "dois números ou dois booleanos")
            }
            _ => locale.pick("two values of one type", "dois valores do mesmo tipo"),
        };
        let help = self.operand_help(operator, left.attributes.types() | right.attributes.types());
        let (first, second) = (self.type_of(left), self.type_of(right));
        let message = tr!(
            locale,
            "operator `{word}` needs {needs}, found `{first}` and `{second}`",
            "operador `{word}` requer {needs}, encontrado `{first}` e `{second}`"
        );
        let diagnostic = self.at_token(Code::TypeMismatch, message).labelled(tr!(
            locale,
            "needs {needs}",
            "requer {needs}"
        ));
        ([left, right].into_iter().zip(accepted))
            .filter(|(operand, accepted)| !operand.attributes.types().is_within(*accepted))
            .fold(diagnostic.with_help(help), |diagnostic, (operand, _)| {
                self.blame_type(diagnostic, operand)
            })
    }

    /// `both` are the types of the two operands.
    fn operand_help(&self, operator: Operator, both: Types) -> String {
        let (locale, dialect) = (self.locale(), &self.a.dialect);
        let [slash, reals, exponents, booleans] =
            [Feature::RealSlash, Feature::RealOperands, Feature::AnyExponent, Feature::Booleans]
                .map(flag);
        match operator {
            _ if both.meets(Types::UNIT) => no_value_help(locale).into(),
            Operator::And | Operator::Or => tr!(
                locale,
                "use a comparison in place of a number, as in `(N 0 !=)`",
                "use uma comparação no lugar de um número, como em `(N 0 !=)`"
            ),
            Operator::Equal | Operator::NotEqual if both == Types::BOOL => {
                tr!(
                    locale,
                    "to compare booleans, add {booleans}",
                    "para comparar booleanos, acrescente {booleans}"
                )
            }
            _ if both.meets(Types::BOOL) => boolean_help(locale).into(),
            Operator::FloorDivide if self.word() == "/" => tr!(
                locale,
                "use `|` for real division; or {slash} makes `/` that, and {reals} rounds it down",
                "use `|` para divisão real; ou {slash} faz de `/` essa divisão, e {reals} a arredonda para baixo"
            ),
            Operator::FloorDivide => {
                let divide = if dialect.has(Feature::RealSlash) { '/' } else { '|' };
                tr!(
                    locale,
                    "use `{divide}` for real division; or {reals} divides reals and rounds down",
                    "use `{divide}` para divisão real; ou {reals} divide reais e arredonda para baixo"
                )
            }
            Operator::Remainder => tr!(
                locale,
                "write the operands without a point; or {reals} gives reals a remainder too",
                "escreva os operandos sem ponto; ou {reals} dá resto também aos reais"
            ),
            Operator::Power => tr!(
                locale,
                "write the exponent as an int, such as `2` and not `2.0`; or {exponents} takes any number",
                "escreva o expoente como inteiro, como `2` e não `2.0`; ou {exponents} aceita qualquer número"
            ),
            _ => tr!(
                locale,
                "make the int a real, as in `1.0` or `(N 1.0 *)`",
                "torne o inteiro um real, como em `1.0` ou `(N 1.0 *)`"
            ),
        }
    }

    pub(super) fn negated_type(&self) -> Diagnostic {
        let (locale, word, [operand]) = (self.locale(), self.word(), self.operands());
        let (found, text) = (self.type_of(operand), self.report.source.quote(operand.span));
        let message = tr!(
            locale,
            "operator `{word}` needs a `bool`, found `{found}`",
            "operador `{word}` requer `booleano`, encontrado `{found}`"
        );
        let help = match operand.attributes.types() {
            Types::UNIT => no_value_help(locale).into(),
            _ => tr!(
                locale,
                "use a comparison, as in `({text} 0 ==)`",
                "use uma comparação, como em `({text} 0 ==)`"
            ),
        };
        self.blame_type(self.at_token(Code::TypeMismatch, message), operand).with_help(help)
    }

    pub(super) fn division_by_zero(&self, fault: Fault) -> Diagnostic {
        let (locale, [left, right]) = (self.locale(), self.operands());
        let (zero, message) = if fault == Fault::ZeroDivisor {
            (right, tr!(locale, "division by zero", "divisão por zero"))
        } else {
            (
                left,
                tr!(
                    locale,
                    "division by zero: zero to a negative power",
                    "divisão por zero: zero elevado a expoente negativo"
                ),
            )
        };
        let help = if zero.kind == Kind::Literal {
            locale.pick("use a number other than zero", "use um número diferente de zero")
        } else {
            locale.pick(
                "change the value, or test it first, as in `((D 0 ==) (0) (N D /) if)`",
                "mude o valor, ou teste-o antes, como em `((D 0 ==) (0) (N D /) if)`",
            )
        };
        self.blame(self.at_token(Code::DivisionByZero, message), zero, &self.value_of(zero))
            .with_help(help)
    }

    pub(super) fn bad_exponent(&self) -> Diagnostic {
        let (locale, [exponent]) = (self.locale(), self.operands());
        let value = self.value_of(exponent);
        let flag = flag(Feature::AnyExponent);
        let message = tr!(
            locale,
            "the exponent must be greater than zero, found `{value}`",
            "o expoente deve ser maior que zero, encontrado `{value}`"
        );
        self.blame(self.at_token(Code::InvalidExponent, message), exponent, &value).with_help(tr!(
            locale,
            "for a negative power divide, as in `(1 (2 3 ^) |)`; or {flag} takes any number",
            "para potência negativa divida, como em `(1 (2 3 ^) |)`; ou {flag} aceita qualquer número"
        ))
    }
}
