//! The versions of each variable in a statement, and how one flows into another.
//!
//! This is static single assignment, but with one merge for a whole run of nested regions that do
//! not touch the variable again. So the graph is as large as the accesses, whatever their depth.

use super::{
    Variable,
    outline::{Access, Nesting, Outline, Region, Shape},
};
use crate::{
    lang::tree::{Attributes, NodeId},
    runtime::value::Types,
    source::NameId,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct VersionId(u32);

/// How a version follows from others.
#[derive(Clone, Copy, Debug)]
enum Origin {
    /// Set from outside: the state before the statement, or what a store left.
    Given,
    Same(VersionId),
    /// Two paths meet.
    Merge(VersionId, VersionId),
    LoopTop {
        entry: VersionId,
        back: VersionId,
    },
    /// A loop is left from `test`. A store in its body is earlier in the text from here on.
    LoopExit {
        test: VersionId,
        body: VersionId,
    },
}

#[derive(Clone, Copy, Debug)]
struct Version {
    origin: Origin,
    state: Variable,
    /// The load or store that reads it.
    reader: Option<NodeId>,
    /// It is written by a store that succeeds.
    is_stored: bool,
    /// The head of its list in `Graph::edges`.
    first_edge: Option<u32>,
}

/// The effect of a stretch of the statement on one variable.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    /// Its origin is set when what comes before is known.
    entry: VersionId,
    exit: VersionId,
    stores: bool,
    nesting: Nesting,
}

#[derive(Debug, Default)]
pub(super) struct Graph {
    versions: Vec<Version>,
    /// A version that depends on the list's owner, and the next edge of the list.
    edges: Vec<(VersionId, Option<u32>)>,
    /// Each variable, its first version and its version after the statement.
    variables: Vec<(NameId, VersionId, VersionId)>,
    /// Stretches that wait for what follows them, each with the region where the two meet.
    waiting: Vec<(Stretch, Region)>,
    changed: Vec<VersionId>,
}

impl Graph {
    pub fn build(&mut self, outline: &mut Outline, mut before: impl FnMut(NameId) -> Variable) {
        self.versions.clear();
        self.edges.clear();
        self.variables.clear();
        let accesses = std::mem::take(&mut outline.accesses);
        for accesses in accesses.chunk_by(|a, b| a.variable == b.variable) {
            let (variable, first) = (accesses[0].variable, VersionId(self.versions.len() as u32));
            let whole = self.link(outline, accesses);
            self.variables.push((variable, first, whole.exit));
            self.store(whole.entry, before(variable), false, |_| {});
        }
        outline.accesses = accesses;
    }

    /// Joins one variable's accesses as the shunting-yard algorithm joins operands: the deeper
    /// the region where two neighbours meet, the tighter they bind.
    fn link(&mut self, outline: &mut Outline, accesses: &[Access]) -> Stretch {
        let mut current = self.access(outline, accesses[0]);
        for pair in accesses.windows(2) {
            let meeting = outline.common_region(pair[0].node, pair[1].node);
            current = self.join_waiting(current, meeting.depth);
            self.waiting.push((current, meeting));
            current = self.access(outline, pair[1]);
        }
        current = self.join_waiting(current, 0);
        self.lift(current, Nesting::default())
    }

    fn join_waiting(&mut self, mut right: Stretch, depth: u32) -> Stretch {
        while let Some((left, region)) = self.waiting.pop_if(|(_, region)| region.depth >= depth) {
            right = self.join(left, right, region);
        }
        right
    }

    fn access(&mut self, outline: &mut Outline, access: Access) -> Stretch {
        let entry = self.add(Origin::Given);
        self.versions[entry.0 as usize].reader = Some(access.node);
        let writes = access.is_store.then(|| self.add(Origin::Given));
        let site = outline.site_mut(access.node);
        (site.reads, site.writes) = (Some(entry), writes);
        let nesting = outline.region_of(access.node).nesting;
        Stretch { entry, exit: writes.unwrap_or(entry), stores: access.is_store, nesting }
    }

    fn join(&mut self, left: Stretch, right: Stretch, region: Region) -> Stretch {
        let (nesting, stores) = (region.nesting, left.stores || right.stores);
        let (left_nesting, right_nesting) = match region.shape {
            Shape::Sequence => (nesting, nesting),
            Shape::Choice => (nesting.in_optional(), nesting.in_optional()),
            Shape::While => (nesting.in_loop(), nesting.in_loop().in_optional()),
        };
        let (left, right) = (self.lift(left, left_nesting), self.lift(right, right_nesting));
        let (entry, exit) = match region.shape {
            Shape::Choice if stores => {
                self.define(right.entry, Origin::Same(left.entry));
                (left.entry, self.add(Origin::Merge(left.exit, right.exit)))
            }
            Shape::While if stores => {
                self.define(right.entry, Origin::Same(left.exit));
                let exit = self.add(Origin::LoopExit { test: left.exit, body: right.exit });
                (self.close_loop(left.entry, right.exit), exit)
            }
            _ => {
                self.define(right.entry, Origin::Same(left.exit));
                (left.entry, right.exit)
            }
        };
        Stretch { entry, exit, stores, nesting }
    }

