//! Runs a table on an input, and records each step.

use super::{Action, Automaton, StateId};
use crate::grammar::{ParseTree, Symbol};

const SPARE_STEPS: usize = 100_000;
const STEPS_PER_WORD: usize = 100;

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub state: StateId,
    /// How many words were shifted before it.
    pub position: usize,
    /// The cell. The first action is taken; none is an error.
    pub actions: Vec<Action>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Accepted,
    Refused,
    /// The reductions would go on for ever, or nearly: an empty input can have a huge tree.
    Looped,
}

#[derive(Debug)]
pub(crate) struct Trace {
    pub steps: Vec<Step>,
    pub ending: Ending,
    pub tree: ParseTree,
}

impl Trace {
    /// `None` in the input is a word that is no terminal.
    pub fn new(automaton: &Automaton, input: impl IntoIterator<Item = Option<Symbol>>) -> Self {
        let grammar = automaton.grammar;
        let mut input = input.into_iter().peekable();
        let (mut steps, mut tree, mut stack, mut position) =
            (Vec::new(), ParseTree::default(), vec![StateId(0)], 0);
        let mut watch = LoopWatch::default();
        let ending = loop {
            let (state, next) =
                (stack[stack.len() - 1], input.peek().copied().unwrap_or(Some(grammar.end())));
            let actions =
                next.map_or_else(Vec::new, |terminal| automaton.cell(state, terminal).actions);
            // A yacc rule may name the end marker, but accepting comes before shifting it.
            let taken = actions
                .iter()
                .copied()
                .find(|&action| action == Action::Accept)
                .or(actions.first().copied());
            steps.push(Step { state, position, actions });
            match taken.zip(next) {
                None => break Ending::Refused,
                Some((Action::Accept, _)) => break Ending::Accepted,
                Some((Action::Shift(target), terminal)) => {
                    tree.shift(terminal);
                    stack.push(target);
                    if input.next().is_some() {
                        (position, watch) = (position + 1, LoopWatch::default());
                    }
                }
                Some((Action::Reduce(rule), _)) => {
                    tree.reduce(grammar, rule);
                    stack.truncate(stack.len() - grammar[rule].rhs.len());
                    stack.extend(automaton.goto(stack[stack.len() - 1], grammar[rule].lhs));
                }
            }
            if watch.repeats(&stack) || steps.len() > SPARE_STEPS + STEPS_PER_WORD * position {
                break Ending::Looped;
            }
        };
        Self { steps, ending, tree }
    }

    pub fn last(&self) -> &Step {
        &self.steps[self.steps.len() - 1]
    }
}

/// The tops that the stack has had since the last word was shifted, each with its height, for as
/// long as what lay under them is still there.
#[derive(Default)]
struct LoopWatch(Vec<(usize, StateId)>);

impl LoopWatch {
    /// The parser loops if a state comes back in the same place, or comes again on top of itself.
    fn repeats(&mut self, stack: &[StateId]) -> bool {
        let (height, top) = (stack.len(), stack[stack.len() - 1]);
        self.0.truncate(self.0.partition_point(|&(earlier, _)| earlier <= height));
        let repeats =
            self.0.iter().any(|&(earlier, state)| state == top && stack[earlier - 1] == top);
        self.0.push((height, top));
        repeats
    }
}
