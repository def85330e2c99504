//! The terms of an alternative: symbols, groups, calls and the signs after them.

use super::Rules;
use crate::{
    grammar::{
        ebnf::{MAX_NESTING, Name, Repetition, Term},
        notation::{
            draft::Literal,
            escapes::literal_text,
            problem::{Located, Problem, Read, Wanted},
            ranges,
            tools::marks::{Bracket, Special},
        },
    },
    source::Span,
};

impl Rules<'_> {
    pub(super) fn term(&mut self, depth: usize) -> Read<Term> {
        let mut term = self.atom(depth)?;
        // The arguments of `rule[1]?` stand before its sign.
        if self.marks.special == Special::Antlr && self.cursor.sees("[")? {
            self.cursor.skip_tag()?;
        }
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
            let text = self.cursor.text_since(start);
            self.draft.note_literal(
                text,
                Literal { text: text.into(), ignores_case: false, is_regex: true },
            );
            Ok(Term::Name(Name::quoted(text, self.cursor.since(start))))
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
        if self.cursor.eat("i") {
            let written = self.cursor.source.slice(first.span);
            let text = literal_text(&written[1..written.len() - 1]);
            self.draft
                .note_literal(&first.text, Literal { text, ignores_case: true, is_regex: false });
            return Ok(Term::Name(first));
        }
        if !self.cursor.accept("..")? {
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
