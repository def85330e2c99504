//! The LR loop with one look-up for each token, and no branch that depends on it.
//!
//! The plain loop loses its time to mispredicted branches: shift or reduce, and by which rule? But
//! a text brings the parser to the same few thousand stacks over and over. So each stack gets a
//! number, and a table remembers all that a token does to it. For `E → E + T | T` and `T → n`:
//!
//! ```text
//! stack      token   next stack   reductions
//! 0          n       0 n
//! 0 n        +       0 E +        T → n, E → T
//! 0 E +      n       0 E + n
//! 0 E + n    +       0 E +        T → n, E → E + T
//! ```
//!
//! A step is worked out by the plain moves when the text first needs it, as a lazy DFA's are. A
//! chain of unit reductions then costs nothing more, and a rule that has no action is left out.
//!
//! Stacks have no bound, so only the top *segment* of one is numbered. A segment that grows too long
//! spills its lower half, and one that is too short for a reduction takes states back. If a text
//! has too many segments, all are forgotten, and the next are shorter.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{
    tape::{Halt, Reduction, Tape},
    tuning::Tuning,
};

/// The parser starts in state 0.
pub(super) type State = u32;

/// An LR table.
pub(super) trait Moves {
    /// How many terminals it has a column for.
    fn terminals(&self) -> usize;
    fn action(&self, state: State, terminal: usize) -> Move;
    /// Where the parser goes from `state`, once it has reduced by `rule`.
    fn goto(&self, state: State, rule: u16) -> State;
}

pub(super) enum Move {
    Shift(State),
    /// It pops `length` states. The tape gets the number `on_tape`, if there is one.
    Reduce {
        rule: u16,
        length: usize,
        on_tape: Option<u16>,
    },
    Accept,
    /// An error, or a conflict.
    Stop,
}

/// A step that reduces more often than this may be going round, as by `A → A`.
const MOST_REDUCTIONS: usize = 1 << 10;
const SHORTEST_SEGMENT: usize = 2;
/// Nearly every step has no more reductions than this.
const FEW: usize = 4;

/// What one token does to one segment.
#[derive(Clone, Copy, Debug, Default)]
struct Step {
    segment: u16,
    /// Its place among the `scripts`. That is 0 until the step is worked out.
    script: u16,
}

/// The reductions of a step, and what follows them. Many steps share one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Script {
    rules: Vec<u16>,
    sequel: Sequel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Sequel {
    Unknown,
    Shift,
    /// A shift that makes the segment too long.
    Spill,
    /// The next reduction reaches below the segment.
    Refill,
    Halt {
        is_accepted: bool,
    },
}

/// A script of a few reductions and a plain shift, ready to be copied to the tape.
#[derive(Clone, Copy, Debug)]
struct Brief {
    reductions: [Reduction; FEW],
    /// How many of them count. For any other script it is more than `FEW`.
    count: u16,
}

impl Brief {
    fn of(script: &Script) -> Self {
        let rule = |index: usize| script.rules.get(index).copied().unwrap_or_default();
        Self {
            reductions: std::array::from_fn(|index| Reduction::by(rule(index))),
            count: if script.sequel == Sequel::Shift {
                script.rules.len() as u16
            } else {
                u16::MAX
            },
        }
    }
}

/// A parser's stack, and the steps that it has learnt.
#[derive(Debug)]
pub(super) struct Stepper {
    /// The stack is these states, then those of the `spilt` segments, and then those of the `top` one.
    bottom: Vec<State>,
    spilt: Vec<u16>,
    top: u16,
    segments: IndexSet<Box<[State]>, FxBuildHasher>,
    /// The lower and the upper half of a segment that is too long.
    halves: FxHashMap<u16, [u16; 2]>,
    /// What a lower and an upper segment are together.
    wholes: FxHashMap<[u16; 2], u16>,
    segment_length: usize,
    most_segments: usize,
    /// A column for each terminal, with a cell for each segment. The terminal is known early, so the
    /// loop waits only for one load. It has integers, so that only the pages in use are ever written.
    steps: Vec<[u16; 2]>,
    scripts: IndexSet<Script, FxBuildHasher>,
    /// One for each script.
    briefs: Vec<Brief>,
}

