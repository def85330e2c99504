//! What the `lr` commands show. Each view is a document for people and a JSON value for programs.

pub(crate) mod conflicts;
pub(crate) mod items;
pub(crate) mod page;
pub(crate) mod summary;
pub(crate) mod table;
pub(crate) mod trace;

use crate::{
    grammar::{Grammar, Splitting, Symbol},
    locale::{Locale, tr},
    lr::{Action, Automaton},
    render::{Block, Table},
};

/// `{a, b}`
fn braced(grammar: &Grammar, symbols: impl IntoIterator<Item = Symbol>) -> String {
    format!("{{{}}}", grammar.names(symbols).join(", "))
}

/// The numbered rules, and how their text was cut if that could surprise.
fn rules(grammar: &Grammar, locale: Locale) -> Vec<Block> {
    let rows =
        grammar.rules().map(|(id, _)| vec![id.0.to_string(), grammar.spell_rule(id)]).collect();
    let table =
        Table { rows, right_aligned: vec![0], ..Table::new(["#", locale.pick("Rule", "Regra")]) };
    [Block::Table(table)].into_iter().chain(splitting_note(grammar, locale)).collect()
}

fn splitting_note(grammar: &Grammar, locale: Locale) -> Option<Block> {
    (grammar.splitting == Splitting::Chars).then(|| {
        Block::Paragraph(tr!(
            locale,
            "Each character was read as a symbol. `--symbols words` reads whole words.",
            "Cada caractere foi lido como um símbolo. `--symbols words` lê palavras inteiras."
        ))
    })
}

/// `shift 5`, `reduce by 2: S → 0 S` or `accept`.
pub(crate) fn describe(grammar: &Grammar, action: Action, locale: Locale) -> String {
    match action {
        Action::Shift(state) => format!("{} {}", locale.pick("shift", "empilha"), state.0),
        Action::Reduce(rule) => format!(
            "{} {}: {}",
            locale.pick("reduce by", "reduz por"),
            rule.0,
            grammar.spell_rule(rule)
        ),
        Action::Accept => locale.pick("accept", "aceita").into(),
    }
}

/// One sentence on whether the grammar fits the automaton's method.
pub(crate) fn verdict(automaton: &Automaton, locale: Locale) -> String {
    let (method, counts) = (automaton.method.title(), automaton.conflict_counts());
    let states = locale.count(automaton.len(), ["state", "states"], ["estado", "estados"]);
    let (shift_reduce, reduce_reduce) = (counts.shift_reduce, counts.reduce_reduce);
    let conflicts =
        locale.count(counts.total(), ["conflict", "conflicts"], ["conflito", "conflitos"]);
    if counts.total() > 0 {
        tr!(
            locale,
            "The grammar is not {method}: {states}, {conflicts} ({shift_reduce} shift/reduce, {reduce_reduce} reduce/reduce).",
            "A gramática não é {method}: {states}, {conflicts} ({shift_reduce} shift/reduce, {reduce_reduce} reduce/reduce)."
        )
    } else if automaton.contested_cells().next().is_some() {
        tr!(
            locale,
            "{method}: {states}, and no conflict that precedence does not settle.",
            "{method}: {states}, e nenhum conflito que a precedência não resolva."
        )
    } else {
        tr!(
            locale,
            "The grammar is {method}: {states}, no conflict.",
            "A gramática é {method}: {states}, nenhum conflito."
        )
    }
}
