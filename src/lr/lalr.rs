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
    fast::TransitionRow,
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
        let mut row = TransitionRow::new(grammar, &self.collection.states);
        // A is one of the last symbols of its rule. Most rules, such as one of a keyword, have no A.
        let has_inner = |rule: &&RuleId| {
            grammar[**rule].rhs.last().is_some_and(|&last| !grammar.is_terminal(last))
        };
        let mut rules_of: Vec<Vec<RuleId>> = vec![Vec::new(); grammar.symbol_count()];
        for nonterminal in grammar.nonterminals() {
            rules_of[nonterminal.index()]
                .extend(grammar.rules_of(nonterminal).iter().filter(has_inner));
        }
        for (outer_number, outer) in self.transitions.all.iter().enumerate() {
            row.move_to(outer.from);
            for &rule in &rules_of[outer.nonterminal.index()] {
                let rhs = &grammar[rule].rhs;
                for (dot, (&symbol, state)) in rhs.iter().zip(row.path(rhs)).enumerate() {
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
    /// (q, A → α • β) looks back to (p, A) too, if α leads from p to q. This calls `visit` with each q,
    /// item and number of (p, A) where α is one symbol. The other items look back through those.
    fn lookback(&self, mut visit: impl FnMut(StateId, Item, usize)) {
        let grammar = self.grammar;
        let mut row = TransitionRow::new(grammar, &self.collection.states);
        for (number, transition) in self.transitions.all.iter().enumerate() {
            row.move_to(transition.from);
            for &rule in grammar.rules_of(transition.nonterminal) {
                let item = grammar.item(rule, 0);
                if let Some(q) = grammar.after_dot(item).and_then(|first| row.goto(first)) {
                    visit(q, item.advanced(), number);
                }
            }
        }
    }

    /// LA(q, item) is the union of Follow over the transitions that the item looks back to.
    /// It is returned for each state, and each item of its kernel.
    fn la(&self, follow: &[TerminalSet]) -> Vec<Vec<TerminalSet>> {
        let grammar = self.grammar;
        let collection = self.collection;
        let empty = grammar.terminal_set([]);
        let states = collection.states.iter();
        let mut la: Vec<_> = states.map(|state| vec![empty.clone(); state.kernel.len()]).collect();
        self.lookback(|q, item, transition| {
            la[q.index()][collection[q].kernel_index(item)].union_with(&follow[transition]);
        });
        // No transition is on S', so `S' → • S` looks back to none. Only `$` follows it.
        la[StateId::START.index()][0].insert(grammar.end());

        // `A → α X • β` looks back to all that `A → α • X β` does, in each state that leads to it.
        let kernel_items = collection.ids().flat_map(|q| {
            collection[q].kernel.iter().enumerate().map(move |(index, &item)| (q, index, item))
        });
        let mut kernel_items: Vec<_> = kernel_items.collect();
        kernel_items.sort_by_key(|&(_, _, item)| item);
        let mut carried = empty;
        for (q, index, item) in kernel_items {
            if let Some(next) =
                grammar.after_dot(item).and_then(|symbol| collection[q].goto(symbol))
            {
                carried.clone_from(&la[q.index()][index]);
                la[next.index()][collection[next].kernel_index(item.advanced())]
                    .union_with(&carried);
            }
        }
        la
    }
}
