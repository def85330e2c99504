//! The check pass: reads each attributed statement, and reports its errors and warnings.

use super::{
    Attributor,
    tree::{Kind, Statement},
};
use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    lang::{
        Goal,
        infix::{Describer, Fault},
        tree::NodeId,
    },
    locale::tr,
    runtime::value::Types,
};

/// Takes each top-level statement as soon as it is parsed.
pub(crate) struct Statements<'r, 's> {
    pub(super) report: &'r mut Reporter<'s>,
    pub(super) goal: Goal,
}

impl Statements<'_, '_> {
    #[inline]
    pub fn accept(&mut self, a: &mut Attributor, root: NodeId) {
        if (std::mem::take(&mut a.is_suspect) || !a.nodes.of(root).is_valid())
            && self.goal >= Goal::Diagnostics
        {
            check(a, root, self.report);
        }
        a.nodes.end_statement(self.goal);
    }
}

fn check(a: &Attributor, root: NodeId, report: &mut Reporter) {
    let nodes = &a.nodes;
    for id in nodes.tree.subtree(root) {
        if let Kind::Own(
            Statement::While { is_endless: true } | Statement::For { is_endless: true },
        ) = nodes.tree[id].kind
            && !report.has_syntax_errors
        {
            report.warning_with(|report| {
                crate::lang::messages::endless_loop(report, nodes.tree[a.condition_of(id)].span)
            });
        }
        match a.judge(id) {
            Ok(_) | Err(Fault::Inherited) => {}
            Err(Fault::Own) => {
                report.error_with(|report| own_fault(a, &Describer { nodes, report, id }))
            }
            Err(fault) => report.error_with(|report| {
                Describer { nodes, report, id }.shared(fault, a.condition_of(id))
            }),
        }
    }
}

fn own_fault(a: &Attributor, describer: &Describer<Statement>) -> Diagnostic {
    match describer.node().kind {
        Kind::Own(Statement::Declare(types) | Statement::Assign(types)) if types.is_valid() => {
            wrong_value(a, describer, types)
        }
        _ => undeclared(a, describer),
    }
}

fn wrong_value(a: &Attributor, describer: &Describer<Statement>, types: Types) -> Diagnostic {
    let (report, name, [value]) =
        (describer.report, describer.word(), a.nodes.tree.operands(describer.id));
    let (locale, found) = (report.locale, describer.type_of(value));
    let (declared, keyword) =
        (types.name_in(locale), a.nodes.of(value).types().name_in(crate::locale::Locale::English));
    let message = tr!(
        locale,
        "variable `{name}` is `{declared}`, and cannot take a value of type `{found}`",
        "variável `{name}` é `{declared}` e não pode receber um valor do tipo `{found}`"
    );
    let declaration = a.scopes.variables()[describer.node().variable.0 as usize].0;
    describer
        .blame(report.at(Code::TypeMismatch, a.nodes.tree[value].span, message), value)
        .with_note(
            declaration,
            tr!(locale, "declared `{declared}` here", "declarada `{declared}` aqui"),
        )
        .with_help(tr!(
            locale,
            "give it a value of type `{declared}`, or declare it as `{keyword} {name}`",
            "dê-lhe um valor do tipo `{declared}`, ou declare-a como `{keyword} {name}`"
        ))
}

fn undeclared(a: &Attributor, describer: &Describer<Statement>) -> Diagnostic {
    let (report, name, token) = (describer.report, describer.word(), describer.node().token);
    let locale = report.locale;
    let message =
        tr!(locale, "variable `{name}` is not declared", "variável `{name}` não foi declarada");
    let diagnostic = report
        .at(Code::UndeclaredVariable, token, message)
        .labelled(locale.pick("not in scope", "fora de escopo"));
    if let Some(declaration) =
        a.declaration_elsewhere(describer.node().variable).filter(|span| span.start < token.start)
    {
        return diagnostic
            .with_note(
                declaration,
                locale.pick(
                    "this declaration does not reach that far",
                    "esta declaração não chega até lá",
                ),
            )
            .with_help(tr!(
                locale,
                "a declaration ends with its block; declare `{name}` before the block",
                "uma declaração termina com o seu bloco; declare `{name}` antes dele"
            ));
    }
    let declared = a.scopes.variables().iter().map(|&(span, _)| Some(span));
    let help = match &*name {
        "True" | "False" | "TRUE" | "FALSE" => Some(tr!(
            locale,
            "write `true` and `false` in lower case",
            "escreva `true` e `false` em minúsculas"
        )),
        _ => report.suggestion(token, declared),
    };
    diagnostic.with_help(help.unwrap_or_else(|| {
        tr!(
            locale,
            "declare it first, as in `int {name} := 0;`",
            "declare-a antes, como em `int {name} := 0;`"
        )
    }))
}
