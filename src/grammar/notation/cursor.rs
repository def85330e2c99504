//! A cursor over a tool's file, which can step over the comments and the code in it.

use super::problem::{Located, Problem, Read, Wanted};
use crate::{
    grammar::ebnf::Name,
    source::{Source, Span},
};

/// How a language writes what hides its brackets: comments and literals.
pub(super) struct Host {
    pub line_comments: &'static [&'static str],
    pub block_comments: &'static [(&'static str, &'static str)],
    pub comments_nest: bool,
    /// A string may span lines, and a `'` may be a lifetime or a prime.
    pub is_like_rust: bool,
    /// Each opener, and its closer.
    pub brackets: &'static [(&'static str, &'static str)],
}

/// Also Java, and the rest of that family. Macros can leave parentheses unmatched, so only braces
/// count.
pub(super) const C: Host = Host {
    line_comments: &["//"],
    block_comments: &[("/*", "*/")],
    comments_nest: false,
    is_like_rust: false,
    brackets: &[("{", "}"), ("<%", "%>")],
};

pub(super) const RUST: Host = Host {
    comments_nest: true,
    is_like_rust: true,
    brackets: &[("{", "}"), ("(", ")"), ("[", "]")],
    ..C
};

pub(super) const OCAML: Host =
    Host { line_comments: &[], block_comments: &[("(*", "*)")], brackets: &[("{", "}")], ..RUST };

/// A `'` that is not closed within this many characters opens no literal.
const LONGEST_CHARACTER: usize = 200;

#[derive(Clone)]
pub(super) struct Cursor<'a> {
    pub source: &'a Source,
    /// The text that is not read yet.
    pub rest: &'a str,
    /// Where that text ends.
    end: u32,
    host: &'static Host,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a Source, host: &'static Host) -> Self {
        Self::over(source, Span::new(0, source.len()), host)
    }

    /// A cursor that sees only `part`.
    pub fn over(source: &'a Source, part: Span, host: &'static Host) -> Self {
        Self { source, rest: source.slice(part), end: part.end, host }
    }

    pub fn offset(&self) -> u32 {
        self.end - self.rest.len() as u32
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn since(&self, start: u32) -> Span {
        Span::new(start, self.offset())
    }

    pub fn text_since(&self, start: u32) -> &'a str {
        self.source.slice(self.since(start))
    }

    /// The word or the character that is next.
    pub fn next_span(&self) -> Span {
        let mut ahead = self.clone();
        if ahead.take_while(is_in_word).is_empty() {
            ahead.take_char();
        }
        ahead.since(self.offset())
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

    /// Takes the rest of the line, without its end.
    pub fn take_line(&mut self) -> &'a str {
        self.take(self.rest.find('\n').unwrap_or(self.rest.len()))
    }

    /// Takes `text` if it is next, and says whether it was.
    pub fn eat(&mut self, text: &str) -> bool {
        let is_next = self.is_next(text);
        if is_next {
            self.take(text.len());
        }
        is_next
    }

    /// The first byte nearly always tells, and a loop is then quicker than a call of `memcmp`.
    #[inline]
    fn is_next(&self, text: &str) -> bool {
        text.len() <= self.rest.len() && text.bytes().zip(self.rest.bytes()).all(|(a, b)| a == b)
    }

    /// Takes the `opener` that is next, and all up to its `closer`. Gives what is between them.
    pub fn take_between(&mut self, opener: &str, closer: &str) -> Read<&'a str> {
        let start = self.offset();
        self.eat(opener);
        let length = self.rest.find(closer).ok_or(Problem::Unclosed.at(self.since(start)))?;
        let content = self.take(length);
        self.eat(closer);
        Ok(content)
    }
}

