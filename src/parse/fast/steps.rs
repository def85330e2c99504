//! The LR loop with one look-up for each token, and in the usual case no branch that depends on it.
//!
//! The plain loop loses its time to mispredicted branches: shift or reduce, and by which rule? But
//! a text brings the parser to the same few thousand stacks over and over. So the top segment of each
//! stack gets a number, and a table remembers all that a token does to it. For `E → E + T | T` and
//! `T → n`, with each state shown by its symbol:
//!
//! ```text
//! segment    token   next       reductions
//! 0          n       0 n
//! 0 n        +       0 E +      T → n, E → T
//! 0 E +      n       0 E + n
//! 0 E + n    +       0 E +      T → n, E → E + T
//! ```
//!
//! A step is worked out by the plain moves when the text first needs it, as a lazy DFA's are. A
//! chain of unit reductions then costs nothing, and a rule that has no action is not even written down.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{
    segments::{SHORTEST_LIMIT, Segment, Segments, State},
    tape::{Halt, Reduction, Tape},
    tuning::{COLUMN_SLACK, Tuning},
};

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

/// A step stops the parser if it needs more than these. Only a strange grammar does: one with a huge
/// rule, or whose moves go round, as by `A → A`.
const MOST_REDUCTIONS: usize = 1 << 10;
const MOST_STATES: usize = 1 << 8;
/// The table has about this many cells at most, so with many terminals it remembers fewer segments.
const MOST_CELLS: usize = 1 << 20;
const FEWEST_SEGMENTS: usize = 16;
/// Nearly every step has no more reductions than this.
const FEW: usize = 4;

/// The next segment, and the number of the step's [`Script`]. That is 0 until the step is worked out.
/// These are integers, so that only the pages in use are ever written.
type Step = [u16; 2];

/// The reductions of a step, and what follows them. Many steps share one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Script {
    rules: Vec<u16>,
    sequel: Sequel,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Sequel {
    #[default]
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
    stack: Segments,
    tuning: Tuning,
    /// How many steps were worked out since the table was last cleared.
    learnt: usize,
    /// The table has filled up even with the shortest segments, so the plain loop would be faster.
    /// A course language goes on all the same, since its actions cannot be taken back.
    pub is_futile: bool,
    /// A column for each terminal, with a cell for each segment. The terminal is known early, so the
    /// loop waits only for one load.
    steps: Vec<Step>,
    scripts: IndexSet<Script, FxBuildHasher>,
    /// One for each script.
    briefs: Vec<Brief>,
    /// Room for working out a step, so that it allocates only what is new.
    states: Vec<State>,
    script: Script,
}

impl Stepper {
    pub fn new(table: &impl Moves, mut tuning: Tuning) -> Self {
        let affordable = FEWEST_SEGMENTS.max(MOST_CELLS / table.terminals());
        tuning.most_segments = tuning.most_segments.min(affordable);
        let mut stepper = Self {
            stack: Segments::new(tuning.segment_length),
            tuning,
            learnt: 0,
            is_futile: false,
            steps: Vec::new(),
            scripts: IndexSet::default(),
            briefs: Vec::new(),
            states: Vec::new(),
            script: Script::default(),
        };
        stepper.clear_steps(table);
        stepper
    }

    /// Gets ready for another parse by the same table.
    pub fn restart(&mut self) {
        self.stack.restart();
    }

    /// Parses `tokens`, and replaces what is on the `tape` by their reductions.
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
        let slots = tape.spare_slots(FEW * (tokens.len() - from));
        let mut written = 0;
        let mut top = self.stack.top;
        let mut shifted = from;
        for token in &tokens[from..] {
            let [next, script] = self.steps[self.cell(top, terminal_of(token))];
            let brief = &self.briefs[usize::from(script)];
            if usize::from(brief.count) > FEW {
                break;
            }
            // To write them all and keep some takes no branch.
            let reductions = brief.reductions.map(|reduction| reduction.after(shifted));
            slots[written..written + FEW].copy_from_slice(&reductions);
            written += usize::from(brief.count);
            top = next;
            shifted += 1;
        }
        tape.keep(written);
        self.stack.top = top;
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
            self.make_room(table);
            let [next, script] = self.steps[self.cell(self.stack.top, terminal)];
            let Script { rules, sequel } = &self.scripts[usize::from(script)];
            if *sequel != Sequel::Unknown {
                self.stack.top = next;
            }
            for &rule in rules {
                tape.push(Reduction::by(rule).after(shifted));
            }
            match *sequel {
                Sequel::Unknown => self.learn(table, terminal),
                Sequel::Refill => self.stack.refill(),
                Sequel::Shift => return None,
                Sequel::Spill => break,
                Sequel::Halt { is_accepted } => return Some(Halt { is_accepted, shifted }),
            }
        }
        while self.stack.states(self.stack.top).len() > self.stack.limit {
            self.make_room(table);
            self.stack.spill();
        }
        None
    }

    /// Works out the step of the top segment by the plain loop (the textbook, Algorithm 4.44).
    #[cold]
    fn learn(&mut self, table: &impl Moves, terminal: usize) {
        let Self { states, script: Script { rules, sequel }, .. } = self;
        self.stack.states(self.stack.top).clone_into(states);
        rules.clear();
        let mut reductions = 0;
        *sequel = loop {
            if reductions > MOST_REDUCTIONS || states.len() > MOST_STATES {
                break Sequel::Halt { is_accepted: false };
            }
            match table.action(states[states.len() - 1], terminal) {
                Move::Reduce { length, .. } if length >= states.len() => break Sequel::Refill,
                Move::Reduce { rule, length, on_tape } => {
                    states.truncate(states.len() - length);
                    states.push(table.goto(states[states.len() - 1], rule));
                    rules.extend(on_tape);
                    reductions += 1;
                }
                Move::Shift(target) => {
                    states.push(target);
                    break if states.len() > self.stack.limit {
                        Sequel::Spill
                    } else {
                        Sequel::Shift
                    };
                }
                Move::Accept => break Sequel::Halt { is_accepted: true },
                Move::Stop => break Sequel::Halt { is_accepted: false },
            }
        };
        let cell = self.cell(self.stack.top, terminal);
        self.steps[cell] = [self.stack.number(&self.states), self.number_script()];
        self.learnt += 1;
    }

    #[inline(always)]
    fn cell(&self, segment: Segment, terminal: usize) -> usize {
        terminal * (self.tuning.most_segments + COLUMN_SLACK) + usize::from(segment)
    }

    /// Starts learning afresh if the table is full. One move may then add a few segments.
    #[inline]
    fn make_room(&mut self, table: &impl Moves) {
        let numbered = self.stack.count().max(self.scripts.len());
        if numbered >= self.tuning.most_segments || self.learnt >= self.tuning.most_steps {
            self.is_futile |= self.stack.limit == SHORTEST_LIMIT;
            self.stack.forget();
            self.clear_steps(table);
        }
    }

    #[cold]
    fn clear_steps(&mut self, table: &impl Moves) {
        self.steps = vec![[0; 2]; self.cell(0, table.terminals())];
        self.scripts.clear();
        self.briefs.clear();
        self.learnt = 0;
        self.script = Script::default();
        self.number_script();
    }

    /// The number of the script that was just worked out.
    fn number_script(&mut self) -> u16 {
        self.scripts.get_index_of(&self.script).unwrap_or_else(|| {
            self.briefs.push(Brief::of(&self.script));
            self.scripts.insert_full(self.script.clone()).0
        }) as u16
    }
}
