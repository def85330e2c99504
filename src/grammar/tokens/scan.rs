//! Steps through the text of one pattern, and keeps what it grows to within bounds.

use regex_syntax::hir::{Hir, HirKind, Repetition};

use super::problem::TokenProblem;
use crate::grammar::notation::is_in_word;

pub(super) type Scanned<T> = Result<T, TokenProblem>;

/// Patterns are read and compiled by recursion.
const DEEPEST: usize = 100;
/// How many parts all the patterns of a lexer may have, once each name is replaced by its pattern.
const MOST_PARTS: usize = 3_000_000;

#[derive(Clone)]
pub(super) struct Scan<'a> {
    pub rest: &'a str,
}

impl<'a> Scan<'a> {
    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    pub fn word(&mut self) -> &'a str {
        self.take_while(is_in_word)
    }

    pub fn take_char(&mut self) -> Scanned<char> {
        let c = self.peek().ok_or_else(|| self.malformed())?;
        self.take(c.len_utf8());
        Ok(c)
    }

    /// Takes all up to `closer`, and that too.
    pub fn take_through(&mut self, closer: &str) -> Scanned<&'a str> {
        let (inside, rest) = self.rest.split_once(closer).ok_or_else(|| self.malformed())?;
        self.rest = rest;
        Ok(inside)
    }

    pub fn expect(&mut self, text: &str) -> Scanned<()> {
        if self.eat(text) { Ok(()) } else { Err(self.malformed()) }
    }

    /// Steps over white space and C's comments.
    pub fn skip_blanks(&mut self) {
        loop {
            self.rest = self.rest.trim_start();
            if self.eat("//") {
                self.take_while(|c| c != '\n');
            } else if !self.eat("/*") || self.take_through("*/").is_err() {
                return;
            }
        }
    }

    /// Steps over blanks, and takes `text` if it is next.
    pub fn accept(&mut self, text: &str) -> bool {
        self.skip_blanks();
        self.eat(text)
    }

    /// Takes a `?`, `*` or `+` that is next, and gives how often that is.
    pub fn sign(&mut self) -> Option<(u32, Option<u32>)> {
        [("?", (0, Some(1))), ("*", (0, None)), ("+", (1, None))]
            .into_iter()
            .find_map(|(sign, counts)| self.eat(sign).then_some(counts))
    }

    pub fn malformed(&self) -> TokenProblem {
        TokenProblem::MalformedPattern { rest: self.rest.to_owned() }
    }
}

pub(super) fn repeated(sub: Hir, (min, max): (u32, Option<u32>), greedy: bool) -> Hir {
    Hir::repetition(Repetition { min, max, greedy, sub: sub.into() })
}

/// One level further into a pattern.
pub(super) fn deeper(depth: usize) -> Scanned<usize> {
    if depth < DEEPEST { Ok(depth + 1) } else { Err(TokenProblem::TooLarge) }
}

/// Counts the copies of named patterns: `A: B B; B: C C; ...` doubles with each rule.
#[derive(Default)]
pub(super) struct Copies {
    parts: usize,
}

impl Copies {
    /// A copy of `pattern`, to stand at `depth` in another.
    pub fn of(&mut self, pattern: &Hir, depth: usize) -> Scanned<Hir> {
        let mut pending = vec![(pattern, depth)];
        while let Some((part, depth)) = pending.pop() {
            self.parts += match part.kind() {
                HirKind::Literal(literal) => literal.0.len(),
                _ => 1,
            };
            if self.parts > MOST_PARTS || depth > 2 * DEEPEST {
                return Err(TokenProblem::TooLarge);
            }
            pending.extend(part.kind().subs().iter().map(|sub| (sub, depth + 1)));
        }
        Ok(pattern.clone())
    }
}
