//! A recursive-descent parser for LALRPOP files. In outline:
//!
//! ```text
//! definition  = ["pub"] name ["<" names ">"] [":" type] "=" (alternative | "{" alternatives "}")
//! alternative = term* ["if" name operator string] ["=>" code]
//! term        = atom ("?" | "*" | "+")*
//! atom        = string | name ["<" terms ">"] | "(" term* ")" | "<" [name ":"] term ">"
//! ```

use rustc_hash::FxHashSet;

use super::{
    attributes::Attributes,
    precedence::{Ranked, Side, split_levels},
};
use crate::{
    grammar::{
        ebnf::{Alternative, Condition, Definition, MAX_NESTING, Name, Repetition, Term},
        notation::{
            cursor::{Cursor, RUST, is_in_word},
            draft::{Draft, Literal, TokenRole, TokenRule},
            escapes::{literal_text, unescaped},
            problem::{Problem, Read, Wanted},
        },
    },
    source::Source,
};

const EXAMPLE: &str = "Name: Type = { symbols => action, ... };";

#[derive(Default)]
pub(super) struct File {
    pub draft: Draft,
    /// Every word of the blocks that can declare a terminal.
    pub declared: FxHashSet<String>,
}

pub(super) fn parse(source: &Source) -> Read<File> {
    let mut parser = Parser { cursor: Cursor::new(source, &RUST), file: File::default() };
    while !parser.cursor.is_at_end()? {
        parser.item()?;
    }
    Ok(parser.file)
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    file: File,
}

