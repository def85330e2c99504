//! A recursive-descent parser for the rules of every tool. With all its marks switched on:
//!
//! ```text
//! rule        = modifier* name [parameters] arrow alternative ("|" alternative)*
//! alternative = (term | action | "%prec" symbol)* [label]
//! term        = [name "="] atom ("?" | "*" | "+")*
//! atom        = literal | name [arguments] | "(" alternatives ")" | "[" alternatives "]"
//! ```
//!
//! A rule ends at a `;`, at a directive, or where the next one starts.

mod heads;
mod terms;

pub(super) use heads::head;
use heads::name;

use super::marks::{Actions, Bracket, Label, Marks, Special};
use crate::{
    grammar::{
        Associativity, Precedence,
        ebnf::{Alternative, Definition, MAX_NESTING, Name, Term},
        notation::{
            cursor::Cursor,
            draft::{Draft, Literal},
            escapes::{literal_text, unescaped},
            problem::{LikelyProblem, Problem, Read},
        },
    },
    source::{Source, Span},
};

/// The directives that stand inside a rule. Any other ends it.
const RULE_DIRECTIVES: [&str; 7] =
    ["%prec", "%empty", "%dprec", "%merge", "%expect-rr", "%expect", "%?"];

pub(super) struct Rules<'a> {
    pub cursor: Cursor<'a>,
    pub draft: Draft,
    pub marks: &'static Marks,
    /// How many actions have stood in the middle of a rule.
    markers: usize,
    has_met_comma: bool,
}

impl<'a> Rules<'a> {
    pub fn new(source: &'a Source, marks: &'static Marks) -> Self {
        let cursor = Cursor::new(source, &marks.host);
        Self { cursor, draft: Draft::default(), marks, markers: 0, has_met_comma: false }
    }

    /// Reads the rule that is next.
    pub fn rule(&mut self) -> Read<()> {
        let Some(head) = head(&mut self.cursor, self.marks)? else {
            let problem = Problem::ExpectedRule { example: self.marks.example };
            return Err(problem.at(self.cursor.next_span()));
        };
        self.right_sides(head)
    }

    /// Reads the alternatives of `head`, whose arrow is already taken.
    pub fn right_sides(&mut self, head: Definition) -> Read<()> {
        let mut alternatives = self.alternatives(0)?;
        // Yacc lets a rule go on after its `;`.
        while self.cursor.accept(";")? {
            if self.cursor.accept("|")? {
                alternatives.extend(self.alternatives(0)?);
            }
        }
        // One definition each keeps a marker's rule just before the rule that it stands in.
        for (markers, alternative) in alternatives {
            let is_continued = markers.is_empty()
                && self.draft.definitions.last().is_some_and(|it| it.name.span == head.name.span);
            if !is_continued {
                self.draft.definitions.extend(markers);
                self.draft.definitions.push(head.clone());
            }
            let definition = self.draft.definitions.last_mut().expect("there is one by now");
            definition.alternatives.push(alternative);
        }
        Ok(())
    }

    /// Whether a rule starts next.
    pub fn sees_head(&mut self) -> Read<bool> {
        self.cursor.skip_blanks()?;
        Ok(head(&mut self.cursor.clone(), self.marks).is_ok_and(|head| head.is_some()))
    }

    /// Takes the name or the literal that is next, if one is.
    pub fn symbol(&mut self) -> Read<Option<Name>> {
        self.cursor.skip_blanks()?;
        let start = self.cursor.offset();
        let Some(quote @ ('\'' | '"')) = self.cursor.peek() else {
            return name(&mut self.cursor, self.marks);
        };
        let unclosed = Problem::Unclosed.at(self.cursor.next_span());
        let written = self.cursor.delimited(quote).ok_or(unclosed)?;
        let content = unescaped(written);
        let keeps_quotes = self.marks.quotes_differ && quote == '"';
        let text = if keeps_quotes { format!("\"{content}\"") } else { content };
        self.draft
            .note_literal(&text, Literal { text: literal_text(written), ..Literal::default() });
        Ok(Some(Name::quoted(text, self.cursor.since(start))))
    }

