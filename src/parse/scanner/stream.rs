//! The tokens of one text.

use super::{
    Scanner,
    dfa::{Match, Overgrown},
    modes::Memories,
};
use crate::{
    grammar::{
        Symbol,
        tokens::{Extent, LexRule, ModeChange, Yield},
    },
    parse::lexeme::{Lexeme, Lexemes, NO_RULE},
    source::Span,
};

/// Rules that take no text, as by `yyless(0)`, may follow each other this often.
const MOST_EMPTY_MATCHES: usize = 100;
const MOST_PASSED_OVER: usize = 3;

pub(crate) struct Stream<'a> {
    scanner: &'a Scanner,
    text: &'a str,
    /// It is `None` only while the stream is dropped.
    memories: Option<Memories>,
    position: usize,
    mode: usize,
    saved_modes: Vec<usize>,
    empty_matches: usize,
    has_met_end: bool,
    /// Where the last token ended. What is missing at the end of the text is missing there.
    last_end: u32,
    /// The token at which an automaton outgrew its limit. The tokens end there.
    pub overgrown_at: Option<Span>,
    /// The first few characters that no rule matched, and that flex would only have echoed.
    pub passed_over: Vec<Span>,
}

impl Drop for Stream<'_> {
    fn drop(&mut self) {
        if let Some(memories) = self.memories.take().filter(|_| self.overgrown_at.is_none()) {
            self.scanner.give_back(memories);
        }
    }
}

impl Lexemes for Stream<'_> {
    fn next(&mut self) -> Lexeme {
        self.take(|_| true)
    }

    fn has_second_choices(&self) -> bool {
        self.scanner.set.rules.iter().any(|rule| rule.is_second_choice)
    }

    fn second_choice(
        &mut self,
        first: Lexeme,
        is_usable: &dyn Fn(Symbol) -> bool,
    ) -> Option<Lexeme> {
        let rules = &self.scanner.set.rules;
        let is_allowed = |rule: usize| match rules[rule].gives {
            _ if !rules[rule].is_second_choice => false,
            Yield::Terminal(terminal) => is_usable(terminal),
            gives => gives == Yield::Skip,
        };
        let start = first.span.start as usize;
        if first.span.range().is_empty() || !matches!(self.find(start, is_allowed), Ok(Some(_))) {
            return None;
        }
        self.position = start;
        Some(self.take(is_allowed))
    }
}

impl<'a> Stream<'a> {
    pub fn new(scanner: &'a Scanner, text: &'a str) -> Self {
        let mut memories = scanner.take_memories();
        memories.begin_text(text.len());
        Self {
            scanner,
            text,
            memories: Some(memories),
            position: 0,
            mode: 0,
            saved_modes: Vec::new(),
            empty_matches: 0,
            has_met_end: false,
            last_end: 0,
            overgrown_at: None,
            passed_over: Vec::new(),
        }
    }

    /// It starts in another mode than the first.
    pub(super) fn in_mode(mut self, mode: usize) -> Self {
        self.mode = mode;
        self
    }

    /// Where its next token will be sought, if that is in the first mode.
    pub(in crate::parse) fn place_in_first_mode(&self) -> Option<usize> {
        (self.mode == 0).then_some(self.position)
    }

    /// Goes on from `position`, up to which someone else has read. Their last token ended at `last_end`.
    pub(in crate::parse) fn skip_to(&mut self, position: usize, last_end: u32) {
        if position > self.position {
            self.position = position;
            self.last_end = last_end;
            self.empty_matches = 0;
        }
    }

    fn take(&mut self, is_allowed: impl Fn(usize) -> bool) -> Lexeme {
        let lexeme = self.scan(is_allowed).unwrap_or_else(|Overgrown| {
            self.overgrown_at =
                Some(Span::from(self.position..self.text.ceil_char_boundary(self.position + 1)));
            self.position = self.text.len();
            self.end()
        });
        self.last_end = lexeme.span.end;
        lexeme
    }

