//! An analysed program, as code that serves every language sees it.

use std::io::BufRead;

use super::{
    inference::{Inference, Step},
    tree::{AnyTree, Attributes, NodeId},
};
use crate::{
    locale::Locale,
    runtime::{ir, vm::Fault},
    source::Span,
};

/// How far an analysis goes. Each goal includes those before it, and costs more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Goal {
    /// Parsing with attributes, and no check pass. Only benchmarks ask for this.
    Attributes,
    Diagnostics,
    Results,
    Tree,
}

/// An analysed program.
pub(crate) trait Program {
    fn tree(&self) -> &dyn AnyTree;

    /// How many stand at the top level, whatever the goal.
    fn statement_count(&self) -> usize;

    /// One entry a statement, in a language whose statements have values.
    fn results(&self) -> &[Outcome] {
        &[]
    }

    /// The outermost expressions, in order. In RPN they are the statements.
    fn expressions(&self) -> Vec<(Span, Attributes)> {
        self.results().iter().map(|result| (result.span, result.attributes)).collect()
    }

    fn symbols(&self) -> Vec<Symbol>;

    fn inference(&self, node: NodeId, locale: Locale) -> Inference;

    /// Only for a program with no error.
    fn lower(&self) -> ir::Code;

    /// For a language with big-step rules. It stops after using `max_rules` of them.
    fn evaluator<'a>(
        &'a self,
        _input: &'a mut dyn BufRead,
        _max_rules: u64,
    ) -> Option<Box<dyn Evaluator + 'a>> {
        None
    }
}

/// Runs a program by its big-step rules.
pub(crate) trait Evaluator {
    /// Runs the next statement, which is `root`. If it fails, so does one step, whose text is empty.
    fn derive(&mut self, root: NodeId) -> (Vec<Step>, Option<(Fault, Span)>);
}

/// What one statement gives.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Outcome {
    pub span: Span,
    pub attributes: Attributes,
    /// `None` if it is malformed, or the tree is not kept.
    pub root: Option<NodeId>,
}

/// A variable as it is at the end of the program, or of its scope.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Symbol {
    /// Its name, where it is declared or first stored.
    pub name: Span,
    pub attributes: Attributes,
}
