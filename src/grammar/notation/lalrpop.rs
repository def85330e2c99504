//! Reads a LALRPOP file into definitions. `lalrpop_expand` turns those into plain rules.

use rustc_hash::FxHashSet;

use super::{
    Draft, Read,
    code::{Cursor, unescaped},
    draft::Name,
    lalrpop_expand, mistake,
};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    source::Span,
};

/// Groups and macro arguments are read by recursion, so their depth is bounded.
pub(super) const MAX_NESTING: usize = 64;

#[derive(Clone, Debug)]
pub(super) enum Term {
    Name(Name),
    Call(Name, Vec<Term>),
    Group(Vec<Term>),
    /// With `?`, `*` or `+`.
    Repeat(Box<Term>, char),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Alternative {
    pub terms: Vec<Term>,
    /// `if parameter == "text"`: the parameter, the operator and the text.
    pub condition: Option<(Name, String, String)>,
    pub level: Option<u32>,
    pub side: Option<String>,
}

#[derive(Debug)]
pub(super) struct Definition {
    pub name: Name,
    pub parameters: Vec<Name>,
    pub is_public: bool,
    pub is_inline: bool,
    pub alternatives: Vec<Alternative>,
}

pub(super) fn read(report: &Reporter) -> Read<Draft> {
    let (mut parser, mut definitions) = (Parser { cursor: Cursor::new(report, true) }, Vec::new());
    // Every word of the blocks that can declare a terminal.
    let mut declared = FxHashSet::default();
    loop {
        let attributes = parser.attributes()?;
        if parser.cursor.rest.is_empty() {
            let mut draft = lalrpop_expand::expand(report, definitions)?;
            draft.drop_marks("r\"", "\"");
            declared.extend(draft.rules.iter().map(|rule| rule.lhs.text.clone()));
            let used = draft.rules.iter().flat_map(|rule| &rule.rhs);
            draft.suspects = used
                .filter(|name| !name.is_quoted && !declared.contains(&name.text))
                .cloned()
                .collect();
            return Ok(draft);
        }
        let word = parser.name()?;
        match &*word.text {
            "use" | "grammar" => {
                parser.cursor.skip_code(&[';'])?;
                parser.expect(";")?;
            }
            "extern" | "match" | "else" => {
                parser.cursor.skip_blanks()?;
                parser.cursor.skip_bracketed()?;
                let block = report.source.slice(parser.cursor.since(word.span.end));
                declared.extend(
                    block.split(|c: char| !c.is_alphanumeric() && c != '_').map(str::to_owned),
                );
            }
            _ => definitions.push(parser.definition(word, &attributes)?),
        }
    }
}

struct Parser<'a> {
    cursor: Cursor<'a>,
}

impl<'a> Parser<'a> {
    fn sees(&mut self, text: &str) -> Read<bool> {
        self.cursor.skip_blanks().map(|()| self.cursor.rest.starts_with(text))
    }

    fn eat(&mut self, text: &str) -> Read<bool> {
        self.cursor.skip_blanks().map(|()| self.cursor.eat(text))
    }

    fn expect(&mut self, text: &str) -> Read<()> {
        if self.eat(text)? {
            Ok(())
        } else {
            Err(self.unexpected([&format!("`{text}`"); 2].map(String::as_str)))
        }
    }

    fn unexpected(&self, [english, portuguese]: [&str; 2]) -> Box<Diagnostic> {
        let start = self.cursor.offset();
        let span = Span::new(start, start + self.cursor.clone().take_char().len() as u32);
        let help = [
            "a rule reads `Name: Type = { symbols => action, ... };`",
            "uma regra se escreve `Nome: Tipo = { símbolos => ação, ... };`",
        ];
        mistake(
            self.cursor.report,
            span,
            [&format!("expected {english} here"), &format!("esperado {portuguese} aqui")],
            help,
        )
    }

    fn name(&mut self) -> Read<Name> {
        self.cursor.skip_blanks()?;
        let start = self.cursor.offset();
        match self.cursor.take_while(|c| c.is_alphanumeric() || c == '_') {
            "" => Err(self.unexpected(["a name", "um nome"])),
            text => Ok(Name::bare(text, self.cursor.since(start))),
        }
    }

    /// The text of each `#[...]` that is next.
    fn attributes(&mut self) -> Read<Vec<&'a str>> {
        let mut attributes = Vec::new();
        while self.sees("#[")? || self.sees("#![")? {
            self.cursor.take_while(|c| c != '[');
            let start = self.cursor.offset();
            self.cursor.skip_bracketed()?;
            attributes.push(
                self.cursor
                    .report
                    .source
                    .slice(self.cursor.since(start))
                    .trim_matches(['[', ']', ' ']),
            );
        }
        Ok(attributes)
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

