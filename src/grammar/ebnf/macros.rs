//! Gives a macro its arguments: with `Pair<T> = T "," T`, `Pair<Number>` is `Number "," Number`.

use rustc_hash::FxHashMap;

use super::{Alternative, Condition, Definition, Name, Term};
use crate::source::Span;

/// Why some definitions make no plain rules, and where.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Unexpandable {
    /// An inline rule uses itself, or a macro calls itself with ever longer arguments.
    Endless(Span),
    NoSuchMacro(Span),
    UndecidedCondition(Span),
}

/// What a call gives for each parameter of its macro.
type Arguments<'a> = FxHashMap<&'a str, &'a Term>;

/// The alternatives of `definition`, with its parameters replaced and its conditions applied.
pub(super) fn instantiate(
    definition: &Definition,
    arguments: &[Term],
) -> Result<Vec<Alternative>, Unexpandable> {
    let parameters = definition.parameters.iter().map(|parameter| &*parameter.text);
    let arguments: Arguments = parameters.zip(arguments).collect();
    let mut alternatives = Vec::new();
    for alternative in &definition.alternatives {
        if let Some(condition) = &alternative.condition
            && !holds(condition, &arguments)?
        {
            continue;
        }
        let mut alternative = alternative.clone();
        for term in &mut alternative.terms {
            term.rewrite(&mut |term| substitute(term, &arguments));
        }
        alternatives.push(alternative);
    }
    Ok(alternatives)
}

fn substitute(term: &mut Term, arguments: &Arguments) {
    let given = |name: &Name| arguments.get(&*name.text).filter(|_| !name.is_quoted).copied();
    match term {
        Term::Name(name) if let Some(argument) = given(name) => *term = argument.clone(),
        // In Menhir, a macro can be an argument.
        Term::Call(name, _) if let Some(Term::Name(argument)) = given(name) => {
            *name = argument.clone();
        }
        _ => {}
    }
}

fn holds(condition: &Condition, arguments: &Arguments) -> Result<bool, Unexpandable> {
    let Condition { parameter, operator, text } = condition;
    match (arguments.get(&*parameter.text), operator.as_str()) {
        (Some(Term::Name(given)), "==") => Ok(given.text == *text),
        (Some(Term::Name(given)), "!=") => Ok(given.text != *text),
        _ => Err(Unexpandable::UndecidedCondition(parameter.span)),
    }
}