/// Each of these first steps over white space and comments.
impl Cursor<'_> {
    pub fn sees(&mut self, text: &str) -> Read<bool> {
        self.skip_blanks()?;
        Ok(self.is_next(text))
    }

    pub fn sees_word(&mut self, word: &str) -> Read<bool> {
        Ok(self.sees(word)? && !self.rest[word.len()..].starts_with(is_in_word))
    }

    pub fn accept(&mut self, text: &str) -> Read<bool> {
        Ok(self.sees(text)? && self.eat(text))
    }

    pub fn accept_word(&mut self, word: &str) -> Read<bool> {
        Ok(self.sees_word(word)? && self.eat(word))
    }

    /// Takes `mark`, or else fails with an `example` of a rule.
    pub fn expect(&mut self, mark: &'static str, example: &'static str) -> Read<()> {
        if self.accept(mark)? { Ok(()) } else { Err(self.expected(Wanted::Mark(mark), example)) }
    }

    pub fn expected(&self, wanted: Wanted, example: &'static str) -> Located<Problem> {
        Problem::Expected { wanted, example }.at(self.next_span())
    }

    /// Takes the name that is next, if one is. It may have the characters of `extras` inside.
    pub fn name(&mut self, extras: &str) -> Read<Option<Name>> {
        self.skip_blanks()?;
        let start = self.offset();
        if !self.rest.starts_with(|c: char| is_in_word(c) && !c.is_ascii_digit()) {
            return Ok(None);
        }
        let text = self.take_while(|c| is_in_word(c) || extras.contains(c));
        Ok(Some(Name::bare(text, self.since(start))))
    }

    pub fn is_at_end(&mut self) -> Read<bool> {
        self.skip_blanks()?;
        Ok(self.rest.is_empty())
    }
}

/// Comments, literals and code.
impl<'a> Cursor<'a> {
    /// Steps over white space and comments.
    pub fn skip_blanks(&mut self) -> Read<()> {
        loop {
            self.rest = self.rest.trim_start();
            if self.host.line_comments.iter().any(|opener| self.is_next(opener)) {
                self.take_line();
            } else if let Some(&(opener, closer)) =
                self.host.block_comments.iter().find(|(opener, _)| self.is_next(opener))
            {
                self.skip_block_comment(opener, closer)?;
            } else if !self.eat("\\\n") {
                return Ok(());
            }
        }
    }

    fn skip_block_comment(&mut self, opener: &str, closer: &str) -> Read<()> {
        let start = self.offset();
        self.eat(opener);
        let unclosed = Problem::Unclosed.at(self.since(start));
        // Beside OCaml's comments, which nest, Menhir has C's, which do not.
        let nests = self.host.comments_nest && opener == self.host.block_comments[0].0;
        let mut depth = 1usize;
        while depth > 0 {
            if self.eat(closer) {
                depth -= 1;
            } else if nests && self.eat(opener) {
                depth += 1;
            } else if self.take_char().is_empty() {
                return Err(unclosed);
            }
        }
        Ok(())
    }

