//! The nonterminals that a grammar would be better without (Hopcroft, Motwani and Ullman,
//! *Introduction to Automata Theory, Languages, and Computation*, 3rd edition, section 7.1.2).
//!
//! ```text
//! S → a | A | B
//! A → a A          A is unproductive
//! B → B | b        B is cyclic
//! C → c            C is unreachable
//! ```

use super::{
    Grammar, Rule, Symbol,
    digraph::{Relation, components},
    item::ItemTable,
    sets::{Sets, derives_string_of},
};

/// # Useless symbols
impl Grammar {
    /// Whether the start symbol derives any string of terminals.
    pub fn has_sentences(&self) -> bool {
        !self.unproductive().contains(&self.start())
    }

    /// The nonterminals that derive no string of terminals.
    pub fn unproductive(&self) -> Vec<Symbol> {
        let productive = derives_string_of(self.terminals().collect(), self.alphabet, &self.rules);
        self.nonterminals().filter(|symbol| !productive[symbol.index()]).collect()
    }

    /// The nonterminals that the start symbol never leads to.
    pub fn unreachable(&self) -> Vec<Symbol> {
        let mut reached = vec![false; self.symbol_count()];
        let mut pending = vec![self.start()];
        while let Some(symbol) = pending.pop() {
            if reached[symbol.index()] {
                continue;
            }
            reached[symbol.index()] = true;
            for &rule in self.rules_of(symbol) {
                pending.extend(&self[rule].rhs);
            }
        }
        self.nonterminals().filter(|symbol| !reached[symbol.index()]).collect()
    }

    /// The nonterminals that derive just themselves, in one step or more: A ⇒⁺ A.
    pub fn cyclic(&self) -> Vec<Symbol> {
        on_cycles(&self.becomes())
    }

    /// The nonterminals that derive something that starts with themselves: A ⇒⁺ A α.
    pub fn left_recursive(&self) -> Vec<Symbol> {
        let mut starts_with = vec![Vec::new(); self.symbol_count()];
        for rule in &self.rules {
            let nullable = rule.rhs.iter().take_while(|&&symbol| self.is_nullable(symbol)).count();
            starts_with[rule.lhs.index()]
                .extend(rule.rhs.iter().take(nullable + 1).map(|it| it.index()));
        }
        on_cycles(&starts_with)
    }

    /// A reachable nonterminal, and a terminal that only an unreachable rule puts in its FOLLOW.
    pub(crate) fn follow_from_unreachable(&self) -> Option<(Symbol, Symbol)> {
        let unreachable = self.unreachable();
        if unreachable.is_empty() {
            return None;
        }
        let is_reachable = |symbol: &Symbol| unreachable.binary_search(symbol).is_err();
        let rules: Vec<Rule> =
            self.rules.iter().filter(|rule| is_reachable(&rule.lhs)).cloned().collect();
        let strict = Sets::of(self.alphabet, &rules, &ItemTable::of(&rules));
        self.nonterminals().filter(is_reachable).find_map(|symbol| {
            Some((
                symbol,
                self.follow(symbol).find(|&terminal| !strict.follow(symbol).contains(terminal))?,
            ))
        })
    }

    /// A *becomes* X if A → α X β, and both α and β are nullable.
    fn becomes(&self) -> Relation {
        let mut becomes = vec![Vec::new(); self.symbol_count()];
        for rule in &self.rules {
            let not_nullable: Vec<Symbol> =
                rule.rhs.iter().copied().filter(|&symbol| !self.is_nullable(symbol)).collect();
            let can_stand_alone = match not_nullable.len() {
                0 => &rule.rhs,
                1 => &not_nullable,
                _ => continue,
            };
            becomes[rule.lhs.index()].extend(can_stand_alone.iter().map(|symbol| symbol.index()));
        }
        becomes
    }
}

/// The symbols that `relation` leads back to, in order.
fn on_cycles(relation: &Relation) -> Vec<Symbol> {
    let is_cycle =
        |members: &Vec<usize>| members.len() > 1 || relation[members[0]].contains(&members[0]);
    let mut symbols: Vec<Symbol> =
        components(relation).into_iter().filter(is_cycle).flatten().map(Symbol::new).collect();
    symbols.sort();
    symbols
}
