//! The parser of any grammar: the plain LR loop, which forks into GLR at a conflict, and comes back
//! once one stack is left. It stops at the first error.

use super::{
    glr::{Choices, Forest, Label, NodeId, OutOfWork, Stacks},
    lexeme::{Lexeme, Lexemes},
    listener::Listener,
    table::Table,
};
use crate::{
    grammar::{RuleId, Symbol},
    lr::{Action, StateId},
    source::Span,
};

/// The work that GLR may do: so much at once, which each token tops up by a little. So a short burst
/// of ambiguity is allowed anywhere, and a cubic one ends soon.
pub(super) const SPARE_WORK: u64 = 40_000_000;
const WORK_PER_TOKEN: u64 = 2_000;
/// The plain loop may reduce this often without reading a token or making its stack any lower.
const MOST_IDLE_MOVES: u32 = 1_000_000;

/// A parse passed a limit, at a token.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Limit {
    /// GLR did too much work, and this rule forked most.
    Ambiguity { at: Span, rule: Option<RuleId> },
    /// The moves go round, as by `A → A`, or build a huge tree of empty rules.
    Loop { at: Span, rule: Option<RuleId> },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Accepted,
    /// It read this many tokens, and could not read the next.
    Refused {
        read: usize,
    },
    /// It has read as many tokens as it was asked to.
    Paused,
}

enum Fed {
    Shifted,
    Accepted,
    Refused,
}

pub(crate) struct Machine<'t, L> {
    stacks: Stacks<'t>,
    /// The tops of the graph-structured stack. Empty while the plain loop runs.
    tops: Vec<NodeId>,
    /// The value of [`Stacks::work`] at which the parse is given up.
    most_work: u64,
    pub choices: Choices,
    pub listener: L,
}

impl<'t, L: Listener> Machine<'t, L> {
    pub fn new(table: &'t Table<'t>, listener: L, choices: Choices) -> Self {
        let stacks = Stacks::new(table, Forest::new(L::HEARS));
        Self { stacks, tops: Vec::new(), most_work: SPARE_WORK, choices, listener }
    }

    /// Parses `lexemes`, but reads no more than `most_tokens`.
    pub fn run(&mut self, lexemes: &mut impl Lexemes, most_tokens: usize) -> Result<Ending, Limit> {
        let has_second_choices = lexemes.has_second_choices();
        for read in 0..most_tokens {
            let mut lexeme = lexemes.next();
            if has_second_choices && !lexeme.kind.is_some_and(|it| self.expects(it)) {
                lexeme = lexemes.second_choice(lexeme, &|it| self.expects(it)).unwrap_or(lexeme);
            }
            let fed = match lexeme.kind {
                None => Fed::Refused,
                Some(terminal) if self.tops.is_empty() => self.feed_plain(terminal, lexeme)?,
                Some(terminal) => self.feed_all(terminal, lexeme)?,
            };
            match fed {
                Fed::Shifted => {}
                Fed::Accepted => return Ok(Ending::Accepted),
                Fed::Refused => return Ok(Ending::Refused { read }),
            }
        }
        Ok(Ending::Paused)
    }

    /// Its stacks and their tops, for a repair to go on from.
    pub fn into_stacks(mut self) -> (Stacks<'t>, Vec<NodeId>) {
        if self.tops.is_empty() {
            self.tops.push(self.stacks.graph.fork());
        }
        (self.stacks, self.tops)
    }

    fn expects(&self, terminal: Symbol) -> bool {
        match self.tops[..] {
            [] => !self.stacks.table.actions(top(&self.stacks.graph.plain), terminal).is_empty(),
            _ => self.stacks.has_action(&self.tops, terminal),
        }
    }

    /// The LR loop (the textbook, Algorithm 4.44), up to the shift of one token.
    fn feed_plain(&mut self, terminal: Symbol, lexeme: Lexeme) -> Result<Fed, Limit> {
        let table = self.stacks.table;
        let grammar = table.grammar();
        let stack = &mut self.stacks.graph.plain;
        let mut lowest = stack.len();
        let mut idle_moves = 0;
        loop {
            let rule = match *table.actions(top(stack), terminal) {
                [] => return Ok(Fed::Refused),
                [Action::Accept] => return Ok(Fed::Accepted),
                [Action::Shift(target)] => {
                    stack.push(target);
                    self.listener.shift(lexeme);
                    // A rule may name the end marker, and to shift that reads nothing.
                    if terminal != grammar.end() {
                        return Ok(Fed::Shifted);
                    }
                    None
                }
                [Action::Reduce(rule)] => {
                    stack.truncate(stack.len() - grammar[rule].rhs().len());
                    stack.push(table.goto(top(stack), rule));
                    self.listener.reduce(rule);
                    Some(rule)
                }
                _ => {
                    self.stacks.forest.clear();
                    self.tops.push(self.stacks.graph.fork());
                    return self.feed_all(terminal, lexeme);
                }
            };
            idle_moves = if stack.len() < lowest { 0 } else { idle_moves + 1 };
            lowest = lowest.min(stack.len());
            if idle_moves > MOST_IDLE_MOVES {
                return Err(Limit::Loop { at: lexeme.span, rule });
            }
        }
    }

    /// One step of GLR.
    fn feed_all(&mut self, terminal: Symbol, lexeme: Lexeme) -> Result<Fed, Limit> {
        self.try_all(terminal, lexeme).map_err(|OutOfWork| Limit::Ambiguity {
            at: lexeme.span,
            rule: self.stacks.most_forked(),
        })
    }

    fn try_all(&mut self, terminal: Symbol, lexeme: Lexeme) -> Result<Fed, OutOfWork> {
        self.most_work = topped_up(self.most_work, &self.stacks);
        let token = self.stacks.forest.token(lexeme);
        self.tops = self.stacks.step(&self.tops, terminal, token, self.most_work)?;
        if self.stacks.forest.is_full() {
            return Err(OutOfWork);
        }
        match (&self.tops[..], self.stacks.accepted) {
            (_, Some(whole)) => return self.tell(whole).map(|()| Fed::Accepted),
            ([], _) => return Ok(Fed::Refused),
            (&[only], _) if self.stacks.graph.is_single(only) => {
                self.tops.clear();
                self.stacks.graph.flatten(only).try_for_each(|label| self.tell(label))?;
            }
            _ => self.stacks.graph.sweep(&mut [&mut self.tops]),
        }
        Ok(Fed::Shifted)
    }

    fn tell(&mut self, label: Label) -> Result<(), OutOfWork> {
        let mut work = 4 * SPARE_WORK;
        self.stacks
            .forest
            .tell(label, &mut self.choices, &mut self.listener, &mut work)
            .ok_or(OutOfWork)
    }
}

/// The limit on the work of `stacks`, once they have one more token to read.
pub(super) fn topped_up(most_work: u64, stacks: &Stacks) -> u64 {
    (most_work + WORK_PER_TOKEN).min(stacks.work + SPARE_WORK)
}

fn top(stack: &[StateId]) -> StateId {
    stack[stack.len() - 1]
}
