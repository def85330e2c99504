//! The ACTION and GOTO table, read off the automaton (the textbook, section 4.6.4).
//!
//! ACTION\[i, a\] has
//!
//! - "shift j", if GOTO(i, a) = j;
//! - "reduce by A → α", if state i has `A → α •` and reduces it under a;
//! - "accept", if that rule is `S' → S`.
//!
//! Precedence then resolves a shift against a reduction, as Yacc and Bison do (section 4.9.2). With
//! `%left +` and then `%left *`, the state of `E → E + E •` reduces under `+` and shifts `*`.
//!
//! No table is stored. A cell or a row is worked out when it is asked for.

use std::{cmp::Ordering, fmt};

use super::{Automaton, StateId};
use crate::grammar::{Associativity, Precedence, RuleId, Symbol, TerminalSet};

/// An entry of the ACTION table. It displays as `s5`, `acc` or `r2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Action {
    /// Read the next terminal, and push this state.
    Shift(StateId),
    /// The input is a sentence.
    Accept,
    /// Pop the rule's right side, and push the GOTO of its left side.
    Reduce(RuleId),
}

impl Action {
    pub(crate) fn reducing(rule: RuleId) -> Self {
        if rule == RuleId::START { Self::Accept } else { Self::Reduce(rule) }
    }

    pub(crate) fn is_reduce(self) -> bool {
        matches!(self, Self::Reduce(_))
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Shift(state) => write!(f, "s{state}"),
            Self::Accept => f.write_str("acc"),
            Self::Reduce(rule) => write!(f, "r{rule}"),
        }
    }
}

/// `s5/r2`
pub(crate) fn spell_actions(actions: &[Action]) -> String {
    actions.iter().map(Action::to_string).collect::<Vec<_>>().join("/")
}

/// How precedence settled a shift against one reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Resolution {
    /// `a + b • * c` shifts.
    TokenBindsTighter,
    /// `a * b • + c` reduces.
    RuleBindsTighter,
    /// `a - b • - c` reduces, with `%left`.
    Left,
    /// `a ^ b • ^ c` shifts, with `%right`.
    Right,
    /// `a < b • < c` is an error, with `%nonassoc`.
    Neither,
}

impl Resolution {
    fn between(of_rule: Precedence, of_token: Precedence) -> Option<Self> {
        match (of_token.level.cmp(&of_rule.level), of_token.associativity) {
            (Ordering::Greater, _) => Some(Self::TokenBindsTighter),
            (Ordering::Less, _) => Some(Self::RuleBindsTighter),
            (Ordering::Equal, Associativity::Left) => Some(Self::Left),
            (Ordering::Equal, Associativity::Right) => Some(Self::Right),
            (Ordering::Equal, Associativity::None) => Some(Self::Neither),
            (Ordering::Equal, Associativity::Unspecified) => None,
        }
    }

    fn shifts(self) -> bool {
        matches!(self, Self::TokenBindsTighter | Self::Right)
    }
}

/// A cell of ACTION, and how it came to be so.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    /// The shift first, then the reductions in the order of the rules.
    pub actions: Vec<Action>,
    pub resolutions: Vec<(RuleId, Resolution)>,
}

impl Cell {
    pub fn is_conflict(&self) -> bool {
        self.actions.len() > 1
    }
}

