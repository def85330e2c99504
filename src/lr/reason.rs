//! Why a cell of the table has an action.

use std::collections::VecDeque;

use super::{Action, Automaton, Method};
use crate::grammar::{Grammar, Item, RuleId, Symbol};

/// Why a method reduces by A → α under a terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LookaheadReason {
    /// LR(0) reduces under every terminal.
    NoLookahead,
    /// SLR: the terminal is in FOLLOW(A).
    InFollow(Cause),
    /// LALR(1) and LR(1): the terminal can follow A in this state.
    FollowsInState(Cause),
}

/// What puts a terminal after A.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The terminal is `$`, and A can end the input.
    EndOfInput,
    /// `B → β A • γ`, where γ can begin with the terminal.
    Directly(Item),
    /// `B → β C • γ`, where γ can begin with the terminal, and `outer`, which is C, can end in A.
    Through { item: Item, outer: Symbol },
    /// No such item is known.
    Unknown,
}

impl Automaton<'_> {
    /// The items that call for `action`, in any state that has it.
    pub(crate) fn items_behind(&self, action: Action) -> Vec<Item> {
        match action {
            Action::Shift(target) => {
                self.state(target).kernel.iter().map(|item| item.moved_back(1)).collect()
            }
            Action::Accept => vec![self.grammar.complete_item(RuleId::START)],
            Action::Reduce(rule) => vec![self.grammar.complete_item(rule)],
        }
    }

    /// Why a state reduces by `rule` under `terminal`. `witness` is an item that puts the terminal
    /// there, if an example gave one. SLR needs none, since its reason is the same in every state.
    pub(crate) fn lookahead_reason(
        &self,
        rule: RuleId,
        terminal: Symbol,
        witness: Option<Item>,
    ) -> LookaheadReason {
        let grammar = self.grammar;
        let lhs = grammar[rule].lhs;
        let cause = |witness: Option<Item>| {
            if terminal == grammar.end() {
                return Cause::EndOfInput;
            }
            let Some(item) = witness else { return Cause::Unknown };
            match grammar.before_dot(item) {
                Some(outer) if outer != lhs => Cause::Through { item, outer },
                _ => Cause::Directly(item),
            }
        };
        match self.method {
            Method::Lr0 => LookaheadReason::NoLookahead,
            Method::Slr => LookaheadReason::InFollow(cause(follow_witness(grammar, lhs, terminal))),
            Method::Lalr | Method::Lr1 => LookaheadReason::FollowsInState(cause(witness)),
        }
    }
}

/// An item `B → β C • γ` that puts `terminal` in FOLLOW(`nonterminal`): γ can begin with the one,
/// and C is, or can end in, the other. It searches outwards, breadth first, to find the nearest.
fn follow_witness(grammar: &Grammar, nonterminal: Symbol, terminal: Symbol) -> Option<Item> {
    let mut items_after = vec![Vec::new(); grammar.symbol_count()];
    for item in grammar.items() {
        if let Some(symbol) = grammar.after_dot(item) {
            items_after[symbol.index()].push(item.advanced());
        }
    }
    let mut pending = VecDeque::from([nonterminal]);
    while let Some(symbol) = pending.pop_front() {
        // Taking the items leaves none for a second visit.
        for item in std::mem::take(&mut items_after[symbol.index()]) {
            if grammar.sets.first_of_rest(item).contains(terminal) {
                return Some(item);
            }
            if grammar.sets.rest_is_nullable(item) {
                pending.push_back(grammar.lhs_of(item));
            }
        }
    }
    None
}
