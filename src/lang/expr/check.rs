//! The check pass: settles each attributed statement, and reports its errors and warnings.

use rustc_hash::FxHashSet;

use super::{
    Attributor, EXTENDED,
    lexer::keyword,
    tree::{Kind, Statement, Target},
};
use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    lang::{
        Goal,
        flow::Settler,
        infix,
        infix::{Describer, Fault},
        tree::NodeId,
    },
    locale::{Locale, tr},
    runtime::value::Types,
    source::Span,
};

/// Takes each top-level statement as soon as it is parsed.
pub(crate) struct Statements<'r, 's> {
    report: &'r mut Reporter<'s>,
    goal: Goal,
    settler: Settler,
    /// The lines with a form of `extended`. One error a line says all there is to say.
    foreign_lines: FxHashSet<usize>,
}

impl<'r, 's> Statements<'r, 's> {
    pub(super) fn new(report: &'r mut Reporter<'s>, goal: Goal) -> Self {
        Self { report, goal, settler: Settler::default(), foreign_lines: FxHashSet::default() }
    }

    #[inline]
    pub fn accept(&mut self, a: &mut Attributor, root: NodeId) {
        let has_blocks =
            matches!(a.nodes.tree[root].kind, Kind::If | Kind::Own(Statement::For | Statement::Do));
        // If no assignment changed a variable's types, every path agrees with the actions.
        if has_blocks && (!a.retyped.is_empty() || a.is_suspect) {
            for (variable, before) in a.retyped.drain(..).rev() {
                a.scopes[variable].state = before;
            }
            self.settler.settle(a, root);
        }
        a.retyped.clear();
        let needs_check = std::mem::take(&mut a.is_suspect)
            || !a.nodes.of(root).is_valid()
            || self.report.has_syntax_errors;
        if needs_check && self.goal >= Goal::Diagnostics {
            self.check(a, root);
        }
        a.nodes.end_statement(self.goal);
    }

    fn check(&mut self, a: &Attributor, root: NodeId) {
        let nodes = &a.nodes;
        for id in nodes.tree.subtree(root) {
            if let Some(span) = foreign_form(a, id).filter(|_| !a.dialect.has_extensions) {
                if self.foreign_lines.insert(nodes.source.line(span.start)) {
                    self.report
                        .error_with(|report| not_in_dialect(report, span, nodes.tree[id].kind));
                }
                continue;
            }
            match (a.judge(id), nodes.tree[id].kind) {
                (Ok(_), Kind::Load(seen))
                    if seen.types.meets(Types::UNSET) && !seen.types.meets(Types::UNKNOWN) =>
                {
                    let token = nodes.tree[id].token;
                    self.report.warning_with(|report| {
                        crate::lang::messages::maybe_uninitialized(report, token, seen.store(token))
                    });
                }
                (Ok(_) | Err(Fault::Inherited), _) => {}
                (Err(Fault::Own), _) => {
                    self.report.error_with(|report| own_fault(a, &Describer { nodes, report, id }))
                }
                (Err(fault), _) => self.report.error_with(|report| {
                    Describer { nodes, report, id }.shared(fault, nodes.first_child(id))
                }),
            }
        }
    }
}

/// The text that makes a node a form of `extended`.
fn foreign_form(a: &Attributor, id: NodeId) -> Option<Span> {
    let node = &a.nodes.tree[id];
    let span = match node.kind {
        Kind::Binary(operator) if operator.is_comparison() => node.token,
        Kind::Boolean
        | Kind::Input
        | Kind::Negate
        | Kind::Not
        | Kind::And
        | Kind::Or
        | Kind::If => node.token,
        Kind::Own(Statement::Do) => node.token,
        Kind::Own(Statement::Declare) => {
            Span::new(node.span.start, node.span.start + "var".len() as u32)
        }
        Kind::Own(Statement::For) => {
            let [first, last, _] = a.nodes.tree.operands(id);
            a.nodes.tree[[first, last].into_iter().find(|&bound| !a.is_bare_number(bound))?].span
        }
        _ => return None,
    };
    // A stand-in for a malformed statement has no text.
    (span.start < span.end).then_some(span)
}

fn dialect_help(locale: Locale) -> &'static str {
    locale.pick(
        "the dialect `extended` has it: use `--dialect extended`, or a first line `# dialect: extended`",
        "o dialeto `extended` tem: use `--dialect extended`, ou uma primeira linha `# dialect: extended`",
    )
}

fn not_in_dialect(report: &Reporter, span: Span, kind: Kind) -> Diagnostic {
    let locale = report.locale;
    let feature = match kind {
        Kind::Negate => tr!(locale, "minus sign", "sinal de menos"),
        Kind::Own(Statement::For) => {
            tr!(locale, "bounds other than plain numbers", "limites que não sejam números")
        }
        _ => format!("`{}`", report.source.quote(span)),
    };
    let message =
        tr!(locale, "the dialect `base` has no {feature}", "o dialeto `base` não tem {feature}");
    report.at(Code::NotInDialect, span, message).with_help(dialect_help(locale))
}

fn own_fault(a: &Attributor, describer: &Describer<Statement>) -> Diagnostic {
    let (report, name, token) = (describer.report, describer.word(), describer.node().token);
    let locale = report.locale;
    match describer.node().kind {
        Kind::Own(
            Statement::Assign(Target::LoopVariable(header))
            | Statement::Counter(Target::LoopVariable(header)),
        ) => {
            let message = tr!(
                locale,
                "cannot assign to `{name}`, the variable of a loop",
                "não é possível atribuir a `{name}`, a variável de um laço"
            );
            report
                .at(Code::LoopVariableAssigned, token, message)
                .with_note(
                    Span::new(header, header + (token.end - token.start)),
                    locale.pick("this loop sets it", "este laço a define"),
                )
                .with_help(tr!(
                    locale,
                    "use another variable, as in `var other = {name};`",
                    "use outra variável, como em `var outra = {name};`"
                ))
        }
        Kind::Own(_) => {
            let [first, last, _] = a.nodes.tree.operands(describer.id);
            let bound =
                if infix::operand(a.nodes.of(first), Types::INT, Fault::Own) == Err(Fault::Own) {
                    first
                } else {
                    last
                };
            let found = describer.type_of(bound);
            let message = tr!(
                locale,
                "a bound of `for` must be `int`, found `{found}`",
                "um limite de `for` deve ser `int`, encontrado `{found}`"
            );
            describer
                .blame(report.at(Code::TypeMismatch, a.nodes.tree[bound].span, message), bound)
                .with_help(locale.pick(
                    "compute it with `+`, `-` and `*`; `/` always gives a real",
                    "calcule-o com `+`, `-` e `*`; `/` sempre dá um real",
                ))
        }
        _ => {
            let assigned = a
                .scopes
                .variables()
                .iter()
                .map(|(span, facts)| facts.state.stored_at.and(Some(*span)));
            let help = match keyword(EXTENDED, name.as_bytes()) {
                Some(_) => Some(dialect_help(locale).to_owned()),
                None => report.suggestion(token, assigned),
            };
            let message = tr!(
                locale,
                "variable `{name}` is read before any assignment",
                "variável `{name}` utilizada sem inicialização"
            );
            report
                .at(Code::UninitializedVariable, token, message)
                .labelled(locale.pick("it has no value here", "ela não tem valor aqui"))
                .with_help(help.unwrap_or_else(|| {
                    tr!(
                        locale,
                        "assign it first, as in `{name} = 0;`",
                        "atribua-lhe um valor antes, como em `{name} = 0;`"
                    )
                }))
        }
    }
}
