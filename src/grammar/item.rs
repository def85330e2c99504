//! Items, as numbers.
//!
//! The items of a rule are numbered in a row, so to move the dot is to add one:
//!
//! ```text
//! 0  S' → • S      2  S → • a b
//! 1  S' → S •      3  S → a • b
//!                  4  S → a b •
//! ```

use super::{Rule, RuleId, Symbol, index_type};

index_type! {
    /// A rule with a dot in it, `A → α • β`: a parser has seen α, and hopes to see β.
    Item
}

impl Item {
    /// `S' → • S`
    pub(crate) const START: Self = Self(0);

    /// The same rule with the dot one symbol on. The dot must not be at the end.
    pub(crate) fn advanced(self) -> Self {
        Self(self.0 + 1)
    }

    /// The same rule with the dot `count` symbols back. There must be so many before it.
    pub(crate) fn moved_back(self, count: usize) -> Self {
        Self::new(self.index() - count)
    }
}

/// What each item's number stands for.
#[derive(Clone, Debug, Default)]
pub(super) struct ItemTable {
    /// For each rule, `A → • α`.
    first_items: Vec<Item>,
    entries: Vec<Entry>,
}

#[derive(Clone, Debug)]
struct Entry {
    rule: RuleId,
    after_dot: Option<Symbol>,
}

impl ItemTable {
    pub fn of(rules: &[Rule]) -> Self {
        let mut table = Self::default();
        for (index, Rule { rhs, .. }) in rules.iter().enumerate() {
            let rule = RuleId::new(index);
            table.first_items.push(Item::new(table.entries.len()));
            for dot in 0..=rhs.len() {
                table.entries.push(Entry { rule, after_dot: rhs.get(dot).copied() });
            }
        }
        table
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    pub fn all(&self) -> impl DoubleEndedIterator<Item = Item> + use<> {
        (0..self.count()).map(Item::new)
    }

    pub fn item(&self, rule: RuleId, dot: usize) -> Item {
        Item::new(self.first_items[rule.index()].index() + dot)
    }

    pub fn rule_of(&self, item: Item) -> RuleId {
        self.entries[item.index()].rule
    }

    pub fn dot(&self, item: Item) -> usize {
        item.index() - self.first_items[self.rule_of(item).index()].index()
    }

    pub fn after_dot(&self, item: Item) -> Option<Symbol> {
        self.entries[item.index()].after_dot
    }
}
