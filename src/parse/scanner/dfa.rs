//! The longest match of some patterns, by a DFA whose states are made as the text needs them (the
//! textbook, section 3.8.3). So a pattern with a huge DFA costs only the states that a text visits.

use regex_automata::{
    Anchored, MatchKind,
    hybrid::{
        LazyStateID,
        dfa::{Cache, DFA},
    },
    nfa::thompson::{self, NFA, WhichCaptures},
    util::start,
};
use regex_syntax::hir::Hir;
use rustc_hash::FxHashSet;

/// In bytes: all the patterns of one mode, and the states that texts have led to.
const LARGEST_NFA: usize = 32 << 20;
const LARGEST_DFA: usize = 64 << 20;
/// A search notes its state at each offset that is a multiple of this.
const CHECKPOINT: usize = 32;

/// The automaton outgrew its limit.
#[derive(Clone, Copy, Debug)]
pub(in crate::parse) struct Overgrown;

/// A pattern's index, and where its match ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::parse) struct Match {
    pub pattern: usize,
    pub end: usize,
}

#[derive(Debug)]
pub(in crate::parse) struct Dfa(DFA);

/// What a [`Dfa`] has worked out so far.
#[derive(Debug)]
pub(in crate::parse) struct Memory {
    states: Cache,
    /// From these states, at these offsets of the text, nothing matches. Without them, each `/*` of a
    /// text with no `*/` would be read to the end (Reps, "Maximal-munch tokenization in linear
    /// time", 1998).
    dead_ends: FxHashSet<(LazyStateID, usize)>,
    /// The checkpoints of this search since its last match.
    trail: Vec<(LazyStateID, usize)>,
}

impl Memory {
    pub fn forget_text(&mut self) {
        self.dead_ends.clear();
    }
}

pub(super) fn nfa(patterns: &[&Hir], groups: WhichCaptures) -> Result<NFA, Overgrown> {
    let config = thompson::Config::new()
        .utf8(false)
        .which_captures(groups)
        .nfa_size_limit(Some(LARGEST_NFA));
    thompson::Compiler::new().configure(config).build_many_from_hir(patterns).map_err(|_| Overgrown)
}

impl Dfa {
    pub fn longest_of(patterns: &[&Hir]) -> Result<Self, Overgrown> {
        Self::new(patterns, MatchKind::All)
    }

    /// For a pattern with a loop such as `.*?`, which ends as soon as it can.
    pub fn earliest_of(pattern: &Hir) -> Result<Self, Overgrown> {
        Self::new(&[pattern], MatchKind::LeftmostFirst)
    }

    fn new(patterns: &[&Hir], kind: MatchKind) -> Result<Self, Overgrown> {
        // It gives up and never starts afresh, so a state's number always stays good.
        let config = DFA::config()
            .match_kind(kind)
            .starts_for_each_pattern(true)
            .cache_capacity(LARGEST_DFA)
            .minimum_cache_clear_count(Some(0));
        let nfa = nfa(patterns, WhichCaptures::None)?;
        DFA::builder().configure(config).build_from_nfa(nfa).map(Self).map_err(|_| Overgrown)
    }

    pub fn memory(&self) -> Memory {
        Memory { states: self.0.create_cache(), dead_ends: FxHashSet::default(), trail: Vec::new() }
    }

    /// The longest match at `start` of a pattern that `is_allowed`. Among equals, the first pattern.
    pub fn find(
        &self,
        memory: &mut Memory,
        text: &[u8],
        start: usize,
        is_allowed: impl Fn(usize) -> bool,
    ) -> Result<Option<Match>, Overgrown> {
        let mut state = self.start(memory, Anchored::Yes, text[..start].last().copied())?;
        let mut found = None;
        // In a loop such as `[a-z]+` the state stays the same, and so does its pattern.
        let mut latest = (state, None);
        memory.trail.clear();
        for at in start..=text.len() {
            if at % CHECKPOINT == 0 {
                if memory.dead_ends.contains(&(state, at)) {
                    break;
                }
                memory.trail.push((state, at));
            }
            state = self.step(memory, state, text.get(at).copied())?;
            // A state tells of the match that ended before the byte that led to it.
            if state.is_match() {
                if latest.0 != state {
                    latest =
                        (state, self.patterns(memory, state).filter(|&it| is_allowed(it)).min());
                }
                found = latest.1.map(|pattern| Match { pattern, end: at }).or(found);
                memory.trail.clear();
            } else if state.is_dead() {
                break;
            }
        }
        if memory.trail.len() > 1 {
            memory.dead_ends.extend(memory.trail.drain(..));
        }
        Ok(found)
    }

    /// `before` is the byte before the match, if there is one.
    pub fn start(
        &self,
        memory: &mut Memory,
        patterns: Anchored,
        before: Option<u8>,
    ) -> Result<LazyStateID, Overgrown> {
        let config = start::Config::new().anchored(patterns).look_behind(before);
        self.0.start_state(&mut memory.states, &config).map_err(|_| Overgrown)
    }

    /// `None` is the end of the text.
    #[inline]
    pub fn step(
        &self,
        memory: &mut Memory,
        state: LazyStateID,
        byte: Option<u8>,
    ) -> Result<LazyStateID, Overgrown> {
        let next = match byte {
            Some(byte) => self.0.next_state(&mut memory.states, state, byte),
            None => self.0.next_eoi_state(&mut memory.states, state),
        };
        next.map_err(|_| Overgrown)
    }

    /// The patterns whose match `state` tells of.
    pub fn patterns(&self, memory: &Memory, state: LazyStateID) -> impl Iterator<Item = usize> {
        let count = if state.is_match() { self.0.match_len(&memory.states, state) } else { 0 };
        (0..count).map(move |index| self.0.match_pattern(&memory.states, state, index).as_usize())
    }

    /// Bytes that no pattern tells apart have the same class.
    pub fn class_of(&self, byte: u8) -> u8 {
        self.0.byte_classes().get(byte)
    }

    /// One byte of each class.
    pub fn alphabet(&self) -> Vec<u8> {
        self.0.byte_classes().representatives(..).filter_map(|unit| unit.as_u8()).collect()
    }
}