    /// The same stretch seen from further out, where it may repeat or be skipped.
    fn lift(&mut self, inner: Stretch, nesting: Nesting) -> Stretch {
        let (repeats, optional) =
            (inner.nesting.loops > nesting.loops, inner.nesting.optionals > nesting.optionals);
        let mut outer = Stretch { nesting, ..inner };
        if inner.stores && repeats {
            outer.entry = self.close_loop(inner.entry, inner.exit);
        }
        if inner.stores && (repeats || optional) {
            let other_path = if optional { outer.entry } else { inner.exit };
            outer.exit = self.add(Origin::Merge(other_path, inner.exit));
        }
        outer
    }

    /// Makes `top` the top of a loop, and gives the version that enters it.
    fn close_loop(&mut self, top: VersionId, back: VersionId) -> VersionId {
        let entry = self.add(Origin::Given);
        self.define(top, Origin::LoopTop { entry, back });
        entry
    }

    fn add(&mut self, origin: Origin) -> VersionId {
        let (id, state) = (VersionId(self.versions.len() as u32), Variable::default());
        self.versions.push(Version {
            origin,
            state,
            reader: None,
            is_stored: false,
            first_edge: None,
        });
        self.define(id, origin);
        id
    }

    #[inline(always)]
    fn define(&mut self, version: VersionId, origin: Origin) {
        self.versions[version.0 as usize].origin = origin;
        let mut depend_on = |input: VersionId| {
            let head = &mut self.versions[input.0 as usize].first_edge;
            let next = head.replace(self.edges.len() as u32);
            self.edges.push((version, next));
        };
        match origin {
            Origin::Given => {}
            Origin::Same(input) => depend_on(input),
            Origin::Merge(a, b)
            | Origin::LoopTop { entry: a, back: b }
            | Origin::LoopExit { test: a, body: b } => {
                depend_on(a);
                depend_on(b);
            }
        }
    }

    pub fn state(&self, version: VersionId) -> Variable {
        self.versions[version.0 as usize].state
    }

    /// Sets a given version, updates all that follow from it, and names the nodes that read them.
    pub fn store(
        &mut self,
        version: VersionId,
        state: Variable,
        succeeded: bool,
        mut notify: impl FnMut(NodeId),
    ) {
        self.versions[version.0 as usize].is_stored = succeeded;
        self.update(version, state);
        while let Some(version) = self.changed.pop() {
            let Version { reader, mut first_edge, .. } = self.versions[version.0 as usize];
            reader.into_iter().for_each(&mut notify);
            while let Some(edge) = first_edge {
                let dependent;
                (dependent, first_edge) = self.edges[edge as usize];
                self.update(dependent, self.derive(dependent));
            }
        }
    }

    #[inline(always)]
    fn update(&mut self, version: VersionId, state: Variable) {
        if std::mem::replace(&mut self.versions[version.0 as usize].state, state) != state {
            self.changed.push(version);
        }
    }

    /// Wherever paths meet, the constant is forgotten.
    fn derive(&self, version: VersionId) -> Variable {
        let own = self.state(version);
        let types = |version| self.state(version).attributes.types();
        let stored_at = |version| self.state(version).stored_at;
        let (types, stored_at): (Types, _) = match self.versions[version.0 as usize].origin {
            Origin::Given => return own,
            Origin::Same(input) => return self.state(input),
            Origin::Merge(a, b) => (types(a) | types(b), stored_at(b).or(stored_at(a))),
            // The types at the top of a loop only grow, which is why settling ends.
            Origin::LoopTop { entry, back } => {
                (types(version) | types(entry) | types(back), stored_at(entry))
            }
            Origin::LoopExit { test, body } => (types(test), stored_at(test).or(stored_at(body))),
        };
        // With the same types, any store will do as the one to point to. Keeping the first stops
        // each later store from rippling through every merge after it.
        let keeps_store = types == own.attributes.types() && stored_at.is_some();
        let stored_at = own.stored_at.filter(|_| keeps_store).or(stored_at);
        Variable { attributes: Attributes::of(types), stored_at }
    }

    /// The variables that some store changed, each as it is after the statement.
    pub fn changed_variables(&self) -> impl Iterator<Item = (NameId, Variable)> {
        let starts = self.variables.iter().map(|(_, first, _)| first.0 as usize);
        let ends = starts.skip(1).chain([self.versions.len()]);
        self.variables.iter().zip(ends).filter_map(|(&(variable, first, exit), end)| {
            let is_stored =
                self.versions[first.0 as usize..end].iter().any(|version| version.is_stored);
            is_stored.then(|| (variable, self.state(exit)))
        })
    }
}
