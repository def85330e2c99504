//! The errors of operators.

use super::operand::{
    blame_type, blame_value, convert_boolean, store_result_inside, type_of, value_of,
};
use crate::{
    diagnostic::{Code, Diagnostic, Wording},
    lang::rpn::{
        features::Feature,
        messages::keywords::flag,
        problem::{Needs, Operand, OperandAdvice},
    },
    locale::{Locale, tr},
    runtime::value::Types,
    source::Span,
};

pub(super) fn operand_types(
    words: &Wording,
    operator: Span,
    needs: Needs,
    left: Types,
    right: Types,
    culprits: &[Operand],
    advice: OperandAdvice,
) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(operator);
    let needs = needed_operands(locale, needs);
    let first = left.name_in(locale);
    let second = right.name_in(locale);
    let message = tr!(
        locale,
        "operator `{word}` needs {needs}, found `{first}` and `{second}`",
        "operador `{word}` requer {needs}, encontrado `{first}` e `{second}`"
    );
    let mut diagnostic = words
        .at(Code::TypeMismatch, operator, message)
        .labelled(tr!(locale, "needs {needs}", "requer {needs}"))
        .with_help(operand_help(locale, advice));
    for &culprit in culprits {
        diagnostic = blame_type(words, diagnostic, culprit);
    }
    diagnostic
}

fn needed_operands(locale: Locale, needs: Needs) -> String {
    match needs {
        Needs::Ints => tr!(locale, "int operands", "operandos inteiros"),
        Needs::IntExponent => {
            tr!(locale, "a number and an int exponent", "base numérica e expoente inteiro")
        }
        Needs::Numbers => tr!(locale, "numeric operands", "operandos numéricos"),
        Needs::Booleans => tr!(locale, "`bool` operands", "operandos booleanos"),
        Needs::NumbersOrBooleans => {
            tr!(locale, "two numbers or two booleans", "dois números ou dois booleanos")
        }
        Needs::OneType => tr!(locale, "two values of one type", "dois valores do mesmo tipo"),
    }
}

fn operand_help(locale: Locale, advice: OperandAdvice) -> String {
    let slash = flag(Feature::RealSlash);
    let reals = flag(Feature::RealOperands);
    let exponents = flag(Feature::AnyExponent);
    let booleans = flag(Feature::Booleans);
    match advice {
        OperandAdvice::StoreResultInside => store_result_inside(locale),
        OperandAdvice::UseComparison => tr!(
            locale,
            "use a comparison in place of a number, as in `(N 0 !=)`",
            "use uma comparação no lugar de um número, como em `(N 0 !=)`"
        ),
        OperandAdvice::AddBooleans => tr!(
            locale,
            "to compare booleans, add {booleans}",
            "para comparar booleanos, acrescente {booleans}"
        ),
        OperandAdvice::ConvertBoolean => convert_boolean(locale),
        OperandAdvice::UseBar => tr!(
            locale,
            "use `|` for real division; or {slash} makes `/` that, and {reals} rounds it down",
            "use `|` para divisão real; ou {slash} faz de `/` essa divisão, e {reals} a arredonda para baixo"
        ),
        OperandAdvice::UseRealDivision { symbol: divide } => tr!(
            locale,
            "use `{divide}` for real division; or {reals} divides reals and rounds down",
            "use `{divide}` para divisão real; ou {reals} divide reais e arredonda para baixo"
        ),
        OperandAdvice::DropPoint => tr!(
            locale,
            "write the operands without a point; or {reals} gives reals a remainder too",
            "escreva os operandos sem ponto; ou {reals} dá resto também aos reais"
        ),
        OperandAdvice::UseIntExponent => tr!(
            locale,
            "write the exponent as an int, such as `2` and not `2.0`; or {exponents} takes any number",
            "escreva o expoente como inteiro, como `2` e não `2.0`; ou {exponents} aceita qualquer número"
        ),
        OperandAdvice::MakeReal => tr!(
            locale,
            "make the int a real, as in `1.0` or `(N 1.0 *)`",
            "torne o inteiro um real, como em `1.0` ou `(N 1.0 *)`"
        ),
    }
}

pub(super) fn not_operand(
    words: &Wording,
    operator: Span,
    operand: Operand,
    has_value: bool,
) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(operator);
    let found = type_of(words, operand);
    let message = tr!(
        locale,
        "operator `{word}` needs a `bool`, found `{found}`",
        "operador `{word}` requer `booleano`, encontrado `{found}`"
    );
    let help = if has_value {
        let text = words.source.quote(operand.span);
        tr!(
            locale,
            "use a comparison, as in `({text} 0 ==)`",
            "use uma comparação, como em `({text} 0 ==)`"
        )
    } else {
        store_result_inside(locale)
    };
    blame_type(words, words.at(Code::TypeMismatch, operator, message), operand).with_help(help)
}

pub(super) fn zero_divisor(words: &Wording, operator: Span, divisor: Operand) -> Diagnostic {
    let message = tr!(words.locale, "division by zero", "divisão por zero");
    blame_zero(words, words.at(Code::DivisionByZero, operator, message), divisor)
}

pub(super) fn zero_to_negative_power(words: &Wording, operator: Span, base: Operand) -> Diagnostic {
    let message = tr!(
        words.locale,
        "division by zero: zero to a negative power",
        "divisão por zero: zero elevado a expoente negativo"
    );
    blame_zero(words, words.at(Code::DivisionByZero, operator, message), base)
}

fn blame_zero(words: &Wording, diagnostic: Diagnostic, zero: Operand) -> Diagnostic {
    let help = if zero.is_literal {
        tr!(words.locale, "use a number other than zero", "use um número diferente de zero")
    } else {
        tr!(
            words.locale,
            "change the value, or test it first, as in `((D 0 ==) (0) (N D /) if)`",
            "mude o valor, ou teste-o antes, como em `((D 0 ==) (0) (N D /) if)`"
        )
    };
    blame_value(words, diagnostic, zero).with_help(help)
}

pub(super) fn bad_exponent(words: &Wording, operator: Span, exponent: Operand) -> Diagnostic {
    let locale = words.locale;
    let value = value_of(words, exponent);
    let flag = flag(Feature::AnyExponent);
    let message = tr!(
        locale,
        "the exponent must be greater than zero, found `{value}`",
        "o expoente deve ser maior que zero, encontrado `{value}`"
    );
    let help = tr!(
        locale,
        "for a negative power divide, as in `(1 (2 3 ^) |)`; or {flag} takes any number",
        "para potência negativa divida, como em `(1 (2 3 ^) |)`; ou {flag} aceita qualquer número"
    );
    blame_value(words, words.at(Code::InvalidExponent, operator, message), exponent).with_help(help)
}
