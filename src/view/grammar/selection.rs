//! Which states a view shows.

use super::NoSuchState;
use crate::lr::{Automaton, ItemSet, StateId};

/// All the states of an automaton, or one. An `&Automaton` converts into all of them.
#[derive(Clone, Copy, Debug)]
pub struct Selection<'a> {
    pub(super) automaton: &'a Automaton<'a>,
    only: Option<StateId>,
}

impl<'a> From<&'a Automaton<'a>> for Selection<'a> {
    fn from(automaton: &'a Automaton<'a>) -> Self {
        Self { automaton, only: None }
    }
}

impl<'a> Selection<'a> {
    /// Only the state of this number.
    ///
    /// # Errors
    /// The automaton has no such state.
    pub fn one(automaton: &'a Automaton<'a>, number: usize) -> Result<Self, NoSuchState> {
        if number >= automaton.len() {
            return Err(NoSuchState { last_state: automaton.len() - 1 });
        }
        Ok(Self { automaton, only: Some(StateId::new(number)) })
    }

    pub(super) fn is_all(self) -> bool {
        self.only.is_none()
    }

    pub(super) fn states(self) -> impl Iterator<Item = StateId> {
        self.automaton.states().filter(move |&state| self.only.is_none_or(|only| only == state))
    }

    pub(super) fn item_sets(self) -> Vec<ItemSet> {
        match self.only {
            None => self.automaton.item_sets().collect(),
            Some(state) => self.automaton.item_set(state).into_iter().collect(),
        }
    }
}
