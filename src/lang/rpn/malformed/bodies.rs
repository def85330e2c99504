//! Says what is wrong with a group that has no operand, or too many.

use super::reader::{Operand, Reader};
use crate::{
    diagnostic::Diagnostic,
    lang::rpn::{Feature, Token, TokenKind, dialect::Blocks, keywords, keywords::flag},
    locale::tr,
    source::Span,
};

impl Reader<'_, '_> {
    /// What is wrong with a group that ends with these operands.
    pub fn body_fault(&self, group: Span, operands: &[Operand]) -> Option<Diagnostic> {
        let locale = self.report.locale;
        let all_groups = operands.iter().all(|operand| operand.ends_with.closes());
        match operands {
            [] => Some(
                self.syntax_error(
                    group,
                    tr!(
                        locale,
                        "empty parentheses: an expression is missing",
                        "parênteses vazios: falta uma expressão"
                    ),
                )
                .with_help(locale.pick(
                    "put an expression inside, as in `(3 5 +)`, or remove them",
                    "ponha uma expressão dentro, como em `(3 5 +)`, ou remova-os",
                )),
            ),
            [_] | [_, Operand { ends_with: TokenKind::Name, .. }] => None,
            _ if self.dialect.has(Feature::MemWord) && self.is_mem_store(operands) => None,
            _ => match self.dialect.blocks {
                Blocks::AnySequence => None,
                Blocks::OfGroups if all_groups => None,
                Blocks::None if all_groups && self.dialect.has(Feature::LongBodies) => None,
                Blocks::None if all_groups => {
                    Some(self.not_in_dialect(group, locale.pick("blocks", "blocos"), |other| {
                        other.blocks != Blocks::None
                    }))
                }
                _ => self
                    .keyword_among(operands)
                    .or_else(|| Some(self.missing_operator(group, operands))),
            },
        }
    }

    /// `(6 K MEM)` or `(6 MEM K)`
    fn is_mem_store(&self, operands: &[Operand]) -> bool {
        let [_, names @ ..] = operands else { return false };
        let is_mem =
            |name: &Operand| Feature::spelled(&self.quote(name.span)) == Some(Feature::MemWord);
        names.len() == 2
            && names.iter().all(|name| name.ends_with == TokenKind::Name)
            && names.iter().any(is_mem)
    }

    /// An unknown keyword is read as one operand too many. Before the value of a store, as in
    /// `(MOD 5)`, such a word is more likely a variable.
    fn keyword_among(&self, operands: &[Operand]) -> Option<Diagnostic> {
        let as_token =
            |operand: &Operand| Token { kind: operand.ends_with, payload: 0, span: operand.span };
        let tokens: Vec<_> = operands.iter().map(as_token).collect();
        let is_swapped_store =
            matches!(operands, [_, Operand { ends_with: TokenKind::Number, .. }]);
        self.unknown_keyword(&tokens).filter(|_| !is_swapped_store)
    }

    /// What to do about a loop or branch that leaves `count` values.
    fn extra_operands_help(&self, keyword: TokenKind, count: usize) -> String {
        let locale = self.report.locale;
        let forms = tr!(
            locale,
            "remove what is extra: the forms are `(condition then else if)`, `(condition body while)` and `(count body for)`",
            "remova o que sobra: as formas são `(condição então senão if)`, `(condição corpo while)` e `(vezes corpo for)`"
        );
        let [range, bodies] = [Feature::LongFor, Feature::LongBodies].map(flag);
        match keyword {
            TokenKind::For if count == 3 && !self.dialect.has(Feature::LongFor) => tr!(
                locale,
                "{forms}; {range} adds `(first last step body for)`",
                "{forms}; {range} acrescenta `(primeiro último passo corpo for)`"
            ),
            TokenKind::For if self.dialect.has(Feature::LongBodies) => tr!(
                locale,
                "put each of several bodies in its own parentheses; a range is `(first last step body for)`",
                "ponha cada um dos vários corpos entre parênteses; um intervalo é `(primeiro último passo corpo for)`"
            ),
            TokenKind::While if self.dialect.has(Feature::LongBodies) => tr!(
                locale,
                "put each of several bodies in its own parentheses",
                "ponha cada um dos vários corpos entre parênteses"
            ),
            TokenKind::While | TokenKind::For => tr!(
                locale,
                "{forms}; {bodies} takes several bodies",
                "{forms}; {bodies} aceita vários corpos"
            ),
            _ => forms,
        }
    }

