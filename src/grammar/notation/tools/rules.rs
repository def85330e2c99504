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

use super::marks::{Actions, Bracket, Label, Marks, Special};
use crate::{
    grammar::{
        Associativity, Precedence,
        ebnf::{Alternative, Definition, MAX_NESTING, Name, Repetition, Term},
        notation::{
            cursor::Cursor,
            draft::Draft,
            escapes::unescaped,
            problem::{LikelyProblem, Located, Problem, Read, Wanted},
            ranges,
        },
    },
    source::{Source, Span},
};

/// The directives that stand inside a rule. Any other ends it.
const RULE_DIRECTIVES: [&str; 7] =
    ["%prec", "%empty", "%dprec", "%merge", "%expect-rr", "%expect", "%?"];
/// A left side, with its parameters and its type, is no longer than this.
const LONGEST_HEAD: usize = 400;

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
        let content = unescaped(self.cursor.delimited(quote).ok_or(unclosed)?);
        let keeps_quotes = self.marks.quotes_differ && quote == '"';
        let text = if keeps_quotes { format!("\"{content}\"") } else { content };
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
                    || ahead.rest == self.cursor.rest && name(&mut ahead, self.marks)?.is_some())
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

    fn term(&mut self, depth: usize) -> Read<Term> {
        let mut term = self.atom(depth)?;
        // In Lark, a `?` may also start the next rule.
        while self.marks.is_extended && !self.sees_head()? {
            let Some(how) = self.cursor.peek().and_then(Repetition::of_sign) else { break };
            self.cursor.take_char();
            term = term.repeated(how);
            // ANTLR's `*?` reads as little as it can, which gives the same sentences.
            if self.marks.special == Special::Antlr {
                self.cursor.eat("?");
            }
        }
        if self.marks.special == Special::Lark && self.cursor.accept("~")? {
            let least = self.count()?;
            let most = if self.cursor.accept("..")? { self.count()? } else { least };
            term = term.repeated(Repetition::Times(least, most.max(least)));
        }
        Ok(term)
    }

    fn count(&mut self) -> Read<u32> {
        self.cursor.skip_blanks()?;
        let unreadable = self.unreadable();
        self.cursor.take_while(|c| c.is_ascii_digit()).parse().map_err(|_| unreadable)
    }

    fn atom(&mut self, depth: usize) -> Read<Term> {
        let marks = self.marks;
        let start = self.cursor.offset();
        if marks.is_extended && self.cursor.eat("(") {
            if marks.special == Special::Antlr {
                self.skip_group_options()?;
            }
            self.group(")", depth)
        } else if marks.square == Bracket::Option && self.cursor.eat("[") {
            Ok(self.group("]", depth)?.repeated(Repetition::Optional))
        } else if marks.special == Special::Antlr && self.cursor.rest.starts_with(['.', '~']) {
            self.complement(depth)
        } else if marks.special == Special::Lark && self.cursor.rest.starts_with('/') {
            let unclosed = Problem::Unclosed.at(self.cursor.next_span());
            self.cursor.delimited('/').ok_or(unclosed)?;
            self.cursor.take_while(|c| "imslux".contains(c));
            Ok(Term::Name(Name::quoted(self.cursor.text_since(start), self.cursor.since(start))))
        } else {
            let unreadable = self.unreadable();
            let symbol = self.symbol()?.ok_or(unreadable)?;
            if symbol.is_quoted { self.literal(symbol) } else { self.call(symbol, depth) }
        }
    }

    /// ANTLR may start a group with `options { greedy = false; } :`.
    fn skip_group_options(&mut self) -> Read<()> {
        let mut ahead = self.cursor.clone();
        if ahead.accept_word("options")? && ahead.sees("{")? {
            ahead.take_between("{", "}")?;
            self.cursor = ahead;
        }
        self.cursor.accept(":")?;
        Ok(())
    }

    /// The group whose opener was just taken.
    fn group(&mut self, closer: &str, depth: usize) -> Read<Term> {
        let end = self.cursor.offset();
        let group = self.choice(depth)?;
        let unclosed = Problem::Unclosed.at(Span::new(end - 1, end));
        if self.cursor.accept(closer)? { Ok(group) } else { Err(unclosed) }
    }

    fn choice(&mut self, depth: usize) -> Read<Term> {
        let alternatives = self.alternatives(depth + 1)?.into_iter();
        Ok(Term::group(alternatives.map(|(_, alternative)| alternative.terms).collect()))
    }

    /// ANTLR's `.` and `~(A | B)`, as the set of what they leave out. Only the whole file tells what
    /// else there is.
    fn complement(&mut self, depth: usize) -> Read<Term> {
        let start = self.cursor.offset();
        let mut left_out = Vec::new();
        let mut label = self.cursor.take_char().to_owned();
        if label == "~" {
            if depth > MAX_NESTING {
                return Err(Problem::TooDeep.at(self.cursor.since(start)));
            }
            self.cursor.skip_blanks()?;
            let term = self.atom(depth + 1)?;
            term.walk(&mut |part| left_out.extend(part.as_name().cloned()));
            label += &term.spelled();
        }
        Ok(Term::Set(Name::bare(label, self.cursor.since(start)), left_out))
    }

    /// Lark's literal may be a range, or ignore case.
    fn literal(&mut self, first: Name) -> Read<Term> {
        if self.marks.special != Special::Lark {
            return Ok(Term::Name(first));
        }
        if self.cursor.eat("i") || !self.cursor.accept("..")? {
            return Ok(Term::Name(first));
        }
        let missing = self.cursor.expected(Wanted::String, self.marks.example);
        Ok(ranges::between(&first, &self.symbol()?.ok_or(missing)?))
    }

    fn call(&mut self, name: Name, depth: usize) -> Read<Term> {
        let Some([opener, closer]) = self.marks.call else { return Ok(Term::Name(name)) };
        // In Menhir, `A (x, y) = b` is a symbol and a label.
        if self.sees_label()? || !self.cursor.accept(opener)? {
            return Ok(Term::Name(name));
        }
        let mut arguments = vec![self.choice(depth)?];
        while self.cursor.accept(",")? {
            arguments.push(self.choice(depth)?);
        }
        self.cursor.expect(closer, self.marks.example)?;
        Ok(Term::Call(name, arguments))
    }

    fn sees_label(&mut self) -> Read<bool> {
        self.cursor.skip_blanks()?;
        let before = self.cursor.clone();
        let is_label = self.skip_label()?;
        self.cursor = before;
        Ok(is_label)
    }

    fn unreadable(&self) -> Located<Problem> {
        Problem::UnreadableInRule { example: self.marks.example }.at(self.cursor.next_span())
    }
}