impl Stepper {
    pub fn new(table: &impl Moves, tuning: Tuning) -> Self {
        let mut stepper = Self {
            bottom: Vec::new(),
            spilt: Vec::new(),
            halves: FxHashMap::default(),
            wholes: FxHashMap::default(),
            top: 0,
            segments: IndexSet::default(),
            segment_length: tuning.segment_length,
            most_segments: tuning.most_segments,
            steps: Vec::new(),
            scripts: IndexSet::default(),
            briefs: Vec::new(),
        };
        stepper.forget(table);
        stepper.restart();
        stepper
    }

    /// Gets ready for another parse by the same table.
    pub fn restart(&mut self) {
        self.bottom.clear();
        self.spilt.clear();
        self.top = self.number(&[0]);
    }

    /// Parses `tokens`, and writes the reductions on the `tape`.
    #[inline]
    pub fn run<T>(
        &mut self,
        table: &impl Moves,
        tokens: &[T],
        terminal_of: impl Fn(&T) -> usize + Copy,
        tape: &mut Tape,
    ) -> Option<Halt> {
        tape.clear();
        let mut shifted = 0;
        loop {
            shifted = self.take_briefs(tokens, shifted, terminal_of, tape);
            let halt = self.take(table, terminal_of(tokens.get(shifted)?), shifted, tape);
            if halt.is_some() {
                return halt;
            }
            shifted += 1;
        }
    }

    /// The hot loop. It goes on from the token at `from`, and says which is the first that has no
    /// [`Brief`].
    #[inline(never)]
    fn take_briefs<T>(
        &mut self,
        tokens: &[T],
        from: usize,
        terminal_of: impl Fn(&T) -> usize,
        tape: &mut Tape,
    ) -> usize {
        let mut top = self.top;
        let mut shifted = from;
        tape.append(
            FEW * (tokens.len() - from),
            #[inline(always)]
            |slots| {
                let mut length = 0;
                for token in &tokens[from..] {
                    let step = self.step(top, terminal_of(token));
                    let brief = &self.briefs[usize::from(step.script)];
                    if usize::from(brief.count) > FEW {
                        break;
                    }
                    // To write them all and keep some takes no branch.
                    let reductions = brief.reductions.map(|reduction| reduction.after(shifted));
                    slots[length..length + FEW].copy_from_slice(&reductions);
                    length += usize::from(brief.count);
                    top = step.segment;
                    shifted += 1;
                }
                length
            },
        );
        self.top = top;
        shifted
    }

    /// Makes every move for one terminal, up to its shift. `shifted` tokens came before it.
    pub fn take(
        &mut self,
        table: &impl Moves,
        terminal: usize,
        shifted: usize,
        tape: &mut Tape,
    ) -> Option<Halt> {
        loop {
            if self.segments.len().max(self.scripts.len()) >= self.most_segments {
                self.shorten_segments(table);
            }
            let step = self.step(self.top, terminal);
            let script = &self.scripts[usize::from(step.script)];
            if script.sequel != Sequel::Unknown {
                self.top = step.segment;
            }
            tape.append(script.rules.len(), |slots| {
                for (slot, &rule) in slots.iter_mut().zip(&script.rules) {
                    *slot = Reduction::by(rule).after(shifted);
                }
                script.rules.len()
            });
            match script.sequel {
                Sequel::Unknown => self.learn(table, terminal),
                Sequel::Refill => self.refill(),
                Sequel::Shift => return None,
                Sequel::Spill => {
                    self.spill();
                    return None;
                }
                Sequel::Halt { is_accepted } => return Some(Halt { is_accepted, shifted }),
            }
        }
    }

