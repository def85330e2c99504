//! The shortest way to end the rules that are open on a stack, by Dijkstra's algorithm.
//!
//! A place is a state on top of a node. From it, each kernel item `A → α • β` leads on for the length
//! of β: α is popped, and the GOTO of A is pushed. After `( id +`, the way is `id )`.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::FxHashSet;

use crate::{
    grammar::{
        Item, RuleId, Symbol,
        shortest::{NEVER, Shortest},
    },
    lr::StateId,
    parse::glr::{NodeId, Stacks},
};

struct Place {
    state: StateId,
    below: Option<NodeId>,
    /// How many states of the stack were popped on the way here.
    depth: usize,
    /// The place before, and the item that was ended there.
    reached_by: Option<(usize, Item)>,
}

/// The terminals that take the stack under `top` to its acceptance, or else `most_depth` states down.
pub(super) fn completion(
    stacks: &mut Stacks,
    shortest: &Shortest,
    top: NodeId,
    most_depth: usize,
) -> Option<Vec<Symbol>> {
    let table = stacks.table;
    let grammar = table.grammar();
    let graph = &mut stacks.graph;
    let mut places = vec![Place {
        state: graph.state(top),
        below: graph.below(top),
        depth: 0,
        reached_by: None,
    }];
    let mut frontier = BinaryHeap::from([Reverse((0u64, 0))]);
    let mut settled = FxHashSet::default();
    let goal = loop {
        let Reverse((length, index)) = frontier.pop()?;
        let Place { state, below, depth, reached_by } = places[index];
        let is_accepted =
            reached_by.is_some_and(|(_, item)| grammar.rule_of(item) == RuleId::START);
        if is_accepted || depth >= most_depth {
            break index;
        }
        if !settled.insert((state, below)) {
            continue;
        }
        for &item in
            table.automaton.state(state).kernel.iter().filter(|&&it| shortest.rest(it) != NEVER)
        {
            let rule = grammar.rule_of(item);
            let popped = grammar.dot(item).saturating_sub(1);
            let below = (0..popped).try_fold(below, |node, _| Some(graph.below(node?)))?;
            let state =
                if rule == RuleId::START { state } else { table.goto(graph.state(below?), rule) };
            frontier.push(Reverse((length + u64::from(shortest.rest(item)), places.len())));
            places.push(Place {
                state,
                below,
                depth: depth + popped,
                reached_by: Some((index, item)),
            });
        }
    };
    let steps =
        std::iter::successors(places[goal].reached_by, |&(before, _)| places[before].reached_by);
    let items: Vec<Item> = steps.map(|(_, item)| item).collect();
    let mut terminals = Vec::new();
    for &item in items.iter().rev() {
        terminals
            .extend(shortest.sentence(&grammar[grammar.rule_of(item)].rhs()[grammar.dot(item)..])?);
    }
    terminals.retain(|&terminal| terminal != grammar.end());
    Some(terminals)
}