    fn scan(&mut self, is_allowed: impl Fn(usize) -> bool) -> Result<Lexeme, Overgrown> {
        let scanner = self.scanner;
        let mut start = self.position;
        while self.position < self.text.len() {
            let Some(found) = self.find(self.position, &is_allowed)? else {
                if !scanner.set.passes_over_unmatched {
                    return self.unmatched(start);
                }
                self.pass_over();
                start = self.position;
                continue;
            };
            let rule = &scanner.set.rules[found.pattern];
            self.take_match(rule, found)?;
            let terminal = match rule.gives {
                Yield::Terminal(terminal) => Some(terminal),
                Yield::FirstCharacter => {
                    scanner.characters[usize::from(self.text.as_bytes()[start])]
                }
                Yield::More => continue,
                // The whole input must match, so it may end early only before white space.
                Yield::End if !self.text[self.position..].trim_start().is_empty() => None,
                Yield::End => {
                    self.position = self.text.len();
                    return Ok(self.end());
                }
                Yield::Skip => {
                    start = self.position;
                    continue;
                }
                Yield::Foreign | Yield::Invalid => None,
            };
            return Ok(self.lexeme(terminal, found.pattern as u32, start));
        }
        // The text ended inside a token that `more` began.
        Ok(if start < self.position { self.lexeme(None, NO_RULE, start) } else { self.end() })
    }

    fn find(
        &mut self,
        start: usize,
        is_allowed: impl Fn(usize) -> bool,
    ) -> Result<Option<Match>, Overgrown> {
        let memories = self.memories.as_mut().expect("it is not being dropped");
        self.scanner.automata.find(memories, self.mode, self.text.as_bytes(), start, is_allowed)
    }

    /// Moves past the part of a match that its rule keeps, and to the rule's mode.
    fn take_match(&mut self, rule: &LexRule, found: Match) -> Result<(), Overgrown> {
        let start = self.position;
        let end = match rule.extent {
            Extent::Whole => found.end,
            Extent::First(length) => found.end.min(start.saturating_add(length)),
            Extent::AllBut(length) => start.max(found.end.saturating_sub(length)),
            Extent::Head(_, tail) => {
                let memories = self.memories.as_mut().expect("it is not being dropped");
                let before_tail = &self.text.as_bytes()[..found.end - tail];
                self.scanner.automata.head_end(memories, found.pattern, before_tail, start)?
            }
        };
        self.empty_matches = if end == start { self.empty_matches + 1 } else { 0 };
        if self.empty_matches > MOST_EMPTY_MATCHES {
            return Err(Overgrown);
        }
        // Flex's `.` matches one byte of a longer character.
        self.position = self.text.ceil_char_boundary(end);
        for &change in &rule.mode_changes {
            self.mode = match change {
                ModeChange::Set(mode) => mode,
                ModeChange::Push(mode) => {
                    self.saved_modes.push(self.mode);
                    mode
                }
                ModeChange::Pop => self.saved_modes.pop().unwrap_or(0),
            };
        }
        Ok(())
    }

    fn skip_character(&mut self) {
        self.position = self.text.ceil_char_boundary(self.position + 1);
    }

    fn pass_over(&mut self) {
        let start = self.position;
        self.skip_character();
        let is_blank = self.text[start..self.position].trim().is_empty();
        // In another mode it is most often the inside of a comment.
        if !is_blank && self.mode == 0 && self.passed_over.len() < MOST_PASSED_OVER {
            self.passed_over.push(Span::from(start..self.position));
        }
    }

    /// One invalid token, up to where some rule matches again.
    fn unmatched(&mut self, start: usize) -> Result<Lexeme, Overgrown> {
        self.skip_character();
        while self.position < self.text.len() && self.find(self.position, |_| true)?.is_none() {
            self.skip_character();
        }
        Ok(self.lexeme(None, NO_RULE, start))
    }

    fn lexeme(&self, kind: Option<Symbol>, payload: u32, start: usize) -> Lexeme {
        Lexeme { kind, payload, span: Span::from(start..self.position) }
    }

    /// The end marker. The first time, flex's `<<EOF>>` may give something else.
    fn end(&mut self) -> Lexeme {
        let mut at_end = self.scanner.set.at_end.iter().filter(|_| !self.has_met_end);
        let kind = match at_end.find(|&&(mode, _)| mode == self.mode) {
            Some(&(_, Yield::Terminal(terminal))) => Some(terminal),
            Some((_, Yield::Invalid | Yield::Foreign)) if self.mode != 0 => None,
            _ => Some(self.scanner.end),
        };
        self.has_met_end = true;
        Lexeme { kind, payload: NO_RULE, span: Span::at(self.last_end) }
    }
}
