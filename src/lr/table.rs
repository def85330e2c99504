//! The ACTION table, read off the automaton, with precedence applied as Bison applies it.

use std::{cmp::Ordering, fmt};

use super::{Automaton, StateId};
use crate::grammar::{Associativity, RuleId, Symbol, TerminalSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Action {
    Shift(StateId),
    Accept,
    Reduce(RuleId),
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Shift(state) => write!(f, "s{}", state.0),
            Self::Accept => f.write_str("acc"),
            Self::Reduce(rule) => write!(f, "r{}", rule.0),
        }
    }
}

/// How precedence settled a shift against one reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Resolution {
    TokenBindsTighter,
    RuleBindsTighter,
    Left,
    Right,
    /// `%nonassoc`: the cell is an error.
    Neither,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    /// The shift first, then the reductions in the order of the rules. A parser takes the first.
    pub actions: Vec<Action>,
    pub resolutions: Vec<(RuleId, Resolution)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counts {
    pub shift_reduce: usize,
    pub reduce_reduce: usize,
}

impl Counts {
    pub fn total(self) -> usize {
        self.shift_reduce + self.reduce_reduce
    }
}

/// `s5/r2`
pub(crate) fn spell(actions: &[Action]) -> String {
    actions.iter().map(Action::to_string).collect::<Vec<_>>().join("/")
}

impl Automaton<'_> {
    /// What the items allow, before precedence.
    pub fn candidates(&self, state: StateId, terminal: Symbol) -> impl Iterator<Item = Action> {
        let reductions = self[state]
            .reductions
            .iter()
            .filter(move |(_, lookahead)| lookahead.contains(terminal));
        self.goto(state, terminal)
            .map(Action::Shift)
            .into_iter()
            .chain(reductions.map(|&(rule, _)| Action::reducing(rule)))
    }

    pub fn cell(&self, state: StateId, terminal: Symbol) -> Cell {
        let mut cell =
            Cell { actions: self.candidates(state, terminal).collect(), resolutions: Vec::new() };
        let mut next = 1;
        while let (Some(Action::Shift(_)), Some(&action)) =
            (cell.actions.first(), cell.actions.get(next))
        {
            let resolved = if let Action::Reduce(rule) = action {
                Some(rule).zip(self.resolve(rule, terminal))
            } else {
                None
            };
            cell.resolutions.extend(resolved);
            match resolved.map(|(_, resolution)| resolution) {
                None => next += 1,
                Some(Resolution::TokenBindsTighter | Resolution::Right) => {
                    _ = cell.actions.remove(next)
                }
                Some(Resolution::RuleBindsTighter | Resolution::Left) => _ = cell.actions.remove(0),
                Some(Resolution::Neither) => {
                    cell.actions.remove(next);
                    // Any other reductions still conflict with each other.
                    cell.actions
                        .drain(..if cell.actions.len() > 2 { 1 } else { cell.actions.len() });
                }
            }
        }
        cell
    }

    fn resolve(&self, rule: RuleId, terminal: Symbol) -> Option<Resolution> {
        let (rule, token) = (self.grammar[rule].precedence?, self.grammar.precedence(terminal)?);
        match (token.level.cmp(&rule.level), token.associativity) {
            (Ordering::Greater, _) => Some(Resolution::TokenBindsTighter),
            (Ordering::Less, _) => Some(Resolution::RuleBindsTighter),
            (Ordering::Equal, Associativity::Left) => Some(Resolution::Left),
            (Ordering::Equal, Associativity::Right) => Some(Resolution::Right),
            (Ordering::Equal, Associativity::None) => Some(Resolution::Neither),
            (Ordering::Equal, Associativity::Unspecified) => None,
        }
    }

    /// The terminals under which `state` has several candidates.
    pub fn contested(&self, state: StateId) -> TerminalSet {
        let (grammar, state) = (self.grammar, &self[state]);
        let mut contested = TerminalSet::empty(grammar);
        if !state.reductions.is_empty() {
            let shifts = state
                .transitions
                .iter()
                .map(|&(symbol, _)| symbol)
                .take_while(|&symbol| grammar.is_terminal(symbol));
            let mut taken = TerminalSet::of(grammar, shifts);
            for (_, lookahead) in &state.reductions {
                taken.common(lookahead).for_each(|terminal| contested.insert(terminal));
                taken.union_with(lookahead);
            }
        }
        contested
    }

    /// Every cell with several candidates, whether or not precedence settles it.
    pub fn contested_cells(&self) -> impl Iterator<Item = (StateId, Symbol, Cell)> {
        self.states().flat_map(move |state| {
            let terminals: Vec<_> = self.contested(state).iter().collect();
            terminals.into_iter().map(move |terminal| (state, terminal, self.cell(state, terminal)))
        })
    }

    pub fn conflict_counts(&self) -> Counts {
        let mut counts = Counts::default();
        for (_, _, cell) in self.contested_cells() {
            let reductions =
                cell.actions.iter().filter(|action| matches!(action, Action::Reduce(_))).count();
            counts.shift_reduce += usize::from(reductions > 0 && reductions < cell.actions.len());
            counts.reduce_reduce += reductions.saturating_sub(1);
        }
        counts
    }

    /// Each action of `state` after precedence, ordered by terminal. It makes no cell for the
    /// terminals with one candidate, which in a large table are nearly all.
    pub fn row(&self, state: StateId) -> Vec<(Symbol, Action)> {
        let shifts = self[state]
            .transitions
            .iter()
            .take_while(|&&(symbol, _)| self.grammar.is_terminal(symbol));
        let mut row: Vec<_> =
            shifts.map(|&(terminal, target)| (terminal, Action::Shift(target))).collect();
        for (rule, lookahead) in &self[state].reductions {
            row.extend(lookahead.iter().map(|terminal| (terminal, Action::reducing(*rule))));
        }
        let contested = self.contested(state);
        row.retain(|&(terminal, _)| !contested.contains(terminal));
        for terminal in contested.iter() {
            row.extend(
                self.cell(state, terminal).actions.into_iter().map(|action| (terminal, action)),
            );
        }
        row.sort_by_key(|&(terminal, _)| terminal);
        row
    }

    pub fn gotos(&self, state: StateId) -> &[(Symbol, StateId)] {
        let transitions = &self[state].transitions;
        &transitions[transitions.partition_point(|&(symbol, _)| self.grammar.is_terminal(symbol))..]
    }
}

impl Action {
    fn reducing(rule: RuleId) -> Self {
        if rule == RuleId(0) { Self::Accept } else { Self::Reduce(rule) }
    }
}
