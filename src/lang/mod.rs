//! The languages. Each has a folder with the same files, a grammar, and one line in [`REGISTRY`].

mod choice;
pub(crate) mod expr;
mod feature;
pub(crate) mod fit;
mod header;
pub(crate) mod imp;
pub(crate) mod inference;
mod infix;
pub(crate) mod rpn;

use std::io::BufRead;

pub use choice::{Dialect, Language};
pub use feature::Feature;
pub(crate) use feature::{Chosen, Effect, FeatureRow, Features, Setting, Variant};
pub(crate) use header::Header;
use inference::Inference;

use crate::{
    Locale,
    diagnostic::Reporter,
    ir,
    render::{Proof, Table},
    source::Span,
    syntax::{AnyLexer, AnyTree, Attributes, NodeId},
    vm::Fault,
};

/// Where the content fits two languages equally well, the earlier one is taken.
static REGISTRY: &[&Definition] = &[&rpn::DEFINITION, &expr::DEFINITION, &imp::DEFINITION];

/// All that the rest of the crate knows of a language.
#[derive(Debug)]
pub(crate) struct Definition {
    /// Also its file extension.
    pub name: &'static str,
    /// Each name, with the features that it includes. The first is the default.
    pub dialects: &'static [(&'static str, Features)],
    pub features: &'static [FeatureRow],
    /// TOML, with a table for each feature.
    pub feature_explanations: &'static str,
    /// The text of its file in `grammar/`.
    pub grammar: &'static str,
    pub samples: Samples,
    /// How much a text looks like this language, even a text full of mistakes.
    pub likeness: fn(&str) -> i32,
    pub lexer: for<'s> fn(&'s str, Variant) -> Box<dyn AnyLexer + 's>,
    /// Writes a varied program that checks clean and ends.
    pub generate: fn(Variant, &Recipe) -> String,
    /// The typing rules, and the result of each operator.
    pub rule_tables: fn(Variant, Locale) -> [Table; 2],
    pub analyze: for<'s> fn(Variant, Goal, &mut Reporter<'s>) -> Box<dyn Program + 's>,
    /// `None` in a language where only the user chooses.
    pub sight: Option<Sight>,
}

/// A program, and how it was read.
type Reading<'s> = (Variant, Box<dyn Program + 's>);

/// How a language tells from a text which dialect and features it uses.
#[derive(Debug)]
pub(crate) struct Sight {
    /// Analyses a text, starting from the default dialect and the features that were asked for.
    pub analyze: for<'s> fn(Variant, Goal, &mut Reporter<'s>) -> Reading<'s>,
    /// The features that a text's author is unlikely to want, even if they make it valid.
    pub unlikely: fn(&str) -> Features,
    /// A quick test, which is false only if no features could make the text valid.
    pub may_pass: fn(&str) -> bool,
}

impl Variant {
    pub fn lexer(self, text: &str) -> Box<dyn AnyLexer + '_> {
        (self.language().definition().lexer)(text, self)
    }

    /// A varied program that checks clean and ends.
    pub fn generate(self, recipe: &Recipe) -> String {
        (self.language().definition().generate)(self, recipe)
    }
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
    /// Adds what the variant requires around the statements.
    pub enclose: fn(Variant, String) -> String,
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
    fn derive(&mut self, root: NodeId) -> (Proof, Option<(Fault, Span)>);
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
