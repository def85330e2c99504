//! Typing and evaluation derivations, built from the attributed tree.

use std::io::BufRead;

use serde::{Serialize, Serializer};

use super::{Scope, messages, problem::Problem, scope::Shown};
use crate::{
    diagnostic::Diagnostic,
    lang::{Evaluator, Node, inference},
    locale::Locale,
    render::{Block, Document, Format, Proof, Status, Step, View},
    runtime::vm::Fault,
    source::{Span, clipped},
};

/// A claim shows at most this much of the program.
const WIDEST_TEXT: usize = 60;

/// A derivation for each statement. Its claims are in the locale of the analysis.
#[derive(Debug, Serialize)]
#[serde(transparent)]
pub struct Derivations {
    derivations: Vec<Derivation>,
    #[serde(skip)]
    failure: Option<Diagnostic>,
}

#[derive(Debug, Serialize)]
struct Derivation {
    line: usize,
    /// A malformed statement has no steps.
    #[serde(rename = "steps", serialize_with = "steps")]
    proof: Proof,
    #[serde(skip)]
    statement: String,
}

#[derive(Serialize)]
struct StepRow<'a> {
    claim: &'a str,
    rule: Option<&'a str>,
    premises: usize,
    holds: bool,
}

/// The steps up to the one that fails.
fn steps<S: Serializer>(proof: &Proof, serializer: S) -> Result<S::Ok, S::Error> {
    let reached = proof.steps.iter().take_while(|step| step.status != Status::Unreached);
    serializer.collect_seq(reached.map(|step| {
        let holds = step.status == Status::Holds;
        let rule = (holds && !step.rule.is_empty()).then_some(step.rule.as_str());
        StepRow { claim: &step.claim, rule, premises: step.premises, holds }
    }))
}

impl Derivation {
    fn new(scope: &Scope, statement: Span, proof: Proof) -> Self {
        let source = scope.source();
        Self {
            line: source.line(statement.start),
            proof,
            statement: clipped(source.slice(statement), WIDEST_TEXT),
        }
    }
}

impl Derivations {
    /// Why each statement has its type, or has none.
    ///
    /// # Errors
    /// It is too large to read.
    pub fn typing(scope: &Scope) -> Result<Self, Box<Diagnostic>> {
        let mut derivations = Vec::new();
        let mut rows = 0;
        for statement in scope.with_malformed() {
            let mut proof = Proof::default();
            if let Some(root) = statement.root {
                prove(scope, root, 0, &mut proof)?;
            }
            rows += proof.steps.len() + 1;
            scope.limit_rows(rows, statement.span)?;
            derivations.push(Derivation::new(scope, statement.span, proof));
        }
        Ok(Self { derivations, failure: None })
    }

    /// Runs the program by its big-step rules, with `input` for its `read`. `None` if it has an
    /// error, or its language has no such rules.
    ///
    /// # Errors
    /// It is too large to read.
    pub fn evaluation(
        scope: &Scope,
        input: &mut dyn BufRead,
    ) -> Result<Option<Self>, Box<Diagnostic>> {
        if scope.analysis.has_errors() {
            return Ok(None);
        }
        let evaluator = scope.analysis.program.evaluator(input, scope.max_rows as u64);
        evaluator.map(|mut evaluator| evaluate(scope, &mut *evaluator)).transpose()
    }

    /// The run-time error that ended an [`evaluation`](Self::evaluation), if one did.
    pub fn failure(&self) -> Option<&Diagnostic> {
        self.failure.as_ref()
    }
}

