//! The LR parsing algorithm (the textbook, section 4.6.3), with a record of each step.
//!
//! With rule 1 `S → a S` and rule 2 `S → b`:
//!
//! ```text
//! Stack        Input    Action
//! 0            a b $    s2
//! 0 a 2          b $    s3
//! 0 a 2 b 3        $    r2
//! 0 a 2 S 4        $    r1
//! 0 S 1            $    acc
//! ```

use super::{Action, Automaton, StateId};
use crate::grammar::{ParseTree, Symbol, Word};

/// A parse may take this many steps, and [`STEPS_PER_WORD`] more for each word that it has shifted.
const SPARE_STEPS: usize = 100_000;
const STEPS_PER_WORD: usize = 100;

/// What a parser did with an input. [`Automaton::trace`] makes one.
#[derive(Clone, Debug)]
pub struct Trace {
    /// Empty if the input was given as terminals, and not as text.
    pub(crate) words: Vec<Word>,
    pub(crate) steps: Vec<Step>,
    pub(crate) ending: Ending,
    /// Unless the input was accepted, the trees of the symbols left on the stack.
    pub(crate) tree: ParseTree,
}

/// One look at the ACTION table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub(crate) state: StateId,
    pub(crate) position: usize,
    pub(crate) actions: Vec<Action>,
}

/// How a parse ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// The input is a sentence.
    Accepted,
    /// The last step has no action.
    Refused,
    /// The reductions would go on for ever, or nearly: an empty input can have a huge tree.
    Looped,
}

impl Automaton<'_> {
    /// Parses `input`, which is cut into terminals by taking the longest at each point.
    /// At a conflict it does as Yacc does: it shifts, or else reduces by the earliest rule.
    pub fn trace(&self, input: &str) -> Trace {
        let words = self.grammar.split_input(input);
        let trace = Trace::new(self, words.iter().map(Word::symbol));
        Trace { words, ..trace }
    }
}

impl Trace {
    /// Parses some terminals. `None` among them is a word that is no terminal.
    pub(crate) fn new(
        automaton: &Automaton,
        input: impl IntoIterator<Item = Option<Symbol>>,
    ) -> Self {
        let grammar = automaton.grammar;
        let mut input = input.into_iter().peekable();
        let mut position = 0;
        let mut stack = vec![StateId::START];
        let mut tree = ParseTree::empty();
        let mut steps = Vec::new();
        let mut watch = LoopWatch::default();
        let ending = loop {
            let state = top(&stack);
            let Some(terminal) = input.peek().copied().unwrap_or(Some(grammar.end())) else {
                steps.push(Step { state, position, actions: Vec::new() });
                break Ending::Refused;
            };
            let step = Step { state, position, actions: automaton.cell(state, terminal).actions };
            let action = step.action();
            steps.push(step);
            match action {
                None => break Ending::Refused,
                Some(Action::Accept) => break Ending::Accepted,
                Some(Action::Shift(target)) => {
                    tree.shift(terminal);
                    stack.push(target);
                    // A Yacc rule may name the end marker, and to shift that reads nothing.
                    if input.next().is_some() {
                        position += 1;
                        watch = LoopWatch::default();
                    }
                }
                Some(Action::Reduce(rule)) => {
                    tree.reduce(grammar, rule);
                    stack.truncate(stack.len() - grammar[rule].rhs.len());
                    let target = automaton.goto(top(&stack), grammar[rule].lhs);
                    stack.push(target.expect("the state that began a rule has a goto on its lhs"));
                }
            }
            if watch.repeats(&stack) || steps.len() > SPARE_STEPS + STEPS_PER_WORD * position {
                break Ending::Looped;
            }
        };
        Self { words: Vec::new(), steps, ending, tree }
    }

    /// The input, as it was cut.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// The steps, of which there is at least one.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// How it ended.
    pub fn ending(&self) -> Ending {
        self.ending
    }

    /// Whether it ended in [`Ending::Accepted`].
    pub fn is_accepted(&self) -> bool {
        self.ending == Ending::Accepted
    }

    /// The parse tree, if the input was accepted.
    pub fn tree(&self) -> Option<&ParseTree> {
        self.is_accepted().then_some(&self.tree)
    }

    pub(crate) fn last(&self) -> &Step {
        &self.steps[self.steps.len() - 1]
    }

    pub(crate) fn met_a_conflict(&self) -> bool {
        self.steps.iter().any(Step::is_conflict)
    }
}

impl Step {
    /// The state on top of the stack.
    pub fn state(&self) -> StateId {
        self.state
    }

    /// How many words were shifted before it, which is the index of the next.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The whole cell of ACTION, which has several actions at a conflict.
    pub fn actions(&self) -> &[Action] {
        &self.actions
    }

    /// The action that was taken. `None` is a syntax error.
    pub fn action(&self) -> Option<Action> {
        self.actions.first().copied()
    }

    pub(crate) fn is_conflict(&self) -> bool {
        self.actions.len() > 1
    }
}

fn top(stack: &[StateId]) -> StateId {
    stack[stack.len() - 1]
}

/// Notices when reductions go round without reading anything, as by `A → A`.
#[derive(Default)]
struct LoopWatch {
    /// The tops that the stack has had since the last word was shifted, for as long as what lay
    /// under them is still there.
    earlier_tops: Vec<Top>,
}

struct Top {
    height: usize,
    state: StateId,
}

impl LoopWatch {
    /// The parser loops if a state comes back in the same place, or comes again on top of itself.
    fn repeats(&mut self, stack: &[StateId]) -> bool {
        let height = stack.len();
        let state = top(stack);
        let still_there = self.earlier_tops.partition_point(|earlier| earlier.height <= height);
        self.earlier_tops.truncate(still_there);
        let is_repeated =
            |earlier: &Top| earlier.state == state && stack[earlier.height - 1] == state;
        let repeats = self.earlier_tops.iter().any(is_repeated);
        self.earlier_tops.push(Top { height, state });
        repeats
    }
}
