//! The table of a language's own grammar, for the repair of its syntax errors.

use std::sync::OnceLock;

use crate::{
    grammar::{Grammar, Notation, ReadOptions},
    lr::{Automaton, Method, States},
    source::Source,
};

/// It is built at the first syntax error, from the same file as the generated parser.
pub(crate) struct OwnTable {
    lalrpop: &'static str,
    built: OnceLock<(Grammar, States)>,
}

impl OwnTable {
    pub const fn new(lalrpop: &'static str) -> Self {
        Self { lalrpop, built: OnceLock::new() }
    }

    pub fn automaton(&self) -> Automaton<'_> {
        let (grammar, states) = self.built.get_or_init(|| {
            let source = Source::new("", self.lalrpop).expect("a grammar file is small");
            let grammar =
                Grammar::read(&source, &ReadOptions::default().notation(Notation::Lalrpop))
                    .expect("a test reads every language's grammar");
            let automaton = Automaton::build(&grammar, Method::Lalr, usize::MAX);
            let states = automaton.expect("there is no limit").into_states();
            (grammar, states)
        });
        states.clone().of(grammar)
    }
}
