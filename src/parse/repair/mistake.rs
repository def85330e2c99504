//! A syntax error, and its repair.

use crate::{grammar::Symbol, parse::lexeme::Lexeme};

#[derive(Clone, Debug)]
pub(crate) struct Mistake {
    /// The first token that no sentence has after those before it.
    pub found: Lexeme,

    /// The terminals that could stand there.
    pub expected: Vec<Symbol>,
    /// In the order of the text. None if no repair was found, and the pass then ends.
    pub edits: Vec<Edit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    /// Before this token, which may be the end marker.
    Insert(Symbol, Lexeme),
    Delete(Lexeme),
    Replace(Lexeme, Symbol),
}

/// What a repair cannot tell from the table.
pub(crate) trait Guide {
    /// How unlikely it is that `terminal` was left out. Among repairs that get as far, the likeliest is
    /// taken. `None` if it is never to be put in.
    fn reluctance(&self, terminal: Symbol) -> Option<u32>;

    /// The terminal that `lexeme` looks like a slip for, as `whle` does for `while`.
    fn respelling(&self, lexeme: Lexeme) -> Option<Symbol>;

    /// Whether to read `lexeme` shows that the parser is back on its feet, as at the end of a statement.
    /// A repair need get no further, so an error just after it is one of its own.
    fn is_anchor(&self, _lexeme: Lexeme) -> bool {
        false
    }
}