/// Appends the derivation of `node`: those of its children, up to one that fails, then its rule's
/// side conditions, then its conclusion. It recurses, but only to the scope's limit of depth.
fn prove(scope: &Scope, node: Node, depth: usize, proof: &mut Proof) -> Shown<()> {
    let locale = scope.locale();
    let span = node.data().span;
    scope.limit_depth(depth, span)?;
    scope.limit_rows(proof.steps.len(), span)?;

    let children = node.children();
    let mut premises = 0;
    let mut children_hold = true;
    if scope.stops_at(depth) && !children.is_empty() {
        proof.steps.push(Step { claim: "...".into(), ..Step::default() });
        premises += 1;
    } else {
        for child in children {
            prove(scope, child, depth + 1, proof)?;
            premises += 1;
            if !child.is_valid() {
                children_hold = false;
                break;
            }
        }
    }

    let inference = scope.analysis.program.inference(node.id(), locale);
    if children_hold {
        let mut conditions = inference.conditions;
        if !node.is_valid() && conditions.is_empty() {
            conditions.push(messages::invalid_part(locale));
        }
        premises += conditions.len();
        proof.steps.extend(conditions.into_iter().map(|claim| Step { claim, ..Step::default() }));
        if !node.is_valid()
            && let Some(failing) = proof.steps.last_mut()
        {
            failing.status = Status::Fails;
            failing.rule = messages::error_mark(locale);
        }
    }

    let conclusion = match (inference.leaves, node.is_valid()) {
        (Some(context), true) => format!("⇝ {context}"),
        (Some(_), false) => "⇝ ?".into(),
        (None, true) => format!(": {}", node.data().attributes.types().name_in(locale)),
        (None, false) => ": ?".into(),
    };
    proof.steps.push(Step {
        claim: format!("Γ ⊢ {} {conclusion}", clipped(node.text(), WIDEST_TEXT)),
        rule: inference.rule.into(),
        premises,
        status: if node.is_valid() { Status::Holds } else { Status::Unreached },
    });
    Ok(())
}

/// Runs every statement up to the last one in scope, since each starts where the one before ended.
fn evaluate(scope: &Scope, evaluator: &mut dyn Evaluator) -> Shown<Derivations> {
    // The evaluator recurses, so the whole tree must be shallow, and not only the part shown.
    Scope { line: None, depth: None, ..*scope }.preorder()?;
    let mut derivations = Vec::new();
    for statement in scope.analysis.statements() {
        let span = statement.data().span;
        let (steps, fault) = evaluator.derive(statement.id());
        let mut proof = Proof { steps: steps.into_iter().map(drawn).collect() };
        let failure = match fault {
            Some((Fault::StepLimit(_), span)) => {
                return Err(scope.refusal(Problem::TooManyRows { span, limit: scope.max_rows }));
            }
            Some((fault, span)) => scope.analysis.describe(fault, span).ok(),
            None => None,
        };
        if let Some(failure) = failure {
            if let Some(failing) = proof.steps.iter_mut().find(|step| step.status == Status::Fails)
            {
                failing.claim = failure.message().replace('`', "'");
                failing.rule = messages::error_mark(scope.locale());
            }
            derivations.push(Derivation::new(scope, span, proof));
            return Ok(Derivations { derivations, failure: Some(failure) });
        }
        if scope.includes(span) {
            derivations.push(Derivation::new(scope, span, proof));
        }
        if scope.line.is_some_and(|line| scope.source().line(span.end) > line) {
            break;
        }
    }
    Ok(Derivations { derivations, failure: None })
}

fn drawn(step: inference::Step) -> Step {
    let status = match step.status {
        inference::Status::Holds => Status::Holds,
        inference::Status::Fails => Status::Fails,
        inference::Status::Unreached => Status::Unreached,
    };
    Step { claim: step.claim, rule: step.rule, premises: step.premises, status }
}

impl View for Derivations {
    const FORMATS: &'static [Format] = Format::FOR_PROSE;

    fn document(&self, locale: Locale) -> Document {
        let mut document = Document::default();
        for Derivation { line, proof, statement } in &self.derivations {
            document.heading(messages::statement(locale, line, statement.replace('`', "'")));
            if proof.steps.is_empty() {
                document.paragraph(messages::malformed(locale));
            } else {
                document.push(Block::Code(proof.numbered())).push(Block::Proof(proof.clone()));
            }
        }
        document
    }
}
