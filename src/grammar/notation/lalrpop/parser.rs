//! A recursive-descent parser for LALRPOP files. In outline:
//!
//! ```text
//! definition  = ["pub"] name ["<" names ">"] [":" type] "=" (alternative | "{" alternatives "}")
//! alternative = term* ["if" name operator string] ["=>" code]
//! term        = atom ("?" | "*" | "+")*
//! atom        = string | name ["<" terms ">"] | "(" term* ")" | "<" [name ":"] term ">"
//! ```

use super::syntax::{
    Alternative, Condition, Definition, File, MAX_NESTING, Repetition, Side, Term,
};
use crate::{
    grammar::notation::{
        cursor::{Cursor, Host, is_in_word, unescaped},
        draft::Name,
        problem::{Problem, Read, Wanted},
    },
    source::{Source, Span},
};

pub(super) fn parse(source: &Source) -> Read<File> {
    Parser { cursor: Cursor::new(source, Host::Rust) }.file()
}

struct Parser<'a> {
    cursor: Cursor<'a>,
}

impl<'a> Parser<'a> {
    fn file(&mut self) -> Read<File> {
        let mut file = File::default();
        loop {
            let attributes = self.attributes()?;
            if self.cursor.rest.is_empty() {
                return Ok(file);
            }
            let word = self.name()?;
            match &*word.text {
                "use" | "grammar" => {
                    self.cursor.skip_code(&[';'])?;
                    self.expect(";")?;
                }
                "extern" | "match" | "else" => {
                    self.cursor.skip_blanks()?;
                    self.cursor.skip_bracketed()?;
                    let block = self.text_since(word.span.end);
                    file.declared.extend(block.split(|c| !is_in_word(c)).map(str::to_owned));
                }
                _ => file.definitions.push(self.definition(word, &attributes)?),
            }
        }
    }

