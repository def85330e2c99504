//! The table that any grammar is parsed by. A row is read off the automaton when a text first needs
//! it: the table of an SQL dialect has a hundred million cells, and a file visits few of its rows.

use std::sync::OnceLock;

use crate::{
    grammar::{Grammar, RuleId, Symbol},
    lr::{Action, Automaton, StateId},
};

/// What to do where precedence leaves a cell with several actions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AtConflict {
    /// As Bison does: shift, or else reduce by the earliest rule.
    TakeFirst,
    FollowAll,
    /// Follow also the reductions that lost to a tighter operator by ANTLR's order of alternatives.
    /// ANTLR ends an expression early where nothing else works, as at the `AND` of `BETWEEN a OR b AND c`.
    FollowOutranked,
}

#[derive(Debug)]
pub(crate) struct Table<'a> {
    pub automaton: Automaton<'a>,
    at_conflict: AtConflict,
    rows: Vec<OnceLock<Row>>,
}

#[derive(Debug)]
struct Row {
    /// For each terminal, the index of its cell among `cells`.
    by_terminal: Box<[u32]>,
    /// The first is empty. Neighbours that are equal share one.
    cells: Vec<Box<[Action]>>,
}

impl<'a> Table<'a> {
    pub fn new(automaton: &Automaton<'a>, at_conflict: AtConflict) -> Self {
        Self {
            automaton: automaton.clone(),
            at_conflict,
            rows: automaton.states().map(|_| OnceLock::new()).collect(),
        }
    }

    pub fn grammar(&self) -> &'a Grammar {
        self.automaton.grammar()
    }

    /// The shift first, and then the reductions in the order of the rules.
    #[inline]
    pub fn actions(&self, state: StateId, terminal: Symbol) -> &[Action] {
        let row = self.rows[state.index()].get_or_init(|| self.row(state));
        &row.cells[row.by_terminal[terminal.index()] as usize]
    }

    /// Where the parser goes from `state`, once it has reduced by `rule`.
    #[inline]
    pub fn goto(&self, state: StateId, rule: RuleId) -> StateId {
        let target = self.automaton.goto(state, self.grammar()[rule].lhs());
        target.expect("the state that began a rule has a goto on its left side")
    }

    #[cold]
    fn row(&self, state: StateId) -> Row {
        let mut by_terminal = vec![0; self.grammar().terminal_count()].into_boxed_slice();
        let mut cells: Vec<Box<[Action]>> = vec![Box::default()];
        let keeps_outranked = self.at_conflict == AtConflict::FollowOutranked;
        let row = self.automaton.row_for_parsing(state, keeps_outranked);
        for cell in row.chunk_by(|(a, _), (b, _)| a == b) {
            let kept = if self.at_conflict == AtConflict::TakeFirst { &cell[..1] } else { cell };
            let actions = || kept.iter().map(|&(_, action)| action);
            if !actions().eq(cells[cells.len() - 1].iter().copied()) {
                cells.push(actions().collect());
            }
            by_terminal[cell[0].0.index()] = cells.len() as u32 - 1;
        }
        Row { by_terminal, cells }
    }
}