    fn definition(&mut self, first_word: Name, attributes: &[&str]) -> Read<Definition> {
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
        Ok(Definition {
            name,
            parameters,
            is_public,
            is_inline: attributes.contains(&"inline"),
            alternatives,
        })
    }

    /// Up to the `=` that is outside angle brackets.
    fn skip_type(&mut self) -> Read<()> {
        let mut depth = 0usize;
        loop {
            self.cursor.skip_code(&['=', '<', '>', '-', ';'])?;
            match self.cursor.rest.chars().next() {
                Some('<') => depth += 1,
                Some('>') => depth = depth.saturating_sub(1),
                Some('=') if depth > 0 => {}
                Some('-') => _ = self.cursor.eat("-"),
                _ => return Ok(()),
            }
            self.cursor.take_char();
        }
    }

    fn alternative(&mut self) -> Read<Alternative> {
        let attributes = self.attributes()?;
        let argument = |name: &str| {
            attributes
                .iter()
                .find(|text| text.starts_with(name))
                .and_then(|text| text.split('"').nth(1))
        };
        let (level, side) = (
            argument("precedence").and_then(|level| level.parse().ok()),
            argument("assoc").map(str::to_owned),
        );
        let (terms, mut condition) = (self.terms(0)?, None);
        if self.sees_word("if")? {
            self.cursor.take(2);
            let parameter = self.name()?;
            self.cursor.skip_blanks()?;
            let operator = self.cursor.take_while(|c| "=!~".contains(c)).to_owned();
            self.cursor.skip_blanks()?;
            let text =
                self.cursor.literal().ok_or_else(|| self.unexpected(["a string", "uma cadeia"]))?;
            condition = Some((parameter, operator, unescaped(text)));
        }
        if self.eat("=>")? {
            self.cursor.skip_code(&[',', ';'])?;
        }
        Ok(Alternative { terms, condition, level, side })
    }

    fn sees_word(&mut self, word: &str) -> Read<bool> {
        Ok(self.sees(word)?
            && !self.cursor.rest[word.len()..]
                .starts_with(|c: char| c.is_alphanumeric() || c == '_'))
    }

    fn terms(&mut self, depth: usize) -> Read<Vec<Term>> {
        let mut terms = Vec::new();
        while !self.sees_word("if")?
            && self.cursor.rest.starts_with(|c: char| c.is_alphabetic() || "_\"(<@!`".contains(c))
        {
            terms.push(self.term(depth)?);
        }
        Ok(terms)
    }

    fn term(&mut self, depth: usize) -> Read<Term> {
        self.cursor.skip_blanks()?;
        let start = self.cursor.offset();
        let mut term = if depth > MAX_NESTING {
            return Err(self.unexpected([
                "less than 64 levels of nesting",
                "menos de 64 níveis de aninhamento",
            ]));
        } else if self.eat("<")? {
            self.skip_binding();
            let term = self.term(depth + 1)?;
            self.expect(">")?;
            term
        } else if self.eat("(")? {
            let terms = self.terms(depth + 1)?;
            self.expect(")")?;
            Term::Group(terms)
        } else if self.eat("@L")? || self.eat("@R")? {
            Term::Group(Vec::new())
        } else if self.eat("!")? {
            Term::Name(Name::quoted("error", self.cursor.since(start)))
        } else if let Some(content) = self.cursor.literal() {
            let (span, text) = (self.cursor.since(start), unescaped(content));
            let is_pattern = self.cursor.report.source.slice(span).starts_with('r');
            Term::Name(Name::quoted(if is_pattern { format!("r\"{text}\"") } else { text }, span))
        } else {
            let name = self.name()?;
            // Only a `<` that touches the name starts arguments; after a space it starts a binding.
            if self.cursor.eat("<") {
                Term::Call(name, self.list(">", |parser| parser.term(depth + 1))?)
            } else {
                Term::Name(name)
            }
        };
        for _ in depth..MAX_NESTING {
            let Some(sign) =
                ["?", "*", "+"].into_iter().find(|sign| self.eat(sign).unwrap_or(false))
            else {
                break;
            };
            term = Term::Repeat(term.into(), char::from(sign.as_bytes()[0]));
        }
        Ok(term)
    }

    /// Steps over `name:`, `mut name:` or `(a, b):`.
    fn skip_binding(&mut self) {
        let mut ahead = self.cursor.clone();
        ahead.take_while(|c| c.is_alphanumeric() || c.is_whitespace() || "_(),".contains(c));
        if ahead.eat(":") {
            self.cursor = ahead;
        }
    }
}
