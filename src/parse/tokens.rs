//! What the generated parser of a course language reads.

use std::vec;

use super::{
    Lexer, Lexicon, Token,
    driver::Outcome,
    fast::{Batch, CompiledTable},
};

pub(crate) enum Tokens<'a, 's, L: Lexicon> {
    /// Those that a lexer has left.
    Lexed(&'a mut Lexer<'s, L>),
    /// Those of a text once its syntax errors are repaired.
    Repaired(vec::IntoIter<Token<L::Kind>>),
}

impl<L: Lexicon> Iterator for Tokens<'_, '_, L> {
    type Item = Token<L::Kind>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match self {
            Self::Lexed(lexer) => lexer.next(),
            Self::Repaired(tokens) => tokens.next(),
        }
    }
}

impl<L: Lexicon> Tokens<'_, '_, L> {
    /// Parses a large text as the plain loop would, but faster. For any other it gives `None`, and
    /// reads no token.
    pub fn parse_fast(
        &mut self,
        table: &CompiledTable,
        number_of: impl Fn(L::Kind) -> usize + Sync,
        replay: impl FnMut(&Batch<L::Kind>) -> Outcome<L::Kind>,
    ) -> Option<Outcome<L::Kind>> {
        let Self::Lexed(lexer) = self else { return None };
        let (engine, unread) = lexer.hand_over()?;
        Some(engine.parse(unread, table, number_of, replay))
    }
}
