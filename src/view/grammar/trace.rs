//! `lr trace`: the stack, the input and the action at each step, and then the tree.

use serde_json::{Value, json};

use super::describe;
use crate::{
    grammar::input::Word,
    locale::{Locale, tr},
    lr::{Action, Automaton, Ending, StateId, Trace, table, trace::Step},
    render::{Block, Document, MAX_DEPTH, Table},
    source::clipped,
};

/// Each row shows this much of the stack and of the input, so the table grows only linearly.
const WINDOW: usize = 24;

/// Calls `visit` with each step and the stack before it.
fn replay<T>(
    automaton: &Automaton,
    trace: &Trace,
    mut visit: impl FnMut(&Step, &[StateId]) -> T,
) -> Vec<T> {
    let mut stack = Vec::new();
    let step = |step: &Step| {
        stack.push(step.state);
        let visited = visit(step, &stack);
        if let Some(&Action::Reduce(rule)) = step.actions.first() {
            stack.truncate(stack.len() - automaton.grammar[rule].rhs.len());
        }
        visited
    };
    trace.steps.iter().map(step).collect()
}

/// The steps, with `input` as the text of each word, of which a row shows the next `ahead`.
pub(crate) fn steps(
    automaton: &Automaton,
    trace: &Trace,
    input: &[&str],
    ahead: usize,
    locale: Locale,
) -> Table {
    let grammar = automaton.grammar;
    let header = locale.pick(["Stack", "Input", "Action"], ["Pilha", "Entrada", "Ação"]);
    let mut table = Table { right_aligned: vec![1], ..Table::new(header) };
    table.rows = replay(automaton, trace, |step, stack| {
        let entry = |&state: &StateId| {
            automaton
                .entering_symbol(state)
                .map_or("0".into(), |symbol| format!("{} {}", grammar.name(symbol), state.0))
        };
        let hidden = stack.len().saturating_sub(WINDOW);
        let entries: Vec<_> = (hidden > 0)
            .then(|| "...".into())
            .into_iter()
            .chain(stack[hidden..].iter().map(entry))
            .collect();
        let rest = &input[step.position..];
        let words: Vec<_> = rest
            .iter()
            .copied()
            .take(ahead)
            .chain((rest.len() > ahead).then_some("..."))
            .chain(["$"])
            .collect();
        let mut action =
            step.actions.first().map_or(locale.pick("error", "erro").into(), |&action| {
                describe(grammar, action, locale)
            });
        if step.actions.len() > 1 {
            let cell = table::spell(&step.actions);
            action += &match step.actions[0] {
                Action::Reduce(_) => tr!(
                    locale,
                    " (conflict {cell}: took the earlier rule)",
                    " (conflito {cell}: escolheu a primeira regra)"
                ),
                _ => tr!(
                    locale,
                    " (conflict {cell}: took the shift)",
                    " (conflito {cell}: escolheu empilhar)"
                ),
            };
        }
        vec![entries.join(" "), words.join(" "), action]
    });
    table
}

pub(crate) fn document(
    automaton: &Automaton,
    trace: &Trace,
    words: &[Word],
    locale: Locale,
) -> Document {
    let (grammar, texts) =
        (automaton.grammar, words.iter().map(|word| &*word.text).collect::<Vec<_>>());
    let mut document =
        Document { blocks: super::splitting_note(grammar, locale).into_iter().collect() };
    document
        .table(steps(automaton, trace, &texts, WINDOW, locale))
        .paragraph(ending(automaton, trace, words, locale));
    if trace.ending == Ending::Accepted {
        let is_drawable = trace.tree.preorder().all(|node| node.depth <= MAX_DEPTH);
        document.push(if is_drawable {
            Block::Tree(trace.tree.drawn(grammar))
        } else {
            Block::Paragraph(tr!(
                locale,
                "The tree is too deep to draw; `--format json` has it.",
                "A árvore é profunda demais para desenhar; `--format json` a contém."
            ))
        });
    }
    document
}

/// How the trace ended, and why.
pub(crate) fn ending(
    automaton: &Automaton,
    trace: &Trace,
    words: &[Word],
    locale: Locale,
) -> String {
    let (grammar, last) = (automaton.grammar, trace.last());
    let (state, number) = (last.state.0, last.position + 1);
    let choices = |symbols: Vec<_>| {
        locale.one_of(
            &grammar
                .names(symbols)
                .iter()
                .take(30)
                .map(|name| format!("`{name}`"))
                .collect::<Vec<_>>(),
        )
    };
    let mut expected: Vec<_> =
        automaton.row(last.state).into_iter().map(|(terminal, _)| terminal).collect();
    expected.dedup();
    let expected =
        if expected.is_empty() { locale.pick("nothing", "nada").into() } else { choices(expected) };
    let mut text = match (trace.ending, words.get(last.position)) {
        (Ending::Accepted, _) => return locale.pick("Accepted.", "Aceita.").into(),
        (Ending::Looped, _) => tr!(
            locale,
            "Stopped: these reductions repeat for ever, or for over 100,000 steps, without reading the input.",
            "Interrompida: estas reduções se repetem para sempre, ou por mais de 100.000 passos, sem ler a entrada."
        ),
        (Ending::Refused, Some(Word { symbol: None, text, .. })) => {
            let (word, terminals) = (
                clipped(text, 40),
                choices(
                    grammar.terminals().filter(|&terminal| terminal != grammar.end()).collect(),
                ),
            );
            tr!(
                locale,
                "Refused: `{word}` is not a terminal of the grammar; write {terminals}.",
                "Recusada: `{word}` não é um terminal da gramática; escreva {terminals}."
            )
        }
        (Ending::Refused, Some(Word { text, .. })) => tr!(
            locale,
            "Refused at token {number}, `{text}`: state {state} expected {expected}.",
            "Recusada no token {number}, `{text}`: o estado {state} esperava {expected}."
        ),
        (Ending::Refused, None) => tr!(
            locale,
            "Refused at the end of the input: state {state} expected {expected}.",
            "Recusada no fim da entrada: o estado {state} esperava {expected}."
        ),
    };
    if trace.steps.iter().any(|step| step.actions.len() > 1) {
        text += locale.pick(
            " Another choice at a conflict might have accepted it.",
            " Outra escolha em um conflito poderia tê-la aceitado.",
        );
    }
    text
}

pub(crate) fn json(automaton: &Automaton, trace: &Trace, words: &[Word]) -> Value {
    let steps = replay(automaton, trace, |step, stack| {
        let actions: Vec<_> = step.actions.iter().map(Action::to_string).collect();
        json!({
            "stack": stack[stack.len().saturating_sub(WINDOW)..].iter().map(|state| state.0).collect::<Vec<_>>(),
            "height": stack.len(),
            "position": step.position,
            "action": actions.first().map_or("error", String::as_str),
            "conflict": Some(&actions).filter(|actions| actions.len() > 1),
        })
    });
    let is_accepted = trace.ending == Ending::Accepted;
    json!({
        "accepted": is_accepted,
        "input": words.iter().map(|word| &word.text).collect::<Vec<_>>(),
        "steps": steps,
        "tree": is_accepted.then(|| trace.tree.s_expression(automaton.grammar)),
        "message": ending(automaton, trace, words, Locale::English),
    })
}