fn name(cursor: &mut Cursor, marks: &Marks) -> Read<Option<Name>> {
    if marks.angle != Bracket::Name || !cursor.sees("<")? {
        return cursor.name(marks.name_extras);
    }
    let start = cursor.offset();
    let unclosed = Problem::Unclosed.at(cursor.next_span());
    cursor.delimited('>').ok_or(unclosed)?;
    Ok(Some(Name::bare(cursor.text_since(start), cursor.since(start))))
}

/// Takes a left side and its arrow, if they are next. Gives a definition with no alternative yet.
pub(super) fn head(cursor: &mut Cursor, marks: &Marks) -> Read<Option<Definition>> {
    cursor.skip_blanks()?;
    let mut ahead = cursor.clone();
    let mut is_inline = false;
    for modifier in marks.modifiers {
        // Lark's `?` is a modifier only if it touches the name.
        if ahead.eat(modifier) && modifier.len() > 1 {
            is_inline |= *modifier == "%inline";
            ahead.skip_blanks()?;
        }
    }
    if ahead.rest.starts_with(char::is_whitespace) {
        return Ok(None);
    }
    let Some(name) = name(&mut ahead, marks)? else { return Ok(None) };
    let mut parameters = Vec::new();
    if let Some([opener, closer]) = marks.call
        && ahead.accept(opener)?
    {
        while let Some(parameter) = ahead.name(marks.name_extras)? {
            parameters.push(parameter);
            ahead.accept(",")?;
        }
        if !ahead.accept(closer)? {
            return Ok(None);
        }
    }
    skip_annotation(&mut ahead, marks)?;
    let Some(&arrow) = marks.arrows.iter().find(|arrow| ahead.eat(arrow)) else { return Ok(None) };
    *cursor = ahead;
    let is_inline = is_inline || arrow == "==";
    Ok(Some(Definition { parameters, is_inline, ..Definition::new(name, Vec::new()) }))
}

/// Steps over what may stand between a left side and its arrow: a label, a priority or a type.
fn skip_annotation(cursor: &mut Cursor, marks: &Marks) -> Read<()> {
    if marks.square == Bracket::PassedOver && cursor.sees("[")? {
        cursor.skip_tag()?;
    } else if marks.special == Special::Lark && cursor.accept(".")? {
        cursor.take_while(|c| c.is_ascii_digit() || "+-".contains(c));
    } else if marks.special == Special::Grmtools && cursor.accept("->")? {
        let limit = cursor.offset() + LONGEST_HEAD as u32;
        while cursor.offset() < limit
            && (cursor.eat("::")
                || cursor.peek().is_some_and(|c| c != ':') && cursor.take_char() != "")
        {}
    }
    cursor.skip_blanks()
}
