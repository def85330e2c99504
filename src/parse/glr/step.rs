//! Takes every stack over one token: all the reductions that it allows, and then its shifts.
//!
//! A reduction by `A → X Y Z` walks three edges down, one at a time. Two walks that meet at a node,
//! with as much of the same rule left, go on as one. That keeps the worst case cubic, whatever the
//! length of the rules (Scott, Johnstone and Economopoulos, "BRNGLR", 2007).
//!
//! An empty rule or a cycle can add an edge to a node that a walk has already left. So a walk also
//! waits at each node that was made for this token, and crosses the edges that come later (Farshi, 1991).

use super::{
    forest::{Forest, Label},
    graph::{Edge, Graph, NodeId},
};
use crate::{
    grammar::{RuleId, Symbol},
    lr::{Action, StateId},
    parse::table::Table,
};

/// The end of a list.
const NONE: u32 = u32::MAX;

/// A reduction under way. `left` symbols of its rule lie further down, and `rest` derives the others.
#[derive(Clone, Copy, Debug)]
struct Walk {
    rule: RuleId,
    left: u32,
    rest: Label,
}

#[derive(Clone, Copy, Debug)]
enum Task {
    /// Take the actions of a new node.
    Act(NodeId),
    /// Go on from a node.
    Leave(NodeId, Walk),
    Cross(Edge, Walk),
}

/// What has happened at a node during one step.
#[derive(Clone, Copy, Debug)]
struct Marks {
    step: u64,
    /// The latest of its [`Arrival`]s, and of the walks that wait at it.
    arrivals: u32,
    waiting: u32,
}

/// A walk has reached a node, with the nonterminal or the item whose number is `key`.
#[derive(Clone, Copy, Debug)]
struct Arrival {
    key: u32,
    label: Label,
    next: u32,
}

/// A graph-structured stack, and the room in which a step works.
#[derive(Debug)]
pub(crate) struct Stacks<'t> {
    pub table: &'t Table<'t>,
    pub graph: Graph,
    pub forest: Forest,
    /// How many edges all the steps have crossed, and how many nodes they have acted at.
    pub work: u64,
    /// For each rule, how often it was one of several ways to go on. Empty until then.
    forks: Vec<u32>,
    step: u64,
    /// For each state, its node and the step that made it.
    nodes_by_state: Vec<(u64, NodeId)>,
    marks: Vec<Marks>,
    arrivals: Vec<Arrival>,
    waiting: Vec<(Walk, u32)>,
    tasks: Vec<Task>,
    shifts: Vec<(NodeId, StateId)>,
    /// The first node that this step made.
    first_new: NodeId,
    /// What derives the whole input, once that is accepted.
    pub accepted: Option<Label>,
}

/// A step took more work than it was allowed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OutOfWork;

impl<'t> Stacks<'t> {
    pub fn new(table: &'t Table<'t>, forest: Forest) -> Self {
        Self {
            table,
            graph: Graph::new(),
            forest,
            work: 0,
            forks: Vec::new(),
            step: 0,
            nodes_by_state: Vec::new(),
            marks: Vec::new(),
            arrivals: Vec::new(),
            waiting: Vec::new(),
            tasks: Vec::new(),
            shifts: Vec::new(),
            first_new: 0,
            accepted: None,
        }
    }

    /// The tops of the stacks that can read `terminal`, once they have. The old `tops` stay good, so
    /// another terminal can be tried on them. After the end marker there are none, and
    /// [`accepted`](Self::accepted) tells.
    pub fn step(
        &mut self,
        tops: &[NodeId],
        terminal: Symbol,
        token: Label,
        most_work: u64,
    ) -> Result<Vec<NodeId>, OutOfWork> {
        self.begin();
        self.tasks.extend(tops.iter().map(|&top| Task::Act(top)));
        while let Some(task) = self.tasks.pop() {
            if self.work > most_work {
                return Err(OutOfWork);
            }
            match task {
                Task::Act(node) => self.act(node, terminal, token),
                Task::Leave(node, walk) => self.leave(node, walk),
                Task::Cross(edge, walk) => self.cross(edge, walk),
            }
        }
        // A terminal and a nonterminal never lead to the same state, so these nodes are all new.
        let first_top = self.graph.len() as NodeId;
        while let Some((below, state)) = self.shifts.pop() {
            let (top, _) = self.node_for(state);
            self.graph.link(top, below, token);
        }
        self.graph.finish(self.first_new as usize);
        Ok((first_top..self.graph.len() as NodeId).collect())
    }

    /// Whether the table has any action under `terminal`, at one of `tops`. The token may yet be refused.
    pub fn has_action(&self, tops: &[NodeId], terminal: Symbol) -> bool {
        tops.iter().any(|&top| !self.table.actions(self.graph.state(top), terminal).is_empty())
    }

