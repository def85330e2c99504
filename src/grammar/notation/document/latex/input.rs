//! LaTeX text that is being read, and the arguments of its commands.

use crate::source::Span;

/// A brace that is not closed within this many bytes starts no argument.
const LONGEST_ARGUMENT: usize = 2000;

#[derive(Clone, Copy)]
pub(super) struct Input<'t> {
    pub rest: &'t str,
    place: Place,
}

#[derive(Clone, Copy)]
enum Place {
    /// The document has the rest at this offset.
    At(u32),
    /// The rest is what a macro, used here, stands for.
    Within(Span),
}

impl<'t> Input<'t> {
    pub fn at(text: &'t str, offset: u32) -> Self {
        Self { rest: text, place: Place::At(offset) }
    }

    pub fn within(text: &'t str, used_at: Span) -> Self {
        Self { rest: text, place: Place::Within(used_at) }
    }

    /// Where the document has it, or the macro that gave it.
    pub fn origin(&self) -> Span {
        match self.place {
            Place::At(offset) => Span::new(offset, offset + self.rest.len() as u32),
            Place::Within(span) => span,
        }
    }

    pub fn is_in_document(&self) -> bool {
        matches!(self.place, Place::At(_))
    }

    pub fn take(&mut self, length: usize) -> Self {
        let (taken, rest) = self.rest.split_at(length);
        let taken = Self { rest: taken, ..*self };
        self.rest = rest;
        if let Place::At(offset) = &mut self.place {
            *offset += length as u32;
        }
        taken
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> Self {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.rest.starts_with(text) && self.take(text.len()).rest == text
    }

    /// Takes all up to `closer`, and that too. With no `closer`, it takes all the rest.
    pub fn take_through(&mut self, closer: &str) -> Self {
        let content = self.take(self.rest.find(closer).unwrap_or(self.rest.len()));
        self.eat(closer);
        content
    }

    /// Takes a character, or a command with its backslash.
    pub fn token(&mut self) -> Self {
        let skip = usize::from(self.rest.starts_with('\\'));
        let after = &self.rest[skip..];
        let letters = after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len());
        let first = after.chars().next().map_or(0, char::len_utf8);
        self.take(skip + if skip == 1 && letters > 0 { letters } else { first })
    }

    /// Takes what is in the braces that are next, or else one token.
    pub fn argument(&mut self) -> Self {
        self.take_while(|c| c == ' ');
        self.bracketed('{', '}').unwrap_or_else(|| self.token())
    }

    /// Takes what is in the square brackets that are next, if there are any.
    pub fn option(&mut self) -> Option<Self> {
        self.bracketed('[', ']')
    }

    fn bracketed(&mut self, opener: char, closer: char) -> Option<Self> {
        let inside = self.rest.strip_prefix(opener)?;
        let mut depth = 1;
        let mut is_escaped = false;
        let (length, _) = inside.char_indices().take(LONGEST_ARGUMENT).find(|&(_, c)| {
            if !is_escaped {
                depth += i32::from(c == opener) - i32::from(c == closer);
            }
            is_escaped = !is_escaped && c == '\\';
            depth == 0
        })?;
        self.take(1);
        let content = self.take(length);
        self.take(1);
        Some(content)
    }

    /// The text that is next, up to `limit` bytes.
    pub fn ahead(&self, limit: usize) -> &'t str {
        &self.rest[..self.rest.floor_char_boundary(limit)]
    }
}
