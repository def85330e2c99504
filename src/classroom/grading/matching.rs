//! Decides which of a student's rows is which state.
//!
//! It follows the transitions from the start state. If state 0 shifts `a` to state 2, and its row
//! has `s7` under `a`, then row 7 is state 2. A state that no transition reaches takes the row from
//! which they fit best.
//!
//! One wrong transition would send all that astray. So it also tries without each pairing that it
//! made, and keeps what leaves the fewest mistakes: a local search.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BinaryHeap},
};

use super::{
    answer::{Answer, Row},
    entry::Entry,
};
use crate::{
    grammar::Symbol,
    lr::{Action, Automaton, StateId},
};

/// How many cells the search for a better matching may look at.
const BUDGET: usize = 10_000_000;
/// How many rows are tried for a state that no transition reaches.
const LOOK_ALIKES: usize = 24;
/// A wrong cell weighs this much against a pairing, and each cell that is covered weighs 1 for it.
const WEIGHT_OF_WRONG: i64 = 3;
/// The target of a transition to a state that has no row.
const NO_ROW: usize = usize::MAX;

type Cells = BTreeMap<Symbol, Vec<Action>>;

/// A state's row of the right table. A goto is written as a shift.
pub(super) fn right_cells(automaton: &Automaton, state: StateId) -> Cells {
    let mut cells = Cells::new();
    for (terminal, action) in automaton.row(state) {
        cells.entry(terminal).or_default().push(action);
    }
    for &(nonterminal, target) in automaton.gotos(state) {
        cells.insert(nonterminal, vec![Action::Shift(target)]);
    }
    cells
}

#[derive(Clone, Debug)]
pub(super) struct Matching {
    /// For each state.
    pub row_of: Vec<Option<usize>>,
    /// For each row.
    pub is_used: Vec<bool>,
    /// In the order they were made.
    pairs: Vec<Pair>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Pair {
    state: usize,
    row: usize,
}

/// A pair that some transition suggests. The least unlike is taken first, and then the oldest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    unlike: usize,
    pairs_before: usize,
    pair: Pair,
}

/// A matching that has none of the `forbidden` pairs.
struct Attempt {
    forbidden: Vec<Pair>,
    matching: Matching,
    mistakes: usize,
}

struct Matcher<'a> {
    table: Vec<Cells>,
    rows: &'a [Row],
    /// How much of the budget is spent.
    work: usize,
}

impl Matching {
    pub fn best(automaton: &Automaton, answer: &Answer) -> Self {
        let table = automaton.states().map(|state| right_cells(automaton, state)).collect();
        let mut matcher = Matcher { table, rows: &answer.rows, work: 0 };
        let mut best = matcher.attempt(Vec::new());
        while best.mistakes > 0 {
            let mut tried = matcher.variations(&best);
            // A wrong pairing can hide behind another, so that dropping either alone gains nothing.
            if tried.iter().all(|attempt| attempt.mistakes >= best.mistakes) && best.mistakes > 1 {
                tried = tried.iter().flat_map(|attempt| matcher.variations(attempt)).collect();
            }
            match tried.into_iter().min_by_key(|attempt| attempt.mistakes) {
                Some(better) if better.mistakes < best.mistakes => best = better,
                _ => break,
            }
        }
        best.matching
    }

    /// How the student should write `action`.
    pub fn entry(&self, action: Action) -> Entry {
        match action {
            Action::Shift(target) => Entry::To(self.row_of[target.index()].unwrap_or(NO_ROW)),
            Action::Accept => Entry::Accept,
            Action::Reduce(rule) => Entry::Reduce(rule),
        }
    }

    /// Whether a cell is right. Both lists are in the same order.
    pub fn agree(&self, actions: &[Action], entries: &[Entry]) -> bool {
        actions.iter().map(|&action| self.entry(action)).eq(entries.iter().copied())
    }

    fn can_add(&self, pair: Pair, forbidden: &[Pair]) -> bool {
        self.row_of[pair.state].is_none() && !self.is_used[pair.row] && !forbidden.contains(&pair)
    }

    fn add(&mut self, pair: Pair) {
        self.row_of[pair.state] = Some(pair.row);
        self.is_used[pair.row] = true;
        self.pairs.push(pair);
    }
}

