//! Matches a pattern that calls itself, such as ANTLR's `COMMENT : '/*' (COMMENT | .)*? '*/'`, or
//! that looks around.
//!
//! No DFA can. So this follows every path of the NFA at once (the textbook, section 3.7.2), and gives
//! each path a stack of the calls that it is in.

use regex_automata::{
    PatternID,
    nfa::thompson::{NFA, State, WhichCaptures},
    util::primitives::StateID,
};
use regex_syntax::hir::Hir;
use rustc_hash::{FxHashMap, FxHashSet};

use super::dfa::{Overgrown, nfa};
use crate::grammar::tokens::{Assertion, call, callee, with_groups};

/// A stack is its index among [`Search::frames`], plus one.
const EMPTY_STACK: usize = 0;
const MOST_FIRST_STEPS: usize = 100_000;

#[derive(Debug)]
pub(super) struct Nested {
    /// The callees by their numbers, and then the pattern itself.
    nfa: NFA,
    /// It has a loop such as `.*?`, so a match ends the paths that come after it.
    is_lazy: bool,
    /// Each is written as a call, with a number after those of the callees.
    tests: Vec<Test>,
}

/// An assertion, ready to run.
#[derive(Debug)]
struct Test {
    nested: Nested,
    /// How many bytes back its match may start. `None` if it looks ahead.
    reach: Option<usize>,
    is_negated: bool,
}

impl Test {
    fn new(assertion: &Assertion) -> Result<Self, Overgrown> {
        let longest = assertion.pattern.properties().maximum_len().unwrap_or(usize::MAX);
        Ok(Self {
            nested: Nested::new(assertion.pattern, &[], !assertion.is_behind)?,
            reach: assertion.is_behind.then_some(longest),
            is_negated: assertion.is_negated,
        })
    }

    fn holds(&self, text: &[u8], at: usize, budget: &mut usize) -> Result<bool, Overgrown> {
        let Some(reach) = self.reach else {
            return Ok(self.nested.find(text, at, budget)?.is_some() != self.is_negated);
        };
        for start in (at.saturating_sub(reach)..=at).rev() {
            if self.nested.find(&text[..at], start, budget)? == Some(at) {
                return Ok(!self.is_negated);
            }
        }
        Ok(self.is_negated)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Path {
    state: StateID,
    stack: usize,
}

impl Nested {
    pub fn new(pattern: &Hir, callees: &[Hir], is_lazy: bool) -> Result<Self, Overgrown> {
        let mut tests = Vec::new();
        let pattern = with_groups(pattern, &mut |group| match Assertion::of(group) {
            Some(assertion) => {
                tests.push(Test::new(&assertion));
                call(callees.len() + tests.len() - 1)
            }
            None => Hir::capture(group.clone()),
        });
        let patterns: Vec<&Hir> = callees.iter().chain([&pattern]).collect();
        let tests = tests.into_iter().collect::<Result<_, _>>()?;
        Ok(Self { nfa: nfa(&patterns, WhichCaptures::All)?, is_lazy, tests })
    }

    /// Where its match at `start` ends. Each step takes one from `budget`.
    pub fn find(
        &self,
        text: &[u8],
        start: usize,
        budget: &mut usize,
    ) -> Result<Option<usize>, Overgrown> {
        let mut search = Search::new(self, text, budget);
        let mut paths = vec![self.start()];
        for at in start..=text.len() {
            paths = search.advance(paths, at)?;
            if paths.is_empty() {
                break;
            }
        }
        Ok(search.end)
    }

    /// Whether a match can start with `byte`. A pattern that starts with itself has no end of paths.
    pub fn can_start_with(&self, byte: u8) -> Result<bool, Overgrown> {
        let mut budget = MOST_FIRST_STEPS;
        let text = [byte];
        let mut search = Search { skips_tests: true, ..Search::new(self, &text, &mut budget) };
        Ok(!search.advance(vec![self.start()], 0)?.is_empty())
    }

    fn start(&self) -> Path {
        Path { state: self.entry(self.nfa.pattern_len() - 1), stack: EMPTY_STACK }
    }

    fn entry(&self, pattern: usize) -> StateID {
        self.nfa.start_pattern(PatternID::must(pattern)).expect("the NFA has each callee")
    }

    /// The state after the group that stands for a call, given the state of its one byte.
    fn after_call(&self, inside: StateID) -> StateID {
        if let State::ByteRange { trans } = self.nfa.state(inside)
            && let State::Capture { next, .. } = self.nfa.state(trans.next)
        {
            return *next;
        }
        unreachable!("a call is a group around one byte")
    }
}

struct Search<'a> {
    nested: &'a Nested,
    text: &'a [u8],
    budget: &'a mut usize,
    /// For each stack, where its latest call returns to, and the stack under that.
    frames: Vec<Path>,
    /// The number of each of those, so that equal stacks have one.
    stacks: FxHashMap<Path, usize>,
    seen: FxHashSet<Path>,
    end: Option<usize>,
    /// The text is not whole, so every assertion may hold.
    skips_tests: bool,
}

impl<'a> Search<'a> {
    fn new(nested: &'a Nested, text: &'a [u8], budget: &'a mut usize) -> Self {
        Self {
            nested,
            text,
            budget,
            frames: Vec::new(),
            stacks: FxHashMap::default(),
            seen: FxHashSet::default(),
            end: None,
            skips_tests: false,
        }
    }

