//! Builds the tree of a rule from its tokens, whose roles are settled.

use std::{iter::Peekable, slice};

use super::tokens::{Role, Token, TokenLine};
use crate::{
    grammar::{
        ebnf::{Alternative, Definition, MAX_NESTING, Repetition, Term},
        notation::problem::{Problem, Read},
    },
    source::Span,
};

type Tokens<'t> = Peekable<slice::Iter<'t, Token>>;

pub(super) fn definition(line: &TokenLine) -> Read<Definition> {
    let mut alternatives = alternatives(&mut line.tokens.iter().peekable(), line.lhs.span, 0)?;
    // `1. E -> E + T | T` numbers a line, and not its rules.
    if line.numbers.len() == alternatives.len() {
        for (alternative, &number) in alternatives.iter_mut().zip(&line.numbers) {
            alternative.number = Some(number);
        }
    }
    Ok(Definition::new(line.lhs.clone(), alternatives))
}

/// Takes all up to the bracket that closes their group, and that too. They come after `opener`.
fn alternatives(tokens: &mut Tokens, opener: Span, depth: usize) -> Read<Vec<Alternative>> {
    let mut alternatives = Vec::new();
    let mut current = Alternative::new(Vec::new(), opener);
    while let Some(token) = tokens.next_if(|token| !matches!(token.role, Role::Close)) {
        if current.terms.is_empty() && !token.is_bar() {
            current.at = token.name.span;
        }
        if token.is_bar() {
            alternatives.push(std::mem::replace(
                &mut current,
                Alternative::new(Vec::new(), token.name.span),
            ));
        } else if token.bare() == "%prec" {
            let missing = Problem::PrecWithoutTerminal.at(token.name.span);
            current.precedence =
                Some(tokens.next_if(|it| !it.is_bar()).ok_or(missing)?.name.clone());
        } else {
            current.terms.extend(term(token, tokens, depth)?);
        }
    }
    tokens.next();
    alternatives.push(current);
    Ok(alternatives)
}

/// The term that starts with `first`, with the signs after it. `None` if it stands for nothing.
fn term(first: &Token, tokens: &mut Tokens, depth: usize) -> Read<Option<Term>> {
    if depth > MAX_NESTING {
        return Err(Problem::TooDeep.at(first.name.span));
    }
    let mut term = match first.role {
        Role::Symbol => Term::Name(first.name.clone()),
        Role::Set(ref set) => set.clone(),
        Role::Open(how) => {
            let inside = alternatives(tokens, first.name.span, depth + 1)?;
            let group = Term::group(inside.into_iter().map(|it| it.terms).collect());
            how.into_iter().fold(group, Term::repeated)
        }
        Role::Count(count) => {
            return Ok(
                operand(tokens, depth)?.map(|it| it.repeated(Repetition::Times(count, count)))
            );
        }
        Role::Except => return operand(tokens, depth).map(|_| None),
        Role::Nothing | Role::Repeat(_) | Role::Bar | Role::Close => return Ok(None),
    };
    for _ in depth..MAX_NESTING {
        // The digits of `{1,3}` stand between a term and its sign.
        while tokens.next_if(|token| matches!(token.role, Role::Nothing)).is_some() {}
        let Some(&&Token { role: Role::Repeat(how), .. }) = tokens.peek() else { break };
        tokens.next();
        term = term.repeated(how);
    }
    Ok(Some(term))
}

fn operand(tokens: &mut Tokens, depth: usize) -> Read<Option<Term>> {
    match tokens.next_if(|token| !matches!(token.role, Role::Bar | Role::Close)) {
        Some(first) => term(first, tokens, depth + 1),
        None => Ok(None),
    }
}
