//! Three ways to say that `*` binds tighter than `+`, and the ways between them.
//!
//! ```text
//! by declaration      %left '+'  %left '*'
//! by order            e : e '*' e | e '+' e | n
//! by levels           e → e + e_1 | e_1      e_1 → e_1 * e_2 | e_2      e_2 → n
//! ```

use std::{cmp::Reverse, collections::BTreeMap};

use rustc_hash::{FxHashMap, FxHashSet};

use super::portable::{Loss, Portable};
use crate::grammar::{
    Associativity, Precedence,
    draft::Level,
    ebnf::{Alternative, Definition, Name, Term},
};

/// Whether an alternative starts with its own left side, and whether it ends with it.
fn open_ends(alternative: &Alternative, lhs: &Name) -> [bool; 2] {
    let is_lhs = |term: Option<&Term>| {
        term.and_then(Term::as_name).is_some_and(|name| name.is_bare(&lhs.text))
    };
    let terms = &alternative.terms;
    [terms.first(), terms.last()].map(|end| terms.len() > 1 && is_lhs(end))
}

/// Turns the order of ANTLR's alternatives into declarations.
pub(super) fn declare(portable: &mut Portable) {
    let mut definitions = std::mem::take(&mut portable.definitions);
    let mut declared = FxHashSet::default();
    for Definition { name, alternatives, .. } in &mut definitions {
        let mut levels = BTreeMap::<usize, Level>::new();
        for alternative in alternatives {
            let [is_left_open, is_right_open] = open_ends(alternative, name);
            let Some(rank) = alternative.rank.filter(|_| is_left_open || is_right_open) else {
                continue;
            };
            let level = levels
                .entry(rank.level)
                .or_insert(Level { associativity: rank.associativity, terminals: Vec::new() });
            let mut terminals = Vec::new();
            if is_left_open {
                alternative.terms[1]
                    .walk(&mut |term| terminals.extend(term.own_names().iter().cloned()));
            }
            terminals.retain(|terminal| !portable.is_nonterminal(terminal));
            // Unless its operator is its last terminal, the rule needs a `%prec`.
            if is_right_open && (alternative.terms.len() != 3 || terminals.is_empty()) {
                let stand_in = Name::bare(
                    format!("PREC_{}_{}", name.text.to_uppercase(), rank.level),
                    name.span,
                );
                alternative.precedence = Some(stand_in.clone());
                terminals.push(stand_in);
            }
            level.terminals.extend(
                terminals.into_iter().filter(|it| declared.insert((it.text.clone(), it.is_quoted))),
            );
        }
        portable.levels.extend(levels.into_values().filter(|level| !level.terminals.is_empty()));
    }
    portable.definitions = definitions;
}

/// Gives each operator's alternative the rank that the declarations give it.
fn rank(portable: &mut Portable) {
    let levels = std::mem::take(&mut portable.levels);
    let mut precedences = FxHashMap::default();
    for (level, Level { associativity, terminals }) in levels.iter().enumerate() {
        precedences.extend(
            terminals
                .iter()
                .map(|name| (name.key(), Precedence { level, associativity: *associativity })),
        );
    }
    let mut is_lost = false;
    for Definition { name, alternatives, .. } in &mut portable.definitions {
        for alternative in alternatives {
            let mut names = alternative.precedence.iter().collect::<Vec<_>>();
            alternative
                .terms
                .iter()
                .rev()
                .for_each(|term| term.walk(&mut |part| names.extend(part.own_names())));
            let declared = names.iter().find_map(|name| precedences.get(&name.key()).copied());
            let is_operator = open_ends(alternative, name) != [false, false];
            is_lost |= !is_operator && alternative.precedence.is_some();
            // Neither an order nor a level can refuse `a < b < c` and keep every sentence.
            is_lost |=
                is_operator && declared.is_some_and(|it| it.associativity == Associativity::None);
            alternative.rank = alternative.rank.or(declared).filter(|_| is_operator);
        }
    }
    portable.losses.extend(is_lost.then_some(Loss::Precedence));
}