    /// The rule that was most often one of several ways to go on.
    pub fn most_forked(&self) -> Option<RuleId> {
        let counted = self.forks.iter().enumerate().filter(|&(_, &count)| count > 0);
        counted.rev().max_by_key(|&(_, count)| count).map(|(index, _)| RuleId::new(index))
    }

    fn begin(&mut self) {
        if self.step == 0 {
            self.nodes_by_state = vec![(0, 0); self.table.automaton.states().len()];
            self.forks = vec![0; self.table.grammar().rules().len()];
        }
        self.step += 1;
        self.first_new = self.graph.len() as NodeId;
        self.accepted = None;
        self.tasks.clear();
        self.shifts.clear();
        self.arrivals.clear();
        self.waiting.clear();
    }

    fn act(&mut self, node: NodeId, terminal: Symbol, token: Label) {
        let table = self.table;
        let actions = table.actions(self.graph.state(node), terminal);
        self.work += 1;
        for &action in actions {
            let rule = match action {
                // A rule may name the end marker, and to shift that reads nothing.
                Action::Shift(target) if terminal == table.grammar().end() => {
                    self.push(node, target, token);
                    continue;
                }
                Action::Shift(target) => {
                    self.shifts.push((node, target));
                    continue;
                }
                Action::Reduce(rule) => rule,
                Action::Accept => RuleId::START,
            };
            self.count_fork(rule, actions.len() > 1);
            match table.grammar()[rule].rhs().len() as u32 {
                0 => {
                    self.arrive(node, Label::NOTHING, Walk { rule, left: 0, rest: Label::NOTHING })
                }
                left => self.leave(node, Walk { rule, left, rest: Label::NOTHING }),
            }
        }
    }

    fn leave(&mut self, node: NodeId, walk: Walk) {
        let mut edges = self.graph.edges(node);
        if node >= self.first_new {
            let latest = self.waiting.len() as u32;
            let next = std::mem::replace(&mut self.marks(node).waiting, latest);
            self.waiting.push((walk, next));
        }
        while let Some(edge) = edges.next(&self.graph) {
            self.cross(edge, walk);
        }
    }

    fn cross(&mut self, edge: Edge, walk: Walk) {
        self.work += 1;
        self.arrive(edge.below, edge.label, Walk { left: walk.left - 1, ..walk });
    }

    /// `walk` has come to `node`, over a symbol that `first` derives.
    fn arrive(&mut self, node: NodeId, first: Label, walk: Walk) {
        let grammar = self.table.grammar();
        let Walk { rule, left, rest } = walk;
        let key = match left {
            0 => grammar[rule].lhs().index(),
            _ => grammar.symbol_count() + grammar.item(rule, left as usize).index(),
        } as u32;
        let whole = (left == 0).then_some(rule);

        let latest = self.marks(node).arrivals;
        let mut earlier = std::iter::successors(self.arrivals.get(latest as usize), |arrival| {
            self.arrivals.get(arrival.next as usize)
        });
        if let Some(&Arrival { label, .. }) = earlier.find(|arrival| arrival.key == key) {
            self.forest.add_alternative(label, first, rest, whole);
            return self.count_fork(rule, true);
        }
        let label = self.forest.add(first, rest, whole);
        self.marks(node).arrivals = self.arrivals.len() as u32;
        self.arrivals.push(Arrival { key, label, next: latest });
        match whole {
            None => self.tasks.push(Task::Leave(node, Walk { rest: label, ..walk })),
            Some(RuleId::START) => self.accepted = Some(label),
            Some(rule) => self.push(node, self.table.goto(self.graph.state(node), rule), label),
        }
    }

    /// Puts `state` on top of `below`, without reading the token.
    fn push(&mut self, below: NodeId, state: StateId, label: Label) {
        let (node, is_new) = self.node_for(state);
        let edge = self.graph.link(node, below, label);
        if is_new {
            return self.tasks.push(Task::Act(node));
        }
        let mut next = self.marks(node).waiting;
        while let Some(&(walk, after)) = self.waiting.get(next as usize) {
            self.tasks.push(Task::Cross(edge, walk));
            next = after;
        }
    }

    /// The one node that this step has for `state`, and whether it is new.
    fn node_for(&mut self, state: StateId) -> (NodeId, bool) {
        let (step, node) = &mut self.nodes_by_state[state.index()];
        let is_new = std::mem::replace(step, self.step) != self.step;
        if is_new {
            *node = self.graph.add(state);
        }
        (*node, is_new)
    }

    fn marks(&mut self, node: NodeId) -> &mut Marks {
        let unmarked = Marks { step: self.step, arrivals: NONE, waiting: NONE };
        if self.marks.len() <= node as usize {
            self.marks.resize(self.graph.len(), Marks { step: 0, ..unmarked });
        }
        let marks = &mut self.marks[node as usize];
        if marks.step != self.step {
            *marks = unmarked;
        }
        marks
    }

    fn count_fork(&mut self, rule: RuleId, is_fork: bool) {
        let count = &mut self.forks[rule.index()];
        *count = count.saturating_add(is_fork.into());
    }
}
