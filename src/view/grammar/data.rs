//! What the JSON of several views has in common.

use serde::{Serialize, Serializer};

use crate::{grammar::Grammar, lr::Action};

/// An object whose keys stay in the order given.
pub(super) struct Object<K, V>(Vec<(K, V)>);

impl<K, V> FromIterator<(K, V)> for Object<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self(entries.into_iter().collect())
    }
}

impl<K: Serialize, V: Serialize> Serialize for Object<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

#[derive(Serialize)]
pub(super) struct RuleData<'g> {
    lhs: &'g str,
    rhs: Vec<&'g str>,
}

pub(super) fn rules(grammar: &Grammar) -> Vec<RuleData<'_>> {
    let rules = grammar.rules().map(|(_, rule)| RuleData {
        lhs: grammar.name(rule.lhs),
        rhs: grammar.names(rule.rhs.iter().copied()),
    });
    rules.collect()
}

/// `["s5", "r2"]`
pub(super) fn actions(actions: &[Action]) -> Vec<String> {
    actions.iter().map(Action::to_string).collect()
}
