//! Writes down a big-step derivation as it is found. Each step follows its premises.

use std::mem::take;

use crate::{
    lang::inference::{Status, Step},
    source::{Source, Span},
};

pub(super) struct ProofWriter<'s> {
    source: &'s Source,
    /// The number of the current state: `σ0` is the first.
    pub state: usize,
    steps: Vec<Step>,
    open: Vec<OpenRule>,
    /// How many finished steps are not yet the premise of another.
    loose: usize,
}

/// A rule whose premises are being derived.
struct OpenRule {
    /// The expression or statement that it is about.
    subject: Span,
    state: usize,
    /// The loose steps after these are its premises.
    loose_before: usize,
}

impl<'s> ProofWriter<'s> {
    pub fn new(source: &'s Source) -> Self {
        Self { source, state: 0, steps: Vec::new(), open: Vec::new(), loose: 0 }
    }

    pub fn begin_rule(&mut self, subject: Span) {
        self.open.push(OpenRule { subject, state: self.state, loose_before: self.loose });
    }

    /// `⟨σ0, 1 + 2⟩ ⇓ 3`
    pub fn end_expression(&mut self, rule: &str, value: &str) {
        self.conclude(rule, value, Status::Holds);
    }

    /// `⟨σ0, x := 3⟩ ⇓ σ1`
    pub fn end_statement(&mut self, rule: &str) {
        self.conclude(rule, &format!("σ{}", self.state), Status::Holds);
    }

    /// `σ1 = σ0[x ↦ 3]`
    pub fn update_state(&mut self, name: Span, value: &str) {
        self.change_state(&format!("[{} ↦ {value}]", self.source.quote(name)));
    }

    /// `σ5 = σ4 ↾ σ2`, which keeps only the variables that the `earlier` state had.
    pub fn restrict_state(&mut self, earlier: usize) {
        self.change_state(&format!(" ↾ σ{earlier}"));
    }

    /// Adds a step that fails, and gives up on every open rule.
    pub fn fail(&mut self) {
        self.side_condition(String::new(), Status::Fails);
        while !self.open.is_empty() {
            self.conclude("?", "?", Status::Unreached);
        }
    }

    /// The steps so far. The next derivation starts from the state that they reached.
    pub fn finish(&mut self) -> Vec<Step> {
        self.loose = 0;
        take(&mut self.steps)
    }

    fn change_state(&mut self, how: &str) {
        let before = self.state;
        self.state += 1;
        self.side_condition(format!("σ{} = σ{before}{how}", self.state), Status::Holds);
    }

    fn side_condition(&mut self, claim: String, status: Status) {
        self.steps.push(Step { claim, rule: String::new(), premises: 0, status });
        self.loose += 1;
    }

    /// Concludes the innermost open rule.
    fn conclude(&mut self, rule: &str, result: &str, status: Status) {
        let Some(open) = self.open.pop() else { return };
        let claim = format!("⟨σ{}, {}⟩ ⇓ {result}", open.state, self.source.quote(open.subject));
        let premises = self.loose - open.loose_before;
        self.steps.push(Step { claim, rule: rule.into(), premises, status });
        self.loose = open.loose_before + 1;
    }
}
