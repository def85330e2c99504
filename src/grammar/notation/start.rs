//! Settles the start symbol: the one asked for, else the declared one, else the first rule's.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Notation,
    draft::Draft,
    problem::{LikelyProblem, Problem, Read},
};
use crate::{
    grammar::{
        digraph::{Relation, components},
        ebnf::{END, Name, Term},
    },
    source::Span,
};

/// How many of the rules that no other uses are tried as the start.
const MOST_ROOTS: usize = 32;

/// Leaves the start symbol first among the `starts` of `draft`.
pub(super) fn settle(draft: &mut Draft, wanted: Option<&str>) -> Read<()> {
    let macros: FxHashSet<&str> = draft
        .definitions
        .iter()
        .filter(|it| !it.parameters.is_empty())
        .map(|it| &*it.name.text)
        .collect();
    let mut candidates: Vec<Name> = draft.defined().into_iter().cloned().collect();
    candidates.retain(|name| !macros.contains(&*name.text));
    let first = candidates.first().ok_or(Problem::NoRules.at(Span::at(0)))?.clone();
    let mut seen = FxHashSet::default();
    draft.starts.retain(|start| seen.insert(start.text.clone()) && !macros.contains(&*start.text));

    // The left side of a written rule 0 stands for the start that it has.
    if let Some(wanted) = wanted.filter(|&wanted| draft.augmented.as_deref() != Some(wanted)) {
        draft.starts = vec![named(&candidates, wanted)?];
        draft.augmented = None;
    } else if let [first, second, ..] = &draft.starts[..] {
        draft.doubt(LikelyProblem::SeveralStarts { first: first.text.clone() }, second.span);
    } else if draft.starts.is_empty() {
        // Most tools take the first rule, whatever it reaches. In ANTLR, an `EOF` tells the start.
        let is_fixed = match draft.notation {
            Notation::Antlr => draft.definitions[0].used_names().any(|name| name.key() == END),
            notation => !notation.is_free_form() && notation != Notation::Lark,
        };
        let better = if is_fixed { None } else { root(draft, &candidates) };
        if let Some(root) = &better {
            draft.doubt(LikelyProblem::StartIsNotFirst { first: first.text.clone() }, root.span);
        }
        draft.starts.push(better.unwrap_or(first));
    }
    if draft.notation == Notation::Antlr {
        drop_final_end_marker(draft);
    }
    Ok(())
}

/// A shell takes `<` and `>` for its own, so `--start expr` also names `<expr>`.
pub(super) fn is_named(name: &Name, wanted: &str) -> bool {
    name.text.trim_matches(['<', '>']) == wanted.trim_matches(['<', '>'])
}

fn named(candidates: &[Name], wanted: &str) -> Read<Name> {
    let exact = candidates.iter().find(|name| name.text == wanted);
    let found = exact.or_else(|| candidates.iter().find(|name| is_named(name, wanted)));
    found.cloned().ok_or_else(|| {
        let defined = candidates.iter().map(|name| name.text.clone()).collect();
        Problem::NoSuchStart { wanted: wanted.to_owned(), defined }.at(candidates[0].span)
    })
}

/// The rule to start from in place of the first: the only one that leads to all the others. Where
/// a few stray rules leave none such, it is one that is called `program` or the like, or else the
/// one that leads to most, if the first leads to few.
fn root(draft: &Draft, candidates: &[Name]) -> Option<Name> {
    let uses = uses(draft, candidates);
    let all = candidates.len();
    let from_first = count_reached(&uses, 0);
    let groups = components(&uses);
    let mut group_of = vec![0; all];
    for (group, members) in groups.iter().enumerate() {
        members.iter().for_each(|&member| group_of[member] = group);
    }
    let mut is_used = vec![false; groups.len()];
    for (user, used) in uses.iter().enumerate() {
        let outside =
            used.iter().map(|&used| group_of[used]).filter(|&group| group != group_of[user]);
        outside.for_each(|group| is_used[group] = true);
    }
    // Of rules that lead to each other, the first stands for them all.
    let roots = (0..groups.len())
        .filter(|&group| !is_used[group])
        .filter_map(|group| groups[group].iter().min());
    let roots: Vec<(usize, usize)> =
        roots.take(MOST_ROOTS).map(|&root| (count_reached(&uses, root), root)).collect();
    let &(reached, best) = roots.iter().max()?;
    let is_only = reached == all && groups[group_of[best]].len() == 1;
    let is_clear = is_only || 3 * from_first < reached && 3 * reached >= 2 * all;
    let by_name = roots
        .iter()
        .find(|&&(reached, root)| reached > from_first && is_called_start(&candidates[root]));
    let by_name =
        by_name.filter(|_| !is_only && !is_called_start(&candidates[0])).map(|&(_, root)| root);
    let chosen = by_name.or(is_clear.then_some(best)).filter(|_| from_first < all)?;
    Some(candidates[chosen].clone())
}

fn is_called_start(name: &Name) -> bool {
    let name = name.text.trim_start_matches('<').to_lowercase();
    ["prog", "start", "inicio", "goal"].iter().any(|stem| name.starts_with(stem))
}

/// For each of the `candidates`, the ones that its rules name.
fn uses(draft: &Draft, candidates: &[Name]) -> Relation {
    let indices: FxHashMap<_, _> = candidates.iter().map(Name::key).zip(0..).collect();
    let mut uses = vec![Vec::new(); candidates.len()];
    for definition in &draft.definitions {
        if let Some(&user) = indices.get(&definition.name.key()) {
            let used: &mut Vec<usize> = &mut uses[user];
            used.extend(definition.used_names().filter_map(|name| indices.get(&name.key())));
        }
    }
    uses
}

fn count_reached(uses: &Relation, from: usize) -> usize {
    let mut reached = FxHashSet::from_iter([from]);
    let mut pending = vec![from];
    while let Some(user) = pending.pop() {
        pending.extend(uses[user].iter().filter(|&&used| reached.insert(used)));
    }
    reached.len()
}

/// `all : e EOF` says only what rule 0 says: that the input ends there.
fn drop_final_end_marker(draft: &mut Draft) {
    let start = draft.starts[0].text.clone();
    if draft.used_names().any(|name| name.is_bare(&start)) {
        return;
    }
    let own = draft.definitions.iter_mut().filter(|definition| definition.name.text == start);
    for alternative in own.flat_map(|definition| &mut definition.alternatives) {
        alternative.terms.pop_if(|last| matches!(last, Term::Name(name) if name.key() == END));
    }
}
