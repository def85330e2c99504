//! Decides which of a student's rows is which state.
//!
//! It follows the transitions from the start state. One wrong transition would send that astray,
//! so it also tries without each transition that it followed, and keeps what leaves the fewest
//! mistakes. A state that no transition then reaches takes the row that looks most like it.

use std::collections::{BTreeMap, VecDeque};

use super::answer::{Answer, Entry, Row};
use crate::lr::{Action, Automaton, StateId, Symbol};

/// How many cells the search for a better matching may look at.
const BUDGET: usize = 30_000_000;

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

#[derive(Debug)]
pub(super) struct Matching {
    pub row_of: Vec<Option<usize>>,
    pub is_used: Vec<bool>,
    /// The cells whose transitions paired a state with its row.
    followed: Vec<(usize, Symbol)>,
    mistakes: usize,
}

struct Matcher<'a> {
    table: Vec<Cells>,
    rows: &'a [Row],
    /// Whether any transition leads to each row. None leads to the start state.
    is_target: Vec<bool>,
    work: usize,
}

impl Matching {
    pub fn best(automaton: &Automaton, answer: &Answer) -> Self {
        let mut is_target = vec![false; answer.rows.len()];
        for entry in
            answer.rows.iter().flat_map(|row| row.cells.values()).flat_map(|cell| &cell.entries)
        {
            if let Entry::To(row) = entry {
                is_target[*row] = true;
            }
        }
        let mut matcher = Matcher {
            table: automaton.states().map(|state| cells(automaton, state)).collect(),
            rows: &answer.rows,
            is_target,
            work: 0,
        };
        let (mut best, mut distrusted) = (matcher.follow(&[]), Vec::new());
        while best.mistakes > 0 {
            let without = |cell: &(usize, Symbol)| {
                (matcher.work < BUDGET)
                    .then(|| (matcher.follow(&[&distrusted[..], &[*cell]].concat()), *cell))
            };
            let tried = best
                .followed
                .iter()
                .map_while(without)
                .min_by_key(|(matching, _)| matching.mistakes);
            let Some((better, cell)) =
                tried.filter(|(matching, _)| matching.mistakes < best.mistakes)
            else {
                break;
            };
            best = better;
            distrusted.push(cell);
        }
        best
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
    fn follow(&mut self, distrusted: &[(usize, Symbol)]) -> Matching {
        let mut matching = Matching {
            row_of: vec![None; self.table.len()],
            is_used: vec![false; self.rows.len()],
            followed: Vec::new(),
            mistakes: 0,
        };
        for seed in 0..self.table.len() {
            let mut pending = VecDeque::new();
            pending.extend(
                matching.row_of[seed]
                    .is_none()
                    .then(|| self.likeliest_row(seed, &matching))
                    .flatten()
                    .map(|row| (seed, row, None)),
            );
            while let Some((state, row, cell)) = pending.pop_front() {
                if matching.row_of[state].is_some() || matching.is_used[row] {
                    continue;
                }
                (matching.row_of[state], matching.is_used[row]) = (Some(row), true);
                matching.followed.extend(cell);
                for (&symbol, actions) in self.table[state]
                    .iter()
                    .filter(|&(&symbol, _)| !distrusted.contains(&(row, symbol)))
                {
                    if let (Action::Shift(target), Some(&Entry::To(next))) = (
                        actions[0],
                        self.rows[row].cells.get(&symbol).and_then(|cell| cell.entries.first()),
                    ) {
                        pending.push_back((target.index(), next, Some((row, symbol))));
                    }
                }
            }
        }
        let of_state = |(state, row): (usize, &Option<usize>)| {
            row.map_or(self.table[state].len().max(1), |row| {
                self.differences(state, row, |actions, entries| matching.agree(actions, entries))
            })
        };
        let unused = self
            .rows
            .iter()
            .zip(&matching.is_used)
            .filter(|(_, is_used)| !**is_used)
            .map(|(row, _)| row.cells.len());
        let mistakes = matching.row_of.iter().enumerate().map(of_state).chain(unused).sum();
        self.work += self.table.iter().map(Cells::len).sum::<usize>() + self.rows.len();
        Matching { mistakes, ..matching }
    }

    /// The free row with the fewest cells unlike the state's.
    fn likeliest_row(&mut self, state: usize, matching: &Matching) -> Option<usize> {
        if self.work > 2 * BUDGET {
            return None;
        }
        self.work += self.rows.len() * self.table[state].len().max(1);
        // Where a target has no row yet, any will do.
        let is_like = |action: &Action, entry: &Entry| match (matching.entry(*action), entry) {
            (Entry::To(usize::MAX), Entry::To(_)) => true,
            (expected, _) => expected == *entry,
        };
        let are_alike = |actions: &[Action], entries: &[Entry]| {
            actions.len() == entries.len()
                && actions.iter().zip(entries).all(|(action, entry)| is_like(action, entry))
        };
        let free = (0..self.rows.len())
            .filter(|&row| !matching.is_used[row] && !self.rows[row].cells.is_empty());
        // Nothing leads to the start state, and that outweighs a slip in its row.
        let rank = |row: usize| {
            self.differences(state, row, are_alike)
                + 3 * usize::from(state == 0 && self.is_target[row] && self.rows[row].label != "0")
        };
        free.min_by_key(|&row| (rank(row), self.is_target[row]))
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
