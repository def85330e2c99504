//! Builds the graph of versions, one variable at a time.
//!
//! Each load or store is a *fragment* of the graph, with a version at its entry and one at its
//! exit. Neighbours are joined as the region where they meet says, the deepest meeting first:
//!
//! ```text
//! X = 1                      a
//! if C: X = 2 else: X = 3    b and c meet in a choice, whose exit is φ(b, c)
//! print X                    a, the choice and d meet in a sequence
//! ```
//!
//! Static single assignment (the textbook, section 6.2.4) would have a φ-function for each branch
//! around a store. Here one serves a whole run of nested regions that do not touch the variable
//! again. So the graph is as large as the accesses, whatever their depth.

use std::{mem, ops::Range};

use super::{
    Variable,
    graph::{Definition, Graph, VersionId},
    outline::{Access, Nesting, Outline, Region, Shape},
};
use crate::source::NameId;

/// The effect of a stretch of the statement on one variable.
#[derive(Clone, Copy, Debug)]
struct Fragment {
    /// It is defined when what comes before is known.
    entry: VersionId,
    exit: VersionId,
    has_store: bool,
    nesting: Nesting,
}

/// A fragment that waits for the one after it.
#[derive(Debug)]
struct Waiting {
    left: Fragment,
    /// Where the two meet.
    meeting: Region,
}

#[derive(Debug)]
struct Versioned {
    variable: NameId,
    versions: Range<VersionId>,
    /// Its version after the statement.
    exit: VersionId,
}

#[derive(Debug, Default)]
pub(super) struct Ssa {
    pub graph: Graph,
    variables: Vec<Versioned>,
    waiting: Vec<Waiting>,
}

impl Ssa {
    /// Also notes in `outline` which versions each access uses and defines. `before` gives a
    /// variable as it is before the statement.
    pub fn build(&mut self, outline: &mut Outline, mut before: impl FnMut(NameId) -> Variable) {
        self.graph.clear();
        self.variables.clear();
        let all_accesses = mem::take(&mut outline.accesses);
        for accesses in all_accesses.chunk_by(|a, b| a.variable == b.variable) {
            let variable = accesses[0].variable;
            let first = self.graph.next_id();
            let whole = self.join_all(outline, accesses);
            let versions = first..self.graph.next_id();
            self.variables.push(Versioned { variable, versions, exit: whole.exit });
            self.graph.propagate(whole.entry, before(variable), |_| {});
        }
        outline.accesses = all_accesses;
    }

    /// The variables that some store changed, each as it is after the statement.
    pub fn changed_variables(&self) -> impl Iterator<Item = (NameId, Variable)> {
        let is_changed = |each: &&Versioned| self.graph.is_any_stored(each.versions.clone());
        let changed = self.variables.iter().filter(is_changed);
        changed.map(|each| (each.variable, self.graph.state(each.exit)))
    }

    /// Joins one variable's accesses as the shunting-yard algorithm joins operands: the deeper
    /// the region where two neighbours meet, the tighter they bind.
    fn join_all(&mut self, outline: &mut Outline, accesses: &[Access]) -> Fragment {
        let mut current = self.fragment_of(outline, accesses[0]);
        for &[earlier, later] in accesses.array_windows() {
            let meeting = outline.common_region(earlier.node, later.node);
            let left = self.join_waiting(current, meeting.depth);
            self.waiting.push(Waiting { left, meeting });
            current = self.fragment_of(outline, later);
        }
        let whole = self.join_waiting(current, 0);
        self.lift(whole, Nesting::default())
    }

    /// Joins `right` to the fragments that wait for it at `depth` or deeper.
    fn join_waiting(&mut self, mut right: Fragment, depth: u32) -> Fragment {
        while let Some(waiting) = self.waiting.pop_if(|waiting| waiting.meeting.depth >= depth) {
            right = self.join(waiting.left, right, waiting.meeting);
        }
        right
    }

    fn fragment_of(&mut self, outline: &mut Outline, access: Access) -> Fragment {
        let entry = self.graph.add(Definition::Given);
        self.graph.set_user(entry, access.node);
        let stored = access.is_store.then(|| self.graph.add(Definition::Given));
        let site = outline.site_mut(access.node);
        site.uses = Some(entry);
        site.defines = stored;
        let nesting = outline.region_of(access.node).nesting;
        Fragment { entry, exit: stored.unwrap_or(entry), has_store: access.is_store, nesting }
    }

    fn join(&mut self, left: Fragment, right: Fragment, meeting: Region) -> Fragment {
        let nesting = meeting.nesting;
        let (left_nesting, right_nesting) = match meeting.shape {
            Shape::Sequence => (nesting, nesting),
            Shape::Choice => (nesting.in_optional(), nesting.in_optional()),
            Shape::While => (nesting.in_loop(), nesting.in_loop().in_optional()),
        };
        let left = self.lift(left, left_nesting);
        let right = self.lift(right, right_nesting);
        let has_store = left.has_store || right.has_store;
        let mut joined = Fragment { entry: left.entry, exit: right.exit, has_store, nesting };
        match meeting.shape {
            Shape::Choice if has_store => {
                self.graph.define(right.entry, Definition::Copy(left.entry));
                joined.exit = self.graph.add(Definition::Phi(left.exit, right.exit));
            }
            Shape::While if has_store => {
                self.graph.define(right.entry, Definition::Copy(left.exit));
                let exit = Definition::LoopExit { test: left.exit, body: right.exit };
                joined.exit = self.graph.add(exit);
                joined.entry = self.close_loop(left.entry, right.exit);
            }
            // With no store, every shape is as good as a sequence.
            _ => self.graph.define(right.entry, Definition::Copy(left.exit)),
        }
        joined
    }

    /// The same fragment seen from further out, where it may repeat or be skipped.
    fn lift(&mut self, inner: Fragment, nesting: Nesting) -> Fragment {
        let mut outer = Fragment { nesting, ..inner };
        if !inner.has_store {
            return outer;
        }
        let may_repeat = inner.nesting.loops > nesting.loops;
        let may_be_skipped = inner.nesting.optionals > nesting.optionals;
        if may_repeat {
            outer.entry = self.close_loop(inner.entry, inner.exit);
        }
        if may_be_skipped {
            outer.exit = self.graph.add(Definition::Phi(outer.entry, inner.exit));
        } else if may_repeat {
            // A loop that runs at least once. A φ keeps the types, and drops the constant value,
            // which may differ from one pass to the next.
            outer.exit = self.graph.add(Definition::Phi(inner.exit, inner.exit));
        }
        outer
    }

    /// Makes `header` the header of a loop, and gives the version that enters it.
    fn close_loop(&mut self, header: VersionId, back: VersionId) -> VersionId {
        let entry = self.graph.add(Definition::Given);
        self.graph.define(header, Definition::LoopHeader { entry, back });
        entry
    }
}
