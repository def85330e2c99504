//! Tries tokens on the stacks. A step of GLR leaves the old stacks whole, so nothing is ever undone.

use std::collections::VecDeque;

use crate::{
    grammar::Symbol,
    parse::{
        glr::{Label, NodeId, OutOfWork, Stacks},
        lexeme::{Lexeme, Lexemes},
    },
};

/// The top of each stack.
pub(super) type Tops = Vec<NodeId>;

pub(super) struct Trial<'t, 'l> {
    pub stacks: Stacks<'t>,
    pub lexemes: &'l mut dyn Lexemes,
    /// The tokens that were looked at, and are not read yet.
    pub ahead: VecDeque<Lexeme>,
    /// The value of [`Stacks::work`] past which no step is taken.
    pub most_work: u64,
}

/// How far the tokens ahead could be read.
pub(super) struct Run {
    /// The tops after each token that was read.
    pub tops: Vec<Tops>,
    pub is_accepted: bool,
}

impl Trial<'_, '_> {
    /// The token that stands `index` tokens ahead.
    pub fn peek(&mut self, index: usize) -> Lexeme {
        while self.ahead.len() <= index {
            self.ahead.push_back(self.lexemes.next());
        }
        self.ahead[index]
    }

    pub fn is_end(&self, lexeme: Lexeme) -> bool {
        lexeme.kind == Some(self.stacks.table.grammar().end())
    }

    /// `None` if `terminal` is refused. The end marker, if it is accepted, leaves no tops.
    pub fn after(
        &mut self,
        tops: &[NodeId],
        terminal: Option<Symbol>,
    ) -> Result<Option<Tops>, OutOfWork> {
        self.stacks.work += 1;
        let Some(terminal) = terminal.filter(|&it| self.stacks.has_action(tops, it)) else {
            return if self.stacks.work > self.most_work { Err(OutOfWork) } else { Ok(None) };
        };
        let tops = self.stacks.step(tops, terminal, Label::NOTHING, self.most_work)?;
        Ok((!tops.is_empty() || self.stacks.accepted.is_some()).then_some(tops))
    }

    /// Reads up to `most` tokens, from the one that stands `first` ahead.
    pub fn run(&mut self, tops: &[NodeId], first: usize, most: usize) -> Result<Run, OutOfWork> {
        let mut run = Run { tops: Vec::new(), is_accepted: false };
        for index in first..first + most {
            let lexeme = self.peek(index);
            let Some(next) =
                self.after(run.tops.last().map_or(tops, Vec::as_slice), lexeme.kind)?
            else {
                break;
            };
            if next.is_empty() {
                run.is_accepted = true;
                break;
            }
            run.tops.push(next);
        }
        Ok(run)
    }

    /// The terminals that have any action at `tops`, without the end marker.
    pub fn candidates(&mut self, tops: &[NodeId]) -> Vec<Symbol> {
        let grammar = self.stacks.table.grammar();
        // A look at a row is much quicker than a step.
        self.stacks.work += (grammar.terminal_count() * tops.len() / 8) as u64;
        grammar.input_terminals().filter(|&it| self.stacks.has_action(tops, it)).collect()
    }
}
