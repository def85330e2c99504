//! `lr html`: one page that holds all its data, styles and script. The files are in `web/`.

use serde_json::{Value, json};

use super::{conflicts::Conflicts, items, summary};
use crate::{
    grammar::{Grammar, Splitting},
    locale::{Locale, tr},
    lr::{Action, Automaton, Method, StateId, shortest_sentences},
    render::{Document, html::escaped},
};

const MAX_STATES: usize = 2000;
const MOST_CONFLICTS: usize = 40;
/// Less than `lr conflicts` has, since a page explains four methods.
const SEARCH_BUDGET: usize = 1_000_000;
/// The drawing leaves out the circles if there would be more than this many.
const MOST_EDGES: usize = 1500;

/// The modules, each after those that it imports.
const SCRIPTS: [&str; 7] = [
    include_str!("../../../web/dom.js"),
    include_str!("../../../web/parser.js"),
    include_str!("../../../web/automaton.js"),
    include_str!("../../../web/table.js"),
    include_str!("../../../web/practice.js"),
    include_str!("../../../web/stepper.js"),
    include_str!("../../../web/main.js"),
];

/// `first` is the method whose tab is open.
pub(crate) fn page(
    grammar: &Grammar,
    title: &str,
    first: Method,
    max_states: usize,
    locale: Locale,
) -> String {
    let words: Value = serde_json::from_str(include_str!("../../../web/words.json"))
        .expect("a test renders the page");
    let words: serde_json::Map<_, _> = words
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, both)| (key.clone(), both[locale.pick(0, 1)].clone()))
        .collect();
    let example = shortest_sentences(grammar, 4)
        .and_then(|mut sentences| sentences.pop())
        .unwrap_or_default();
    let names = grammar.terminals().map(|terminal| (grammar.name(terminal), terminal.0));
    let data = json!({
        "words": words,
        "symbols": grammar.names(grammar.terminals().chain(grammar.nonterminals())),
        "terminals": grammar.terminal_count(),
        "spellings": grammar.aliases.iter().map(|(alias, symbol)| (&**alias, symbol.0)).chain(names).collect::<Vec<_>>(),
        "joinsLetters": grammar.splitting == Splitting::Words,
        "rules": grammar.rules().map(|(id, rule)| json!({"lhs": rule.lhs.0, "length": rule.rhs.len(), "text": grammar.spell_rule(id)})).collect::<Vec<_>>(),
        "example": grammar.names(example).join(" "),
        "first": first as usize,
        "methods": Method::ALL.map(|method| tab(grammar, method, max_states.min(MAX_STATES), locale)),
    });
    // One scope holds all the modules, so their imports and exports are not needed.
    let lines = SCRIPTS
        .iter()
        .flat_map(|script| script.lines())
        .filter(|line| !line.starts_with("import "));
    let script: String =
        lines.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]).collect();
    let fill = |name: &str| match name {
        "lang" => locale.pick("en", "pt-BR").to_owned(),
        "title" => escaped(title),
        "style" => include_str!("../../../web/page.css").to_owned(),
        "script" => script.clone(),
        // With no `<` in it, no symbol can end the script element.
        "data" => crate::source::escape_controls(data.to_string()).replace('<', "\\u003c"),
        "rules" => Document { blocks: super::rules(grammar, locale).into_iter().take(1).collect() }
            .to_html(),
        "sets" => {
            Document { blocks: summary::sets(grammar, locale).blocks.into_iter().take(1).collect() }
                .to_html()
        }
        word => escaped(words[word].as_str().unwrap_or_default()),
    };
    // One pass, so that what is filled in is never searched for more blanks.
    let parts = include_str!("../../../web/page.html").split("@@").enumerate();
    parts.map(|(index, part)| if index % 2 == 1 { fill(part) } else { part.to_owned() }).collect()
}

fn tab(grammar: &Grammar, method: Method, max_states: usize, locale: Locale) -> Value {
    let title = method.title();
    let Ok(automaton) = Automaton::build(grammar, method, max_states) else {
        let verdict = tr!(
            locale,
            "{title} has more than {max_states} states, too many for this page.",
            "{title} tem mais de {max_states} estados, demais para esta página."
        );
        return json!({"title": title, "verdict": verdict, "conflictCount": null, "states": [], "drawing": "", "conflicts": []});
    };
    let mut graph = items::graph(&automaton, if automaton.len() > 100 { 4 } else { 12 }, locale);
    if graph.edges.len() > MOST_EDGES {
        graph.edges.retain(|edge| automaton[StateId::new(edge.to)].parent.index() == edge.from);
    }
    let conflicts = Conflicts::of_first(&automaton, max_states, MOST_CONFLICTS, SEARCH_BUDGET);
    let conflicts: Vec<_> = conflicts
        .explanations(locale)
        .map(|(state, explanation)| json!({"state": state.0, "html": explanation.to_html()}))
        .collect();
    json!({
        "title": title,
        "verdict": super::verdict(&automaton, locale),
        "conflictCount": automaton.conflict_counts().total(),
        "states": automaton.states().map(|id| state(&automaton, id)).collect::<Vec<_>>(),
        "drawing": crate::render::without_namespace(&graph.to_svg()),
        "conflicts": conflicts,
    })
}

fn state(automaton: &Automaton, state: StateId) -> Value {
    let row = automaton.row(state);
    let actions = row.chunk_by(|a, b| a.0 == b.0).map(|cell| {
        (
            cell[0].0,
            cell.iter().map(|(_, action)| Action::to_string(action)).collect::<Vec<_>>().join("/"),
        )
    });
    let gotos =
        automaton.gotos(state).iter().map(|&(symbol, target)| (symbol, target.0.to_string()));
    let cells: serde_json::Map<_, _> =
        actions.chain(gotos).map(|(symbol, text)| (symbol.0.to_string(), text.into())).collect();
    json!({"cells": cells, "kernel": automaton[state].kernel.iter().take(3).map(|&item| automaton.grammar.spell_item(item)).collect::<Vec<_>>()})
}
