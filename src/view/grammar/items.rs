//! `lr items` and `lr graph`.

use serde_json::{Map, Value, json};

use crate::{
    grammar::{Item, Symbol},
    locale::{Locale, tr},
    lr::{Automaton, Method, StateId, closure::Closure},
    render::{Block, Document, Edge, Graph, GraphNode, Table},
};

/// A state with its closure written out.
pub(crate) struct ItemSet {
    pub state: StateId,
    /// Each with its lookahead, if the method has them.
    pub items: Vec<(Item, Option<Vec<Symbol>>)>,
    /// In the order that their symbols first stand after a dot.
    pub transitions: Vec<(Symbol, StateId)>,
}

pub(crate) fn item_sets<'a>(automaton: &'a Automaton) -> impl Iterator<Item = ItemSet> + 'a {
    let (grammar, mut closure) = (automaton.grammar, Closure::new(automaton.grammar));
    automaton.states().map(move |state| {
        closure.compute(&automaton[state].kernel, &automaton[state].lookaheads);
        let lookahead = |index| {
            (automaton.method >= Method::Lalr)
                .then(|| closure.lookahead(index).iter().collect::<Vec<_>>())
        };
        let mut items: Vec<_> = closure
            .items()
            .iter()
            .enumerate()
            .map(|(index, &item)| (item, lookahead(index)))
            .collect();
        items.retain(|(_, lookahead)| {
            automaton.method != Method::Lr1 || lookahead.as_ref().is_some_and(|set| !set.is_empty())
        });
        let mut seen = rustc_hash::FxHashSet::default();
        let symbols = items
            .iter()
            .filter_map(|&(item, _)| grammar.after_dot(item))
            .filter(|&symbol| seen.insert(symbol));
        let transitions =
            symbols.filter_map(|symbol| Some((symbol, automaton.goto(state, symbol)?))).collect();
        ItemSet { state, items, transitions }
    })
}

/// Roughly how many symbols writing out the item sets would take, counted up to `limit`.
pub(crate) fn size(automaton: &Automaton, limit: usize) -> usize {
    let sizes = item_sets(automaton).map(|set| {
        set.items
            .iter()
            .map(|(_, lookahead)| 4 + lookahead.as_ref().map_or(0, Vec::len))
            .sum::<usize>()
    });
    sizes
        .scan(0, |total, size| {
            (*total <= limit).then(|| {
                *total += size;
                *total
            })
        })
        .last()
        .unwrap_or(0)
}

pub(crate) fn document(automaton: &Automaton, only: Option<StateId>, locale: Locale) -> Document {
    let grammar = automaton.grammar;
    let mut document =
        Document { blocks: super::splitting_note(grammar, locale).into_iter().collect() };
    for set in item_sets(automaton).filter(|set| only.is_none_or(|state| state == set.state)) {
        let (number, kernel) = (set.state.0, automaton[set.state].kernel.len());
        let mut table = Table::new(vec![""; if automaton.method >= Method::Lalr { 4 } else { 3 }]);
        for (index, (item, lookahead)) in set.items.iter().enumerate() {
            let part = match index {
                0 => locale.pick("kernel ", "núcleo"),
                _ if index == kernel => locale.pick("closure", "fecho"),
                _ => "",
            };
            let next = grammar.after_dot(*item).and_then(|symbol| {
                Some((grammar.name(symbol), automaton.goto(set.state, symbol)?.0))
            });
            let transition = next.map_or(String::new(), |(name, target)| {
                tr!(locale, "on {name} go to {target}", "com {name} vai para {target}")
            });
            let lookahead =
                lookahead.as_ref().map(|set| super::braced(grammar, set.iter().copied()));
            table.rows.push(
                [part.to_owned(), grammar.spell_item(*item)]
                    .into_iter()
                    .chain(lookahead)
                    .chain([transition])
                    .collect(),
            );
        }
        document
            .heading(tr!(locale, "State {number}", "Estado {number}"))
            .push(Block::Table(table));
    }
    document
}

pub(crate) fn json(automaton: &Automaton, only: Option<StateId>) -> Value {
    let grammar = automaton.grammar;
    let state = |set: ItemSet| {
        let item = |(item, lookahead): &(Item, Option<Vec<Symbol>>)| {
            let lookahead = lookahead.as_ref().map(|set| grammar.names(set.iter().copied()));
            json!({"rule": grammar.rule_of(*item).0, "dot": grammar.dot(*item), "text": grammar.spell_item(*item), "lookahead": lookahead})
        };
        let (kernel, closure) = set.items.split_at(automaton[set.state].kernel.len());
        let transitions: Map<_, _> = set
            .transitions
            .iter()
            .map(|&(symbol, target)| (grammar.name(symbol).to_owned(), target.0.into()))
            .collect();
        let [kernel, closure] =
            [kernel, closure].map(|items| items.iter().map(item).collect::<Vec<_>>());
        json!({"state": set.state.0, "kernel": kernel, "closure": closure, "transitions": transitions})
    };
    let states: Vec<_> = item_sets(automaton)
        .filter(|set| only.is_none_or(|state| state == set.state))
        .map(state)
        .collect();
    json!({"rules": super::table::rules_json(grammar), "states": states})
}

/// Each box has the kernel, and the closure too unless `most_lines` would be passed.
pub(crate) fn graph(automaton: &Automaton, most_lines: usize, locale: Locale) -> Graph {
    const MOST_LOOKAHEADS: usize = 8;
    let (grammar, mut graph) = (automaton.grammar, Graph::default());
    for set in item_sets(automaton) {
        let line = |(item, lookahead): &(Item, Option<Vec<Symbol>>)| match lookahead {
            Some(set) => {
                let more = if set.len() > MOST_LOOKAHEADS { " ..." } else { "" };
                format!(
                    "{},  {}{more}",
                    grammar.spell_item(*item),
                    grammar.names(set.iter().copied().take(MOST_LOOKAHEADS)).join(" ")
                )
            }
            None => grammar.spell_item(*item),
        };
        let kernel = automaton[set.state].kernel.len();
        let shown =
            if set.items.len() > most_lines { kernel.min(most_lines) } else { set.items.len() };
        let mut lines: Vec<_> = set.items[..shown].iter().map(line).collect();
        let hidden = set.items.len() - shown;
        lines.extend(
            (hidden > 0).then(|| tr!(locale, "and {hidden} more items", "e mais {hidden} itens")),
        );
        let is_faulty = automaton
            .contested(set.state)
            .iter()
            .any(|terminal| automaton.cell(set.state, terminal).actions.len() > 1);
        let conflict = if is_faulty { locale.pick("  conflict", "  conflito") } else { "" };
        graph.nodes.push(GraphNode {
            title: format!("{}{conflict}", set.state.0),
            lines,
            strong_lines: kernel.min(shown),
            is_faulty,
        });
        let edge = |&(symbol, target): &(Symbol, StateId)| Edge {
            from: set.state.index(),
            to: target.index(),
            label: grammar.name(symbol).into(),
        };
        graph.edges.extend(set.transitions.iter().map(edge));
    }
    graph
}