    /// Takes a comma that is next as a space, as Bison does.
    pub fn stray_comma(&mut self) -> bool {
        let span = self.cursor.next_span();
        let is_comma = self.cursor.eat(",");
        if is_comma && !std::mem::replace(&mut self.has_met_comma, true) {
            self.draft.doubt(LikelyProblem::StrayComma, span);
        }
        is_comma
    }

    /// Each alternative, with the definitions of its markers.
    fn alternatives(&mut self, depth: usize) -> Read<Vec<(Vec<Definition>, Alternative)>> {
        if depth > MAX_NESTING {
            return Err(Problem::TooDeep.at(self.cursor.next_span()));
        }
        if self.marks.may_lead_with_bar {
            self.cursor.accept("|")?;
        }
        let mut alternatives = vec![self.alternative(depth)?];
        while self.cursor.accept("|")? {
            alternatives.push(self.alternative(depth)?);
        }
        Ok(alternatives)
    }

    fn alternative(&mut self, depth: usize) -> Read<(Vec<Definition>, Alternative)> {
        let after_bar = Span::at(self.cursor.offset());
        let is_empty = self.ends_alternative()?;
        let at = if is_empty { after_bar } else { self.cursor.next_span() };
        let mut alternative = Alternative::new(Vec::new(), at);
        let mut markers = Vec::new();
        let mut last_action = None;
        while !self.ends_alternative()? {
            let action = self.action()?;
            if action.is_none() && self.remark(&mut alternative)? {
                continue;
            }
            if let Some(earlier) = std::mem::replace(&mut last_action, action)
                && self.marks.has_marker_actions
            {
                let marker = self.marker(earlier);
                alternative.terms.push(Term::Name(marker.name.clone()));
                markers.push(marker);
            }
            if action.is_none() {
                alternative.terms.push(self.term(depth)?);
            }
        }
        Ok((markers, alternative))
    }

    fn ends_alternative(&mut self) -> Read<bool> {
        if self.cursor.is_at_end()? || self.sees_head()? {
            return Ok(true);
        }
        let rest = self.cursor.rest;
        let ends_argument = self.marks.call.is_some() && rest.starts_with([',', '}']);
        let closes = self.marks.is_extended && rest.starts_with([')', ']']);
        let is_declaration = rest.starts_with('%') && self.rule_directive().is_none();
        let is_terminator = rest.starts_with(';') && !self.marks.noise.contains(&";");
        Ok(rest.starts_with('|') || ends_argument || closes || is_declaration || is_terminator)
    }

