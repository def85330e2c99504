//! Compares each row with the state that it was matched to, cell by cell.

use std::collections::BTreeSet;

use super::{
    answer::{Answer, Row},
    entry::Entry,
    matching::{Matching, right_cells},
    mistake::{Mistake, Reason, WrongCell},
};
use crate::{
    grammar::Symbol,
    lr::{Action, Automaton, Method, StateId, table::Resolution},
};

#[derive(Debug, Default)]
pub(super) struct Marks {
    pub mistakes: Vec<Mistake>,
    /// The cells that should have an entry, and how many of those are right.
    pub entries: usize,
    pub right_entries: usize,
    /// The student's number for each state.
    pub labels: Vec<Option<u32>>,
}

pub(super) fn mark(automaton: &Automaton, answer: &Answer, matching: &Matching) -> Marks {
    let mut marker = Marker { automaton, matching, marks: Marks::default() };
    for state in automaton.states() {
        let row = matching.row_of[state.index()].map(|row| &answer.rows[row]);
        marker.mark_state(state, row);
    }
    for (row, &is_used) in answer.rows.iter().zip(&matching.is_used) {
        marker.mark_extras(row, is_used);
    }
    marker.marks
}

struct Marker<'a> {
    automaton: &'a Automaton<'a>,
    matching: &'a Matching,
    marks: Marks,
}

impl Marker<'_> {
    fn mark_state(&mut self, state: StateId, row: Option<&Row>) {
        let right = right_cells(self.automaton, state);
        self.marks.entries += right.len();
        self.marks.labels.push(row.map(|row| row.label));
        let Some(row) = row else {
            self.marks.mistakes.push(Mistake::MissingRow { state });
            return;
        };
        let symbols: BTreeSet<Symbol> = right.keys().chain(row.cells.keys()).copied().collect();
        for symbol in symbols {
            let expected = right.get(&symbol).map_or(&[][..], Vec::as_slice);
            let written = row.cells.get(&symbol);
            let entries = written.map_or(&[][..], |cell| &cell.entries);
            if self.matching.agree(expected, entries) {
                self.marks.right_entries += 1;
                continue;
            }
            let reasons = self.reasons(state, symbol, expected, entries);
            self.marks.mistakes.push(Mistake::Cell(WrongCell {
                label: row.label,
                symbol,
                found: written.map(|cell| cell.text.clone()),
                expected: expected.to_vec(),
                reasons,
            }));
        }
    }

    fn mark_extras(&mut self, row: &Row, is_used: bool) {
        let label = row.label;
        if !is_used && !row.cells.is_empty() {
            self.marks.mistakes.push(Mistake::ExtraRow { label });
        }
        for stray in &row.strays {
            let title = stray.title.clone();
            let found = stray.text.clone();
            self.marks.mistakes.push(Mistake::UnknownColumn { label, title, found });
        }
    }

    /// What the cell lacks, and then what it should not have.
    fn reasons(
        &self,
        state: StateId,
        symbol: Symbol,
        expected: &[Action],
        entries: &[Entry],
    ) -> Vec<Reason> {
        let mut reasons = Vec::new();
        for &action in expected {
            if !entries.contains(&self.matching.entry(action)) {
                reasons.push(Reason::Lacks(action));
            }
        }
        for &entry in entries {
            if expected.iter().all(|&action| self.matching.entry(action) != entry) {
                reasons.extend(self.why_not(state, symbol, entry));
            }
        }
        reasons
    }

    /// Why the right cell does not have `entry`. Nothing if only its target is wrong.
    fn why_not(&self, state: StateId, symbol: Symbol, entry: Entry) -> Option<Reason> {
        let automaton = self.automaton;
        if let Some(resolution) = self.resolution_against(state, symbol, entry) {
            return Some(Reason::LosesByPrecedence(resolution));
        }
        let is_complete =
            |rule| automaton.state(state).reductions.iter().any(|&(own, _)| own == rule);
        Some(match entry {
            Entry::Unreadable => Reason::Unreadable,
            Entry::To(_) if automaton.goto(state, symbol).is_some() => return None,
            Entry::To(_) => Reason::NoTransition,
            Entry::Accept => Reason::CannotAccept,
            Entry::Reduce(rule) if is_complete(rule) => {
                let lhs = automaton.grammar[rule].lhs;
                match automaton.method {
                    Method::Lr0 | Method::Slr => Reason::NotInFollow { lhs },
                    Method::Lalr | Method::Lr1 => Reason::NotALookahead { lhs },
                }
            }
            Entry::Reduce(rule) => Reason::NotComplete { rule },
        })
    }

    /// How precedence took `entry` out of the cell, if it did.
    fn resolution_against(
        &self,
        state: StateId,
        symbol: Symbol,
        entry: Entry,
    ) -> Option<Resolution> {
        if !self.automaton.grammar.is_terminal(symbol) {
            return None;
        }
        let cell = self.automaton.cell(state, symbol);
        let still_shifts = matches!(cell.actions.first(), Some(Action::Shift(_)));
        let (_, resolution) = match entry {
            Entry::Reduce(written) => cell.resolutions.iter().find(|(rule, _)| *rule == written)?,
            Entry::To(_) if !still_shifts => cell.resolutions.first()?,
            _ => return None,
        };
        Some(*resolution)
    }
}
