//! What follows reading a grammar, or a student's table.

use super::{write_diagnostic, write_document};
use crate::{
    classroom,
    grammar::{Grammar, Notation, ReadOptions},
    locale::{Locale, Style},
    lr::{Automaton, DEFAULT_MAX_STATES, Method, SearchLimits},
    render::{Format, View},
    source::Source,
    view::grammar::{Conflicts, LrTable},
};

const MAX_ITEMS: usize = 200;
const MAX_STATES: usize = 60;

pub(super) fn grammar(notation: &str, source: &Source) {
    let notation = Notation::from_name(notation).expect("there is no such reader");
    let read = Grammar::read(source, &ReadOptions::default().notation(notation));
    let diagnostics = read.as_ref().map_or_else(|invalid| invalid.diagnostics(), Grammar::warnings);
    for diagnostic in diagnostics {
        write_diagnostic(diagnostic, source);
    }
    let Ok(grammar) = read else { return };
    let items: usize = grammar.rules().map(|(_, rule)| rule.rhs().len() + 1).sum();
    if items >= MAX_ITEMS {
        return;
    }
    // The text's length picks the method, so that any text can be a seed as it is.
    let methods: Vec<_> = Method::all().collect();
    let method = methods[source.text().len() % methods.len()];
    let Ok(automaton) = Automaton::build(&grammar, method, MAX_STATES) else { return };
    write_document(&LrTable::new(&automaton).document(Locale::English));
    let limits = SearchLimits::default().max_states(MAX_STATES).max_conflicts(2).max_steps(2000);
    write_document(&Conflicts::new(&automaton, limits).document(Locale::English));
    for sentence in grammar.shortest_sentences(3).unwrap_or_default() {
        automaton.trace(&grammar.names(sentence).join(" "));
    }
}

pub(super) fn table(answer: &Source) {
    let source = Source::new("", include_str!("../../examples/exam.grammar")).expect("it is small");
    let grammar = Grammar::read(&source, &ReadOptions::default()).expect("the example is right");
    let automaton =
        Automaton::build(&grammar, Method::Slr, MAX_STATES).expect("the example is small");
    match classroom::grade(&automaton, answer, Locale::English) {
        Ok(grade) => write_document(&grade.document(Method::Slr, Locale::English)),
        Err(error) => write_diagnostic(&error, answer),
    }
}

/// Reads a grammar, and writes its table for a method such as `lalr` as CSV.
pub fn table_as_csv(source: &Source, method: &str) -> Option<String> {
    let grammar = Grammar::read(source, &ReadOptions::default()).ok()?;
    let automaton =
        Automaton::build(&grammar, Method::from_name(method)?, DEFAULT_MAX_STATES).ok()?;
    Some(LrTable::new(&automaton).render(Format::Csv, Style::default()))
}
