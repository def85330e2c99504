//! A grammar with one definition for each nonterminal, the start's first, and no macros.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::{
    Notation,
    draft::{Draft, Level, TokenRule},
    ebnf::{self, Alternative, Definition, END, Expansion, Name, Repetition, Term},
};

/// What a notation cannot say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Loss {
    Precedence,
    /// A prefix or postfix operator now binds tighter than the binary ones.
    UnaryPrecedence,
    TokenRules,
    /// The end marker in a rule is now a terminal like any other.
    EndMarker,
}

pub(super) struct Portable {
    pub definitions: Vec<Definition>,
    pub levels: Vec<Level>,
    pub losses: Vec<Loss>,
    source: Notation,
    token_rules: Vec<TokenRule>,
    nonterminals: FxHashSet<String>,
}

impl Portable {
    /// Unless the notation `is_extended`, every alternative is a plain rule.
    pub fn of(draft: &Draft, is_extended: bool) -> Option<Self> {
        let is_simple =
            |term: &&Term| !matches!(term, Term::Call(..) | Term::Repeat(_, Repetition::Times(..)));
        let is_writable =
            |it: &Definition| it.parameters.is_empty() && it.terms().iter().all(is_simple);
        let parts = if is_extended && draft.definitions.iter().all(is_writable) {
            draft.definitions.clone()
        } else {
            let rules =
                ebnf::expand(&draft.definitions, &draft.starts, Expansion::BottomUp).ok()?;
            let definition = |rule: ebnf::PlainRule| {
                let terms = rule.rhs.into_iter().map(Term::Name).collect();
                let plain = Alternative::new(terms, rule.at);
                Definition::new(
                    rule.lhs,
                    vec![Alternative { precedence: rule.precedence, rank: rule.rank, ..plain }],
                )
            };
            rules.into_iter().map(definition).collect()
        };
        let mut definitions = vec![Definition::new(draft.starts[0].clone(), Vec::new())];
        let mut places = FxHashMap::from_iter([(draft.starts[0].text.clone(), 0)]);
        for part in parts {
            let place = *places.entry(part.name.text.clone()).or_insert(definitions.len());
            match definitions.get_mut(place) {
                Some(earlier) => earlier.alternatives.extend(part.alternatives),
                None => definitions.push(part),
            }
        }
        let mut portable = Self {
            definitions,
            levels: draft.levels.clone(),
            losses: Vec::new(),
            source: draft.notation,
            token_rules: draft.token_rules.clone(),
            nonterminals: places.into_keys().collect(),
        };
        portable.drop_idle_precedences();
        portable.part_namesakes();
        Some(portable)
    }

    /// Bison refuses what has no effect here: all but a terminal's last level, and the `%prec` of a
    /// nonterminal.
    fn drop_idle_precedences(&mut self) {
        let mut seen = FxHashSet::default();
        for level in self.levels.iter_mut().rev() {
            level.terminals.retain(|name| seen.insert((name.text.clone(), name.is_quoted)));
        }
        self.levels.retain(|level| !level.terminals.is_empty());
        for alternative in self.definitions.iter_mut().flat_map(|it| &mut it.alternatives) {
            alternative
                .precedence
                .take_if(|name| !name.is_quoted && self.nonterminals.contains(&name.text));
        }
    }

    /// Yacc's `A` and `"A"` are two terminals, which most notations would write alike.
    fn part_namesakes(&mut self) {
        let bare: FxHashSet<String> =
            self.terminals().iter().filter(|it| !it.is_quoted).map(|it| it.text.clone()).collect();
        self.rename(|name| {
            if name.is_quoted && bare.contains(&name.text) {
                name.text = format!("'{}'", name.text);
            }
        });
    }

    pub fn is_nonterminal(&self, name: &Name) -> bool {
        !name.is_quoted && self.nonterminals.contains(&name.text)
    }

    /// Each once, in the order of the rules.
    pub fn terminals(&self) -> Vec<&Name> {
        let mut seen = FxHashSet::default();
        let used = self.definitions.iter().flat_map(Definition::used_names);
        used.filter(|name| !self.is_nonterminal(name) && seen.insert(name.key())).collect()
    }

    pub fn rename(&mut self, mut change: impl FnMut(&mut Name)) {
        self.definitions.iter_mut().for_each(|definition| definition.rename(&mut change));
        self.levels.iter_mut().flat_map(|level| &mut level.terminals).for_each(change);
        self.note_nonterminals();
    }

    /// Must follow any change to the left sides.
    pub fn note_nonterminals(&mut self) {
        self.nonterminals = self.definitions.iter().map(|it| it.name.text.clone()).collect();
    }

    /// The token rules, if they are in one of `notations` and each `is_writable`. Else they are lost.
    pub fn token_rules(
        &mut self,
        notations: &[Notation],
        is_writable: fn(&TokenRule) -> bool,
    ) -> Vec<TokenRule> {
        let rules = std::mem::take(&mut self.token_rules);
        if rules.is_empty() || notations.contains(&self.source) && rules.iter().all(is_writable) {
            return rules;
        }
        self.losses.push(Loss::TokenRules);
        Vec::new()
    }

    /// For a notation that has no name for the end marker.
    pub fn lose_end_marker(&mut self) {
        if self.terminals().iter().any(|name| name.key() == END) {
            self.losses.push(Loss::EndMarker);
        }
    }
}