    /// Takes the string or character literal that is next, if one is, and gives its content.
    pub fn literal(&mut self) -> Option<&'a str> {
        match self.peek()? {
            'r' if self.host.is_like_rust => self.raw_string(),
            quote @ ('"' | '\'') => self.quoted(quote),
            _ => None,
        }
    }

    /// `r"text"` or `r#"text"#`
    fn raw_string(&mut self) -> Option<&'a str> {
        let after_r = self.rest.strip_prefix('r')?;
        let after_hashes = after_r.trim_start_matches('#');
        let hashes = &after_r[..after_r.len() - after_hashes.len()];
        let inside = after_hashes.strip_prefix('"')?;
        // One that is never closed takes all the rest, so that no later one searches it again.
        let (content, rest) = inside.split_once(&format!("\"{hashes}")).unwrap_or((inside, ""));
        self.rest = rest;
        Some(content)
    }

    fn quoted(&mut self, quote: char) -> Option<&'a str> {
        let content = self.content_up_to(quote)?;
        // `<'a, 'b>` has no literal `'a, '`.
        let is_one_character = content.starts_with('\\') || content.chars().count() == 1;
        if self.host.is_like_rust && quote == '\'' && !is_one_character {
            return None;
        }
        self.take(content.len() + 2);
        Some(content)
    }

    /// Takes the one-byte opener that is next and all up to `closer`, if that is on this line. A
    /// backslash protects the character after it.
    pub fn delimited(&mut self, closer: char) -> Option<&'a str> {
        let content = self.content_up_to(closer)?;
        self.take(content.len() + 2);
        Some(content)
    }

    fn content_up_to(&self, closer: char) -> Option<&'a str> {
        let inside = self.rest.get(1..)?;
        let longest = if closer == '\'' { LONGEST_CHARACTER } else { usize::MAX };
        let may_span_lines = self.host.is_like_rust && closer == '"';
        let mut is_escaped = false;
        for (at, c) in inside.char_indices().take(longest) {
            match c {
                _ if is_escaped => is_escaped = false,
                '\\' => is_escaped = true,
                '\n' if !may_span_lines => return None,
                _ if c == closer => return Some(&inside[..at]),
                _ => {}
            }
        }
        None
    }

    /// Steps over a literal, a word or one character. A word is taken whole, so that the `r` that
    /// ends one starts no raw string.
    pub fn skip_token(&mut self) {
        if self.literal().is_none()
            && self.take_while(is_in_word).is_empty()
            && self.take_char() == "\\"
        {
            self.take_char();
        }
    }

    /// Steps over code, up to the first of `stops` outside brackets, or to an unmatched closer.
    pub fn skip_code(&mut self, stops: &[char]) -> Read<()> {
        let brackets = self.host.brackets;
        let mut depth = 0usize;
        loop {
            self.rest = self.rest.trim_start();
            // Most of any code is words, which start no comment, bracket or stop.
            if self.rest.starts_with(|c: char| c.is_ascii_alphanumeric() && !stops.contains(&c)) {
                self.skip_token();
                continue;
            }
            // In C, a backslash carries a comment over the end of its line.
            if self.host.line_comments.iter().any(|opener| self.is_next(opener)) {
                while self.take_line().ends_with('\\') && !self.host.is_like_rust {
                    self.take_char();
                }
                continue;
            }
            self.skip_blanks()?;
            let closes = brackets.iter().any(|(_, closer)| self.is_next(closer));
            if self.rest.is_empty() || depth == 0 && (closes || self.rest.starts_with(stops)) {
                return Ok(());
            }
            if brackets.iter().any(|(opener, _)| self.eat(opener)) {
                depth += 1;
            } else if brackets.iter().any(|(_, closer)| self.eat(closer)) {
                depth -= 1;
            } else {
                self.skip_token();
            }
        }
    }

    /// Steps over the bracket that is next, and all up to its partner, as code in `host`.
    pub fn skip_bracketed(&mut self, host: &'static Host) -> Read<()> {
        let start = self.offset();
        self.take_char();
        let unclosed = Problem::Unclosed.at(self.since(start));
        let mut code = Self { host, ..self.clone() };
        code.skip_code(&[])?;
        self.rest = code.rest;
        if host.brackets.iter().any(|(_, closer)| self.eat(closer)) {
            Ok(())
        } else {
            Err(unclosed)
        }
    }

    /// Steps over `[name]` or `<type>`. A type may nest, and have `->` or OCaml's `[>` in it.
    pub fn skip_tag(&mut self) -> Read<()> {
        let unclosed = Problem::Unclosed.at(self.next_span());
        let [opener, closer] = if self.rest.starts_with('[') { ["[", "]"] } else { ["<", ">"] };
        let mut depth = 0usize;
        loop {
            if opener == "<" && ["->", "[>", "[<"].iter().any(|mark| self.eat(mark)) {
                continue;
            }
            match self.take_char() {
                "" => return Err(unclosed),
                taken if taken == opener => depth += 1,
                taken if taken == closer && depth == 1 => return Ok(()),
                taken if taken == closer => depth -= 1,
                _ => {}
            }
        }
    }
}

pub(in crate::grammar) fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}