    /// The paths that go on over the byte at `at`. Both lists have the preferred path first.
    fn advance(&mut self, mut pending: Vec<Path>, at: usize) -> Result<Vec<Path>, Overgrown> {
        let nfa = &self.nested.nfa;
        let byte = self.text.get(at).copied();
        let mut moved = Vec::new();
        self.seen.clear();
        pending.reverse();
        while let Some(path) = pending.pop() {
            *self.budget = self.budget.checked_sub(1).ok_or(Overgrown)?;
            if !self.seen.insert(path) {
                continue;
            }
            let to = |state| Path { state, ..path };
            match nfa.state(path.state) {
                State::ByteRange { trans } => {
                    moved.extend(byte.filter(|&it| trans.matches_byte(it)).map(|_| to(trans.next)));
                }
                State::Sparse(all) => {
                    moved.extend(byte.and_then(|it| all.matches_byte(it)).map(to))
                }
                State::Dense(all) => moved.extend(byte.and_then(|it| all.matches_byte(it)).map(to)),
                State::Look { look, next } => {
                    pending.extend(
                        nfa.look_matcher().matches(*look, self.text, at).then(|| to(*next)),
                    );
                }
                State::Union { alternates } => {
                    pending.extend(alternates.iter().rev().map(|&it| to(it)))
                }
                State::BinaryUnion { alt1, alt2 } => pending.extend([to(*alt2), to(*alt1)]),
                State::Capture { next, group_index, .. } => match callee(group_index.as_usize()) {
                    Some(index) => {
                        pending.extend(self.enter(index, to(self.nested.after_call(*next)), at)?)
                    }
                    None => pending.push(to(*next)),
                },
                State::Match { .. } if path.stack != EMPTY_STACK => {
                    pending.push(self.frames[path.stack - 1])
                }
                State::Match { .. } => {
                    self.end = Some(at);
                    if self.nested.is_lazy && !self.skips_tests {
                        break;
                    }
                }
                State::Fail => {}
            }
        }
        Ok(moved)
    }

    /// Where a path goes at the call numbered `index`, which returns to `back`.
    fn enter(&mut self, index: usize, back: Path, at: usize) -> Result<Option<Path>, Overgrown> {
        let callees = self.nested.nfa.pattern_len() - 1;
        let Some(test) = index.checked_sub(callees).map(|it| &self.nested.tests[it]) else {
            return Ok(Some(self.call(index, back)));
        };
        Ok((self.skips_tests || test.holds(self.text, at, self.budget)?).then_some(back))
    }

    fn call(&mut self, callee: usize, back: Path) -> Path {
        let stack = *self.stacks.entry(back).or_insert_with(|| {
            self.frames.push(back);
            self.frames.len()
        });
        Path { state: self.nested.entry(callee), stack }
    }
}