/// Puts the tighter operators first, and joins the binary ones of a level, as ANTLR wants them.
pub(super) fn order(portable: &mut Portable) {
    if portable.levels.is_empty() {
        return;
    }
    rank(portable);
    for Definition { name, alternatives, .. } in &mut portable.definitions {
        alternatives.sort_by_key(|alternative| Reverse(alternative.rank.map(|rank| rank.level)));
        let is_binary = |it: &Alternative| {
            it.rank.is_some() && it.terms.len() == 3 && open_ends(it, name) == [true, true]
        };
        let levels = alternatives.chunk_by(|a, b| is_binary(a) && is_binary(b) && a.rank == b.rank);
        let joined = levels.map(|level| {
            let mut first = level[0].clone();
            if level.len() > 1 {
                first.terms[1] =
                    Term::Group(level.iter().map(|it| vec![it.terms[1].clone()]).collect());
            }
            first
        });
        *alternatives = joined.collect();
    }
}

/// Gives each level of binary operators a nonterminal, so that the rules need no precedence.
///
/// The unary operators go under them all. A loose `not` on a level of its own would lose the
/// sentence `a * not b`.
pub(super) fn split_into_levels(portable: &mut Portable) {
    rank(portable);
    let mut is_regrouped = false;
    for whole in std::mem::take(&mut portable.definitions) {
        let ends = |alternative: &Alternative| open_ends(alternative, &whole.name);
        let binary: Vec<_> =
            whole.alternatives.iter().filter(|it| ends(it) == [true, true]).collect();
        let Some(tightest) = binary.iter().map(|it| it.rank.map(|rank| rank.level)).max().flatten()
        else {
            portable.definitions.push(whole);
            continue;
        };
        // From the loosest: the binary levels, the postfix operators, the prefix ones, and the rest.
        let mut levels = BTreeMap::<(usize, usize), Vec<Alternative>>::new();
        for alternative in &whole.alternatives {
            let level = alternative.rank.map(|rank| rank.level);
            let place = match ends(alternative) {
                [true, true] => (0, level.unwrap_or(0)),
                [true, false] => (1, 0),
                [false, true] => (2, 0),
                [false, false] => (3, 0),
            };
            is_regrouped |= matches!(place.0, 1 | 2) && level.is_some_and(|level| level < tightest);
            levels.entry(place).or_default().push(alternative.clone());
        }
        let count = levels.len();
        // No notation allows these names, so each is replaced by one that is free.
        let name_of = |index: usize| match index.min(count - 1) {
            0 => whole.name.clone(),
            index => Name::bare(format!("{} {index}", whole.name.text), whole.name.span),
        };
        for (index, mut alternatives) in levels.into_values().enumerate() {
            for alternative in &mut alternatives {
                let [is_left_open, is_right_open] = ends(alternative);
                let leans_right =
                    alternative.rank.is_some_and(|it| it.associativity == Associativity::Right);
                let last = alternative.terms.len().saturating_sub(1);
                if is_left_open {
                    alternative.terms[0] =
                        Term::Name(name_of(index + usize::from(is_right_open && leans_right)));
                }
                if is_right_open {
                    alternative.terms[last] =
                        Term::Name(name_of(index + usize::from(is_left_open && !leans_right)));
                }
            }
            if index + 1 < count {
                alternatives
                    .push(Alternative::new(vec![Term::Name(name_of(index + 1))], whole.name.span));
            }
            portable.definitions.push(Definition::new(name_of(index), alternatives));
        }
    }
    portable.note_nonterminals();
    portable.losses.extend(is_regrouped.then_some(Loss::UnaryPrecedence));
}

/// The `%left` lines, with each terminal as `spell` writes it.
pub(super) fn declarations(portable: &Portable, spell: impl Fn(&Name) -> String) -> String {
    let line = |level: &Level| {
        let directive = match level.associativity {
            Associativity::Left => "%left",
            Associativity::Right => "%right",
            Associativity::None => "%nonassoc",
            Associativity::Unspecified => "%precedence",
        };
        format!(
            "{directive} {}\n",
            level.terminals.iter().map(&spell).collect::<Vec<_>>().join(" ")
        )
    };
    portable.levels.iter().filter(|level| !level.terminals.is_empty()).map(line).collect()
}