impl Matcher<'_> {
    /// An attempt without each pair of `base`, as far as the budget goes.
    fn variations(&mut self, base: &Attempt) -> Vec<Attempt> {
        let mut attempts = Vec::new();
        for &pair in &base.matching.pairs {
            if self.work >= BUDGET {
                break;
            }
            attempts.push(self.attempt([&base.forbidden[..], &[pair]].concat()));
        }
        attempts
    }

    fn attempt(&mut self, forbidden: Vec<Pair>) -> Attempt {
        let mut matching = Matching {
            row_of: vec![None; self.table.len()],
            is_used: vec![false; self.rows.len()],
            pairs: Vec::new(),
        };
        for state in 0..self.table.len() {
            // No attempt starts after `BUDGET`. The last one gets as much again, to finish in.
            if matching.row_of[state].is_none() && self.work < 2 * BUDGET {
                matching = self.extend(matching, state, &forbidden);
            }
        }
        Attempt { forbidden, mistakes: self.mistakes(&matching), matching }
    }

    /// The cells that are wrong, and all those of the states and rows that are left alone.
    fn mistakes(&self, matching: &Matching) -> usize {
        let agree = |actions: &[Action], entries: &[Entry]| matching.agree(actions, entries);
        let mut mistakes = 0;
        for (state, &row) in matching.row_of.iter().enumerate() {
            mistakes += match row {
                Some(row) => self.differences(Pair { state, row }, agree),
                None => self.table[state].len().max(1),
            };
        }
        for (row, &is_used) in self.rows.iter().zip(&matching.is_used) {
            if !is_used {
                mistakes += row.cells.len();
            }
        }
        mistakes
    }

    /// Pairs `state` with each of the free rows most like it, and keeps what then fits best.
    fn extend(&mut self, matching: Matching, state: usize, forbidden: &[Pair]) -> Matching {
        let mut seeds: Vec<Pair> = (0..self.rows.len()).map(|row| Pair { state, row }).collect();
        seeds.retain(|&seed| {
            !self.rows[seed.row].cells.is_empty() && matching.can_add(seed, forbidden)
        });
        // Among equals, the row numbered 0 goes first.
        seeds.sort_by_cached_key(|&seed| {
            (self.unlike(&matching, seed), self.rows[seed.row].label != 0)
        });
        self.work += seeds.len() * self.table[state].len();

        let mut best = None;
        let mut least_misfit = i64::MAX;
        for seed in seeds.into_iter().take(LOOK_ALIKES) {
            let extended = self.follow(matching.clone(), seed, forbidden);
            let new_pairs = &extended.pairs[matching.pairs.len()..];
            let covered: usize = new_pairs.iter().map(|pair| self.table[pair.state].len()).sum();
            let wrong: usize = new_pairs.iter().map(|&pair| self.unlike(&extended, pair)).sum();
            self.work += covered + self.table.len();
            let misfit = WEIGHT_OF_WRONG * wrong as i64 - covered as i64;
            if misfit < least_misfit {
                least_misfit = misfit;
                best = Some(extended);
            }
        }
        best.unwrap_or(matching)
    }

    /// Adds `seed`, and all the pairs that the transitions lead to from there.
    fn follow(&self, mut matching: Matching, seed: Pair, forbidden: &[Pair]) -> Matching {
        let first = Candidate { unlike: 0, pairs_before: 0, pair: seed };
        let mut pending = BinaryHeap::from([Reverse(first)]);
        while let Some(Reverse(Candidate { pair, .. })) = pending.pop() {
            if !matching.can_add(pair, forbidden) {
                continue;
            }
            // A transition to a row that is nothing like the state is more likely the slip itself.
            if pair != seed && self.is_nothing_like(&matching, pair) {
                continue;
            }
            matching.add(pair);
            for next in self.successors(pair).filter(|next| matching.row_of[next.state].is_none()) {
                let unlike = self.unlike(&matching, next);
                let pairs_before = matching.pairs.len();
                pending.push(Reverse(Candidate { unlike, pairs_before, pair: next }));
            }
        }
        matching
    }

    /// Where the state and the row lead, on each symbol for which both have a transition.
    fn successors(&self, pair: Pair) -> impl Iterator<Item = Pair> {
        let written = &self.rows[pair.row].cells;
        self.table[pair.state].iter().filter_map(move |(symbol, actions)| {
            match (actions[0], *written.get(symbol)?.entries.first()?) {
                (Action::Shift(target), Entry::To(row)) => {
                    Some(Pair { state: target.index(), row })
                }
                _ => None,
            }
        })
    }

    fn is_nothing_like(&self, matching: &Matching, pair: Pair) -> bool {
        let written = self.rows[pair.row].cells.len();
        written > 0 && self.unlike(matching, pair) >= written.max(self.table[pair.state].len())
    }

    /// How many cells differ. Where a target has no row yet, any will do.
    fn unlike(&self, matching: &Matching, pair: Pair) -> usize {
        let is_like = |(action, entry): (&Action, &Entry)| match (matching.entry(*action), entry) {
            (Entry::To(NO_ROW), Entry::To(_)) => true,
            (expected, _) => expected == *entry,
        };
        self.differences(pair, |actions, entries| {
            actions.len() == entries.len() && actions.iter().zip(entries).all(is_like)
        })
    }

    fn differences(&self, pair: Pair, agree: impl Fn(&[Action], &[Entry]) -> bool) -> usize {
        let right = &self.table[pair.state];
        let written = &self.rows[pair.row].cells;
        let wrong_or_missing = right.iter().filter(|(symbol, actions)| {
            !written.get(symbol).is_some_and(|cell| agree(actions, &cell.entries))
        });
        let extra = written.keys().filter(|symbol| !right.contains_key(symbol));
        wrong_or_missing.count() + extra.count()
    }
}
