//! Lists the shortest sentences of a grammar, by dynamic programming on their length.
//!
//! The strings of length n that `X β` derives are those of `X` of some length k, each followed by
//! those of β of length n − k. So for `S → a S b | ε`, length 0 has ε, length 1 has nothing, and
//! length 2 has `a`, then the ε of `S`, then `b`. To list `count` sentences, it is enough to keep
//! `count` strings of each length for the rest of each item.

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::FxHashSet;

use super::{Grammar, Item, Symbol, shortest::Shortest};

/// Roughly how many symbols a listing may handle.
const BUDGET: usize = 200_000_000;

/// The sentences that were asked for are too many, or too long, to list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooManySentences;

impl std::error::Error for TooManySentences {}

impl Grammar {
    /// The `count` shortest sentences, shortest first, or all of them if there are fewer.
    ///
    /// # Errors
    /// It is too much work. Thirty rules can make a shortest sentence of a billion tokens.
    pub fn shortest_sentences(&self, count: usize) -> Result<Vec<Vec<Symbol>>, TooManySentences> {
        let items = useful_items(self);
        let mut listing = Listing {
            grammar: self,
            count,
            by_length: Vec::new(),
            longest: 1,
            budget: Budget(BUDGET),
        };
        let mut sentences = Vec::new();
        while sentences.len() < count && listing.may_have_longer() {
            let strings = listing.add_length(&items)?;
            let found = &strings.of_symbol[self.start().index()];
            sentences.extend(found.iter().take(count - sentences.len()).cloned());
        }
        Ok(sentences)
    }
}

/// The items of the rules that some sentence uses, roughly each after those it is made of.
fn useful_items(grammar: &Grammar) -> Vec<Item> {
    let shortest = Shortest::of(grammar);
    let mut items = Vec::new();
    let mut seen = FxHashSet::from_iter([grammar.start()]);
    let mut pending = VecDeque::from([grammar.start()]);
    while let Some(nonterminal) = pending.pop_front() {
        for &rule in grammar.rules_of(nonterminal) {
            if !shortest.is_productive(rule) {
                continue;
            }
            let rhs = &grammar[rule].rhs;
            items.extend((0..=rhs.len()).map(|dot| grammar.item(rule, dot)));
            for &symbol in rhs {
                if seen.insert(symbol) {
                    pending.push_back(symbol);
                }
            }
        }
    }
    items.reverse();
    items
}

type Strings = BTreeSet<Vec<Symbol>>;

/// The strings of one length.
struct OfLength {
    of_symbol: Vec<Strings>,
    /// For each item, those of what stands after its dot.
    of_rest: Vec<Strings>,
}

struct Budget(usize);

impl Budget {
    fn spend(&mut self, cost: usize) -> Result<(), TooManySentences> {
        self.0 = self.0.checked_sub(cost).ok_or(TooManySentences)?;
        Ok(())
    }
}

struct Listing<'g> {
    grammar: &'g Grammar,
    count: usize,
    by_length: Vec<OfLength>,
    /// The length of the longest string so far, and at least 1.
    longest: usize,
    budget: Budget,
}

impl Listing<'_> {
    /// A longer string is made of two shorter ones, so nothing comes after a gap this wide.
    fn may_have_longer(&self) -> bool {
        self.by_length.len() <= 2 * self.longest
    }

    /// Finds the strings of the next length.
    fn add_length(&mut self, items: &[Item]) -> Result<&OfLength, TooManySentences> {
        let grammar = self.grammar;
        let length = self.by_length.len();
        self.budget.spend(8 * (grammar.symbol_count() + grammar.item_count()))?;
        let mut of_symbol = vec![Strings::new(); grammar.symbol_count()];
        if length == 1 {
            for terminal in grammar.terminals() {
                of_symbol[terminal.index()].insert(vec![terminal]);
            }
        }
        let of_rest = vec![Strings::new(); grammar.item_count()];
        self.by_length.push(OfLength { of_symbol, of_rest });

        // With `A → B`, strings come from others of the same length, so one pass is not enough.
        let mut has_grown = true;
        while has_grown {
            has_grown = false;
            for &item in items {
                has_grown |= self.grow_rest(item, length)?;
            }
        }
        Ok(&self.by_length[length])
    }

    /// Adds to the strings of the rest of `item`, and says whether any was new.
    fn grow_rest(&mut self, item: Item, length: usize) -> Result<bool, TooManySentences> {
        let mut strings = std::mem::take(&mut self.by_length[length].of_rest[item.index()]);
        let known = strings.len();
        if let Some(symbol) = self.grammar.after_dot(item) {
            self.concatenate(symbol, item.advanced(), length, &mut strings)?;
        } else if length == 0 {
            strings.insert(Vec::new());
        }
        self.budget.spend(length / 2 + 1)?;

        let has_grown = strings.len() > known;
        let of_length = &mut self.by_length[length];
        if has_grown {
            self.longest = self.longest.max(length);
            if self.grammar.dot(item) == 0 {
                let lhs = self.grammar.lhs_of(item);
                of_length.of_symbol[lhs.index()].extend(strings.iter().cloned());
            }
        }
        of_length.of_rest[item.index()] = strings;
        Ok(has_grown)
    }

    /// Adds the strings of `symbol` followed by the rest of `item`, until there are enough.
    fn concatenate(
        &mut self,
        symbol: Symbol,
        item: Item,
        length: usize,
        strings: &mut Strings,
    ) -> Result<(), TooManySentences> {
        for head_length in 0..=length {
            let tails = &self.by_length[length - head_length].of_rest[item.index()];
            if tails.is_empty() {
                continue;
            }
            let heads = &self.by_length[head_length].of_symbol[symbol.index()];
            for head in heads.iter().take(self.count) {
                for tail in tails {
                    if strings.len() == self.count {
                        return Ok(());
                    }
                    self.budget.spend(length / 4 + 16)?;
                    strings.insert([head.as_slice(), tail].concat());
                }
            }
        }
        Ok(())
    }
}
