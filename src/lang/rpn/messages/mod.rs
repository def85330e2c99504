//! Every word that RPN says, in English and in Portuguese.
//!
//! semantic/ words a `Problem`, and syntax/ a `SyntaxProblem`. They only quote the source and
//! choose words: what is wrong, and which advice applies, is in the problem already.

pub(super) mod derivation;
mod keywords;
mod nodes;
mod semantic;
mod syntax;

use super::problem::InStatement;
use crate::diagnostic::{Describe, Diagnostic, Wording};

impl<P: Describe> Describe for InStatement<P> {
    fn describe(self, words: &Wording) -> Diagnostic {
        let diagnostic = self.problem.describe(words);
        match self.statement {
            Some(statement) => diagnostic.within(statement),
            None => diagnostic,
        }
    }
}
