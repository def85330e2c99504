//! Typing and evaluation derivations, built from the attributed tree.

use std::io::BufRead;

use serde_json::{Value, json};

use super::{Scope, Shown};
use crate::{
    diagnostic::Diagnostic,
    lang::tree::Node,
    locale::tr,
    render::{Block, Document, Proof, Status, Step},
    runtime::vm::Fault,
    source::{Span, clipped},
};

/// The derivation of one statement. A malformed one has no steps.
pub(crate) struct Derivation {
    span: Span,
    proof: Proof,
}

pub(crate) fn typing(scope: &Scope) -> Shown<Vec<Derivation>> {
    let mut rows = 0;
    let derive = |(span, node): (Span, Option<Node>)| {
        let mut proof = Proof::default();
        node.map_or(Ok(true), |node| prove(scope, node, 0, &mut proof))?;
        rows += proof.steps.len() + 1;
        scope.limit_rows(rows, span).map(|()| Derivation { span, proof })
    };
    scope.with_malformed().into_iter().map(derive).collect()
}

/// Appends the derivation of `node`, and says whether it holds. The depth is bounded.
fn prove(scope: &Scope, node: Node, depth: usize, proof: &mut Proof) -> Shown<bool> {
    let (data, locale) = (node.data(), scope.locale());
    scope.limit_depth(depth, data.span)?;
    scope.limit_rows(proof.steps.len(), data.span)?;
    let (inference, children) =
        (scope.analysis.program.inference(node.id(), locale), node.children());
    let (mut premises, mut holds) = (0, true);
    // Below the levels asked for, `...` stands for the premises.
    let is_cut = scope.depth.is_some_and(|levels| depth + 1 >= levels);
    if is_cut && !children.is_empty() {
        premises += 1;
        proof.steps.push(Step { claim: "...".into(), ..Step::default() });
    } else {
        for child in children {
            premises += 1;
            holds = prove(scope, child, depth + 1, proof)?;
            if !holds {
                break;
            }
        }
    }
    if holds {
        let unexplained = (!node.is_valid() && inference.conditions.is_empty())
            .then(|| locale.pick("a part of it is invalid", "uma parte é inválida").to_owned());
        let before = proof.steps.len();
        proof.steps.extend(
            inference
                .conditions
                .into_iter()
                .chain(unexplained)
                .map(|claim| Step { claim, ..Step::default() }),
        );
        premises += proof.steps.len() - before;
        if let Some(last) = proof.steps.last_mut().filter(|_| !node.is_valid()) {
            (last.status, last.rule) = (Status::Fails, locale.pick("ERROR", "ERRO").into());
        }
    }
    let conclusion = match inference.leaves {
        Some(context) => format!("⇝ {}", if node.is_valid() { &context } else { "?" }),
        None if node.is_valid() => format!(": {}", data.attributes.types().name_in(locale)),
        None => ": ?".into(),
    };
    let (claim, status) = (
        format!("Γ ⊢ {} {conclusion}", clipped(node.text(), 60)),
        if node.is_valid() { Status::Holds } else { Status::Unreached },
    );
    proof.steps.push(Step { claim, rule: inference.rule.into(), premises, status });
    Ok(node.is_valid())
}

/// Runs a program that has no error. Also gives the error that stopped it, if any. `None` if its
/// language has no big-step rules.
pub(crate) fn evaluation(
    scope: &Scope,
    input: &mut dyn BufRead,
) -> Option<Shown<(Vec<Derivation>, Option<Diagnostic>)>> {
    let (analysis, locale) = (scope.analysis, scope.locale());
    let mut evaluator = analysis.program.evaluator(input, scope.max_rows as u64)?;
    let mut run = || {
        // The evaluator recurses, so the whole tree must be shallow.
        Scope { line: None, depth: None, ..*scope }.preorder()?;
        let mut derivations = Vec::new();
        for statement in analysis.statements() {
            let (span, (mut proof, fault)) =
                (statement.data().span, evaluator.derive(statement.id()));
            if let Some((Fault::StepLimit(_), span)) = fault {
                scope.limit_rows(usize::MAX, span)?;
            }
            let error = fault.and_then(|(fault, span)| fault.describe(&analysis.report, span).ok());
            for (step, error) in
                proof.steps.iter_mut().filter(|step| step.status == Status::Fails).zip(&error)
            {
                (step.claim, step.rule) =
                    (error.message().replace('`', "'"), locale.pick("ERROR", "ERRO").into());
            }
            derivations.extend(
                (scope.includes(span) || error.is_some()).then_some(Derivation { span, proof }),
            );
            if error.is_some()
                || scope.line.is_some_and(|line| analysis.source().line(span.end) > line)
            {
                return Ok((derivations, error));
            }
        }
        Ok((derivations, None))
    };
    Some(run())
}

pub(crate) fn document(scope: &Scope, derivations: Vec<Derivation>) -> Document {
    let (source, locale, mut document) =
        (scope.analysis.source(), scope.locale(), Document::default());
    for Derivation { span, proof } in derivations {
        let (line, text) =
            (source.line(span.start), clipped(source.slice(span), 60).replace('`', "'"));
        document.heading(tr!(locale, "Line {line}: `{text}`", "Linha {line}: `{text}`"));
        if proof.steps.is_empty() {
            document.paragraph(locale.pick(
                "It is malformed, so it has no type.",
                "Está malformado, logo não tem tipo.",
            ));
        } else {
            document.push(Block::Code(proof.numbered())).push(Block::Proof(proof));
        }
    }
    document
}

pub(crate) fn json(scope: &Scope, derivations: &[Derivation]) -> Value {
    let derivation = |Derivation { span, proof }: &Derivation| {
        let step = |step: &Step| {
            let rule =
                Some(&step.rule).filter(|rule| !rule.is_empty() && step.status == Status::Holds);
            json!({"claim": step.claim, "rule": rule, "premises": step.premises, "holds": step.status == Status::Holds})
        };
        let steps: Vec<_> = proof
            .steps
            .iter()
            .take_while(|step| step.status != Status::Unreached)
            .map(step)
            .collect();
        json!({"line": scope.analysis.source().line(span.start), "steps": steps})
    };
    derivations.iter().map(derivation).collect()
}