impl Parser<'_> {
    fn item(&mut self) -> Read<()> {
        let attributes = Attributes::read(&mut self.cursor)?;
        if self.cursor.is_at_end()? {
            return Ok(());
        }
        let word = self.name()?;
        match &*word.text {
            "use" | "grammar" => {
                self.cursor.skip_code(&[';'])?;
                self.cursor.expect(";", EXAMPLE)
            }
            "extern" | "match" | "else" => {
                self.cursor.expect("{", EXAMPLE)?;
                if word.text == "extern" {
                    let start = self.cursor.offset();
                    self.cursor.skip_code(&[])?;
                    self.file.draft.has_outside_lexer |=
                        self.cursor.text_since(start).contains("enum");
                } else {
                    self.token_rules()?;
                }
                let words = self.cursor.text_since(word.span.end).split(|c| !is_in_word(c));
                self.file.declared.extend(words.map(str::to_owned));
                self.cursor.expect("}", EXAMPLE)
            }
            _ => self.definition(word, &attributes),
        }
    }

    /// The entries of a `match` block: `"text"`, `r"regex" => NAME`, `r"regex" => { }` or `_`.
    fn token_rules(&mut self) -> Read<()> {
        // Each `else` gives way to the blocks before it.
        let priority = self.file.draft.token_rules.last().map_or(0, |last| last.priority - 1);
        while !self.cursor.sees("}")? && !self.cursor.is_at_end()? {
            let start = self.cursor.offset();
            self.cursor.skip_token();
            let pattern = self.cursor.text_since(start);
            let span = self.cursor.since(start);
            let has_name = self.cursor.accept("=>")?;
            let start = self.cursor.offset();
            self.cursor.skip_code(&[','])?;
            let name = if has_name { self.cursor.text_since(start).trim() } else { pattern };
            let rule = match name.starts_with('{') {
                true => TokenRule::new("", pattern, TokenRole::Skipped, span),
                false => TokenRule::new(name, pattern, TokenRole::Token, span),
            };
            self.file.draft.token_rules.push(TokenRule { priority, ..rule });
            self.cursor.eat(",");
        }
        Ok(())
    }

    fn definition(&mut self, first_word: Name, attributes: &Attributes) -> Read<()> {
        let is_public = first_word.text == "pub";
        if is_public && self.cursor.sees("(")? {
            self.cursor.skip_bracketed(&RUST)?;
        }
        let name = if is_public { self.name()? } else { first_word };
        let has_parameters = self.cursor.accept("<")?;
        let parameters = if has_parameters { self.list(">", Self::name)? } else { Vec::new() };
        if self.cursor.accept(":")? {
            self.skip_type()?;
        }
        self.cursor.expect("=", EXAMPLE)?;
        let alternatives = if self.cursor.accept("{")? {
            self.list("}", Self::alternative)?
        } else {
            vec![self.alternative()?]
        };
        self.cursor.accept(";")?;
        if attributes.is_enabled() {
            let draft = &mut self.file.draft;
            draft.starts.extend(is_public.then(|| name.clone()));
            let is_inline = attributes.has("inline");
            let head = Definition { parameters, is_inline, ..Definition::new(name, Vec::new()) };
            draft
                .definitions
                .extend(split_levels(&head, alternatives.into_iter().flatten().collect()));
        }
        Ok(())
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

    /// `None` if a `#[cfg]` switches it off.
    fn alternative(&mut self) -> Read<Option<Ranked>> {
        let attributes = Attributes::read(&mut self.cursor)?;
        let level = attributes.argument_of("precedence").and_then(|level| level.parse().ok());
        let side = attributes.argument_of("assoc").map(|side| match side {
            "left" => Side::Left,
            "right" => Side::Right,
            "none" => Side::None,
            _ => Side::All,
        });
        let at = self.cursor.next_span();
        let mut alternative = Alternative::new(self.terms(0)?, at);
        if self.cursor.accept_word("if")? {
            alternative.condition = Some(self.condition()?);
        }
        if self.cursor.accept("=>")? {
            self.cursor.skip_code(&[',', ';'])?;
        }
        Ok(attributes.is_enabled().then_some(Ranked { alternative, level, side }))
    }

    fn condition(&mut self) -> Read<Condition> {
        let parameter = self.name()?;
        self.cursor.skip_blanks()?;
        let operator = self.cursor.take_while(|c| "=!~".contains(c)).to_owned();
        self.cursor.skip_blanks()?;
        let missing = self.cursor.expected(Wanted::String, EXAMPLE);
        Ok(Condition {
            parameter,
            operator,
            text: unescaped(self.cursor.literal().ok_or(missing)?),
        })
    }

    fn terms(&mut self, depth: usize) -> Read<Vec<Term>> {
        let starts_term = |c: char| c.is_alphabetic() || "_\"(<@!`".contains(c);
        let mut terms = Vec::new();
        while !self.cursor.sees_word("if")? && self.cursor.rest.starts_with(starts_term) {
            terms.push(self.term(depth)?);
        }
        Ok(terms)
    }

    fn term(&mut self, depth: usize) -> Read<Term> {
        self.cursor.skip_blanks()?;
        if depth > MAX_NESTING {
            return Err(Problem::TooDeep.at(self.cursor.next_span()));
        }
        let mut term = self.atom(depth)?;
        // Each sign nests the term once more.
        for _ in depth..MAX_NESTING {
            self.cursor.skip_blanks()?;
            let Some(how) = self.cursor.peek().and_then(Repetition::of_sign) else { break };
            self.cursor.take_char();
            term = Term::Repeat(term.into(), how);
        }
        Ok(term)
    }

    fn atom(&mut self, depth: usize) -> Read<Term> {
        let start = self.cursor.offset();
        if self.cursor.eat("<") {
            self.skip_binding();
            let term = self.term(depth + 1)?;
            self.cursor.expect(">", EXAMPLE)?;
            Ok(Term::Selected(term.into()))
        } else if self.cursor.eat("(") {
            let terms = self.terms(depth + 1)?;
            self.cursor.expect(")", EXAMPLE)?;
            Ok(Term::Group(vec![terms]))
        } else if self.cursor.eat("@L") || self.cursor.eat("@R") {
            // A position matches no text.
            Ok(Term::EMPTY)
        } else if self.cursor.eat("!") {
            // The marks keep it apart from the string `"error"`.
            Ok(Term::Name(Name::quoted("«error»", self.cursor.since(start))))
        } else if let Some(content) = self.cursor.literal() {
            let is_pattern = self.cursor.text_since(start).starts_with('r');
            let text = if is_pattern { format!("r\"{content}\"") } else { unescaped(content) };
            let matched = if is_pattern { content.to_owned() } else { literal_text(content) };
            self.file.draft.note_literal(
                &text,
                Literal { text: matched, ignores_case: false, is_regex: is_pattern },
            );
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

    /// A word, or any text in backticks.
    fn name(&mut self) -> Read<Name> {
        if self.cursor.sees("`")? {
            let start = self.cursor.offset();
            return Ok(Name::bare(self.cursor.take_between("`", "`")?, self.cursor.since(start)));
        }
        self.cursor.name("")?.ok_or_else(|| self.cursor.expected(Wanted::Name, EXAMPLE))
    }

    /// Items with commas between them, up to `close`.
    fn list<T>(&mut self, close: &str, mut item: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let mut items = Vec::new();
        while !self.cursor.accept(close)? {
            items.push(item(self)?);
            if !self.cursor.sees(close)? {
                self.cursor.expect(",", EXAMPLE)?;
            }
        }
        Ok(items)
    }
}
