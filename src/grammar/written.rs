//! What a grammar remembers of its text.

use super::{Grammar, Notation, RuleId, ebnf::Expansion, notation::expanded_anew};

/// # As it was written
impl Grammar {
    /// The notation that it was read in.
    pub fn notation(&self) -> Notation {
        self.written.notation
    }

    /// The nonterminals that its author wrote: no helper of an expansion, and no token rule.
    pub fn defined(&self) -> Vec<&str> {
        self.written.defined().into_iter().map(|name| &*name.text).collect()
    }

    /// The line, from 1, of the alternative that `rule` comes from.
    pub fn line_of(&self, rule: RuleId) -> usize {
        1 + self.line_starts.partition_point(|&start| start <= self[rule].offset)
    }

    /// The grammar to build an LL(1) table from.
    ///
    /// EBNF is expanded to suit the LR methods: `T*` recurs on the left. Here it recurs on the right,
    /// so this grammar has the same sentences, but its own symbols and rules. A grammar with only
    /// plain rules gives itself.
    pub fn for_ll1(&self) -> &Self {
        let expand = || expanded_anew(self, 0, Some(Expansion::TopDown)).map(Box::new);
        let top_down = self.top_down.get_or_init(|| self.is_expanded().then(expand).flatten());
        top_down.as_deref().unwrap_or(self)
    }

    /// Where the text declares several start symbols, the grammar of each but the first.
    pub fn other_starts(&self) -> impl Iterator<Item = Self> {
        (1..self.written.starts.len()).filter_map(|start| expanded_anew(self, start, None))
    }

    /// Whether its text has groups, options, repetitions or macros.
    pub(crate) fn is_expanded(&self) -> bool {
        let mut alternatives = self.written.definitions.iter().flat_map(|it| &it.alternatives);
        !alternatives.all(|alternative| alternative.is_plain())
    }

    /// Whether its author numbered every rule, and otherwise than from 1 in order.
    pub(crate) fn has_own_numbers(&self) -> bool {
        let numbers = self.rules.iter().skip(1).map(|rule| rule.written_number);
        numbers.clone().all(|number| number.is_some())
            && numbers.zip(1..).any(|(own, ours)| own != Some(ours))
    }
}
