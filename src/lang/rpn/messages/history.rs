//! The errors and warnings of `RES`.

use super::Describer;
use crate::{
    diagnostic::{Code, Diagnostic},
    lang::rpn::{Feature, keywords::flag, rules, rules::Fault, tree::Kind},
    locale::tr,
    source::Span,
};

impl Describer<'_, '_> {
    pub(super) fn history(&self, fault: Fault) -> Diagnostic {
        let (locale, [back]) = (self.locale(), self.operands());
        let (value, found) = (self.value_of(back), self.type_of(back));
        let (count, latest) = (self.a.history.len(), self.a.dialect.latest_res());
        let oldest = latest + count as i64 - 1;
        let [as_one, from_zero] = [Feature::ResZero, Feature::ResFromZero].map(flag);
        let range = match count {
            0 => tr!(locale, "no statement stands before this one", "não há comando antes deste"),
            _ if fault == Fault::HistoryOutOfRange && back.attributes.is_zero() => tr!(
                locale,
                "the previous statement is `(1 RES)`; {as_one} makes it `(0 RES)` too, and {from_zero} counts from 0",
                "o comando anterior é `(1 RES)`; {as_one} o torna também `(0 RES)`, e {from_zero} conta a partir de 0"
            ),
            _ => tr!(
                locale,
                "use an int from {latest} (the previous statement) to {oldest} (the first)",
                "use um inteiro de {latest} (o comando anterior) a {oldest} (o primeiro)"
            ),
        };
        let (message, help) = match fault {
            Fault::HistoryType => {
                let message = tr!(
                    locale,
                    "`RES` needs an `int`, found `{found}`",
                    "`RES` requer `int`, encontrado `{found}`"
                );
                return self
                    .blame_type(self.at_token(Code::TypeMismatch, message), back)
                    .with_help(range);
            }
            Fault::HistoryNotConstant => (
                tr!(
                    locale,
                    "`RES` needs a constant, and only running can tell this value",
                    "`RES` requer uma constante, e este valor só é conhecido na execução"
                ),
                tr!(
                    locale,
                    "write the number itself, or keep the result in a variable",
                    "escreva o próprio número, ou guarde o resultado em uma variável"
                ),
            ),
            Fault::HistoryInvalid => {
                let target = rules::history_target(&self.a.dialect, back.attributes, count);
                let invalid = &self.a.invalid_statements;
                let place = invalid.partition_point(|&(index, _)| index < target.unwrap_or(0));
                let line = self.report.source.line(invalid[place].1);
                (
                    tr!(
                        locale,
                        "`{value} RES` names a statement that is invalid",
                        "`{value} RES` refere-se a um comando inválido"
                    ),
                    tr!(
                        locale,
                        "correct the statement on line {line} first",
                        "corrija antes o comando da linha {line}"
                    ),
                )
            }
            _ => (
                tr!(
                    locale,
                    "`{value} RES` names a result that does not exist",
                    "`{value} RES` refere-se a um resultado que não existe"
                ),
                range,
            ),
        };
        let diagnostic = self.at_token(Code::InvalidHistory, message).with_help(help);
        if back.kind == Kind::Literal || value.is_empty() {
            diagnostic.with_note(back.span, "")
        } else {
            self.blame(diagnostic, back, &value)
        }
    }

    pub fn ambiguous_history(&self, zero: Span, other: Span) -> Diagnostic {
        let (locale, flag) = (self.locale(), flag(Feature::ResFromZero));
        let message = tr!(
            locale,
            "`(0 RES)` and `(1 RES)` are both the latest result here",
            "`(0 RES)` e `(1 RES)` são ambos o último resultado aqui"
        );
        self.at(Code::AmbiguousHistory, self.node().span, message)
            .with_note(zero.min(other), "")
            .with_help(tr!(
                locale,
                "if `(1 RES)` should be the result before the latest, add {flag}",
                "se `(1 RES)` deve ser o penúltimo resultado, acrescente {flag}"
            ))
    }
}
