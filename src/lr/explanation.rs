//! Explains each conflict: whether a stronger method removes it, and inputs that show it.
//!
//! A conflict has one of three causes:
//!
//! | Cause | Example | Shown by |
//! |---|---|---|
//! | The method is too weak | `S → L = R \| R` under SLR | The weakest method without it |
//! | The grammar is ambiguous | `E → E + E \| id` | One sentence with two trees |
//! | One lookahead is too few | `S → A x a \| B x b`, `A → c`, `B → c` | A sentence for each action |
//!
//! Ambiguity is undecidable, so the search for two trees has a budget, and may end without knowing.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::{
    Action, Automaton, Conflict, DEFAULT_MAX_STATES, Method, Parse, StateId,
    example::{self, Contexts, NotFound},
};
use crate::grammar::{Item, Symbol};

/// The least share of the budget that a search is given, while the budget lasts.
const SMALLEST_SHARE: usize = 4_000;
/// The most that a search may take, for a sentence with two trees and for one with one action.
const AMBIGUITY_SHARE: usize = 1_000_000;
const ACTION_SHARE: usize = 40_000;
/// How many pairs of one cell's actions are searched.
const MOST_PAIRS: usize = 64;

/// How much work explaining conflicts may take. By default every conflict is explained.
#[derive(Clone, Copy, Debug)]
pub struct SearchLimits {
    max_conflicts: usize,
    max_steps: usize,
    max_states: usize,
}

impl Default for SearchLimits {
    fn default() -> Self {
        Self { max_conflicts: usize::MAX, max_steps: 12_000_000, max_states: DEFAULT_MAX_STATES }
    }
}

impl SearchLimits {
    /// Explains only this many conflicts, and leaves out the others.
    #[must_use]
    pub fn max_conflicts(self, max_conflicts: usize) -> Self {
        Self { max_conflicts, ..self }
    }

    /// Sets the steps that all the searches for examples share.
    #[must_use]
    pub fn max_steps(self, max_steps: usize) -> Self {
        Self { max_steps, ..self }
    }

    /// Limits the LR(1) automaton, which is built to tell whether it removes a conflict.
    #[must_use]
    pub fn max_states(self, max_states: usize) -> Self {
        Self { max_states, ..self }
    }
}

#[derive(Debug)]
pub(crate) struct Explanation {
    pub conflict: Conflict,
    pub remedy: Remedy,
    pub ambiguity: Ambiguity,
    /// If it is ambiguous, two parses of one sentence. Otherwise one for each action that has any.
    pub parses: Vec<Parse>,
    /// A string of terminals that leads to the state.
    prefix: Option<Vec<Symbol>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    /// The weakest method that does not have the conflict.
    Method(Method),
    /// Even LR(1) has it.
    None,
    /// The LR(1) automaton is too large to tell.
    Unknown,
}

/// Whether some sentence has two trees that part at a conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ambiguity {
    Proved,
    RuledOut,
    Unknown,
}

impl Explanation {
    pub fn parse_taking(&self, action: Action) -> Option<&Parse> {
        self.parses.iter().find(|parse| parse.action == action)
    }

    /// An input that offers `action`, up to and with the conflict's terminal.
    pub fn input_for(&self, action: Action) -> Option<Vec<Symbol>> {
        let mut input = match self.parse_taking(action) {
            Some(parse) => parse.tree.sentence()[..parse.position].to_vec(),
            None => self.prefix.clone()?,
        };
        input.push(self.conflict.terminal());
        Some(input)
    }
}

/// Explains some conflicts of `automaton`. The fewer they are, the more steps each search gets.
pub(crate) fn explain(
    automaton: &Automaton,
    conflicts: impl Iterator<Item = Conflict>,
    limits: SearchLimits,
) -> Vec<Explanation> {
    let conflicts: Vec<_> = conflicts.take(limits.max_conflicts).collect();
    if conflicts.is_empty() {
        return Vec::new();
    }
    let remedies = Remedies::new(automaton, limits.max_states);
    // The exact lookaheads cut off the most dead ends.
    let contexts = Contexts::of(remedies.strongest());
    let mut searcher =
        Searcher { contexts: &contexts, budget: limits.max_steps, conflicts_left: conflicts.len() };

    let mut explanations = Vec::new();
    for conflict in conflicts {
        let remedy = remedies.of(&conflict);
        let (ambiguity, parses) = searcher.examples(&conflict, remedy);
        searcher.conflicts_left -= 1;
        let prefix = contexts.shortest.sentence(&automaton.prefix(conflict.state()));
        explanations.push(Explanation { conflict, remedy, ambiguity, parses, prefix });
    }
    explanations
}

/// Shares one budget among the searches for examples.
struct Searcher<'a> {
    contexts: &'a Contexts<'a>,
    budget: usize,
    conflicts_left: usize,
}

