//! What the documents of several views have in common.

use super::messages;
use crate::{
    grammar::{Grammar, Notation, Splitting, Symbol},
    locale::Locale,
    lr::{Automaton, StateId, spell_actions},
    render::{Document, Table},
};

/// `{a, b}`
pub(super) fn braced(grammar: &Grammar, symbols: impl IntoIterator<Item = Symbol>) -> String {
    format!("{{{}}}", grammar.names(symbols).join(", "))
}

/// Where the author's own numbers differ from ours, they stand in a third column.
pub(super) fn rules_table(grammar: &Grammar, locale: Locale) -> Table {
    let written = grammar.has_own_numbers().then(|| messages::written_number(locale));
    let header = ["#".to_owned(), messages::rule(locale)].into_iter().chain(written.clone());
    let mut table = Table::new(header).right_aligned([0, 2]);
    for (id, rule) in grammar.rules() {
        let number = written
            .as_ref()
            .map(|_| rule.written_number.map(|it| it.to_string()).unwrap_or_default());
        table.push_row([id.to_string(), grammar.spell_rule(id)].into_iter().chain(number));
    }
    table
}

/// Says how the grammar's text was cut, if that could surprise.
pub(super) fn note_splitting(document: &mut Document, grammar: &Grammar, locale: Locale) {
    // JFLAP has no other way.
    if grammar.splitting == Splitting::Chars && grammar.notation() != Notation::Jflap {
        document.paragraph(messages::read_by_characters(locale));
    }
}

/// A document that starts with the numbered rules.
pub(super) fn starting_with_rules(grammar: &Grammar, locale: Locale) -> Document {
    let mut document = Document::default();
    document.table(rules_table(grammar, locale));
    note_splitting(&mut document, grammar, locale);
    document
}

/// The cells of a state's row that are not empty: `s5` or `s5/r2` in ACTION, and a state in GOTO.
pub(super) fn filled_cells(automaton: &Automaton, state: StateId) -> Vec<(Symbol, String)> {
    let mut cells = Vec::new();
    for terminal in automaton.expected(state) {
        cells.push((terminal, spell_actions(&automaton.actions(state, terminal))));
    }
    for &(nonterminal, target) in automaton.gotos(state) {
        cells.push((nonterminal, target.to_string()));
    }
    cells
}
