//! The numbers by which an answer names the rules.

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, RuleId};

/// By default they are ours: rule 0 is `S' → S`, and the others count from 1.
#[derive(Debug, Default)]
pub(crate) struct Numbering {
    /// The number of each rule, unless they are ours.
    numbers: Vec<u32>,
    rules: FxHashMap<u32, RuleId>,
}

impl Numbering {
    /// The numbers that the grammar's author wrote, if they are not ours and no two are the same.
    pub(super) fn as_written(grammar: &Grammar) -> Option<Self> {
        let mut numbers: Vec<u32> =
            grammar.rules().filter_map(|(_, rule)| rule.written_number).collect();
        // Rule 0 has the number before the first, if there is one.
        numbers.insert(0, numbers.iter().min()?.wrapping_sub(1));
        let rules: FxHashMap<_, _> =
            numbers.iter().copied().zip(grammar.rules().map(|(id, _)| id)).collect();
        (grammar.has_own_numbers() && rules.len() == numbers.len())
            .then_some(Self { numbers, rules })
    }

    /// `None` if no rule has that number.
    pub(super) fn rule(&self, number: u32) -> Option<RuleId> {
        if self.numbers.is_empty() {
            Some(RuleId(number))
        } else {
            self.rules.get(&number).copied()
        }
    }

    pub fn number(&self, rule: RuleId) -> u32 {
        self.numbers.get(rule.index()).copied().unwrap_or(rule.0)
    }
}
