//! Expands macros, repetition and `#[inline]` into plain rules.
//!
//! A group, a `?`, a `*` and an `#[inline]` definition multiply the rule that they stand in. A `+`
//! and a call of any other macro become a nonterminal, named by their text:
//!
//! ```text
//! S = A? B*     =>     S  → A | A B+ | ε | B+
//!                      B+ → B | B+ B
//! ```

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::syntax::{Arguments, Condition, Definition, MAX_NESTING, Repetition, Term};
use crate::{
    grammar::notation::{
        draft::{Draft, DraftRule, Name},
        problem::{Problem, Read},
    },
    source::Span,
};

/// Each `?` doubles a rule, and a macro can call itself with ever longer arguments.
const MAX_SYMBOLS: usize = 1_000_000;
const LONGEST_NAME: usize = 1_000;

/// Right sides, before and after they are expanded.
type Alternatives = Vec<Vec<Term>>;
type Sequences = Vec<Vec<Name>>;

pub(super) fn expand(definitions: &[Definition]) -> Read<Draft> {
    let mut expander = Expander {
        by_name: definitions.iter().map(|each| (&*each.name.text, each)).collect(),
        made: FxHashSet::default(),
        pending: VecDeque::new(),
        symbols: 0,
    };
    let mut draft = Draft::default();
    for Definition { name, parameters, is_public, is_inline, .. } in definitions {
        let is_only_expanded_where_used = !parameters.is_empty() || *is_inline && !is_public;
        if is_only_expanded_where_used {
            continue;
        }
        if *is_public && draft.start.is_none() {
            draft.start = Some(name.clone());
        }
        let alternatives = expander.instantiate(name, &[])?;
        expander.pending.push_back(Pending { lhs: name.clone(), alternatives });
        while let Some(Pending { lhs, alternatives }) = expander.pending.pop_front() {
            for rhs in expander.choice(&alternatives, lhs.span, 0)? {
                draft.rules.push(DraftRule::new(lhs.clone(), rhs));
            }
        }
    }
    Ok(draft)
}

/// A nonterminal that has no rules yet.
struct Pending {
    lhs: Name,
    alternatives: Alternatives,
}

struct Expander<'a> {
    by_name: FxHashMap<&'a str, &'a Definition>,
    /// The nonterminals made for macro calls and for `+`.
    made: FxHashSet<String>,
    pending: VecDeque<Pending>,
    /// The work done so far, to hold against `MAX_SYMBOLS`.
    symbols: usize,
}

impl Expander<'_> {
    /// The alternatives of a definition, with its parameters replaced and its conditions applied.
    fn instantiate(&self, name: &Name, arguments: &[Term]) -> Read<Alternatives> {
        let definition = match self.by_name.get(&*name.text) {
            Some(definition) if definition.parameters.len() == arguments.len() => definition,
            _ => return Err(Problem::NoSuchMacro { name: name.span }),
        };
        let parameters = definition.parameters.iter().map(|parameter| &*parameter.text);
        let arguments: Arguments = parameters.zip(arguments).collect();
        let mut alternatives = Vec::new();
        for alternative in &definition.alternatives {
            if let Some(condition) = &alternative.condition
                && !holds(condition, &arguments)?
            {
                continue;
            }
            let terms = alternative.terms.iter().map(|term| term.substituted(&arguments));
            alternatives.push(terms.collect());
        }
        Ok(alternatives)
    }

    /// Every sequence of symbols that `alternatives` stand for. `rule` is the left side to blame.
    fn choice(&mut self, alternatives: &[Vec<Term>], rule: Span, depth: usize) -> Read<Sequences> {
        let mut sequences = Vec::new();
        for terms in alternatives {
            let mut starts: Sequences = vec![Vec::new()];
            for term in terms {
                let endings = self.term(term, rule, depth + 1)?;
                self.symbols += size(&starts) * endings.len().saturating_sub(1);
                self.symbols += size(&endings) * starts.len();
                if self.symbols > MAX_SYMBOLS {
                    return Err(Problem::EndlessExpansion { rule });
                }
                starts = product(starts, &endings);
            }
            sequences.extend(starts);
        }
        Ok(sequences)
    }

    /// Every sequence of symbols that `term` stands for.
    fn term(&mut self, term: &Term, rule: Span, depth: usize) -> Read<Sequences> {
        let text = term.spelled();
        if depth > 2 * MAX_NESTING || text.len() > LONGEST_NAME {
            return Err(Problem::EndlessExpansion { rule });
        }
        let is_inline = self.is_inline(term);
        let alternatives = match term {
            Term::Name(name) if !is_inline => return Ok(vec![vec![name.clone()]]),
            Term::Name(name) => self.instantiate(name, &[])?,
            Term::Call(name, arguments) => self.instantiate(name, arguments)?,
            Term::Group(terms) => vec![terms.clone()],
            Term::Repeat(inner, repetition) => repeated(inner, *repetition),
        };
        if is_inline {
            return self.choice(&alternatives, rule, depth);
        }
        let nonterminal = Name::bare(text, rule);
        if self.made.insert(nonterminal.text.clone()) {
            self.symbols += nonterminal.text.len();
            self.pending.push_back(Pending { lhs: nonterminal.clone(), alternatives });
        }
        Ok(vec![vec![nonterminal]])
    }

    fn is_inline(&self, term: &Term) -> bool {
        match term {
            Term::Name(name) | Term::Call(name, _) => {
                let definition = self.by_name.get(&*name.text);
                !name.is_quoted && definition.is_some_and(|definition| definition.is_inline)
            }
            Term::Repeat(_, Repetition::OneOrMore) => false,
            Term::Repeat(_, Repetition::Optional | Repetition::ZeroOrMore) | Term::Group(_) => true,
        }
    }
}

fn holds(condition: &Condition, arguments: &Arguments) -> Read<bool> {
    let Condition { parameter, operator, text } = condition;
    match (arguments.get(&*parameter.text), operator.as_str()) {
        (Some(Term::Name(given)), "==") => Ok(given.text == *text),
        (Some(Term::Name(given)), "!=") => Ok(given.text != *text),
        _ => Err(Problem::UndecidedCondition { parameter: parameter.span }),
    }
}

fn repeated(term: &Term, repetition: Repetition) -> Alternatives {
    let once = || term.clone();
    let one_or_more = || Term::Repeat(Box::new(once()), Repetition::OneOrMore);
    match repetition {
        Repetition::Optional => vec![vec![once()], vec![]],
        Repetition::ZeroOrMore => vec![vec![], vec![one_or_more()]],
        Repetition::OneOrMore => vec![vec![once()], vec![one_or_more(), once()]],
    }
}

/// Each of `starts` followed by each of `endings`.
fn product(mut starts: Sequences, endings: &[Vec<Name>]) -> Sequences {
    // Copying the starts for every plain symbol would be quadratic in the length of a rule.
    if let [only] = endings {
        for start in &mut starts {
            start.extend_from_slice(only);
        }
        return starts;
    }
    let mut sequences = Vec::new();
    for start in &starts {
        sequences.extend(endings.iter().map(|ending| [&start[..], ending].concat()));
    }
    sequences
}

fn size(sequences: &[Vec<Name>]) -> usize {
    sequences.iter().map(|sequence| sequence.len() + 1).sum()
}
