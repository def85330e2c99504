//! What a check pass must not trust in a text whose syntax errors were repaired.

use rustc_hash::FxHashSet;

use crate::source::Span;

#[derive(Debug)]
pub(crate) struct Repaired<'s> {
    /// The statements whose repair is a guess, in order and apart.
    guessed: Vec<Span>,
    /// The names in those. Each may have been declared or assigned there.
    names: FxHashSet<&'s str>,
}

impl<'s> Repaired<'s> {
    pub fn new(mut guessed: Vec<Span>) -> Self {
        guessed.sort();
        guessed.dedup_by(|next, earlier| {
            let overlaps = next.start <= earlier.end;
            if overlaps {
                earlier.end = earlier.end.max(next.end);
            }
            overlaps
        });
        Self { guessed, names: FxHashSet::default() }
    }

    pub fn guessed(&self) -> &[Span] {
        &self.guessed
    }

    pub fn excuse(&mut self, name: &'s str) {
        self.names.insert(name);
    }

    /// Whether `token` was made up, or stands in a guessed statement.
    pub fn is_guess(&self, token: Span) -> bool {
        let next = self.guessed.partition_point(|guessed| guessed.end <= token.start);
        token.range().is_empty() || self.guessed.get(next).is_some_and(|it| it.start <= token.start)
    }

    pub fn excuses(&self, name: &str) -> bool {
        self.names.contains(name)
    }
}
