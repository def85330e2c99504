//! Menhir and ocamlyacc files: yacc's declarations, with macros and a library of them.
//!
//! ```text
//! %token <int> NUM
//! %token COMMA
//! %start <int list> row
//! %%
//! row: xs = separated_list(COMMA, NUM) { xs }
//! ```

use rustc_hash::FxHashSet;

use super::{marks::MENHIR, yacc};
use crate::{
    grammar::{
        ebnf::{Repetition, Term},
        notation::{draft::Draft, problem::Read},
    },
    source::Source,
};

pub(in crate::grammar::notation) fn read(source: &Source) -> Read<Draft> {
    let mut draft = yacc::read_as(source, &MENHIR)?;
    let defined: FxHashSet<String> = draft.defined().iter().map(|it| it.text.clone()).collect();
    for definition in &mut draft.definitions {
        definition.rewrite(&mut |term| {
            let (name, arguments) = match term {
                Term::Call(name, arguments) => (name, &mut arguments[..]),
                Term::Name(name) => (name, &mut [][..]),
                _ => return,
            };
            if !defined.contains(&name.text)
                && let Some(meaning) = from_library(&name.text, arguments)
            {
                *term = meaning;
            }
        });
    }
    draft.suspects.retain(|name| name.text != "epsilon");
    Ok(draft)
}

/// What a call of Menhir's standard library matches.
fn from_library(name: &str, arguments: &mut [Term]) -> Option<Term> {
    use Repetition::{OneOrMore, Optional, ZeroOrMore};
    let taken = |term: &mut Term| std::mem::replace(term, Term::EMPTY);
    Some(match (name, arguments) {
        ("epsilon", []) => Term::EMPTY,
        ("option" | "ioption" | "boption" | "loption", [item]) => taken(item).repeated(Optional),
        ("list", [item]) => taken(item).repeated(ZeroOrMore),
        ("nonempty_list", [item]) => taken(item).repeated(OneOrMore),
        ("separated_nonempty_list", [separator, item]) => separated(taken(separator), taken(item))?,
        ("separated_list", [separator, item]) => {
            separated(taken(separator), taken(item))?.repeated(Optional)
        }
        (
            "pair" | "separated_pair" | "preceded" | "terminated" | "delimited" | "append" | "rev"
            | "flatten" | "midrule" | "endrule" | "anonymous" | "embedded",
            parts @ [_, ..],
        ) => Term::group(vec![parts.iter_mut().map(taken).collect()]),
        _ => return None,
    })
}

/// `item (separator item)*`. `None` if `item` is too large to write twice.
fn separated(separator: Term, item: Term) -> Option<Term> {
    const LARGEST_ITEM: usize = 200;
    let mut size = 0;
    item.walk(&mut |_| size += 1);
    let more = Term::Group(vec![vec![separator, item.clone()]]).repeated(Repetition::ZeroOrMore);
    (size <= LARGEST_ITEM).then(|| Term::Group(vec![vec![item, more]]))
}
