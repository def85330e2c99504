//! Goes through a text, and mends each error so that the parse can go on.

use std::{cell::OnceCell, collections::VecDeque};

use super::{
    completion::completion,
    mistake::{Edit, Guide, Mistake},
    search::{Attempt, Search},
    trial::{Tops, Trial},
};
use crate::{
    grammar::{
        Symbol,
        shortest::{NEVER, Shortest},
    },
    lr::Automaton,
    parse::{
        glr::{Choices, OutOfWork},
        lexeme::{Lexeme, Lexemes, Listed},
        machine::{Ending, Limit, Machine, SPARE_WORK, topped_up},
        table::{AtConflict, Table},
    },
};

/// The work of the searches. Each error gets the least, and takes more from what the file has left.
/// So a file full of errors takes linear time.
const LEAST_FOR_ERROR: u64 = 250;
const MOST_FOR_ERROR: u64 = 1_000_000;
const SPARE_FOR_FILE: u64 = 4_000_000;
/// The work of finding a footing, for each token that is deleted or inserted.
const WORK_PER_EDIT: u64 = 2_000;
/// To find its footing after a failed search, the pass ends the rules of this many states of the
/// stack, with no more than this many tokens.
const MOST_DEPTH_TO_END: usize = 24;
const MOST_TOKENS_TO_END: usize = 12;
/// It has found its footing once it can read this many tokens.
const FOOTING: usize = 2;

/// The errors of some tokens that another lexer found, by a table with no conflict. `end` follows them.
pub(crate) fn mistakes(
    automaton: &Automaton,
    tokens: impl Iterator<Item = Lexeme> + Clone,
    end: Lexeme,
    guide: &dyn Guide,
) -> Vec<Mistake> {
    let table = Table::new(automaton, AtConflict::TakeFirst);
    let mut lexemes = Listed { tokens, end };
    match Machine::new(&table, (), Choices::default()).run(&mut lexemes.clone(), usize::MAX) {
        Ok(Ending::Refused { read }) => {
            Repairs::new(&table, &mut lexemes, read, guide).map_while(Result::ok).collect()
        }
        _ => Vec::new(),
    }
}

/// An iterator over the errors of a text. After a [`Limit`] it gives no more.
pub(crate) struct Repairs<'t, 'l> {
    trial: Trial<'t, 'l>,
    guide: &'l dyn Guide,
    /// Empty once the pass has ended.
    tops: Tops,
    /// The token that was read last, and the tops before it. They are empty if it was part of a repair.
    previous: Option<Lexeme>,
    tops_before: Tops,
    most_work: u64,
    spare_for_searches: u64,
    shortest: OnceCell<Shortest<'t>>,
}

impl Iterator for Repairs<'_, '_> {
    type Item = Result<Mistake, Limit>;

    fn next(&mut self) -> Option<Self::Item> {
        let has_second_choices = self.trial.lexemes.has_second_choices();
        while !self.tops.is_empty() {
            if has_second_choices {
                self.reconsider();
            }
            let lexeme = self.trial.peek(0);
            self.most_work = topped_up(self.most_work, &self.trial.stacks);
            self.trial.most_work = self.most_work;
            match self.trial.after(&self.tops, lexeme.kind) {
                Ok(Some(tops)) => {
                    self.tops_before = std::mem::replace(&mut self.tops, tops);
                    self.previous = self.trial.ahead.pop_front();
                    self.trial.stacks.graph.sweep(&mut [&mut self.tops, &mut self.tops_before]);
                }
                Ok(None) => return Some(Ok(self.mend(lexeme))),
                Err(OutOfWork) => {
                    self.tops.clear();
                    let rule = self.trial.stacks.most_forked();
                    return Some(Err(Limit::Ambiguity { at: lexeme.span, rule }));
                }
            }
        }
        None
    }
}

impl<'t, 'l> Repairs<'t, 'l> {
    /// `read` is how many tokens a parse could read. The plain loop takes it nearly that far again.
    pub fn new(
        table: &'t Table<'t>,
        lexemes: &'l mut impl Lexemes,
        read: usize,
        guide: &'l dyn Guide,
    ) -> Self {
        let mut machine = Machine::new(table, (), Choices::default());
        machine.run(lexemes, read.saturating_sub(1)).expect("it has got this far before");
        let (stacks, tops) = machine.into_stacks();
        Self {
            most_work: stacks.work + SPARE_WORK,
            trial: Trial { stacks, lexemes, ahead: VecDeque::new(), most_work: 0 },
            guide,
            tops,
            previous: None,
            tops_before: Vec::new(),
            spare_for_searches: SPARE_FOR_FILE,
            shortest: OnceCell::new(),
        }
    }

    /// Takes the lexer's second choice, if the table has no use for its first.
    fn reconsider(&mut self) {
        let first = self.trial.peek(0);
        let stacks = &self.trial.stacks;
        let is_usable = |terminal| stacks.has_action(&self.tops, terminal);
        if !first.kind.is_some_and(is_usable)
            && let Some(second) = self.trial.lexemes.second_choice(first, &is_usable)
        {
            self.trial.ahead = VecDeque::from([second]);
        }
    }

