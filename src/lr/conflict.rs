//! Explains each conflict: an example, and whether a stronger method removes it.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::{
    Action, Automaton, Method, StateId, example,
    example::{Contexts, Found, Parse},
};
use crate::grammar::{Item, Symbol};

/// The steps that all the searches of one grammar share, and the most that one may take.
pub(crate) const BUDGET: usize = 12_000_000;
const LARGEST_SHARE: usize = 1_000_000;
const SMALLEST_SHARE: usize = 4_000;

#[derive(Debug)]
pub(crate) struct Conflict {
    pub state: StateId,
    pub token: Symbol,
    pub actions: Vec<Action>,
    /// Whether some sentence has two trees that part here; `None` if the search could not tell.
    pub is_ambiguous: Option<bool>,
    /// If it is ambiguous, two parses of one sentence. Otherwise one for each action that has any.
    pub parses: Vec<Parse>,
    /// A shortest string of terminals that leads to the state.
    pub prefix: Option<Vec<Symbol>>,
    pub remedy: Remedy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    /// The weakest method that does not have the conflict.
    Method(Method),
    None,
    /// The LR(1) automaton is too large to tell.
    Unknown,
}

/// Explains the first `most` conflicts of the states that `is_wanted` picks.
pub(crate) fn explain(
    automaton: &Automaton,
    max_states: usize,
    is_wanted: impl Fn(StateId) -> bool,
    most: usize,
    mut budget: usize,
) -> Vec<Conflict> {
    let cells: Vec<_> = automaton
        .contested_cells()
        .filter(|(state, _, cell)| cell.actions.len() > 1 && is_wanted(*state))
        .take(most)
        .collect();
    if cells.is_empty() {
        return Vec::new();
    }
    let is_stronger = |method: &Method| *method > automaton.method && *method != Method::Lr1;
    let stronger: Vec<_> = Method::ALL
        .into_iter()
        .filter(is_stronger)
        .map(|method| automaton.clone().with_method(method))
        .collect();
    let remedies =
        Remedies { automaton, stronger: &stronger, canonical: OnceCell::new(), max_states };
    // The exact lookaheads cut off the most dead ends.
    let contexts = Contexts::of(stronger.last().unwrap_or(automaton));
    let mut left = cells.len() + 1;
    let explained = cells.into_iter().map(|(state, token, cell)| {
        left -= 1;
        let mut search = |pairs: &[[Action; 2]], most: usize| {
            let share = (budget / left).clamp(SMALLEST_SHARE, most).min(budget);
            let mut unused = share;
            let found = example::find(&contexts, state, token, pairs, &mut unused);
            budget -= share - unused;
            found
        };
        let (actions, remedy) = (cell.actions, remedies.of(state, token));
        let later = |index: usize| actions[index + 1..].iter().map(move |&second| (index, second));
        let pairs: Vec<_> = (0..actions.len())
            .flat_map(later)
            .map(|(index, second)| [actions[index], second])
            .take(64)
            .collect();
        let found = if let Remedy::Method(_) = remedy {
            Found::Impossible
        } else {
            search(&pairs, LARGEST_SHARE)
        };
        let (is_ambiguous, parses) = match found {
            Found::Parses(parses) => (Some(true), parses.to_vec()),
            _ => {
                let alone =
                    actions.iter().map(|&action| search(&[[action; 2]], 10 * SMALLEST_SHARE));
                let parses = alone.filter_map(|found| {
                    if let Found::Parses(parses) = found { Some(parses[0].clone()) } else { None }
                });
                (
                    (matches!(found, Found::Impossible) && pairs.len() < 64).then_some(false),
                    parses.collect(),
                )
            }
        };
        let prefix = contexts.shortest.sentence(&automaton.prefix(state));
        Conflict { state, token, actions, is_ambiguous, parses, prefix, remedy }
    });
    explained.collect()
}

/// The LR(1) automaton, and its states by their core.
type Canonical<'a> = (Automaton<'a>, FxHashMap<Vec<Item>, Vec<StateId>>);

struct Remedies<'a> {
    automaton: &'a Automaton<'a>,
    /// The stronger methods with the same states.
    stronger: &'a [Automaton<'a>],
    canonical: OnceCell<Option<Canonical<'a>>>,
    max_states: usize,
}

impl Remedies<'_> {
    fn of(&self, state: StateId, token: Symbol) -> Remedy {
        let conflicts_in =
            |automaton: &Automaton, state| automaton.cell(state, token).actions.len() > 1;
        if let Some(remedy) = self.stronger.iter().find(|automaton| !conflicts_in(automaton, state))
        {
            return Remedy::Method(remedy.method);
        }
        // Merging LR(1) states can only make reductions conflict with each other.
        let strongest = self.stronger.last().unwrap_or(self.automaton);
        if strongest.method == Method::Lr1
            || !matches!(strongest.cell(state, token).actions[0], Action::Reduce(_))
        {
            return Remedy::None;
        }
        let Some((canonical, by_core)) = self.canonical.get_or_init(|| self.build_canonical())
        else {
            return Remedy::Unknown;
        };
        let mut split = by_core.get(&self.automaton.core(state)).into_iter().flatten();
        if split.any(|&state| conflicts_in(canonical, state)) {
            Remedy::None
        } else {
            Remedy::Method(Method::Lr1)
        }
    }
}

impl<'a> Remedies<'a> {
    fn build_canonical(&self) -> Option<Canonical<'a>> {
        let canonical =
            Automaton::build(self.automaton.grammar, Method::Lr1, self.max_states).ok()?;
        let mut by_core = FxHashMap::<_, Vec<_>>::default();
        canonical
            .states()
            .for_each(|state| by_core.entry(canonical.core(state)).or_default().push(state));
        Some((canonical, by_core))
    }
}
