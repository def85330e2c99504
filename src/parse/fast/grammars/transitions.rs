//! One DFA that never stops between tokens. Where a byte ends a token, its transition also starts the
//! next, and names the rule that matched:
//!
//! ```text
//! state   byte   next   ends
//! `12`    `3`    `12`
//! `12`    `,`    `,`    NUMBER
//! ```
//!
//! A transition is read off the scanner's own DFA when the text first needs it. Whatever is beyond such
//! a table is left to the scanner: going back to an earlier match, other modes, lazy or nested patterns.

use indexmap::IndexSet;
use regex_automata::{Anchored, hybrid::LazyStateID};
use rustc_hash::FxBuildHasher;

use crate::{
    grammar::{
        Symbol,
        tokens::{Extent, LexRule, Yield},
    },
    parse::{
        Scanner,
        fast::tuning::COLUMN_SLACK,
        scanner::{Dfa, Memory, Mode},
    },
};

/// The next state, and the number from 1 of the [`Ending`] that comes before the byte, or 0. It has integers, so that
/// only the pages in use are ever written.
pub(super) type Cell = [u16; 2];

pub(super) const NO_STATE: u16 = 0;
const UNKNOWN: Cell = [NO_STATE, 0];
/// The scanner must read the whole token.
const BEYOND: Cell = [NO_STATE, 1];

/// What the end of a match gives.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Ending {
    pub terminal: Terminal,
    pub rule: u32,
    /// If not, its text is skipped.
    pub is_token: bool,
}

/// The index of a terminal, or the number of terminals for a token that the grammar does not have.
pub(super) type Terminal = u32;

/// Where the scanner's DFA is.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    /// `None` before a token's first byte.
    state: Option<LazyStateID>,
    /// Where it would start for a token here. With `^` or `\b`, that depends on the byte before.
    start: LazyStateID,
    /// The terminal that is the token's first character, if some rule gives that.
    character: Option<Symbol>,
}

pub(super) struct Transitions<'a> {
    scanner: &'a Scanner,
    mode: &'a Mode,
    dfa: &'a Dfa,
    memory: Memory,
    alphabet: Vec<u8>,
    /// Empty unless some rule gives its first character.
    characters: &'a [Option<Symbol>],
    pub invalid: Terminal,
    /// State n + 1 is place n.
    places: IndexSet<Place, FxBuildHasher>,
    most_places: usize,
    /// For each byte, the state of a token that is to start after it.
    pub starts: [u16; 256],
    /// For each byte, where its column starts among the cells. Bytes that nothing tells apart share one.
    pub columns: [u32; 256],
    pub cells: Vec<Cell>,
    pub endings: IndexSet<Ending, FxBuildHasher>,
}

impl<'a> Transitions<'a> {
    /// For the first mode of `scanner`.
    pub fn new(scanner: &'a Scanner, invalid: Terminal, most_places: usize) -> Option<Self> {
        let gives_characters =
            scanner.set.rules.iter().any(|rule| rule.gives == Yield::FirstCharacter);
        let characters = if gives_characters { &scanner.characters[..] } else { &[] };
        let mode = &scanner.automata.modes[0];
        let dfa = &scanner.automata.dfas[mode.dfa];
        let mut memory = dfa.memory();
        let mut places = IndexSet::default();
        let mut classes = IndexSet::<_, FxBuildHasher>::default();
        let mut starts = [NO_STATE; 256];
        let mut class_of = [0; 256];
        for byte in 0..=u8::MAX {
            let start = dfa.start(&mut memory, Anchored::Yes, Some(byte)).ok()?;
            let index = usize::from(byte);
            starts[index] =
                places.insert_full(Place { state: None, start, character: None }).0 as u16 + 1;
            let traits =
                (dfa.class_of(byte), start, can_start_token(mode, byte), characters.get(index));
            class_of[index] = classes.insert_full(traits).0;
        }
        let most_places = most_places.max(places.len());
        let height = most_places + COLUMN_SLACK;
        Some(Self {
            scanner,
            mode,
            dfa,
            memory,
            alphabet: dfa.alphabet(),
            characters,
            invalid,
            endings: IndexSet::default(),
            places,
            most_places,
            starts,
            columns: class_of.map(|class| (class * height) as u32),
            cells: vec![UNKNOWN; classes.len() * height],
        })
    }

    /// Makes sure that a cell is worked out, and says whether it has a next state.
    pub fn learn(&mut self, state: u16, byte: u8) -> bool {
        let cell = self.columns[usize::from(byte)] as usize + usize::from(state);
        if self.cells[cell] == UNKNOWN {
            self.cells[cell] = self.transition(state, byte).unwrap_or(BEYOND);
        }
        self.cells[cell] != BEYOND
    }

    #[cold]
    fn transition(&mut self, state: u16, byte: u8) -> Option<Cell> {
        let Place { state, start, character } = self.places[usize::from(state) - 1];
        let mut ending = 0;
        if let Some(state) = state {
            // A state tells of the match that ended before the byte that led to it.
            let next = self.step(state, Some(byte))?;
            if !next.is_match() || self.can_go_on(next)? {
                return Some([self.number(next, byte, character)?, ending]);
            }
            let rule = self.mode.rules[self.dfa.patterns(&self.memory, next).min()?];
            ending = self.ending(rule, character)?;
        }
        let first = self.step(start, Some(byte)).filter(|_| can_start_token(self.mode, byte))?;
        let character = self.characters.get(usize::from(byte)).copied().flatten();
        Some([self.number(first, byte, character)?, ending])
    }

    fn step(&mut self, state: LazyStateID, byte: Option<u8>) -> Option<LazyStateID> {
        self.dfa.step(&mut self.memory, state, byte).ok()
    }

    /// Whether a longer match may follow.
    fn can_go_on(&mut self, state: LazyStateID) -> Option<bool> {
        for index in 0..=self.alphabet.len() {
            if !self.step(state, self.alphabet.get(index).copied())?.is_dead() {
                return Some(true);
            }
        }
        Some(false)
    }

    /// The number of the ending of `rule`. `None` if the rule does more than give a token or skip.
    fn ending(&mut self, rule: usize, character: Option<Symbol>) -> Option<u16> {
        let LexRule { gives, extent: Extent::Whole, mode_changes, .. } =
            &self.scanner.set.rules[rule]
        else {
            return None;
        };
        let terminal = match *gives {
            _ if !mode_changes.is_empty() => return None,
            Yield::Terminal(terminal) if terminal != self.scanner.end => Some(terminal),
            Yield::FirstCharacter => character,
            Yield::Skip => None,
            _ => return None,
        };
        let terminal = terminal.map_or(self.invalid, |terminal| terminal.0);
        let ending = Ending { terminal, rule: rule as u32, is_token: *gives != Yield::Skip };
        let index = self.endings.insert_full(ending).0;
        (index + 1).try_into().ok()
    }

    /// The number of `state`, to which `byte` has led. `None` if it is dead, or there is no room.
    fn number(&mut self, state: LazyStateID, byte: u8, character: Option<Symbol>) -> Option<u16> {
        let start = self.places[usize::from(self.starts[usize::from(byte)]) - 1].start;
        let place = Place { state: Some(state), start, character };
        let has_room = self.places.len() < self.most_places || self.places.contains(&place);
        (has_room && !state.is_dead()).then(|| self.places.insert_full(place).0 as u16 + 1)
    }
}

/// Whether this table can read a token that starts with `byte`. None starts inside a character.
fn can_start_token(mode: &Mode, byte: u8) -> bool {
    mode.loners[usize::from(byte)].is_empty() && !matches!(byte, 0x80..0xc0)
}