    fn mend(&mut self, found: Lexeme) -> Mistake {
        let before = self.trial.stacks.work;
        let expected = self.within_budget(Self::expected);
        let attempt = self.within_budget(|this| {
            let respelt = this.respelt();
            Search::new(&mut this.trial, this.guide).run(&this.tops, respelt)
        });
        let mut edits = Vec::new();
        match attempt {
            Some(attempt) => {
                edits = attempt.edits;
                self.tops = attempt.tops;
                self.trial.ahead.drain(..attempt.taken);
            }
            None if self.find_footing(&mut edits).is_none() => {
                edits.clear();
                self.tops.clear();
            }
            None => {}
        }
        self.tops_before.clear();
        // The searches have a budget of their own.
        self.most_work += self.trial.stacks.work - before;
        Mistake { found, expected, edits }
    }

    fn within_budget<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let free = self.trial.stacks.work + LEAST_FOR_ERROR;
        self.trial.most_work = free + self.spare_for_searches.min(MOST_FOR_ERROR);
        let result = work(self);
        let spent = self.trial.stacks.work.saturating_sub(free);
        self.spare_for_searches = self.spare_for_searches.saturating_sub(spent);
        result
    }

    /// An LALR row may have a terminal that is refused after some reductions, so each is tried.
    fn expected(&mut self) -> Vec<Symbol> {
        let grammar = self.trial.stacks.table.grammar();
        let mut terminals = self.trial.candidates(&self.tops);
        terminals.push(grammar.end());
        terminals.retain(|&terminal| {
            self.trial.stacks.has_action(&self.tops, terminal)
                && !grammar.is_error_token(terminal)
                && !matches!(self.trial.after(&self.tops, Some(terminal)), Ok(None))
        });
        terminals
    }

    /// In `whle (x)`, the parser stops only after the word that is wrong.
    fn respelt(&mut self) -> Option<Attempt> {
        let previous = self.previous.filter(|_| !self.tops_before.is_empty())?;
        let terminal = self.guide.respelling(previous)?;
        let tops = self.trial.after(&self.tops_before, Some(terminal)).ok()??;
        Some(Attempt { edits: vec![Edit::Replace(previous, terminal)], tops, taken: 0 })
    }

    /// Deletes tokens up to one that can be read once some of the open rules are ended. At the end of
    /// the text, it ends them all.
    fn find_footing(&mut self, edits: &mut Vec<Edit>) -> Option<()> {
        self.trial.most_work = self.trial.stacks.work + SPARE_WORK;
        let mut way = self.way_out(MOST_DEPTH_TO_END).unwrap_or_default();
        way.truncate(MOST_TOKENS_TO_END);
        let mut footholds = vec![self.tops.clone()];
        for &terminal in &way {
            let Some(tops) =
                self.trial.after(&footholds[footholds.len() - 1], Some(terminal)).ok()?
            else {
                break;
            };
            footholds.push(tops);
        }
        loop {
            let next = self.trial.peek(0);
            if self.trial.is_end(next) {
                return self.end_all(next, edits);
            }
            self.trial.most_work += WORK_PER_EDIT;
            for (count, tops) in footholds.iter().enumerate() {
                let run = self.trial.run(tops, 0, FOOTING).ok()?;
                if run.is_accepted || run.tops.len() == FOOTING {
                    edits.extend(way[..count].iter().map(|&it| Edit::Insert(it, next)));
                    self.tops = tops.clone();
                    return Some(());
                }
            }
            edits.push(Edit::Delete(next));
            self.trial.ahead.pop_front();
            self.trial
                .stacks
                .graph
                .sweep(&mut footholds.iter_mut().chain([&mut self.tops]).collect::<Vec<_>>());
        }
    }

    fn end_all(&mut self, end: Lexeme, edits: &mut Vec<Edit>) -> Option<()> {
        for terminal in self.way_out(usize::MAX)? {
            self.trial.most_work += WORK_PER_EDIT;
            self.tops = self.trial.after(&self.tops, Some(terminal)).ok()??;
            edits.push(Edit::Insert(terminal, end));
        }
        // Precedence may refuse what the rules allow.
        self.trial.after(&self.tops, end.kind).ok()?.map(drop)
    }

    fn way_out(&mut self, most_depth: usize) -> Option<Vec<Symbol>> {
        let grammar = self.trial.stacks.table.grammar();
        let shortest = self.shortest.get_or_init(|| {
            Shortest::weighted(grammar, |terminal| match self.guide.reluctance(terminal) {
                _ if terminal == grammar.end() => 0,
                reluctance => reluctance.map_or(NEVER, |it| 4 + it),
            })
        });
        completion(&mut self.trial.stacks, shortest, self.tops[0], most_depth)
    }
}
