//! A cursor over a yacc or LALRPOP file, which can step over the C or Rust code in it.

use super::{Read, mistake};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    source::Span,
};

#[derive(Clone)]
pub(super) struct Cursor<'a> {
    pub report: &'a Reporter<'a>,
    pub rest: &'a str,
    /// In Rust, comments nest, strings may be raw or span lines, and `'` may start a lifetime.
    is_rust: bool,
}

impl<'a> Cursor<'a> {
    pub fn new(report: &'a Reporter<'a>, is_rust: bool) -> Self {
        Self { report, rest: report.source.text(), is_rust }
    }

    pub fn offset(&self) -> u32 {
        self.report.source.len() - self.rest.len() as u32
    }

    pub fn since(&self, start: u32) -> Span {
        Span::new(start, self.offset())
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    pub fn take_char(&mut self) -> &'a str {
        self.take(self.rest.chars().next().map_or(0, char::len_utf8))
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    pub fn unclosed(&self, start: u32, length: u32) -> Box<Diagnostic> {
        let message = ["this `{}` is never closed", "este `{}` nunca é fechado"];
        mistake(
            self.report,
            Span::new(start, start + length),
            message,
            ["close it where it should end", "feche-o onde ele deve terminar"],
        )
    }

    /// Steps over white space and comments.
    pub fn skip_blanks(&mut self) -> Read<()> {
        loop {
            self.rest = self.rest.trim_start();
            let start = self.offset();
            if self.eat("//") {
                self.take_while(|c| c != '\n');
            } else if self.eat("/*") {
                let mut depth = 1usize;
                while depth > 0 {
                    if self.eat("*/") {
                        depth -= 1;
                    } else if self.is_rust && self.eat("/*") {
                        depth += 1;
                    } else if self.take_char().is_empty() {
                        return Err(self.unclosed(start, 2));
                    }
                }
            } else {
                return Ok(());
            }
        }
    }

    /// Takes the string or character literal that is next, if one is, and gives its content.
    pub fn literal(&mut self) -> Option<&'a str> {
        if let Some(after) = self.rest.strip_prefix('r').filter(|_| self.is_rust) {
            let hashes = after.len() - after.trim_start_matches('#').len();
            let inside = after[hashes..].strip_prefix('"')?;
            let (content, rest) = inside.split_once(&format!("\"{}", &after[..hashes]))?;
            self.rest = rest;
            return Some(content);
        }
        let quote = self.rest.chars().next().filter(|quote| matches!(quote, '"' | '\''))?;
        let (inside, mut is_escaped) = (&self.rest[1..], false);
        let mut chars = inside.char_indices().take(if quote == '\'' { 80 } else { usize::MAX });
        let (length, end) = chars.find(|&(_, c)| {
            let ends = !is_escaped && (c == quote || c == '\n' && !(self.is_rust && quote == '"'));
            is_escaped = c == '\\' && !is_escaped;
            ends
        })?;
        let is_lifetime = self.is_rust
            && quote == '\''
            && !inside.starts_with('\\')
            && inside[..length].chars().count() != 1;
        (end == quote && !is_lifetime).then(|| &self.take(length + 2)[1..=length])
    }

    /// Steps over code, up to the first of `stops` outside brackets, or to an unmatched closer.
    pub fn skip_code(&mut self, stops: &[char]) -> Read<()> {
        // Macros in C code can leave parentheses unmatched, so there only braces count.
        let (openers, closers) = if self.is_rust { ("{([", "})]") } else { ("{", "}") };
        let mut depth = 0usize;
        loop {
            self.skip_blanks()?;
            let Some(next) = self.rest.chars().next() else { return Ok(()) };
            if depth == 0 && (stops.contains(&next) || closers.contains(next)) {
                return Ok(());
            }
            depth =
                depth + usize::from(openers.contains(next)) - usize::from(closers.contains(next));
            if self.literal().is_none()
                && self.take_while(|c| c.is_alphanumeric() || c == '_').is_empty()
            {
                self.take_char();
            }
        }
    }

    /// Steps over the bracket that is next, and all up to its partner.
    pub fn skip_bracketed(&mut self) -> Read<()> {
        let start = self.offset();
        if !self.rest.starts_with(['{', '(', '[']) {
            let message = ["a `{` is missing here", "falta um `{` aqui"];
            return Err(mistake(
                self.report,
                Span::at(start),
                message,
                ["put the block in braces", "ponha o bloco entre chaves"],
            ));
        }
        self.take_char();
        self.skip_code(&[])?;
        if self.take_char().is_empty() { Err(self.unclosed(start, 1)) } else { Ok(()) }
    }
}

/// A literal's content, without the backslashes that only protect a quote or a backslash.
pub(super) fn unescaped(content: &str) -> String {
    content
        .split("\\\\")
        .map(|part| part.replace("\\'", "'").replace("\\\"", "\""))
        .collect::<Vec<_>>()
        .join("\\")
}
