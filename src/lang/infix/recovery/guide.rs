//! Tells the repair which tokens people leave out, and which words they mistake for which.

use super::{syntax::Syntax, text::Text};
use crate::{
    diagnostic::closest,
    grammar::{Grammar, Symbol},
    lang::infix::tokens::{Class, Classified},
    parse::{Lexeme, Lexer, Number, Token, repair::Guide},
    source::Span,
};

/// The terminals of a language's grammar, as the kinds of its tokens.
pub(super) struct Vocabulary<K> {
    /// For each terminal, a token of it. `None` if the dialect has none.
    tokens: Vec<Option<Token<K>>>,
    /// Each kind but the invalid one.
    terminals: Vec<(K, Symbol)>,
}

impl<K: Classified> Vocabulary<K> {
    /// `unused_name` is the number of no name in the program.
    pub fn new<L: Syntax<Kind = K>>(lexicon: L, grammar: &Grammar, unused_name: u32) -> Self {
        let terminal = |&kind: &K| Some((kind, grammar.terminal_named(L::terminal(kind)?)?));
        let terminals: Vec<(K, Symbol)> = K::ALL.iter().filter_map(terminal).collect();
        let mut tokens = vec![None; grammar.terminal_count()];
        for &(kind, terminal) in &terminals {
            let with = |payload| Token { kind, payload, span: Span::default() };
            tokens[terminal.index()] = match kind.spellings().first() {
                Some(spelling) => Lexer::new(lexicon, spelling).next().filter(|it| it.kind == kind),
                // It is invalid, and so causes no further error.
                None if kind == L::NUMBER => Some(with(Number::MISSING.0)),
                None => Some(with(unused_name)),
            };
        }
        Self { tokens, terminals }
    }

    pub fn terminal(&self, kind: K) -> Option<Symbol> {
        self.terminals.iter().find(|&&(own, _)| own == kind).map(|&(_, terminal)| terminal)
    }

    /// `None` for the end marker.
    pub fn kind(&self, terminal: Symbol) -> Option<K> {
        self.terminals.iter().find(|&&(_, own)| own == terminal).map(|&(kind, _)| kind)
    }

    pub fn class(&self, terminal: Symbol) -> Option<Class> {
        self.kind(terminal).map(Classified::class)
    }

    /// A token with no text, at `offset`. The repair puts in only those that the dialect has.
    pub fn made_up(&self, terminal: Symbol, offset: u32) -> Token<K> {
        let token = self.tokens[terminal.index()].expect("the guide allows no other");
        Token { span: Span::at(offset), ..token }
    }

    pub fn first_of(&self, class: Class) -> Symbol {
        let found = self.terminals.iter().find(|(kind, _)| kind.class() == class);
        found.expect("both languages have numbers, names and a plus").1
    }

    fn has(&self, terminal: Symbol) -> bool {
        self.tokens[terminal.index()].is_some()
    }
}

/// The payload of each lexeme is its index in `text`.
pub(super) struct Habits<'a, L: Syntax> {
    pub text: &'a Text<'a, L::Kind>,
    pub vocabulary: &'a Vocabulary<L::Kind>,
}

impl<L: Syntax> Guide for Habits<'_, L> {
    fn reluctance(&self, terminal: Symbol) -> Option<u32> {
        let kind = self.vocabulary.kind(terminal).filter(|_| self.vocabulary.has(terminal))?;
        Some(match kind.class() {
            Class::Semicolon | Class::Close => 0,
            Class::BlockOpener | Class::BlockCloser | Class::Assign | Class::Other => 1,
            Class::Literal if kind == L::NUMBER => 1,
            Class::Open | Class::Arithmetic => 2,
            Class::Name | Class::Minus | Class::Comparison | Class::Logical => 3,
            Class::Starter | Class::Header | Class::Else => 5,
            Class::Literal | Class::Call | Class::Not | Class::Invalid => return None,
        })
    }

    fn respelling(&self, lexeme: Lexeme) -> Option<Symbol> {
        let index = lexeme.payload as usize;
        let class = self.text.class(index)?;
        let word = self.text.source.slice(lexeme.span);
        let is_word = word.starts_with(|c: char| c.is_alphabetic() || c == '_');
        let name = self.vocabulary.first_of(Class::Name);
        // In `int := 1` it is likelier the name that is missing.
        let takes_name = matches!(class, Class::Starter | Class::Header);
        if is_word && class != Class::Name && !takes_name && self.text.is_target(index) {
            return Some(name);
        }
        if !matches!(class, Class::Name | Class::Invalid) {
            return None;
        }
        let meant = L::translation(word).or_else(|| misspelt_keyword(word));
        let meant = meant.and_then(|kind| self.vocabulary.terminal(kind));
        meant.filter(|&it| self.vocabulary.has(it)).or(match word.chars().next()? {
            _ if class == Class::Name => None,
            _ if is_word => Some(name),
            '0'..='9' | '.' => Some(self.vocabulary.first_of(Class::Literal)),
            _ => None,
        })
    }

    fn is_anchor(&self, lexeme: Lexeme) -> bool {
        let index = lexeme.payload as usize;
        match self.text.class(index) {
            Some(Class::Assign) => index > 0 && self.text.starts_statement(index - 1),
            _ if self.text.is_target(index) => false,
            Some(Class::Invalid) => self.respelling(lexeme) == self.vocabulary.terminal(L::CLOSER),
            class => matches!(
                class,
                Some(Class::Semicolon | Class::Starter | Class::Header | Class::BlockCloser)
            ),
        }
    }
}

fn misspelt_keyword<K: Classified>(word: &str) -> Option<K> {
    let keyword = closest(word, K::ALL.iter().flat_map(|kind| kind.spellings()).copied())?;
    K::ALL.iter().copied().find(|kind| kind.spellings().contains(&keyword))
}
