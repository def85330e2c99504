//! ANTLR 4 files, and most of ANTLR 3's. A name that starts with a capital is a token.
//!
//! ```text
//! grammar Sums;
//! all : e EOF ;
//! e   : <assoc=right> e '^' e | e ('+' | '-') e | NUM ;
//! NUM : [0-9]+ ;
//! ```

mod file;
mod imports;

use std::path::Path;

use rustc_hash::FxHashSet;

use super::tokens::join_literals;
use crate::{
    grammar::{
        Associativity, Precedence,
        ebnf::{Alternative, Definition, END, Name, Term},
        notation::{
            draft::{Draft, TokenRole},
            problem::{Problem, Read},
        },
    },
    source::{Source, Span},
};

/// The sets of `.` and `~` may have this many members in all.
const MOST_MEMBERS: usize = 2_000_000;

/// The files that it imports are looked for in `folder`.
pub(in crate::grammar::notation) fn read(source: &Source, folder: Option<&Path>) -> Read<Draft> {
    let file = imports::with_imports(file::parse(source)?, folder)?;
    let mut draft = file.draft;
    if draft.definitions.is_empty() && !draft.token_rules.is_empty() {
        return Err(Problem::OnlyTokenRules.at(file.header));
    }
    // ANTLR makes a token of any name in capitals.
    draft.suspect_undeclared(file::is_token);
    draft.resolve(&[(Name::bare("EOF", Span::default()), Name::bare(END.text, Span::default()))]);
    join_literals(&mut draft, file.literals);
    draft.definitions.iter_mut().for_each(rank_alternatives);
    complement_sets(&mut draft, file.declared)?;
    Ok(draft)
}

/// In a rule that starts with itself, an earlier alternative binds tighter.
fn rank_alternatives(definition: &mut Definition) {
    let name = &definition.name.text;
    let starts_with_itself = |alternative: &Alternative| {
        alternative.terms.first().and_then(Term::as_name).is_some_and(|first| first.is_bare(name))
    };
    let is_left_recursive = definition.alternatives.iter().any(starts_with_itself);
    for (level, alternative) in definition.alternatives.iter_mut().rev().enumerate() {
        let associativity = alternative.rank.map_or(Associativity::Left, |it| it.associativity);
        alternative.rank = is_left_recursive.then_some(Precedence { level, associativity });
    }
}

/// Gives `.` and `~x` their members: every token that the parser can see, but those left out.
fn complement_sets(draft: &mut Draft, declared: Vec<Name>) -> Read<()> {
    let sets = draft.definitions.iter().flat_map(Definition::terms);
    let labels: Vec<Span> = sets
        .filter_map(|term| if let Term::Set(label, _) = term { Some(label.span) } else { None })
        .collect();
    let Some(&first) = labels.first() else { return Ok(()) };
    let tokens = all_tokens(draft, declared);
    if labels.len() * tokens.len() > MOST_MEMBERS {
        return Err(Problem::TooLarge.at(first));
    }
    for definition in &mut draft.definitions {
        definition.rewrite(&mut |term| {
            let Term::Set(label, members) = term else { return };
            let left_out: FxHashSet<_> = members.iter().map(Name::key).collect();
            let others = tokens.iter().filter(|token| !left_out.contains(&token.key()));
            *members = others.map(|token| Name { span: label.span, ..token.clone() }).collect();
        });
    }
    Ok(())
}

fn all_tokens(draft: &Draft, declared: Vec<Name>) -> Vec<Name> {
    // The rules know such a token by its literal.
    let spelled: FxHashSet<&str> = draft.aliases.iter().map(|alias| &*alias.spelling).collect();
    let emitted = draft.token_rules.iter().filter(|rule| rule.role == TokenRole::Token);
    let named = emitted.map(|rule| Name::bare(&rule.name, Span::default())).chain(declared);
    let used = draft.used_names().filter(|name| name.is_quoted || file::is_token(&name.text));
    let aliased = draft.aliases.iter().map(|alias| &alias.terminal);
    let mut seen = FxHashSet::default();
    let all = used.chain(aliased).cloned().chain(named.filter(|it| !spelled.contains(&*it.text)));
    all.filter(|name| seen.insert((name.text.clone(), name.is_quoted))).collect()
}
