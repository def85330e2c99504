//! A language's own grammar, as the workbench sees it.

use super::{Language, Variant};
use crate::{
    grammar::{Grammar, ReadOptions},
    lr::{Automaton, Trace},
    source::Source,
};

impl Language {
    /// The LALRPOP file that its parser is made from.
    pub fn grammar_source(self) -> Source {
        Source::new(format!("{}.lalrpop", self.name()), self.definition().grammar)
            .expect("a grammar file is small")
    }

    pub(crate) fn grammar(self) -> Grammar {
        Grammar::read(&self.grammar_source(), &ReadOptions::default())
            .expect("a test reads every language's grammar")
    }
}

impl Variant {
    /// Parses a program with the table of its language, up to the first syntax error.
    pub(crate) fn trace(self, automaton: &Automaton, text: &str) -> Trace {
        let mut lexer = self.lexer(text);
        let tokens = std::iter::from_fn(|| lexer.next_terminal());
        Trace::new(automaton, tokens.map(|(name, _)| automaton.grammar.terminal_named(name?)))
    }
}