    #[inline(always)]
    fn step(&self, segment: u16, terminal: usize) -> Step {
        let [segment, script] = self.steps[self.cell(segment, terminal)];
        Step { segment, script }
    }

    #[inline(always)]
    fn cell(&self, segment: u16, terminal: usize) -> usize {
        // The segments may pass their limit by one or two. And columns that were a power of two
        // apart would compete for the same lines of the cache.
        const SLACK: usize = 80;
        terminal * (self.most_segments + SLACK) + usize::from(segment)
    }

    /// Works out the step of the top segment by the plain loop (the textbook, Algorithm 4.44).
    #[cold]
    fn learn(&mut self, table: &impl Moves, terminal: usize) {
        let mut stack = self.states(self.top).to_vec();
        let mut rules = Vec::new();
        let mut sequel = Sequel::Halt { is_accepted: false };
        for _ in 0..MOST_REDUCTIONS {
            sequel = match table.action(stack[stack.len() - 1], terminal) {
                Move::Reduce { length, .. } if length >= stack.len() => Sequel::Refill,
                Move::Reduce { rule, length, on_tape } => {
                    stack.truncate(stack.len() - length);
                    stack.push(table.goto(stack[stack.len() - 1], rule));
                    rules.extend(on_tape);
                    continue;
                }
                Move::Shift(target) => {
                    stack.push(target);
                    if stack.len() > self.segment_length { Sequel::Spill } else { Sequel::Shift }
                }
                Move::Accept => Sequel::Halt { is_accepted: true },
                Move::Stop => Sequel::Halt { is_accepted: false },
            };
            break;
        }
        let cell = self.cell(self.top, terminal);
        self.steps[cell] = [self.number(&stack), self.number_script(Script { rules, sequel })];
    }

    fn spill(&mut self) {
        let [lower, upper] = self.halves.get(&self.top).copied().unwrap_or_else(|| {
            let states = self.states(self.top).to_vec();
            let (lower, upper) = states.split_at(states.len() - self.segment_length / 2);
            let halves = [lower, upper].map(|half| self.number(half));
            self.halves.insert(self.top, halves);
            halves
        });
        self.spilt.push(lower);
        self.top = upper;
    }

    fn refill(&mut self) {
        let lower = self.spilt.pop().unwrap_or_else(|| {
            let states =
                self.bottom.split_off(self.bottom.len().saturating_sub(self.segment_length / 2));
            self.number(&states)
        });
        let parts = [lower, self.top];
        self.top = self.wholes.get(&parts).copied().unwrap_or_else(|| {
            let whole = self.number(&parts.map(|part| self.states(part)).concat());
            self.wholes.insert(parts, whole);
            whole
        });
    }

    #[cold]
    fn shorten_segments(&mut self, table: &impl Moves) {
        for segment in self.spilt.drain(..) {
            self.bottom.extend(&self.segments[usize::from(segment)]);
        }
        let top = self.states(self.top).to_vec();
        self.segment_length = SHORTEST_SEGMENT.max(self.segment_length * 2 / 3);
        self.forget(table);
        self.top = self.number(&top);
    }

    fn forget(&mut self, table: &impl Moves) {
        self.steps = vec![[0; 2]; self.cell(0, table.terminals())];
        self.segments.clear();
        self.halves.clear();
        self.wholes.clear();
        self.scripts.clear();
        self.briefs.clear();
        self.number_script(Script { rules: Vec::new(), sequel: Sequel::Unknown });
    }

    fn states(&self, segment: u16) -> &[State] {
        &self.segments[usize::from(segment)]
    }

    fn number(&mut self, states: &[State]) -> u16 {
        let known = self.segments.get_index_of(states);
        known.unwrap_or_else(|| self.segments.insert_full(states.into()).0) as u16
    }

    fn number_script(&mut self, script: Script) -> u16 {
        let brief = Brief::of(&script);
        let (index, is_new) = self.scripts.insert_full(script);
        self.briefs.extend(is_new.then_some(brief));
        index as u16
    }
}
