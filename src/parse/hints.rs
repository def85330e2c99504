//! What a grammar's token rules tell a repair, and how a message names a terminal.

use regex_syntax::hir::{Class, Hir, HirKind};

use super::{
    lexeme::Lexeme,
    repair::Guide,
    scanner::{Scanner, shortest},
};
use crate::{
    diagnostic::closest,
    grammar::{Grammar, Symbol, tokens::Yield},
};

#[derive(Clone, Debug)]
enum Look {
    /// No text is this terminal.
    Unmatched,
    /// It is always this text, but perhaps for its letter case.
    Fixed(String),
    Varied,
}

/// The look of each terminal.
#[derive(Debug)]
pub(super) struct Looks(Vec<Look>);

impl Looks {
    /// With no scanner, each terminal is its name.
    pub fn of(grammar: &Grammar, scanner: Option<&Scanner>) -> Self {
        let Some(scanner) = scanner else {
            return Self(
                grammar.terminals().map(|it| Look::Fixed(grammar.name(it).to_owned())).collect(),
            );
        };
        let mut looks = vec![Look::Unmatched; grammar.terminal_count()];
        for rule in &scanner.set.rules {
            let Yield::Terminal(terminal) = rule.gives else { continue };
            let own = &mut looks[terminal.index()];
            let is_last_piece = !rule.mode_changes.is_empty()
                && scanner
                    .set
                    .rules
                    .iter()
                    .any(|it| it.gives == Yield::More && it.modes == rule.modes);
            let fixed = Some(&rule.pattern).filter(|it| is_fixed(it) && !is_last_piece);
            let text = fixed.and_then(shortest).and_then(|text| String::from_utf8(text).ok());
            match (text, &own) {
                (Some(text), Look::Unmatched) => *own = Look::Fixed(text),
                (Some(_), _) => {}
                (None, _) => *own = Look::Varied,
            }
        }
        let gives_any = scanner.set.rules.iter().any(|rule| rule.gives == Yield::FirstCharacter);
        for (terminal, name) in grammar.written_terminals() {
            let look = &mut looks[terminal.index()];
            if let Some(byte) = grammar.character_of(name)
                && (gives_any || matches!(look, Look::Varied))
            {
                *look = Look::Fixed(char::from(byte).into());
            }
        }
        Self(looks)
    }

    /// The one text of `terminal`, if it has only one.
    pub fn text(&self, terminal: Symbol) -> Option<&str> {
        if let Look::Fixed(text) = &self.0[terminal.index()] { Some(text) } else { None }
    }
}

/// A literal, or the `[iI][fF]` of one that ignores case.
fn is_fixed(pattern: &Hir) -> bool {
    match pattern.kind() {
        HirKind::Literal(_) => true,
        HirKind::Concat(parts) => parts.iter().all(is_fixed),
        HirKind::Class(Class::Unicode(class)) => {
            are_one_letter(class.iter().flat_map(|range| range.start()..=range.end()))
        }
        HirKind::Class(Class::Bytes(class)) => are_one_letter(
            class.iter().flat_map(|range| range.start()..=range.end()).map(char::from),
        ),
        _ => false,
    }
}

fn are_one_letter(mut members: impl Iterator<Item = char>) -> bool {
    // Unicode folds the Kelvin sign to `k`, and the long s to `s`.
    let is_like = |first: char, other: char| {
        first.to_lowercase().eq(other.to_lowercase())
            || first.to_uppercase().eq(other.to_uppercase())
    };
    members.next().is_some_and(|first| members.all(|other| is_like(first, other)))
}

pub(super) struct Hints<'a> {
    pub grammar: &'a Grammar,
    pub looks: &'a Looks,
    pub text: &'a str,
}

impl Guide for Hints<'_> {
    /// A separator or a closer is left out most often, then a value, and seldom a keyword.
    fn reluctance(&self, terminal: Symbol) -> Option<u32> {
        match &self.looks.0[terminal.index()] {
            _ if self.grammar.is_error_token(terminal) => None,
            Look::Unmatched => None,
            Look::Fixed(text) if matches!(&**text, ";" | "," | ")" | "]" | "}" | "\n") => Some(0),
            Look::Varied => Some(1),
            Look::Fixed(_) => Some(2),
        }
    }

    fn respelling(&self, lexeme: Lexeme) -> Option<Symbol> {
        /// A shorter word is close to too many others.
        const SHORTEST_WORD: usize = 3;
        let word = &self.text[lexeme.span.range()];
        let is_word =
            (SHORTEST_WORD..40).contains(&word.len()) && word.chars().all(char::is_alphabetic);
        if !is_word || lexeme.kind.is_some_and(|it| self.looks.text(it).is_some()) {
            return None;
        }
        let fixed =
            || self.grammar.input_terminals().filter_map(|it| Some((it, self.looks.text(it)?)));
        let keyword = closest(word, fixed().map(|(_, text)| text))?;
        fixed().find(|&(_, text)| text == keyword).map(|(terminal, _)| terminal)
    }
}
