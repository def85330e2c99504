//! The cheapest repair. Each edit costs one, so the search goes by rounds: all the repairs of one
//! edit, then all those of two, and so on. Between edits, a token or two may be read as they are.

use rustc_hash::FxHashSet;

use super::{
    mistake::{Edit, Guide},
    trial::{Tops, Trial},
};
use crate::parse::glr::OutOfWork;

/// A repair works if this many tokens can be read after it.
const ENOUGH_TOKENS: usize = 3;
/// Repairs that work are ranked by how many of the next tokens they let be read.
const RANKING_TOKENS: usize = 24;
const MOST_EDITS: usize = 5;

/// Some edits, and where they leave the parser.
#[derive(Clone)]
pub(super) struct Attempt {
    pub edits: Vec<Edit>,
    pub tops: Tops,
    /// How many of the tokens ahead were read, deleted or replaced.
    pub taken: usize,
}

pub(super) struct Search<'a, 't, 'l> {
    trial: &'a mut Trial<'t, 'l>,
    guide: &'a dyn Guide,
    /// Each place that was reached: the tokens taken, and a hash of the stacks.
    seen: FxHashSet<(usize, u64)>,
    next_round: Vec<Attempt>,
    working: Vec<Attempt>,
}

impl<'a, 't, 'l> Search<'a, 't, 'l> {
    pub fn new(trial: &'a mut Trial<'t, 'l>, guide: &'a dyn Guide) -> Self {
        Self {
            trial,
            guide,
            seen: FxHashSet::default(),
            next_round: Vec::new(),
            working: Vec::new(),
        }
    }

    /// `respelt` has changed the token before the error, which is a repair of one edit too.
    pub fn run(mut self, tops: &Tops, respelt: Option<Attempt>) -> Option<Attempt> {
        let mut round = vec![Attempt { edits: Vec::new(), tops: tops.clone(), taken: 0 }];
        let mut has_work = respelt.is_none_or(|attempt| self.offer(attempt).is_ok());
        for _ in 0..MOST_EDITS {
            has_work =
                has_work && round.iter().try_for_each(|attempt| self.extend(attempt)).is_ok();
            if !has_work || !self.working.is_empty() {
                break;
            }
            round = std::mem::take(&mut self.next_round);
        }
        self.best()
    }

    /// Offers each attempt that has one more edit.
    fn extend(&mut self, attempt: &Attempt) -> Result<(), OutOfWork> {
        let next = self.trial.peek(attempt.taken);
        let is_at_end = self.trial.is_end(next);
        let with = |edit, tops, taken| Attempt {
            edits: [&attempt.edits[..], &[edit]].concat(),
            tops,
            taken: attempt.taken + taken,
        };
        let mut terminals = self.trial.candidates(&attempt.tops);
        terminals.retain(|&it| self.guide.reluctance(it).is_some());
        // Of two attempts that reach the same place only the first is kept, so the likelier go first.
        let respelling = self.guide.respelling(next).filter(|it| terminals.contains(it));
        terminals.sort_by_key(|&it| (Some(it) != respelling, self.guide.reluctance(it)));
        if !is_at_end {
            self.offer(with(Edit::Delete(next), attempt.tops.clone(), 1))?;
        }
        for terminal in terminals {
            let Some(tops) = self.trial.after(&attempt.tops, Some(terminal))? else { continue };
            self.offer(with(Edit::Insert(terminal, next), tops.clone(), 0))?;
            if !is_at_end && next.kind != Some(terminal) {
                self.offer(with(Edit::Replace(next, terminal), tops, 1))?;
            }
        }
        Ok(())
    }

    fn offer(&mut self, attempt: Attempt) -> Result<(), OutOfWork> {
        let graph = &self.trial.stacks.graph;
        let hash = attempt.tops.iter().fold(0u64, |hash, &top| hash.wrapping_add(graph.hash(top)));
        if !self.seen.insert((attempt.taken, hash)) {
            return Ok(());
        }
        let run = self.trial.run(&attempt.tops, attempt.taken, ENOUGH_TOKENS)?;
        let respelt = match attempt.edits[..] {
            [.., Edit::Replace(lexeme, terminal)]
                if self.guide.respelling(lexeme) == Some(terminal) =>
            {
                Some(lexeme)
            }
            _ => None,
        };
        let mut read =
            self.trial.ahead.iter().skip(attempt.taken).take(run.tops.len()).chain(&respelt);
        if run.is_accepted
            || run.tops.len() == ENOUGH_TOKENS
            || read.any(|&it| self.guide.is_anchor(it))
        {
            self.working.push(attempt);
        } else if self.working.is_empty() {
            let further = run.tops.into_iter().zip(attempt.taken + 1..);
            let further =
                further.map(|(tops, taken)| Attempt { edits: attempt.edits.clone(), tops, taken });
            self.next_round.extend(further);
            self.next_round.push(attempt);
        }
        Ok(())
    }

    /// The working repair that gets furthest, and among those the likeliest.
    fn best(mut self) -> Option<Attempt> {
        let mut working = std::mem::take(&mut self.working);
        working.sort_by_cached_key(|it| {
            it.edits.iter().map(|&edit| self.unlikeliness(edit)).sum::<u32>()
        });
        let taken = working.iter().map(|it| it.taken).max()?;
        let anchor = (taken..taken + RANKING_TOKENS)
            .find(|&index| self.guide.is_anchor(self.trial.peek(index)));
        let goal = anchor.map_or(taken + RANKING_TOKENS, |index| index + 1);
        let mut best = (0, 0);
        for (index, attempt) in working.iter().enumerate() {
            let Ok(run) = self.trial.run(&attempt.tops, attempt.taken, goal - attempt.taken) else {
                break;
            };
            let reached = if run.is_accepted { goal } else { attempt.taken + run.tops.len() };
            if reached > best.1 {
                best = (index, reached);
            }
            if reached == goal {
                break;
            }
        }
        Some(working.swap_remove(best.0))
    }

    /// People leave a token out more often than they add one, and seldom write one for another.
    fn unlikeliness(&self, edit: Edit) -> u32 {
        let reluctance = |terminal| self.guide.reluctance(terminal).unwrap_or(0);
        match edit {
            Edit::Replace(lexeme, terminal) if self.guide.respelling(lexeme) == Some(terminal) => 0,
            Edit::Insert(terminal, _) => 1 + reluctance(terminal),
            Edit::Delete(lexeme) => 3 + lexeme.kind.map_or(0, reluctance),
            Edit::Replace(lexeme, terminal) => {
                4 + reluctance(terminal) + lexeme.kind.map_or(0, reluctance)
            }
        }
    }
}
