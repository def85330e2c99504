//! Decides which of a student's rows is which state.
//!
//! It follows the transitions from the start state. A state that none reaches takes the row from
//! which they fit best. One wrong transition would send all that astray, so it also tries without
//! each pairing that it made, and keeps what leaves the fewest mistakes.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BinaryHeap},
};

use super::answer::{Answer, Entry, Row};
use crate::{
    grammar::Symbol,
    lr::{Action, Automaton, StateId},
};

/// How many cells the search for a better matching may look at.
const BUDGET: usize = 10_000_000;

/// How many rows are tried for a state that no transition reaches.
const LOOK_ALIKES: usize = 24;

type Cells = BTreeMap<Symbol, Vec<Action>>;

/// A state's row of the right table. A goto is written as a shift.
pub(super) fn cells(automaton: &Automaton, state: StateId) -> Cells {
    let mut cells = Cells::new();
    let gotos =
        automaton.gotos(state).iter().map(|&(symbol, target)| (symbol, Action::Shift(target)));
    automaton
        .row(state)
        .into_iter()
        .chain(gotos)
        .for_each(|(symbol, action)| cells.entry(symbol).or_default().push(action));
    cells
}

#[derive(Clone, Debug)]
pub(super) struct Matching {
    pub row_of: Vec<Option<usize>>,
    pub is_used: Vec<bool>,
    /// Each state and its row, in the order they were paired.
    pairs: Vec<Pair>,
}

type Pair = (usize, usize);

/// A matching that has none of the `forbidden` pairs.
struct Attempt {
    forbidden: Vec<Pair>,
    matching: Matching,
    mistakes: usize,
}

struct Matcher<'a> {
    table: Vec<Cells>,
    rows: &'a [Row],
    work: usize,
}

impl Matching {
    pub fn best(automaton: &Automaton, answer: &Answer) -> Self {
        let table = automaton.states().map(|state| cells(automaton, state)).collect();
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
            Action::Shift(target) => Entry::To(self.row_of[target.index()].unwrap_or(usize::MAX)),
            Action::Accept => Entry::Accept,
            Action::Reduce(rule) => Entry::Reduce(rule),
        }
    }

    /// Both are in the same order.
    pub fn agree(&self, actions: &[Action], entries: &[Entry]) -> bool {
        actions.iter().map(|&action| self.entry(action)).eq(entries.iter().copied())
    }
}

impl Matcher<'_> {
    /// An attempt without each pair of `base`, as far as the budget goes.
    fn variations(&mut self, base: &Attempt) -> Vec<Attempt> {
        let without = |pair: &Pair| {
            (self.work < BUDGET).then(|| self.attempt([&base.forbidden[..], &[*pair]].concat()))
        };
        base.matching.pairs.iter().map_while(without).collect()
    }

    fn attempt(&mut self, forbidden: Vec<Pair>) -> Attempt {
        let (row_of, is_used) = (vec![None; self.table.len()], vec![false; self.rows.len()]);
        let mut matching = Matching { row_of, is_used, pairs: Vec::new() };
        for state in 0..self.table.len() {
            if matching.row_of[state].is_none() && self.work < 2 * BUDGET {
                matching = self.extend(matching, state, &forbidden);
            }
        }
        let of_state = |(state, row): (usize, &Option<usize>)| {
            row.map_or(self.table[state].len().max(1), |row| {
                self.differences(state, row, |actions, entries| matching.agree(actions, entries))
            })
        };
        let unused = self.rows.iter().zip(&matching.is_used).filter(|(_, is_used)| !**is_used);
        let mistakes = matching
            .row_of
            .iter()
            .enumerate()
            .map(of_state)
            .chain(unused.map(|(row, _)| row.cells.len()))
            .sum();
        Attempt { forbidden, matching, mistakes }
    }

    /// Pairs `state` with each of the free rows most like it, and keeps what then fits best.
    fn extend(&mut self, matching: Matching, state: usize, forbidden: &[Pair]) -> Matching {
        let is_free = |&row: &usize| {
            !matching.is_used[row]
                && !self.rows[row].cells.is_empty()
                && !forbidden.contains(&(state, row))
        };
        let mut rows: Vec<_> = (0..self.rows.len()).filter(is_free).collect();
        rows.sort_by_cached_key(|&row| {
            (self.unlike(&matching, (state, row)), self.rows[row].label != "0")
        });
        let mut work = rows.len() * self.table[state].len();
        let tried = rows.into_iter().take(LOOK_ALIKES).map(|row| {
            let extended = self.follow(matching.clone(), (state, row), forbidden);
            let new = &extended.pairs[matching.pairs.len()..];
            let cells: usize = new.iter().map(|&(state, _)| self.table[state].len()).sum();
            let wrong: usize = new.iter().map(|&pair| self.unlike(&extended, pair)).sum();
            work += cells + self.table.len();
            (3 * wrong as i64 - cells as i64, extended)
        });
        let best = tried.min_by_key(|(misfit, _)| *misfit);
        self.work += work;
        best.map_or(matching, |(_, extended)| extended)
    }

    /// Takes first the transitions whose targets look most like their states.
    fn follow(&self, mut matching: Matching, seed: Pair, forbidden: &[Pair]) -> Matching {
        let mut pending = BinaryHeap::from([Reverse((0, 0, seed))]);
        while let Some(Reverse((.., pair @ (state, row)))) = pending.pop() {
            if matching.row_of[state].is_some()
                || matching.is_used[row]
                || forbidden.contains(&pair)
            {
                continue;
            }
            // A transition to a row that is nothing like the state is more likely the slip itself.
            let cells = self.table[state].len().max(self.rows[row].cells.len());
            if pair != seed
                && !self.rows[row].cells.is_empty()
                && self.unlike(&matching, pair) >= cells
            {
                continue;
            }
            (matching.row_of[state], matching.is_used[row]) = (Some(row), true);
            matching.pairs.push(pair);
            for (symbol, actions) in &self.table[state] {
                let written =
                    self.rows[row].cells.get(symbol).and_then(|cell| cell.entries.first());
                if let (Action::Shift(target), Some(&Entry::To(next))) = (actions[0], written) {
                    let pair = (target.index(), next);
                    if matching.row_of[pair.0].is_none() {
                        pending.push(Reverse((
                            self.unlike(&matching, pair),
                            matching.pairs.len(),
                            pair,
                        )));
                    }
                }
            }
        }
        matching
    }

    /// How many cells differ. Where a target has no row yet, any will do.
    fn unlike(&self, matching: &Matching, (state, row): Pair) -> usize {
        let is_like = |(action, entry): (&Action, &Entry)| match (matching.entry(*action), entry) {
            (Entry::To(usize::MAX), Entry::To(_)) => true,
            (expected, _) => expected == *entry,
        };
        self.differences(state, row, |actions, entries| {
            actions.len() == entries.len() && actions.iter().zip(entries).all(is_like)
        })
    }

    fn differences(
        &self,
        state: usize,
        row: usize,
        agree: impl Fn(&[Action], &[Entry]) -> bool,
    ) -> usize {
        let (right, written) = (&self.table[state], &self.rows[row].cells);
        let wrong = right.iter().filter(|(symbol, actions)| {
            !written.get(symbol).is_some_and(|cell| agree(actions, &cell.entries))
        });
        wrong.count() + written.keys().filter(|symbol| !right.contains_key(symbol)).count()
    }
}
