//! Writes a grammar in another notation, with the same sentences.
//!
//! | File | Job |
//! |---|---|
//! | `portable` | Reduces the grammar to what the notation can say |
//! | `operators` | Carries precedence between declarations, the order of alternatives, and levels |
//! | `names` | Gives each nonterminal a name that the notation allows |
//! | `for_people`, `for_tools` | Write the text |

mod for_people;
mod for_tools;
mod names;
mod operators;
mod portable;

pub(crate) use portable::Loss;
use portable::Portable;

use super::{Grammar, Notation};

type Writer = fn(&mut Portable) -> String;

/// Each notation that can be written, whether it has groups and repetition, and its writer.
const WRITERS: [(Notation, bool, Writer); 6] = [
    (Notation::Paper, false, for_people::paper),
    (Notation::Ebnf, true, for_people::ebnf),
    (Notation::Yacc, false, for_tools::yacc),
    (Notation::Lalrpop, false, for_tools::lalrpop),
    (Notation::Antlr, true, for_tools::antlr),
    (Notation::Latex, false, for_people::latex),
];

pub(crate) fn targets() -> impl Iterator<Item = Notation> {
    WRITERS.iter().map(|&(notation, ..)| notation)
}

/// The text, and what it leaves out. `None` if `target` is not among the [`targets`].
pub(crate) fn convert(grammar: &Grammar, target: Notation) -> Option<(String, Vec<Loss>)> {
    let &(_, is_extended, write) = WRITERS.iter().find(|&&(notation, ..)| notation == target)?;
    let mut portable = Portable::of(&grammar.written, is_extended)?;
    let text = write(&mut portable);
    Some((text, portable.losses))
}
