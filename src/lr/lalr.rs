//! LALR(1) lookaheads from the LR(0) automaton, by the method of DeRemer and Pennello (1982).

use super::{Automaton, StateId};
use crate::grammar::{Item, RuleId, Symbol, TerminalSet, digraph};

/// Numbers the transitions on nonterminals. They are the last of each state's transitions.
pub(super) struct Gotos {
    pub all: Vec<(StateId, Symbol)>,
    /// Where each state's gotos start in `all`, and where the last one's end.
    starts: Vec<usize>,
}

impl Gotos {
    pub fn of(automaton: &Automaton) -> Self {
        let (mut all, mut starts) = (Vec::new(), vec![0]);
        for state in automaton.states() {
            let transitions = &automaton[state].transitions;
            let shifts =
                transitions.partition_point(|&(symbol, _)| automaton.grammar.is_terminal(symbol));
            all.extend(transitions[shifts..].iter().map(|&(symbol, _)| (state, symbol)));
            starts.push(all.len());
        }
        Self { all, starts }
    }

    pub fn from(&self, state: StateId) -> std::ops::Range<usize> {
        self.starts[state.index()]..self.starts[state.index() + 1]
    }

    /// The number of a goto that exists.
    pub fn find(&self, state: StateId, nonterminal: Symbol) -> usize {
        self.starts[state.index()]
            + self.all[self.from(state)].partition_point(|&(_, symbol)| symbol < nonterminal)
    }
}

pub(super) fn add_lookaheads(automaton: &mut Automaton) {
    let (grammar, gotos) = (automaton.grammar, Gotos::of(automaton));
    let follows = follows(automaton, &gotos);

    // Each item of `A` that was started in a state takes what follows the goto on `A` from there.
    let empty = TerminalSet::empty(grammar);
    let mut lookaheads: Vec<Vec<TerminalSet>> =
        automaton.states.iter().map(|state| vec![empty.clone(); state.kernel.len()]).collect();
    let mut give = |start: StateId, rule: RuleId, follow: &TerminalSet| {
        for (dot, state) in automaton
            .path(start, &grammar[rule].rhs)
            .enumerate()
            .skip(usize::from(rule != RuleId(0)))
        {
            lookaheads[state.index()][automaton.kernel_index(state, grammar.item(rule, dot))]
                .union_with(follow);
        }
    };
    give(StateId(0), RuleId(0), &TerminalSet::of(grammar, [grammar.end()]));
    for (&(start, nonterminal), follow) in gotos.all.iter().zip(&follows) {
        grammar.rules_of(nonterminal).iter().for_each(|&rule| give(start, rule, follow));
    }

    for ((id, state), lookaheads) in automaton.states.iter_mut().enumerate().zip(lookaheads) {
        for (rule, lookahead) in &mut state.reductions {
            let complete = grammar.item(*rule, grammar[*rule].rhs.len());
            lookahead.clone_from(match state.kernel.iter().position(|&item| item == complete) {
                Some(index) => &lookaheads[index],
                None => &follows[gotos.find(StateId::new(id), grammar[*rule].lhs)],
            });
        }
        state.lookaheads = lookaheads;
    }
}

/// The terminals that can follow each goto.
fn follows(automaton: &Automaton, gotos: &Gotos) -> Vec<TerminalSet> {
    let (grammar, sets) = (automaton.grammar, &automaton.grammar.sets);
    // What the target state shifts, at once or after nullable symbols. It depends only on that
    // state, so it is worked out for each state and not for each goto.
    let shifted = |state| {
        automaton[state]
            .transitions
            .iter()
            .map(|&(symbol, _)| symbol)
            .take_while(|&symbol| grammar.is_terminal(symbol))
    };
    let mut read: Vec<_> =
        automaton.states().map(|state| TerminalSet::of(grammar, shifted(state))).collect();
    let past_nullable = |state: StateId| {
        automaton[state]
            .transitions
            .iter()
            .filter(|&&(symbol, _)| sets.is_nullable(symbol))
            .map(|&(_, target)| target.index())
            .collect()
    };
    digraph::close(&mut read, &automaton.states().map(past_nullable).collect::<Vec<_>>());
    let target =
        |&(state, symbol): &(StateId, Symbol)| automaton.goto(state, symbol).unwrap_or_default();
    let mut follows: Vec<_> =
        gotos.all.iter().map(|goto| read[target(goto).index()].clone()).collect();
    follows[gotos.find(StateId(0), grammar.start())].insert(grammar.end());

    // A goto on a symbol that can end a rule includes the goto on that rule's left side.
    let mut includes = vec![Vec::new(); gotos.all.len()];
    for (goto, &(start, nonterminal)) in gotos.all.iter().enumerate() {
        for &rule in grammar.rules_of(nonterminal) {
            let rhs = &grammar[rule].rhs;
            if rhs.last().is_none_or(|&last| grammar.is_terminal(last)) {
                continue;
            }
            for (dot, (&symbol, state)) in rhs.iter().zip(automaton.path(start, rhs)).enumerate() {
                if !grammar.is_terminal(symbol)
                    && sets.rest_is_nullable(grammar.item(rule, dot + 1))
                {
                    includes[gotos.find(state, symbol)].push(goto);
                }
            }
        }
    }
    digraph::close(&mut follows, &includes);
    follows
}

impl Automaton<'_> {
    /// The place of an item that is in the kernel of `state`.
    pub(super) fn kernel_index(&self, state: StateId, item: Item) -> usize {
        self[state]
            .kernel
            .iter()
            .position(|&own| own == item)
            .expect("a transition carries its items into the kernel")
    }
}