    fn rule_directive(&self) -> Option<&'static str> {
        let is_next = |directive: &&str| {
            let after = self.cursor.rest.strip_prefix(directive);
            after.is_some_and(|after| !after.starts_with(char::is_alphabetic))
        };
        RULE_DIRECTIVES.into_iter().find(is_next)
    }

    /// Takes the action that is next, if one is.
    fn action(&mut self) -> Read<Option<Span>> {
        let cursor = &mut self.cursor;
        let start = cursor.offset();
        match self.marks.actions {
            Actions::Braced(code) if cursor.rest.starts_with('{') => cursor.skip_bracketed(code)?,
            Actions::Between(opener, closer) if cursor.rest.starts_with(opener) => {
                cursor.take_between(opener, closer)?;
            }
            Actions::Numbered if cursor.eat("#") => _ = cursor.take_while(|c| c.is_ascii_digit()),
            _ => return Ok(None),
        }
        let span = cursor.since(start);
        if self.marks.special == Special::Antlr && cursor.accept("?")? {
            cursor.accept("=>")?;
            self.draft.doubt(LikelyProblem::PredicateIgnored, span);
        }
        Ok(Some(span))
    }

    /// An action in the middle of a rule becomes a *marker nonterminal*, with one empty rule:
    /// `s: a { f(); } b` is `$@1 → ε` and `s → a $@1 b`.
    fn marker(&mut self, action: Span) -> Definition {
        self.markers += 1;
        let name = Name::bare(format!("$@{}", self.markers), action);
        let alternatives = vec![Alternative::new(Vec::new(), action)];
        Definition { is_helper: true, ..Definition::new(name, alternatives) }
    }

    /// Takes what is next if it is no term: a directive, a label, a type. Says whether it was.
    fn remark(&mut self, alternative: &mut Alternative) -> Read<bool> {
        let marks = self.marks;
        let start = self.cursor.offset();
        let is_passed_over = |bracket, opener| {
            bracket == Bracket::PassedOver && self.cursor.rest.starts_with(opener)
        };
        if is_passed_over(marks.square, '[') || is_passed_over(marks.angle, '<') {
            self.cursor.skip_tag()?;
            let tag = self.cursor.text_since(start);
            if marks.special == Special::Antlr && tag.contains("assoc") && tag.contains("right") {
                alternative.rank =
                    Some(Precedence { level: 0, associativity: Associativity::Right });
            }
        } else if let Some(directive) = self.rule_directive() {
            self.cursor.eat(directive);
            if directive == "%prec" {
                let missing = Problem::PrecWithoutTerminal.at(self.cursor.since(start));
                alternative.precedence = Some(self.symbol()?.ok_or(missing)?);
            }
            self.cursor.skip_blanks()?;
            self.cursor.take_while(|c| c.is_ascii_digit());
        } else if marks.alternative_label.is_some_and(|mark| self.cursor.eat(mark)) {
            self.cursor.name("")?;
        } else if marks.special == Special::Antlr && self.cursor.eat("->") {
            self.skip_rewrite()?;
        } else if marks.special == Special::Antlr && self.cursor.eat("=>") {
            // `(a b)=>` only looks ahead.
            alternative.terms.pop();
            self.draft.doubt(LikelyProblem::PredicateIgnored, self.cursor.since(start));
        } else {
            let is_noise = marks.noise.iter().any(|noise| self.cursor.eat(noise));
            return Ok(is_noise || self.skip_label()? || marks.quotes_differ && self.stray_comma());
        }
        Ok(true)
    }

    /// Takes `left =` or `:left`, if that is next.
    fn skip_label(&mut self) -> Read<bool> {
        let mut ahead = self.cursor.clone();
        let is_label = match self.marks.label {
            Label::None => false,
            Label::After(mark) => ahead.eat(mark) && name(&mut ahead, self.marks)?.is_some(),
            Label::Before(signs) => {
                // Menhir's label may be a tuple.
                let is_tuple = self.marks.call.is_some() && ahead.eat("(") && {
                    ahead.take_while(|c| c.is_alphanumeric() || "_~, ".contains(c));
                    ahead.eat(")")
                };
                (is_tuple
                    || ahead.offset() == self.cursor.offset()
                        && name(&mut ahead, self.marks)?.is_some())
                    && !ahead.sees("=>")?
                    && signs.iter().any(|sign| ahead.eat(sign))
            }
        };
        if is_label {
            self.cursor = ahead;
        }
        Ok(is_label)
    }

    /// Steps over how ANTLR 3 builds a tree: `-> ^(PLUS a b)`.
    fn skip_rewrite(&mut self) -> Read<()> {
        let mut depth = 0usize;
        while !self.cursor.is_at_end()? {
            match self.cursor.peek() {
                Some('|' | ';' | ')') if depth == 0 => break,
                Some('(') => depth += 1,
                Some(')') => depth -= 1,
                _ => {}
            }
            if self.action()?.is_none() {
                self.cursor.skip_token();
            }
        }
        Ok(())
    }
}
