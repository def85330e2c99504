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
    Grammar, Symbol,
    digraph::{Relation, components},
    sets::derives_string_of,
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
        let becomes = self.becomes();
        let mut cyclic = Vec::new();
        for component in components(&becomes) {
            let member = component[0];
            if component.len() > 1 || becomes[member].contains(&member) {
                cyclic.extend(component.into_iter().map(Symbol::new));
            }
        }
        cyclic.sort();
        cyclic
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
