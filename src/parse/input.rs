//! The tokens of a text: those that a lexer finds, or else the names of terminals.

use std::vec;

use super::{
    lexeme::{Lexeme, Lexemes, Listed, NO_RULE},
    scanner::{Scanner, Stream},
};
use crate::{
    grammar::{Grammar, Symbol, Word},
    source::Span,
};

pub(super) enum Input<'a> {
    Text(Stream<'a>),
    Names(Listed<vec::IntoIter<Lexeme>>),
}

impl<'a> Input<'a> {
    pub fn new(grammar: &Grammar, scanner: Option<&'a Scanner>, text: &'a str) -> Self {
        let Some(scanner) = scanner else {
            return Self::of_words(grammar, &grammar.split_input(text));
        };
        Self::Text(Stream::new(scanner, text))
    }

    pub fn of_words(grammar: &Grammar, words: &[Word]) -> Self {
        let lexeme = |kind, span| Lexeme { kind, payload: NO_RULE, span };
        let of_word = |word: &Word| {
            lexeme(word.symbol, Span::from(word.offset..word.offset + word.text.len()))
        };
        let tokens: Vec<Lexeme> = words.iter().map(of_word).collect();
        Self::Names(Listed {
            tokens: tokens.into_iter(),
            end: lexeme(Some(grammar.end()), Span::at(0)),
        })
    }

    pub fn stream(&self) -> Option<&Stream<'a>> {
        if let Self::Text(stream) = self { Some(stream) } else { None }
    }
}

impl Lexemes for Input<'_> {
    fn next(&mut self) -> Lexeme {
        match self {
            Self::Text(stream) => stream.next(),
            Self::Names(names) => names.next(),
        }
    }

    fn has_second_choices(&self) -> bool {
        self.stream().is_some_and(Stream::has_second_choices)
    }

    fn second_choice(
        &mut self,
        first: Lexeme,
        is_usable: &dyn Fn(Symbol) -> bool,
    ) -> Option<Lexeme> {
        match self {
            Self::Text(stream) => stream.second_choice(first, is_usable),
            Self::Names(_) => None,
        }
    }
}
