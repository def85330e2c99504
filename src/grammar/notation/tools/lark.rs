//! Lark files. A name in capitals is a token.
//!
//! ```text
//! start: pet ("," pet)*
//! ?pet: "cat" | WORD -> named
//! %import common.WORD
//! %ignore " "
//! ```

use rustc_hash::FxHashSet;

use super::{
    marks::LARK,
    rules::{Rules, head},
    tokens::join_literals,
};
use crate::{
    grammar::{
        ebnf::{Name, Term},
        notation::{
            cursor::{Cursor, is_in_word},
            draft::{Draft, TokenRole, TokenRule},
            problem::{LikelyProblem, Problem, Read},
        },
    },
    source::{Source, Span},
};

pub(in crate::grammar::notation) fn read(source: &Source) -> Read<Draft> {
    let mut rules = Rules::new(source, &LARK);
    let mut declared = FxHashSet::default();
    let mut literals = Vec::new();
    while !rules.cursor.is_at_end()? {
        let start = rules.cursor.offset();
        let Some(head) = head(&mut rules.cursor, &LARK)? else {
            directive(&mut rules.cursor, &mut rules.draft, &mut declared)?;
            continue;
        };
        let name = head.name.clone();
        if rules.cursor.text_since(start).starts_with("%override") {
            rules.draft.definitions.retain(|earlier| earlier.name.text != name.text);
            rules.draft.token_rules.retain(|earlier| earlier.name != name.text);
        }
        let after_arrow = rules.cursor.offset();
        rules.right_sides(head)?;
        if is_token(&name.text) {
            let definition = rules.draft.definitions.pop().expect("it was just read");
            if let [only] = &definition.alternatives[..]
                && let [Term::Name(literal)] = &only.terms[..]
                && source.slice(literal.span).starts_with('"')
            {
                literals.push((literal.clone(), name.clone()));
            }
            let pattern = without_trailing_comments(rules.cursor.text_since(after_arrow));
            let priority =
                source.slice(Span::new(name.span.end, after_arrow)).trim_matches(['.', ':', ' ']);
            rules.draft.token_rules.push(TokenRule {
                priority: priority.parse().unwrap_or(0),
                ..TokenRule::new(&name.text, &pattern, TokenRole::Token, name.span)
            });
        }
    }
    let mut draft = rules.draft;
    declared.extend(draft.token_rules.iter().map(|rule| rule.name.clone()));
    draft.suspect_undeclared(|name| declared.contains(name));
    draft.starts = draft.defined().into_iter().filter(|it| it.text == "start").cloned().collect();
    join_literals(&mut draft, literals);
    Ok(draft)
}

fn is_token(name: &str) -> bool {
    name.trim_start_matches('_').starts_with(char::is_uppercase)
}

/// A token rule goes on only over the lines that start with a bar.
fn without_trailing_comments(text: &str) -> String {
    let mut lines = text.lines().map(str::trim);
    let first = lines.next().into_iter();
    first.chain(lines.filter(|line| line.starts_with('|'))).collect::<Vec<_>>().join("\n")
}

fn directive(cursor: &mut Cursor, draft: &mut Draft, declared: &mut FxHashSet<String>) -> Read<()> {
    let start = cursor.offset();
    if cursor.accept_word("%ignore")? {
        let pattern = cursor.take_line();
        draft.token_rules.push(TokenRule::new(
            "",
            pattern,
            TokenRole::Skipped,
            cursor.since(start),
        ));
    } else if cursor.accept_word("%declare")? {
        declared.extend(cursor.take_line().split_whitespace().map(str::to_owned));
    } else if cursor.accept_word("%import")? {
        import(cursor, draft)?;
    } else {
        return Err(Problem::ExpectedRule { example: LARK.example }.at(cursor.next_span()));
    }
    Ok(())
}

/// `common.WORD`, `common.WORD -> NAME` or `common (WORD, INT)`
fn import(cursor: &mut Cursor, draft: &mut Draft) -> Read<()> {
    cursor.skip_blanks()?;
    let start = cursor.offset();
    let path = Name::bare(cursor.take_while(|c| is_in_word(c) || c == '.'), cursor.since(start));
    let mut imported = Vec::new();
    if cursor.sees("(")? {
        let names = cursor.take_between("(", ")")?.split(',').map(str::trim);
        imported.extend(names.map(|name| (name.to_owned(), format!("{}.{name}", path.text))));
    } else {
        let own_name = path.text.rsplit('.').next().unwrap_or_default().to_owned();
        let alias = if cursor.accept("->")? { cursor.name("")? } else { None };
        imported.push((alias.map_or(own_name, |alias| alias.text), path.text.clone()));
    }
    for (name, origin) in imported {
        if is_token(&name) {
            draft.token_rules.push(TokenRule::new(&name, &origin, TokenRole::Token, path.span));
        } else {
            draft.doubt(LikelyProblem::RuleNotImported { name }, path.span);
        }
    }
    Ok(())
}
