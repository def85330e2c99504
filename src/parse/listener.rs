//! Who is told the moves of a parse.

use super::lexeme::Lexeme;
use crate::grammar::RuleId;

/// It hears the shifts and reductions of one derivation, in the order that a plain LR parser would
/// make them. The moves of a GLR parser's other stacks never reach it.
pub(crate) trait Listener {
    /// If it hears nothing, the parser keeps no derivation.
    const HEARS: bool = true;

    fn shift(&mut self, lexeme: Lexeme);
    fn reduce(&mut self, rule: RuleId);
}

/// Nobody listens.
impl Listener for () {
    const HEARS: bool = false;

    fn shift(&mut self, _: Lexeme) {}
    fn reduce(&mut self, _: RuleId) {}
}
