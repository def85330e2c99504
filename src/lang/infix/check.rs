//! The words of the semantic errors that Imp and Expr share.

use super::{Fault, Kind, Node, Nodes, operand};
use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    lang::tree::NodeId,
    locale::tr,
    runtime::{
        value::{Operator, Types},
        vm,
    },
};

/// Describes what is wrong with the node `id`.
pub(crate) struct Describer<'a, 's, S> {
    pub nodes: &'a Nodes<'a, S>,
    pub report: &'a Reporter<'s>,
    pub id: NodeId,
}

impl<S: Copy + PartialEq> Describer<'_, '_, S> {
    pub fn node(&self) -> &Node<S> {
        &self.nodes.tree[self.id]
    }

    /// The node's operator, keyword or name.
    pub fn word(&self) -> String {
        self.report.source.quote(self.node().token)
    }

    pub fn type_of(&self, node: NodeId) -> String {
        self.nodes.of(node).types().name_in(self.report.locale)
    }

    /// Labels `culprit` with its type, and a variable with where it got that type.
    pub fn blame(&self, diagnostic: Diagnostic, culprit: NodeId) -> Diagnostic {
        let (locale, node, found) =
            (self.report.locale, &self.nodes.tree[culprit], self.type_of(culprit));
        let label = tr!(locale, "this is `{found}`", "isto é `{found}`");
        let diagnostic = if diagnostic.span() == node.span {
            diagnostic.labelled(label)
        } else {
            diagnostic.with_note(node.span, label)
        };
        let Kind::Load(seen) = node.kind else { return diagnostic };
        let name = self.report.source.quote(node.token);
        let note =
            tr!(locale, "`{name}` becomes `{found}` here", "`{name}` passa a ser `{found}` aqui");
        seen.store(node.token)
            .into_iter()
            .fold(diagnostic, |diagnostic, store| diagnostic.with_note(store, &note))
    }

    /// Any fault but the language's own. `condition` is the child that a branch or loop tests.
    pub fn shared(&self, fault: Fault, condition: NodeId) -> Diagnostic {
        match fault {
            Fault::OperandTypes => self.operand_types(),
            Fault::ZeroDivisor => self.zero_divisor(),
            Fault::Condition => self.condition(condition),
            _ => vm::int_too_large(self.report, self.node().token),
        }
    }

    fn operand_types(&self) -> Diagnostic {
        let (locale, word, kind) = (self.report.locale, self.word(), self.node().kind);
        let mut operands: Vec<_> = self.nodes.tree.children_reversed(self.id).collect();
        operands.reverse();
        let (wanted, needs, help) = match kind {
            Kind::Not | Kind::And | Kind::Or => (
                Types::BOOL,
                locale.pick("booleans", "booleanos"),
                locale.pick(
                    "a number is not true or false; compare it, as in `0 < n`",
                    "um número não é verdadeiro nem falso; compare-o, como em `0 < n`",
                ),
            ),
            Kind::Binary(Operator::Equal | Operator::NotEqual) => (
                Types::NUMBER,
                locale.pick("numbers", "números"),
                locale.pick(
                    "use a boolean by itself, as `b` or `not b`",
                    "use o booleano sozinho, como `b` ou `not b`",
                ),
            ),
            _ => (
                Types::NUMBER,
                locale.pick("numbers", "números"),
                locale.pick(
                    "a boolean is not a number; choose one with an `if`",
                    "um booleano não é um número; escolha um com um `if`",
                ),
            ),
        };
        let found: Vec<_> =
            operands.iter().map(|&operand| format!("`{}`", self.type_of(operand))).collect();
        let found = found.join(locale.pick(" and ", " e "));
        let message = tr!(
            locale,
            "operator `{word}` needs {needs}, found {found}",
            "operador `{word}` requer {needs}, encontrado {found}"
        );
        let diagnostic =
            self.report.at(Code::TypeMismatch, self.node().token, message).with_help(help);
        operands.retain(|&id| operand(self.nodes.of(id), wanted, Fault::OperandTypes).is_err());
        operands.into_iter().fold(diagnostic, |diagnostic, culprit| self.blame(diagnostic, culprit))
    }

    fn zero_divisor(&self) -> Diagnostic {
        let (locale, [divisor]) = (self.report.locale, self.nodes.tree.operands(self.id));
        self.report
            .at(
                Code::DivisionByZero,
                self.node().token,
                tr!(locale, "division by zero", "divisão por zero"),
            )
            .with_note(self.nodes.tree[divisor].span, locale.pick("this is `0`", "isto é `0`"))
            .with_help(
                locale.pick("use a number other than zero", "use um número diferente de zero"),
            )
    }

    fn condition(&self, condition: NodeId) -> Diagnostic {
        let (locale, word, span) =
            (self.report.locale, self.word(), self.nodes.tree[condition].span);
        let (found, text) = (self.type_of(condition), self.report.source.quote(span));
        let message = tr!(
            locale,
            "the condition of `{word}` must be `bool`, found `{found}`",
            "a condição de `{word}` deve ser `booleano`, encontrado `{found}`"
        );
        let help = tr!(
            locale,
            "use a comparison, as in `0 < {text}`",
            "use uma comparação, como em `0 < {text}`"
        );
        self.blame(self.report.at(Code::ConditionNotBoolean, span, message), condition)
            .with_help(help)
    }
}
