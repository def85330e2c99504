//! The tokens that a table-driven parser of any grammar reads.

use super::Token;
use crate::grammar::Symbol;

/// Its kind is its terminal, or `None` if the grammar has none for it. Its payload is the number of
/// the token rule that matched it.
pub(crate) type Lexeme = Token<Option<Symbol>>;

/// The payload of what no token rule matched.
pub(crate) const NO_RULE: u32 = u32::MAX;

/// A source of tokens.
pub(crate) trait Lexemes {
    /// After the last token, it gives the end marker for ever.
    fn next(&mut self) -> Lexeme;

    fn has_second_choices(&self) -> bool {
        false
    }

    /// Another reading of the text at `first`, as a terminal that `is_usable`. If there is one, the
    /// tokens go on after it.
    fn second_choice(
        &mut self,
        _first: Lexeme,
        _is_usable: &dyn Fn(Symbol) -> bool,
    ) -> Option<Lexeme> {
        None
    }
}

/// Tokens that some other lexer found, and then `end`.
#[derive(Clone)]
pub(crate) struct Listed<I> {
    pub tokens: I,
    pub end: Lexeme,
}

impl<I: Iterator<Item = Lexeme>> Lexemes for Listed<I> {
    fn next(&mut self) -> Lexeme {
        let lexeme = self.tokens.next().unwrap_or(self.end);
        self.end.span.start = lexeme.span.end;
        self.end.span.end = lexeme.span.end;
        lexeme
    }
}