impl Searcher<'_> {
    fn examples(&mut self, conflict: &Conflict, remedy: Remedy) -> (Ambiguity, Vec<Parse>) {
        let pairs = pairs_of(conflict.actions());
        let found = match remedy {
            // No method removes an ambiguity.
            Remedy::Method(_) => Err(NotFound::Impossible),
            Remedy::None | Remedy::Unknown => self.search(conflict, &pairs, AMBIGUITY_SHARE),
        };
        let ambiguity = match found {
            Ok(parses) => return (Ambiguity::Proved, parses.into()),
            Err(NotFound::Impossible) if pairs.len() < MOST_PAIRS => Ambiguity::RuledOut,
            Err(_) => Ambiguity::Unknown,
        };
        let mut parses = Vec::new();
        for &action in conflict.actions() {
            if let Ok([parse, _]) = self.search(conflict, &[[action, action]], ACTION_SHARE) {
                parses.push(parse);
            }
        }
        (ambiguity, parses)
    }

    /// Searches with a fair share of the budget. What it does not use is left for later searches.
    fn search(
        &mut self,
        conflict: &Conflict,
        pairs: &[[Action; 2]],
        largest_share: usize,
    ) -> Result<[Parse; 2], NotFound> {
        let fair_share = self.budget / self.conflicts_left;
        let share = fair_share.clamp(SMALLEST_SHARE, largest_share).min(self.budget);
        let mut unused = share;
        let found = example::find(self.contexts, conflict, pairs, &mut unused);
        self.budget -= share - unused;
        found
    }
}

/// Each two of `actions`, up to [`MOST_PAIRS`].
fn pairs_of(actions: &[Action]) -> Vec<[Action; 2]> {
    let pairs = actions.iter().enumerate().flat_map(|(index, &first)| {
        actions[index + 1..].iter().map(move |&second| [first, second])
    });
    pairs.take(MOST_PAIRS).collect()
}

/// The automata of the stronger methods.
struct Remedies<'a> {
    automaton: &'a Automaton<'a>,
    /// Those that have the same states, the weakest first.
    stronger: Vec<Automaton<'a>>,
    /// Built only if a conflict needs it. `None` if it has more than `max_states` states.
    canonical: OnceCell<Option<Canonical<'a>>>,
    max_states: usize,
}

impl<'a> Remedies<'a> {
    fn new(automaton: &'a Automaton<'a>, max_states: usize) -> Self {
        let stronger = Method::all()
            .filter(|&method| method > automaton.method && method.has_lr0_states())
            .map(|method| automaton.clone().with_method(method))
            .collect();
        Self { automaton, stronger, canonical: OnceCell::new(), max_states }
    }

    /// The strongest automaton that has the same states.
    fn strongest(&self) -> &Automaton<'a> {
        self.stronger.last().unwrap_or(self.automaton)
    }

    fn of(&self, conflict: &Conflict) -> Remedy {
        let state = conflict.state();
        let terminal = conflict.terminal();
        for automaton in &self.stronger {
            if !automaton.cell(state, terminal).is_conflict() {
                return Remedy::Method(automaton.method);
            }
        }
        // LALR(1) merges LR(1) states, and that can only make reductions conflict with each other.
        let strongest = self.strongest();
        let only_reduces = strongest.cell(state, terminal).actions[0].is_reduce();
        if strongest.method == Method::Lr1 || !only_reduces {
            return Remedy::None;
        }
        let built = self.canonical.get_or_init(|| Canonical::of(self.automaton, self.max_states));
        match built {
            None => Remedy::Unknown,
            Some(lr1) if lr1.has_conflict(&self.automaton.state(state).core(), terminal) => {
                Remedy::None
            }
            Some(_) => Remedy::Method(Method::Lr1),
        }
    }
}

/// The LR(1) automaton, with its states grouped as LALR(1) merges them.
struct Canonical<'a> {
    automaton: Automaton<'a>,
    by_core: FxHashMap<Vec<Item>, Vec<StateId>>,
}

impl<'a> Canonical<'a> {
    fn of(weaker: &Automaton<'a>, max_states: usize) -> Option<Self> {
        let automaton = Automaton::build(weaker.grammar, Method::Lr1, max_states).ok()?;
        let mut by_core = FxHashMap::<_, Vec<_>>::default();
        for state in automaton.states() {
            by_core.entry(automaton.state(state).core()).or_default().push(state);
        }
        Some(Self { automaton, by_core })
    }

    fn has_conflict(&self, core: &[Item], terminal: Symbol) -> bool {
        let Some(states) = self.by_core.get(core) else { return false };
        states.iter().any(|&state| self.automaton.cell(state, terminal).is_conflict())
    }
}