    fn missing_operator(&self, group: Span, operands: &[Operand]) -> Diagnostic {
        let (locale, count) = (self.report.locale, operands.len());
        let (before, last) = (operands[count - 2], operands[count - 1]);
        let (left, right) = (self.quote(before.span), self.quote(last.span));
        let all = self.quote(operands[0].span.to(last.span));
        let may_be_stored = !matches!(last.ends_with, TokenKind::Boolean | TokenKind::Not);
        if count == 2 && before.ends_with == TokenKind::Name && may_be_stored {
            let message = tr!(
                locale,
                "the name goes last in a store, or an operator is missing",
                "o nome vai por último em um armazenamento, ou falta um operador"
            );
            return self.syntax_error(before.span, message).with_help(tr!(
                locale,
                "to store, write `({right} {left})`; to compute, add an operator, as in `({all} +)`",
                "para armazenar, escreva `({right} {left})`; para calcular, acrescente um operador, como em `({all} +)`"
            ));
        }
        let help = match last.ends_with {
            TokenKind::Number if right.starts_with('-') => {
                let digits = &right[1..];
                tr!(
                    locale,
                    "`{right}` is a negative number; to subtract, write `({left} {digits} -)`",
                    "`{right}` é um número negativo; para subtrair, escreva `({left} {digits} -)`"
                )
            }
            TokenKind::Name if self.is_mem_store(operands) => {
                let flag = flag(Feature::MemWord);
                tr!(
                    locale,
                    "a store is `(6 K)`; for `MEM` as a word, add {flag}",
                    "um armazenamento é `(6 K)`; para `MEM` como palavra, acrescente {flag}"
                )
            }
            TokenKind::Name if let Some(question) = keywords::misspelt(&right, locale) => question,
            TokenKind::Boolean if count == 2 => tr!(
                locale,
                "`{right}` is a value, not a name; store it with `({right} X)`, or add an operator",
                "`{right}` é um valor, não um nome; armazene-o com `({right} X)`, ou acrescente um operador"
            ),
            TokenKind::Not => tr!(
                locale,
                "`!` and `NOT` take one `bool`; to compare two values, write `(A B !=)`",
                "`!` e `NOT` recebem um só `booleano`; para comparar dois valores, escreva `(A B !=)`"
            ),
            TokenKind::Name if right.starts_with("IF") => tr!(
                locale,
                "`{right}` is read as a variable; a choice is written `(condition (then) (else) if)`",
                "`{right}` é lido como variável; uma escolha se escreve `(condição (então) (senão) if)`"
            ),
            TokenKind::Name => tr!(
                locale,
                "`{right}` is no keyword here, and a store takes one value; combine the values before it with an operator",
                "`{right}` não é palavra-chave aqui, e um armazenamento recebe um só valor; combine os anteriores com um operador"
            ),
            TokenKind::If | TokenKind::IfElse | TokenKind::While | TokenKind::For => {
                self.extra_operands_help(last.ends_with, count)
            }
            _ => {
                let operators = " +".repeat((count - 1).min(4));
                tr!(
                    locale,
                    "put an operator after its two operands, as in `({all}{operators})`",
                    "ponha um operador depois dos seus dois operandos, como em `({all}{operators})`"
                )
            }
        };
        let message = tr!(
            locale,
            "an operator is missing: {count} values are left in the parentheses",
            "falta um operador: sobram {count} valores nos parênteses"
        );
        self.syntax_error(Span::new(group.end - 1, group.end), message)
            .labelled(locale.pick("expected an operator", "esperado um operador"))
            .with_note(before.span, locale.pick("nothing uses this value", "nada usa este valor"))
            .with_help(help)
    }
}