impl Automaton<'_> {
    /// ACTION\[`state`, `terminal`\], once precedence is applied: the shift first, and then the
    /// reductions in the order of the rules. None is a syntax error, and several are a conflict.
    /// A nonterminal has none.
    pub fn actions(&self, state: StateId, terminal: Symbol) -> Vec<Action> {
        if self.get(state).is_none() || !self.grammar.is_terminal(terminal) {
            return Vec::new();
        }
        self.cell(state, terminal).actions
    }

    /// The terminals under which `state` has any action.
    pub fn expected(&self, state: StateId) -> Vec<Symbol> {
        if self.get(state).is_none() {
            return Vec::new();
        }
        let mut terminals: Vec<_> = self.row(state).iter().map(|&(terminal, _)| terminal).collect();
        terminals.dedup();
        terminals
    }

    /// What the items allow, before precedence.
    pub(super) fn candidates(&self, state: StateId, terminal: Symbol) -> Vec<Action> {
        let mut actions = Vec::new();
        if let Some(target) = self.goto(state, terminal) {
            actions.push(Action::Shift(target));
        }
        for (rule, lookahead) in &self.state(state).reductions {
            if lookahead.contains(terminal) {
                actions.push(Action::reducing(*rule));
            }
        }
        actions
    }

    /// No input reaches a state that is cut off, so Bison counts no conflict there, and nor do we.
    pub(crate) fn cell(&self, state: StateId, terminal: Symbol) -> Cell {
        let mut cell = self.after_precedence(state, terminal);
        if cell.is_conflict() && self.is_cut_off(state) {
            cell.actions.truncate(1);
        }
        cell
    }

    /// Whether precedence has taken out every shift that leads to `state`.
    pub(crate) fn is_cut_off(&self, state: StateId) -> bool {
        let find = || {
            let mut cut_off = vec![true; self.len()];
            let mut pending = vec![StateId::START];
            while let Some(from) = pending.pop() {
                if !std::mem::replace(&mut cut_off[from.index()], false) {
                    continue;
                }
                let contested = self.contested(from);
                let is_kept = |&&(symbol, target): &&(Symbol, StateId)| {
                    !self.grammar.is_terminal(symbol)
                        || !contested.contains(symbol)
                        || self
                            .after_precedence(from, symbol)
                            .actions
                            .contains(&Action::Shift(target))
                };
                pending
                    .extend(self.state(from).transitions.iter().filter(is_kept).map(|&(_, to)| to));
            }
            cut_off
        };
        self.grammar.has_precedence() && self.cut_off.get_or_init(find)[state.index()]
    }

    /// Sets the shift against each reduction in turn, for as long as the shift survives.
    fn after_precedence(&self, state: StateId, terminal: Symbol) -> Cell {
        const SHIFT: usize = 0;
        let mut actions = self.candidates(state, terminal);
        let mut resolutions = Vec::new();
        let mut rival = 1;
        while rival < actions.len() && matches!(actions[SHIFT], Action::Shift(_)) {
            if let Action::Reduce(rule) = actions[rival]
                && let Some(resolution) = self.resolve(state, rule, terminal)
            {
                resolutions.push((rule, resolution));
                match resolution {
                    Resolution::TokenBindsTighter | Resolution::Right => {
                        actions.remove(rival);
                    }
                    Resolution::RuleBindsTighter | Resolution::Left => {
                        actions.remove(SHIFT);
                    }
                    Resolution::Neither => {
                        actions.remove(rival);
                        actions.remove(SHIFT);
                        // The cell is an error, unless other reductions conflict with each other.
                        if actions.len() == 1 {
                            actions.clear();
                        }
                    }
                }
            } else {
                rival += 1;
            }
        }
        Cell { actions, resolutions }
    }

    /// `None` if precedence does not decide between reducing by `rule` and shifting `terminal`.
    fn resolve(&self, state: StateId, rule: RuleId, terminal: Symbol) -> Option<Resolution> {
        match self.grammar[rule].rank {
            Some(rank) => self.resolve_by_order(state, rule, rank, terminal),
            None => Resolution::between(
                self.grammar[rule].precedence?,
                self.grammar.precedence(terminal)?,
            ),
        }
    }

    /// In ANTLR a token has the rank of the alternative that it goes on with. So the state of
    /// `e → e + e •` compares that rule with `e → e • * e`. Any other reason to shift is a conflict.
    fn resolve_by_order(
        &self,
        state: StateId,
        rule: RuleId,
        rank: Precedence,
        terminal: Symbol,
    ) -> Option<Resolution> {
        let grammar = self.grammar;
        let lhs = grammar[rule].lhs;
        let kernel = self.state(state).kernel.iter();
        let mut resolutions = kernel
            .filter(|&&item| grammar.sets.first_of_rest(item).contains(terminal))
            .map(|&item| {
                let is_operator = grammar.lhs_of(item) == lhs
                    && grammar.dot(item) == 1
                    && grammar.before_dot(item) == Some(lhs);
                Resolution::between(
                    rank,
                    grammar[grammar.rule_of(item)].rank.filter(|_| is_operator)?,
                )
            });
        let first = resolutions.next()??;
        resolutions
            .all(|other| other.is_some_and(|it| it.shifts() == first.shifts()))
            .then_some(first)
    }

    /// The terminals under which `state` has several candidates, whether or not precedence then
    /// settles them.
    pub(super) fn contested(&self, state: StateId) -> TerminalSet {
        let state = self.state(state);
        let mut contested = self.grammar.terminal_set([]);
        if state.reductions.is_empty() {
            return contested;
        }
        let mut taken = state.shifted_terminals(self.grammar);
        for (_, lookahead) in &state.reductions {
            for terminal in taken.intersection(lookahead) {
                contested.insert(terminal);
            }
            taken.union_with(lookahead);
        }
        contested
    }

    /// A row of ACTION: each action after precedence, ordered by terminal. It makes no [`Cell`] for
    /// the terminals with one candidate, which in a large table are nearly all.
    pub(crate) fn row(&self, state: StateId) -> Vec<(Symbol, Action)> {
        self.row_with(state, |terminal| self.cell(state, terminal).actions)
    }

    /// A row for a parser to run on. It may keep the reductions that lost by ANTLR's order.
    pub(crate) fn row_for_parsing(
        &self,
        state: StateId,
        keeps_outranked: bool,
    ) -> Vec<(Symbol, Action)> {
        self.row_with(state, |terminal| {
            let Cell { mut actions, resolutions } = self.after_precedence(state, terminal);
            let lost = resolutions.into_iter().filter(|(_, how)| keeps_outranked && how.shifts());
            actions.extend(lost.map(|(rule, _)| Action::Reduce(rule)));
            actions
        })
    }

    fn row_with(
        &self,
        state: StateId,
        settle: impl Fn(Symbol) -> Vec<Action>,
    ) -> Vec<(Symbol, Action)> {
        let shifts = self.state(state).shifts(self.grammar).iter();
        let mut row: Vec<_> =
            shifts.map(|&(terminal, target)| (terminal, Action::Shift(target))).collect();
        for (rule, lookahead) in &self.state(state).reductions {
            row.extend(lookahead.iter().map(|terminal| (terminal, Action::reducing(*rule))));
        }
        let contested = self.contested(state);
        if !contested.is_empty() {
            row.retain(|&(terminal, _)| !contested.contains(terminal));
        }
        for terminal in contested.iter() {
            row.extend(settle(terminal).into_iter().map(|action| (terminal, action)));
        }
        row.sort_by_key(|&(terminal, _)| terminal);
        row
    }

    /// A row of GOTO, ordered by nonterminal.
    pub(crate) fn gotos(&self, state: StateId) -> &[(Symbol, StateId)] {
        self.state(state).gotos(self.grammar)
    }
}
