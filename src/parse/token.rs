//! A token: what the lexer hands to the parser (the textbook, section 3.1.2).
//!
//! The RPN text `(X 25 +)` is five tokens:
//!
//! | Lexeme | `kind`     | `payload`                  | `span` |
//! |--------|------------|----------------------------|--------|
//! | `(`    | `Open`     |                            | 0..1   |
//! | `X`    | `Name`     | the [`NameId`] of `X`      | 1..2   |
//! | `25`   | `Number`   | 25, as a packed [`Number`] | 3..5   |
//! | `+`    | `Operator` | which operator it is       | 6..7   |
//! | `)`    | `Close`    |                            | 7..8   |

use super::Number;
use crate::source::{NameId, Span};

/// `K` is one language's kinds of token. A token owns no text, so that it is small and `Copy`: the
/// parser copies every one onto its stack. Its fields keep their order, so that `fast/` can copy the first
/// two as one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub(crate) struct Token<K> {
    /// The textbook's *token name*. It says which terminal of the grammar this is.
    pub kind: K,
    /// The textbook's *attribute value*, for the semantic actions. Its meaning depends on the kind.
    pub payload: u32,
    /// Where its lexeme stands in the text.
    pub span: Span,
}

impl<K> Token<K> {
    /// The payload of a name.
    pub fn name(self) -> NameId {
        NameId(self.payload)
    }

    /// The payload of a number.
    pub fn number(self) -> Number {
        Number(self.payload)
    }
}
