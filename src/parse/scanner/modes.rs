//! The automata of a lexer. In each mode, one DFA has all the greedy patterns. A pattern with a loop
//! such as `.*?`, or one that is beyond a DFA, runs alone, and only where its first byte stands.

use std::cmp::Reverse;

use regex_automata::Anchored;
use regex_syntax::hir::Hir;

use super::{
    dfa::{Dfa, Match, Memory, Overgrown},
    nested::Nested,
};
use crate::grammar::tokens::{Extent, TokenSet, has_group, is_lazy};

/// The steps that patterns beyond a DFA may take: so many, and more for each byte.
const SPARE_STEPS: usize = 20_000_000;
const STEPS_PER_BYTE: usize = 100;

#[derive(Debug)]
pub(in crate::parse) struct Automata {
    pub dfas: Vec<Dfa>,
    pub modes: Vec<Mode>,
    /// For each rule that runs alone, what runs.
    loners: Vec<Option<Loner>>,
    /// For each rule `head/tail`, the DFA of its head.
    heads: Vec<Option<usize>>,
}

#[derive(Debug)]
pub(in crate::parse) struct Mode {
    pub dfa: usize,
    /// The rule of each pattern of that DFA.
    pub rules: Vec<usize>,
    /// For each byte, the rules that run alone and may start with it.
    pub loners: Vec<Vec<usize>>,
}

#[derive(Debug)]
enum Loner {
    Lazy { dfa: usize },
    Nested(Nested),
}

/// What the automata change as they run.
#[derive(Debug)]
pub(in crate::parse) struct Memories {
    pub of_dfas: Vec<Memory>,
    nested_steps: usize,
}

impl Memories {
    pub fn begin_text(&mut self, length: usize) {
        self.of_dfas.iter_mut().for_each(Memory::forget_text);
        self.nested_steps = SPARE_STEPS.saturating_add(length.saturating_mul(STEPS_PER_BYTE));
    }
}

impl Automata {
    /// An error is the rule to blame for the size.
    pub fn of(set: &TokenSet) -> Result<Self, usize> {
        let mut automata =
            Self { dfas: Vec::new(), modes: Vec::new(), loners: Vec::new(), heads: Vec::new() };
        let mut first_bytes = Vec::new();
        for (index, rule) in set.rules.iter().enumerate() {
            let loner = automata.loner(&rule.pattern, &set.callees).map_err(|_| index)?;
            let bytes = loner.as_ref().map(|it| automata.first_bytes(it)).transpose();
            first_bytes.push(bytes.map_err(|_| index)?);
            automata.loners.push(loner);
            let head = match &rule.extent {
                Extent::Head(head, _) => Some(Dfa::longest_of(&[head]).map_err(|_| index)?),
                _ => None,
            };
            let head = head.map(|dfa| automata.add(dfa));
            automata.heads.push(head);
        }
        for mode in 0..=set.other_modes {
            let mut rules = Vec::new();
            let mut loners = vec![Vec::new(); 256];
            for rule in (0..set.rules.len()).filter(|&it| set.rules[it].modes.contains(&mode)) {
                match &first_bytes[rule] {
                    Some(bytes) => {
                        bytes.iter().for_each(|&byte| loners[usize::from(byte)].push(rule))
                    }
                    None => rules.push(rule),
                }
            }
            let patterns: Vec<&Hir> = rules.iter().map(|&rule| &set.rules[rule].pattern).collect();
            let dfa = Dfa::longest_of(&patterns).map_err(|_| {
                let is_too_large =
                    |&&rule: &&usize| Dfa::longest_of(&[&set.rules[rule].pattern]).is_err();
                *rules.iter().find(is_too_large).unwrap_or(&rules[0])
            })?;
            let dfa = automata.add(dfa);
            automata.modes.push(Mode { dfa, rules, loners });
        }
        Ok(automata)
    }

    fn add(&mut self, dfa: Dfa) -> usize {
        self.dfas.push(dfa);
        self.dfas.len() - 1
    }

    fn loner(&mut self, pattern: &Hir, callees: &[Hir]) -> Result<Option<Loner>, Overgrown> {
        Ok(if has_group(pattern) {
            Some(Loner::Nested(Nested::new(pattern, callees, is_lazy(pattern))?))
        } else if is_lazy(pattern) {
            Some(Loner::Lazy { dfa: self.add(Dfa::earliest_of(pattern)?) })
        } else {
            None
        })
    }

    fn first_bytes(&self, loner: &Loner) -> Result<Vec<u8>, Overgrown> {
        let mut can_start_with: Box<dyn FnMut(u8) -> Result<bool, Overgrown>> = match loner {
            Loner::Nested(nested) => Box::new(|byte| nested.can_start_with(byte)),
            &Loner::Lazy { dfa } => {
                let dfa = &self.dfas[dfa];
                let mut memory = dfa.memory();
                let start = dfa.start(&mut memory, Anchored::Yes, None)?;
                Box::new(move |byte| Ok(!dfa.step(&mut memory, start, Some(byte))?.is_dead()))
            }
        };
        let mut bytes = Vec::new();
        for byte in 0..=u8::MAX {
            bytes.extend(can_start_with(byte)?.then_some(byte));
        }
        Ok(bytes)
    }

    pub fn memories(&self) -> Memories {
        Memories { of_dfas: self.dfas.iter().map(Dfa::memory).collect(), nested_steps: SPARE_STEPS }
    }

    /// The longest match at `start` of a rule that `is_allowed`, with that rule as its pattern. Among
    /// equals, the first rule. An empty match is none.
    pub fn find(
        &self,
        memories: &mut Memories,
        mode: usize,
        text: &[u8],
        start: usize,
        is_allowed: impl Fn(usize) -> bool,
    ) -> Result<Option<Match>, Overgrown> {
        let Mode { dfa, rules, loners } = &self.modes[mode];
        let memory = &mut memories.of_dfas[*dfa];
        let found =
            self.dfas[*dfa].find(memory, text, start, |pattern| is_allowed(rules[pattern]))?;
        let mut best = found.map(|found| Match { pattern: rules[found.pattern], ..found });
        for &rule in loners[usize::from(text[start])].iter().filter(|&&rule| is_allowed(rule)) {
            let end = match &self.loners[rule] {
                Some(Loner::Nested(nested)) => {
                    nested.find(text, start, &mut memories.nested_steps)?
                }
                Some(Loner::Lazy { dfa }) => {
                    let memory = &mut memories.of_dfas[*dfa];
                    self.dfas[*dfa].find(memory, text, start, |_| true)?.map(|found| found.end)
                }
                None => None,
            };
            let own = end.map(|end| Match { pattern: rule, end });
            best = best.into_iter().chain(own).max_by_key(|it| (it.end, Reverse(it.pattern)));
        }
        Ok(best.filter(|best| best.end > start))
    }

    /// Where the head of `rule` ends, in a `text` that ends where its tail must start.
    pub fn head_end(
        &self,
        memories: &mut Memories,
        rule: usize,
        text: &[u8],
        start: usize,
    ) -> Result<usize, Overgrown> {
        let dfa = self.heads[rule].expect("the rule has a tail");
        let memory = &mut memories.of_dfas[dfa];
        // What it knows is about a text that ended elsewhere.
        memory.forget_text();
        Ok(self.dfas[dfa].find(memory, text, start, |_| true)?.map_or(start, |found| found.end))
    }
}
