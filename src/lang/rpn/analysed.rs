//! An RPN program after its analysis, as the rest of the crate sees it.

use super::{
    actions::Attributor, derivation, dialect::Dialect, lower, parse, rules, statements::Statements,
};
use crate::{
    diagnostic::Reporter,
    lang::{
        Goal, Outcome, Program, Symbol, Variant,
        inference::Inference,
        tree::{AnyTree, NodeId},
    },
    locale::Locale,
    runtime::ir,
    source::PerName,
};

/// The attributed tree, and the state after the last statement.
pub(super) struct Analysed<'s> {
    pub attributor: Attributor<'s>,
    results: Vec<Outcome>,
}

impl<'s> Analysed<'s> {
    pub fn new(variant: Variant, goal: Goal, report: &mut Reporter<'s>) -> Self {
        let mut attributor = Attributor::new(report.source, Dialect::of(variant));
        let mut statements = Statements::new(report, goal);
        parse::program(&mut attributor, &mut statements);
        Self { attributor, results: statements.results }
    }

    /// Gives up at the first error, and does not report it. It does report warnings.
    pub fn if_flawless(variant: Variant, goal: Goal, report: &mut Reporter<'s>) -> Option<Self> {
        let mut attributor = Attributor::new(report.source, Dialect::of(variant));
        let mut statements = Statements::new(report, goal);
        let is_flawless = parse::is_flawless(&mut attributor, &mut statements);
        is_flawless.then_some(Self { attributor, results: statements.results })
    }
}

impl Program for Analysed<'_> {
    fn tree(&self) -> &dyn AnyTree {
        &self.attributor.tree
    }

    fn statement_count(&self) -> usize {
        self.attributor.history.len()
    }

    fn results(&self) -> &[Outcome] {
        &self.results
    }

    /// Each variable as it ends, in the order of the first stores.
    fn symbols(&self) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        let mut is_listed = PerName::new(false);
        for node in self.attributor.tree.nodes() {
            if node.kind.is_store() && node.attributes.is_valid() && !is_listed[node.variable] {
                is_listed[node.variable] = true;
                let last = self.attributor.variables[node.variable].attributes;
                let attributes = last.with_types(rules::promoted(last.types()));
                symbols.push(Symbol { name: node.token, attributes });
            }
        }
        symbols
    }

    fn inference(&self, node: NodeId, locale: Locale) -> Inference {
        derivation::inference(&self.attributor, node, locale)
    }

    fn lower(&self) -> ir::Code {
        lower::program(&self.attributor)
    }
}
