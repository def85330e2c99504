//! What follows reading a grammar, or a student's table.

use super::{write_diagnostic, write_document};
use crate::{
    grammar::{Grammar, Notation, ReadOptions},
    locale::Locale,
    lr::{self, Automaton, Method, Trace},
    source::Source,
};

const MAX_STATES: usize = 60;

pub(super) fn grammar(notation: &str, source: &Source) {
    let notation = Notation::from_name(notation).expect("there is no such reader");
    let read = Grammar::read(source, &ReadOptions::default().notation(notation));
    let diagnostics = read.as_ref().map_or_else(|invalid| invalid.diagnostics(), Grammar::warnings);
    diagnostics.iter().for_each(|diagnostic| write_diagnostic(diagnostic, source));
    let grammar = read.ok();
    let Some(grammar) = grammar.filter(|grammar| grammar.item_count() < 200) else { return };
    let method = Method::ALL[source.text().len() % Method::ALL.len()];
    let Ok(automaton) = Automaton::build(&grammar, method, MAX_STATES) else { return };
    write_document(&crate::view::grammar::table::document(&automaton, None, Locale::English));
    write_document(
        &crate::view::grammar::conflicts::Conflicts::of_first(&automaton, MAX_STATES, 2, 2000)
            .document(Locale::English),
    );
    for input in lr::sentences_by_rule(&automaton).into_iter().flatten().take(3) {
        let words = grammar.split_input(&grammar.names(input).join(" "));
        Trace::new(&automaton, words.iter().map(|word| word.symbol));
    }
}

pub(super) fn table(answer: &Source) {
    let source = Source::new("", include_str!("../../examples/exam.grammar")).expect("it is small");
    let grammar = Grammar::read(&source, &ReadOptions::default()).expect("the example is right");
    let automaton =
        Automaton::build(&grammar, Method::Slr, MAX_STATES).expect("the example is small");
    match crate::classroom::grade(&automaton, answer, Locale::English) {
        Ok(grade) => write_document(&grade.document(Method::Slr, Locale::English)),
        Err(error) => write_diagnostic(&error, answer),
    }
}

/// Reads a grammar, and writes its table for a method such as `lalr` as CSV.
pub fn table_as_csv(source: &Source, method: &str) -> Option<String> {
    let grammar = Grammar::read(source, &ReadOptions::default()).ok()?;
    let automaton =
        Automaton::build(&grammar, Method::from_key(method)?, lr::DEFAULT_MAX_STATES).ok()?;
    Some(crate::view::grammar::table::csv(&automaton))
}
