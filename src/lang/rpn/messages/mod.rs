//! The words of the semantic errors and warnings.

mod control;
mod history;
mod operators;
mod variables;

use super::{
    Attributor,
    rules::Fault,
    tree::{Kind, Node},
};
use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    lang::tree::NodeId,
    locale::{Locale, tr},
    runtime::{value::Types, vm},
    source::Span,
};

/// Describes what is wrong with the node `id` of the statement `root`.
pub(super) struct Describer<'a, 's> {
    pub a: &'a Attributor<'a>,
    pub report: &'a Reporter<'s>,
    pub root: NodeId,
    pub id: NodeId,
}

impl Describer<'_, '_> {
    pub fn fault(&self, fault: Fault) -> Diagnostic {
        match (fault, self.node().kind) {
            (Fault::OperandTypes, Kind::Binary(operator)) => self.operand_types(operator),
            (Fault::OperandTypes, _) => self.negated_type(),
            (Fault::MixedTypes, _) => self.mixed_types(),
            (Fault::Bound, _) => self.bound(),
            (Fault::Uninitialized, _) => self.uninitialized(),
            (Fault::ZeroDivisor | Fault::ZeroToNegativePower, _) => self.division_by_zero(fault),
            (Fault::BadExponent, _) => self.bad_exponent(),
            (Fault::CannotStore, _) => self.cannot_store(),
            (Fault::TypeChanged, _) => self.type_changed(),
            (Fault::Condition, _) => self.condition(),
            (Fault::BranchTypes, _) => self.branch_types(),
            (Fault::Count, _) => self.count(),
            (
                Fault::HistoryType
                | Fault::HistoryNotConstant
                | Fault::HistoryOutOfRange
                | Fault::HistoryInvalid,
                _,
            ) => self.history(fault),
            _ => vm::int_too_large(self.report, self.node().token),
        }
    }

    fn locale(&self) -> Locale {
        self.report.locale
    }

    fn node(&self) -> &Node {
        &self.a.tree[self.id]
    }

    /// The node's operator, keyword or name.
    fn word(&self) -> String {
        self.report.source.quote(self.node().token)
    }

    fn operands<const N: usize>(&self) -> [&Node; N] {
        self.a.tree.operands(self.id).map(|id| &self.a.tree[id])
    }

    /// The name in the store that gave the node's variable its type.
    fn last_store(&self) -> Option<Span> {
        match self.node().kind {
            Kind::Load(seen) | Kind::Store(seen) | Kind::Counter(seen) => {
                seen.store(self.node().token)
            }
            _ => None,
        }
    }

    fn type_of(&self, node: &Node) -> String {
        node.attributes.types().name_in(self.locale())
    }

    fn at(&self, code: Code, span: Span, message: String) -> Diagnostic {
        Diagnostic {
            context: Some(self.a.tree[self.root].span),
            ..self.report.at(code, span, message)
        }
    }

    fn at_token(&self, code: Code, message: String) -> Diagnostic {
        self.at(code, self.node().token, message)
    }

    /// Labels `operand` with `what` it is, and a variable with the store that made it so.
    fn blame(&self, diagnostic: Diagnostic, operand: &Node, what: &str) -> Diagnostic {
        let locale = self.locale();
        let diagnostic =
            diagnostic.with_note(operand.span, tr!(locale, "this is `{what}`", "isto é `{what}`"));
        let Kind::Load(seen) = operand.kind else { return diagnostic };
        let Some(store) = seen.store(operand.token) else { return diagnostic };
        let name = self.report.source.quote(store);
        let note = if Types::NUMBER.is_within(seen.types) {
            tr!(
                locale,
                "`{name}` is stored here; it is `real` on some path, so `real` where paths meet",
                "`{name}` é armazenada aqui; é `real` em algum caminho, logo `real` onde eles se juntam"
            )
        } else {
            tr!(locale, "`{name}` becomes `{what}` here", "`{name}` passa a ser `{what}` aqui")
        };
        diagnostic.with_note(store, note)
    }

    fn blame_type(&self, diagnostic: Diagnostic, operand: &Node) -> Diagnostic {
        self.blame(diagnostic, operand, &self.type_of(operand))
    }

    fn value_of(&self, operand: &Node) -> String {
        crate::source::clipped(
            &operand.attributes.printed(self.report.source).unwrap_or_default(),
            40,
        )
    }
}

fn boolean_help(locale: Locale) -> &'static str {
    locale.pick(
        "turn the `bool` into a number with `(condition (1) (0) if)`",
        "converta o `booleano` em número com `(condição (1) (0) if)`",
    )
}

fn no_value_help(locale: Locale) -> &'static str {
    locale.pick(
        "`for`, `if` with no else branch, and what ends with one of them give no value; store a result inside and use that",
        "`for`, `if` sem ramo senão, e o que termina com um deles não dão valor; armazene um resultado lá dentro e use-o",
    )
}
