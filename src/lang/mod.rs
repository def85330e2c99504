//! The languages. Each has a folder with the same files, a grammar, and one line in [`REGISTRY`].

mod choice;
pub(crate) mod expr;
pub(crate) mod imp;
mod infix;
pub(crate) mod rpn;

pub use choice::{Dialect, Language};

use crate::{
    diagnostic::Reporter,
    ir,
    source::Span,
    syntax::{AnyLexer, AnyTree, Attributes, NodeId},
};

/// Where the content fits two languages equally well, the earlier one is taken.
static REGISTRY: &[&Definition] = &[&rpn::DEFINITION, &expr::DEFINITION, &imp::DEFINITION];

/// All that the rest of the crate knows of a language. A dialect is an index into `dialects`.
#[derive(Debug)]
pub(crate) struct Definition {
    /// Also its file extension.
    pub name: &'static str,
    /// The first is the default.
    pub dialects: &'static [&'static str],
    /// The text of its file in `grammar/`.
    pub grammar: &'static str,
    pub samples: Samples,
    /// How much a text looks like this language, even a text full of mistakes.
    pub likeness: fn(&str) -> i32,
    pub lexer: for<'s> fn(&'s str, usize) -> Box<dyn AnyLexer + 's>,
    /// Writes a varied program that checks clean and ends.
    pub generate: fn(usize, &Recipe) -> String,
    pub analyze: for<'s> fn(usize, Goal, &mut Reporter<'s>) -> Box<dyn Program + 's>,
}

/// Text with which a sentence of the grammar becomes a program.
#[derive(Debug)]
pub(crate) struct Samples {
    /// A token for each terminal that is not its own text.
    pub tokens: &'static [(&'static str, &'static str)],
    /// Gives the sample name a value.
    pub preamble: &'static str,
    /// An operand that is false.
    pub condition: &'static str,
}

/// How far an analysis goes. Each goal includes those before it, and costs more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Goal {
    /// Parsing with attributes, and no check pass. Only benchmarks ask for this.
    Attributes,
    Diagnostics,
    Results,
    Tree,
}

/// What to generate.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Recipe {
    pub seed: u64,
    /// The program ends with the statement that reaches this size.
    pub bytes: usize,
    /// Only the forms that the simplest compilers for the language read.
    pub plain: bool,
}

/// An analysed program.
pub(crate) trait Program {
    fn tree(&self) -> &dyn AnyTree;

    /// One entry a statement, in a language whose statements have values.
    fn results(&self) -> &[Outcome] {
        &[]
    }

    /// The outermost expressions, in order. In RPN they are the statements.
    fn expressions(&self) -> Vec<(Span, Attributes)> {
        self.results().iter().map(|result| (result.span, result.attributes)).collect()
    }

    fn symbols(&self) -> Vec<Symbol>;

    /// Only for a program with no error.
    fn lower(&self) -> ir::Code;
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
