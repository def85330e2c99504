//! A cursor over a yacc or LALRPOP file, which can step over the C or Rust code in it.

use super::problem::{Problem, Read};
use crate::source::{Source, Span};

/// The language of the actions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Host {
    C,
    /// Comments nest, strings may be raw or span lines, and `'` may start a lifetime.
    Rust,
}

/// A `'` that is not closed within this many characters opens no literal.
const LONGEST_CHARACTER: usize = 80;

#[derive(Clone)]
pub(super) struct Cursor<'a> {
    pub source: &'a Source,
    /// The text that is not read yet.
    pub rest: &'a str,
    host: Host,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a Source, host: Host) -> Self {
        Self { source, rest: source.text(), host }
    }

    pub fn offset(&self) -> u32 {
        self.source.len() - self.rest.len() as u32
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn since(&self, start: u32) -> Span {
        Span::new(start, self.offset())
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    pub fn take_char(&mut self) -> &'a str {
        self.take(self.peek().map_or(0, char::len_utf8))
    }

    /// Takes `text` if it is next, and says whether it was.
    pub fn eat(&mut self, text: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(text) else { return false };
        self.rest = rest;
        true
    }

    /// Steps over white space and comments.
    pub fn skip_blanks(&mut self) -> Read<()> {
        loop {
            self.rest = self.rest.trim_start();
            if self.eat("//") {
                self.take_while(|c| c != '\n');
            } else if self.rest.starts_with("/*") {
                self.skip_block_comment()?;
            } else {
                return Ok(());
            }
        }
    }

    fn skip_block_comment(&mut self) -> Read<()> {
        let start = self.offset();
        self.eat("/*");
        let opener = self.since(start);
        let mut depth = 1usize;
        while depth > 0 {
            if self.eat("*/") {
                depth -= 1;
            } else if self.host == Host::Rust && self.eat("/*") {
                depth += 1;
            } else if self.take_char().is_empty() {
                return Err(Problem::Unclosed { opener });
            }
        }
        Ok(())
    }

    /// Takes the string or character literal that is next, if one is, and gives its content.
    pub fn literal(&mut self) -> Option<&'a str> {
        match self.peek()? {
            'r' if self.host == Host::Rust => self.raw_string(),
            quote @ ('"' | '\'') => self.quoted(quote),
            _ => None,
        }
    }

    /// `r"text"` or `r#"text"#`
    fn raw_string(&mut self) -> Option<&'a str> {
        let after_r = self.rest.strip_prefix('r')?;
        let after_hashes = after_r.trim_start_matches('#');
        let hashes = &after_r[..after_r.len() - after_hashes.len()];
        let (content, rest) = after_hashes.strip_prefix('"')?.split_once(&format!("\"{hashes}"))?;
        self.rest = rest;
        Some(content)
    }

    fn quoted(&mut self, quote: char) -> Option<&'a str> {
        let content = self.content_up_to(quote)?;
        // `<'a, 'b>` has no literal `'a, '`.
        let is_one_character = content.starts_with('\\') || content.chars().count() == 1;
        if self.host == Host::Rust && quote == '\'' && !is_one_character {
            return None;
        }
        self.take(content.len() + 2);
        Some(content)
    }

    /// What stands between the `quote` that is next and the one that closes it.
    fn content_up_to(&self, quote: char) -> Option<&'a str> {
        let inside = &self.rest[1..];
        let longest = if quote == '\'' { LONGEST_CHARACTER } else { usize::MAX };
        let may_span_lines = self.host == Host::Rust && quote == '"';
        let mut is_escaped = false;
        for (at, c) in inside.char_indices().take(longest) {
            match c {
                _ if is_escaped => is_escaped = false,
                '\\' => is_escaped = true,
                '\n' if !may_span_lines => return None,
                _ if c == quote => return Some(&inside[..at]),
                _ => {}
            }
        }
        None
    }

    /// Steps over code, up to the first of `stops` outside brackets, or to an unmatched closer.
    pub fn skip_code(&mut self, stops: &[char]) -> Read<()> {
        // Macros in C code can leave parentheses unmatched, so there only braces count.
        let (openers, closers) = match self.host {
            Host::C => ("{", "}"),
            Host::Rust => ("{([", "})]"),
        };
        let mut depth = 0usize;
        loop {
            self.skip_blanks()?;
            let Some(next) = self.peek() else { return Ok(()) };
            if depth == 0 && (stops.contains(&next) || closers.contains(next)) {
                return Ok(());
            }
            if openers.contains(next) {
                depth += 1;
            } else if closers.contains(next) {
                depth -= 1;
            }
            // A word is taken whole, so that the `r` that ends one starts no raw string.
            if self.literal().is_none() && self.take_while(is_in_word).is_empty() {
                self.take_char();
            }
        }
    }

    /// Steps over the bracket that is next, and all up to its partner.
    pub fn skip_bracketed(&mut self) -> Read<()> {
        let start = self.offset();
        if !self.rest.starts_with(['{', '(', '[']) {
            return Err(Problem::MissingBrace { at: Span::at(start) });
        }
        self.take_char();
        let opener = self.since(start);
        self.skip_code(&[])?;
        if self.take_char().is_empty() { Err(Problem::Unclosed { opener }) } else { Ok(()) }
    }
}

pub(super) fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// A literal's content, without the backslashes that only protect a quote or a backslash.
pub(super) fn unescaped(content: &str) -> String {
    content
        .split("\\\\")
        .map(|part| part.replace("\\'", "'").replace("\\\"", "\""))
        .collect::<Vec<_>>()
        .join("\\")
}
