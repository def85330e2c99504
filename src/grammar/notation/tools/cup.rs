//! CUP files.
//!
//! ```text
//! terminal PLUS;
//! terminal Integer NUM;
//! non terminal Integer e;
//! precedence left PLUS;
//! e ::= e:a PLUS e:b {: RESULT = a + b; :} | NUM ;
//! ```

use rustc_hash::FxHashSet;

use super::{marks::CUP, rules::Rules};
use crate::{
    grammar::{
        ebnf::Name,
        notation::{
            cursor::Cursor,
            draft::{Draft, Level, associativity},
            problem::{Problem, Read},
        },
    },
    source::Source,
};

pub(in crate::grammar::notation) fn read(source: &Source) -> Read<Draft> {
    let mut rules = Rules::new(source, &CUP);
    let mut tokens = FxHashSet::from_iter(["error".to_owned(), "EOF".to_owned()]);
    while !rules.cursor.is_at_end()? {
        if rules.sees_head()? {
            rules.rule()?;
            continue;
        }
        let cursor = &mut rules.cursor;
        let unexpected = Problem::ExpectedRule { example: CUP.example }.at(cursor.next_span());
        let word = cursor.name("")?.ok_or(unexpected.clone())?;
        match &*word.text {
            "terminal" => tokens.extend(listed(cursor)?.into_iter().map(|name| name.text)),
            "precedence" => {
                let side = cursor.name("")?.and_then(|side| associativity(&side.text));
                let associativity = side.ok_or(unexpected)?;
                rules.draft.levels.push(Level { associativity, terminals: listed(cursor)? });
            }
            "start" => rules.draft.starts = listed(cursor)?,
            "action" | "parser" | "init" | "scan" => {
                cursor.name("")?;
                if !cursor.sees("{:")? {
                    return Err(unexpected);
                }
                cursor.take_between("{:", ":}")?;
                cursor.accept(";")?;
            }
            "non" | "nonterminal" | "package" | "import" | "class" => _ = listed(cursor)?,
            _ => return Err(unexpected),
        }
    }
    let mut draft = rules.draft;
    draft.suspect_undeclared(|name| tokens.contains(name));
    Ok(draft)
}

/// The names of a declaration, up to its `;`. Each stands just before a comma or that `;`, and so
/// the type that may come first is left out.
fn listed(cursor: &mut Cursor) -> Read<Vec<Name>> {
    let mut names = Vec::new();
    while !cursor.is_at_end()? && !cursor.eat(";") {
        if let Some(name) = cursor.name(CUP.name_extras)? {
            if cursor.sees(",")? || cursor.sees(";")? {
                names.push(name);
            }
        } else if cursor.sees("<")? {
            cursor.skip_tag()?;
        } else {
            cursor.take_char();
        }
    }
    Ok(names)
}
