//! LALR(1) lookaheads from the LR(0) automaton, by the method of DeRemer and Pennello, "Efficient
//! Computation of LALR(1) Look-Ahead Sets" (1982). The names here are the paper's.
//!
//! The textbook defines LALR(1) by merging the LR(1) states that have the same core (section
//! 4.7.4). This finds the same lookaheads, and builds no LR(1) state.
//!
//! SLR asks what can follow A anywhere. This asks what can follow the nonterminal transition
//! (p, A), which is an A that began in state p:
//!
//! ```text
//! Read(p, A)    = DR(p, A)   ∪ ⋃ { Read(r, C)    | (p, A) reads (r, C) }
//! Follow(p, A)  = Read(p, A) ∪ ⋃ { Follow(p', B) | (p, A) includes (p', B) }
//! LA(q, A → ω)  =              ⋃ { Follow(p, A)  | (q, A → ω) lookback (p, A) }
//! ```
//!
//! Take `S → L = R | R`, `L → * R | id` and `R → L`, and the state q = {`S → L • = R`, `R → L •`},
//! which L leads to from state 0 alone. So (q, R → L) looks back only to (0, R). That reads nothing,
//! and includes only (0, S), which `$` follows. So LA(q, R → L) = {$}. SLR also reduces there under
//! `=`, which is in FOLLOW(R), and has a conflict.

use super::{
    StateId,
    collection::Collection,
    nonterminal_transitions::{NonterminalTransitions, nonterminal_transitions},
};
use crate::grammar::{
    Grammar, Item, RuleId, TerminalSet,
    digraph::{Relation, digraph},
};

/// Gives each kernel item and each reduction of the LR(0) collection its LALR(1) lookahead.
pub(super) fn add_lookaheads(grammar: &Grammar, collection: &mut Collection) {
    let transitions = nonterminal_transitions(grammar, collection);
    let lalr = Lalr { grammar, collection, transitions: &transitions };
    let follow = lalr.follow();
    let la = lalr.la(&follow);

    for (id, lookaheads) in collection.ids().zip(la) {
        let state = &mut collection.states[id.index()];
        for (rule, lookahead) in &mut state.reductions {
            let item = grammar.complete_item(*rule);
            match state.kernel.iter().position(|&own| own == item) {
                Some(index) => lookahead.clone_from(&lookaheads[index]),
                // `A → •` is in no kernel. It looks back only to (q, A), from its own state q.
                None => lookahead.clone_from(&follow[transitions.number(id, grammar[*rule].lhs)]),
            }
        }
        state.lookaheads = lookaheads;
    }
}

struct Lalr<'a> {
    grammar: &'a Grammar,
    collection: &'a Collection,
    transitions: &'a NonterminalTransitions,
}