    /// The text of each `#[...]` that is next.
    fn attributes(&mut self) -> Read<Vec<&'a str>> {
        let mut attributes = Vec::new();
        while self.sees("#[")? || self.sees("#![")? {
            self.cursor.take_while(|c| c != '[');
            let start = self.cursor.offset();
            self.cursor.skip_bracketed()?;
            attributes.push(self.text_since(start).trim_matches(['[', ']', ' ']));
        }
        Ok(attributes)
    }

    fn definition(&mut self, first_word: Name, attributes: &[&str]) -> Read<Definition> {
        let is_inline = attributes.contains(&"inline");
        let is_public = first_word.text == "pub";
        if is_public && self.sees("(")? {
            self.cursor.skip_bracketed()?;
        }
        let name = if is_public { self.name()? } else { first_word };
        let parameters = if self.eat("<")? { self.list(">", Self::name)? } else { Vec::new() };
        if self.eat(":")? {
            self.skip_type()?;
        }
        self.expect("=")?;
        let alternatives = if self.eat("{")? {
            self.list("}", Self::alternative)?
        } else {
            vec![self.alternative()?]
        };
        self.eat(";")?;
        Ok(Definition { name, parameters, is_public, is_inline, alternatives })
    }

    /// Up to the `=` that is outside angle brackets.
    fn skip_type(&mut self) -> Read<()> {
        let mut depth = 0usize;
        loop {
            self.cursor.skip_code(&['=', '<', '>', '-', ';'])?;
            match self.cursor.peek() {
                Some('<') => depth += 1,
                Some('>') => depth = depth.saturating_sub(1),
                Some('=') if depth > 0 => {}
                // The `>` of `->` closes nothing, so it is taken too.
                Some('-') => _ = self.cursor.take_char(),
                _ => return Ok(()),
            }
            self.cursor.take_char();
        }
    }

    fn alternative(&mut self) -> Read<Alternative> {
        let attributes = self.attributes()?;
        let level = argument_of("precedence", &attributes).and_then(|level| level.parse().ok());
        let side = argument_of("assoc", &attributes).map(|side| match side {
            "left" => Side::Left,
            "right" => Side::Right,
            "none" => Side::None,
            _ => Side::All,
        });
        let terms = self.terms(0)?;
        let condition = if self.sees_word("if")? { Some(self.condition()?) } else { None };
        if self.eat("=>")? {
            self.cursor.skip_code(&[',', ';'])?;
        }
        Ok(Alternative { terms, condition, level, side })
    }

    fn condition(&mut self) -> Read<Condition> {
        self.expect("if")?;
        let parameter = self.name()?;
        self.cursor.skip_blanks()?;
        let operator = self.cursor.take_while(|c| "=!~".contains(c)).to_owned();
        self.cursor.skip_blanks()?;
        let text = self.cursor.literal().ok_or_else(|| self.expected(Wanted::String))?;
        Ok(Condition { parameter, operator, text: unescaped(text) })
    }

    fn terms(&mut self, depth: usize) -> Read<Vec<Term>> {
        let starts_term = |c: char| c.is_alphabetic() || "_\"(<@!`".contains(c);
        let mut terms = Vec::new();
        while !self.sees_word("if")? && self.cursor.rest.starts_with(starts_term) {
            terms.push(self.term(depth)?);
        }
        Ok(terms)
    }

    fn term(&mut self, depth: usize) -> Read<Term> {
        self.cursor.skip_blanks()?;
        if depth > MAX_NESTING {
            return Err(self.expected(Wanted::LessNesting));
        }
        let mut term = self.atom(depth)?;
        // Each sign nests the term once more.
        for _ in depth..MAX_NESTING {
            let is_next = |repetition: &Repetition| self.eat(repetition.sign()).unwrap_or(false);
            let Some(repetition) = Repetition::ALL.into_iter().find(is_next) else { break };
            term = Term::Repeat(term.into(), repetition);
        }
        Ok(term)
    }

    fn atom(&mut self, depth: usize) -> Read<Term> {
        let start = self.cursor.offset();
        if self.eat("<")? {
            self.skip_binding();
            let term = self.term(depth + 1)?;
            self.expect(">")?;
            Ok(term)
        } else if self.eat("(")? {
            let terms = self.terms(depth + 1)?;
            self.expect(")")?;
            Ok(Term::Group(terms))
        } else if self.eat("@L")? || self.eat("@R")? {
            // A position matches no text.
            Ok(Term::Group(Vec::new()))
        } else if self.eat("!")? {
            Ok(Term::Name(Name::quoted("error", self.cursor.since(start))))
        } else if let Some(content) = self.cursor.literal() {
            let text = unescaped(content);
            let is_pattern = self.text_since(start).starts_with('r');
            let text = if is_pattern { format!("r\"{text}\"") } else { text };
            Ok(Term::Name(Name::quoted(text, self.cursor.since(start))))
        } else {
            let name = self.name()?;
            // Only a `<` that touches the name starts arguments; after a space it starts a binding.
            if self.cursor.eat("<") {
                Ok(Term::Call(name, self.list(">", |parser| parser.term(depth + 1))?))
            } else {
                Ok(Term::Name(name))
            }
        }
    }

    /// Steps over `name:`, `mut name:` or `(a, b):`.
    fn skip_binding(&mut self) {
        let mut ahead = self.cursor.clone();
        ahead.take_while(|c| c.is_alphanumeric() || c.is_whitespace() || "_(),".contains(c));
        if ahead.eat(":") {
            self.cursor = ahead;
        }
    }

    fn name(&mut self) -> Read<Name> {
        self.cursor.skip_blanks()?;
        let start = self.cursor.offset();
        match self.cursor.take_while(is_in_word) {
            "" => Err(self.expected(Wanted::Name)),
            text => Ok(Name::bare(text, self.cursor.since(start))),
        }
    }

    /// Items with commas between them, up to `close`.
    fn list<T>(&mut self, close: &str, mut item: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close)? {
            items.push(item(self)?);
            if !self.sees(close)? {
                self.expect(",")?;
            }
        }
        Ok(items)
    }

    // Each of these four first steps over white space and comments.

    fn sees(&mut self, text: &str) -> Read<bool> {
        self.cursor.skip_blanks()?;
        Ok(self.cursor.rest.starts_with(text))
    }

    fn sees_word(&mut self, word: &str) -> Read<bool> {
        Ok(self.sees(word)? && !self.cursor.rest[word.len()..].starts_with(is_in_word))
    }

    fn eat(&mut self, text: &str) -> Read<bool> {
        self.cursor.skip_blanks()?;
        Ok(self.cursor.eat(text))
    }

    fn expect(&mut self, mark: &'static str) -> Read<()> {
        if self.eat(mark)? { Ok(()) } else { Err(self.expected(Wanted::Mark(mark))) }
    }

    /// Blames the next character.
    fn expected(&self, wanted: Wanted) -> Problem {
        let start = self.cursor.offset();
        let length = self.cursor.peek().map_or(0, char::len_utf8) as u32;
        Problem::Expected { wanted, found: Span::new(start, start + length) }
    }

    fn text_since(&self, start: u32) -> &'a str {
        self.cursor.source.slice(self.cursor.since(start))
    }
}

/// The string in the attribute called `name`: `left`, for `assoc(side = "left")`.
fn argument_of<'a>(name: &str, attributes: &[&'a str]) -> Option<&'a str> {
    attributes.iter().find(|attribute| attribute.starts_with(name))?.split('"').nth(1)
}