impl Lalr<'_> {
    /// DR(p, A), the *direct reads*, is the terminals that the state r = GOTO(p, A) shifts.
    ///
    /// That depends only on r, and so do `reads` and Read. There are far fewer states than
    /// transitions, so these three are kept for each state r, and serve every transition into it.
    fn direct_reads(&self) -> Vec<TerminalSet> {
        self.collection.states.iter().map(|state| state.shifted_terminals(self.grammar)).collect()
    }

    /// (p, A) *reads* (r, C) if A leads from p to r, and C is nullable.
    /// So whatever is read after that C can also come right after A.
    ///
    /// Between states, it relates r to GOTO(r, C).
    fn reads(&self) -> Relation {
        let mut reads = vec![Vec::new(); self.collection.states.len()];
        for state in self.collection.ids() {
            for &(nonterminal, target) in self.collection[state].gotos(self.grammar) {
                if self.grammar.is_nullable(nonterminal) {
                    reads[state.index()].push(target.index());
                }
            }
        }
        reads
    }

    /// Read(p, A) is the terminals that can be shifted after A, before any rule that has this A in
    /// it is reduced. It is returned for each transition.
    fn read(&self) -> Vec<TerminalSet> {
        let of_target = digraph(&self.reads(), self.direct_reads());
        let mut read = Vec::with_capacity(self.transitions.all.len());
        for state in &self.collection.states {
            for &(_, target) in state.gotos(self.grammar) {
                read.push(of_target[target.index()].clone());
            }
        }
        // The paper's rule 0 ends in the end marker, which is then read as any terminal is.
        let whole_input = self.transitions.number(StateId::START, self.grammar.start());
        read[whole_input].insert(self.grammar.end());
        read
    }

    /// (p, A) *includes* (p', B) if B → β A γ, γ is nullable, and β leads from p' to p.
    /// So whatever follows B there also follows A here.
    fn includes(&self) -> Relation {
        let grammar = self.grammar;
        let mut includes = vec![Vec::new(); self.transitions.all.len()];
        for (outer_number, outer) in self.transitions.all.iter().enumerate() {
            for &rule in grammar.rules_of(outer.nonterminal) {
                let rhs = &grammar[rule].rhs;
                // Unless the rule ends in a nonterminal there is no such A, and no need to walk it.
                if rhs.last().is_none_or(|&last| grammar.is_terminal(last)) {
                    continue;
                }
                let path = self.collection.path(outer.from, rhs);
                for (dot, (&symbol, state)) in rhs.iter().zip(path).enumerate() {
                    if !grammar.is_terminal(symbol)
                        && grammar.sets.rest_is_nullable(grammar.item(rule, dot + 1))
                    {
                        includes[self.transitions.number(state, symbol)].push(outer_number);
                    }
                }
            }
        }
        includes
    }

    /// Follow(p, A) is the terminals that can come right after an A that began in state p.
    fn follow(&self) -> Vec<TerminalSet> {
        digraph(&self.includes(), self.read())
    }

    /// (q, A → ω) *lookback* (p, A) if ω leads from p to q.
    /// So reducing by A → ω in q can uncover p, and go on by (p, A).
    ///
    /// The paper needs this only for complete items. We show a lookahead beside every item, so
    /// (q, A → α • β) looks back to (p, A) too, if α leads from p to q. The relation is large, so it
    /// is not stored: `visit` is called with each q, kernel item and number of (p, A).
    fn lookback(&self, mut visit: impl FnMut(StateId, Item, usize)) {
        let grammar = self.grammar;
        // The transitions of p, by symbol. Most rules are one keyword, and then need no search.
        let mut from_p = vec![None; grammar.symbol_count()];
        for p in self.collection.ids() {
            let transitions = &self.collection[p].transitions;
            transitions.iter().for_each(|&(symbol, target)| from_p[symbol.index()] = Some(target));
            for &(nonterminal, _) in self.collection[p].gotos(grammar) {
                let number = self.transitions.number(p, nonterminal);
                for &rule in grammar.rules_of(nonterminal) {
                    let mut item = grammar.item(rule, 0);
                    let mut next = grammar.after_dot(item).and_then(|first| from_p[first.index()]);
                    while let Some(q) = next {
                        item = item.advanced();
                        visit(q, item, number);
                        next = grammar
                            .after_dot(item)
                            .and_then(|symbol| self.collection[q].goto(symbol));
                    }
                }
            }
            transitions.iter().for_each(|&(symbol, _)| from_p[symbol.index()] = None);
        }
    }

    /// LA(q, item) is the union of Follow over the transitions that the item looks back to.
    /// It is returned for each state, and each item of its kernel.
    fn la(&self, follow: &[TerminalSet]) -> Vec<Vec<TerminalSet>> {
        let grammar = self.grammar;
        let empty = grammar.terminal_set([]);
        let states = self.collection.states.iter();
        let mut la: Vec<_> = states.map(|state| vec![empty.clone(); state.kernel.len()]).collect();
        self.lookback(|state, item, transition| {
            let index = self.collection[state].kernel_index(item);
            la[state.index()][index].union_with(&follow[transition]);
        });
        // No transition is on S', so the items of rule 0 look back to none. Only `$` follows them.
        for (dot, state) in self.collection.path(StateId::START, &[grammar.start()]).enumerate() {
            let index = self.collection[state].kernel_index(grammar.item(RuleId::START, dot));
            la[state.index()][index].insert(grammar.end());
        }
        la
    }
}
