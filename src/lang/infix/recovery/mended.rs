//! Applies the edits of a repair, and decides which of its errors to report.
//!
//! A statement gets one error, however many edits it took. And where the repair has put in or taken
//! out half of a pair of brackets, to mend the other half later is no new error.

use std::ops::Range;

use super::{
    guide::Vocabulary,
    syntax::{Expected, Slip, Syntax},
    text::Text,
};
use crate::{
    grammar::Symbol,
    lang::infix::tokens::{Class, Classified},
    parse::{
        Token,
        repair::{Edit, Mistake},
    },
    source::Span,
};

/// A program that the grammar accepts, made from one that it refuses.
pub(crate) struct Mended<K> {
    pub tokens: Vec<Token<K>>,
    pub slips: Vec<Slip>,
    /// The statements whose repair is a guess, so that their other errors would be too.
    pub guessed: Vec<Span>,
    /// How many closers it got at its very end.
    pub(super) final_closers: usize,
    /// The index of the closer of its outer block, if more text follows that.
    pub(super) early_end: Option<usize>,
}

pub(super) fn mend<L: Syntax>(
    text: &Text<L::Kind>,
    vocabulary: &Vocabulary<L::Kind>,
    mistakes: &[Mistake],
) -> Mended<L::Kind> {
    let mut mender = Mender::<L> {
        text,
        vocabulary,
        mended: Mended {
            tokens: Vec::new(),
            slips: Vec::new(),
            guessed: Vec::new(),
            final_closers: 0,
            early_end: None,
        },
        copied: 0,
        openers: Vec::new(),
        blocks: Debts::default(),
        parentheses: Debts::default(),
        latest: 0..0,
        latest_line: None,
        has_opened_block: false,
    };
    mistakes.iter().for_each(|mistake| mender.take(mistake));
    mender.copy_up_to(text.tokens.len());
    mender.mended
}

/// What the edits so far have done to one kind of bracket.
#[derive(Clone, Copy, Default)]
struct Debts {
    /// They put in this many openers, whose closers may be missing too.
    closers_lacking: usize,
    /// They left this many closers with nothing to close.
    closers_to_spare: usize,
}

/// What one edit does to a bracket.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    OpenerIn,
    OpenerOut,
    CloserIn,
    CloserOut,
}

impl Debts {
    fn explain(self, change: Change) -> bool {
        change == Change::CloserIn && self.closers_lacking > 0
            || change == Change::CloserOut && self.closers_to_spare > 0
    }

    fn note(&mut self, change: Change) {
        match change {
            Change::OpenerIn => self.closers_lacking += 1,
            Change::CloserIn if self.closers_lacking > 0 => self.closers_lacking -= 1,
            Change::OpenerOut | Change::CloserIn => self.closers_to_spare += 1,
            Change::CloserOut => self.closers_to_spare = self.closers_to_spare.saturating_sub(1),
        }
    }
}

/// In tokens.
const LONGEST_JOINED: usize = 100;
const BLOCKS: [Class; 2] = [Class::BlockOpener, Class::BlockCloser];
const PARENTHESES: [Class; 2] = [Class::Open, Class::Close];

struct Mender<'a, L: Syntax> {
    text: &'a Text<'a, L::Kind>,
    vocabulary: &'a Vocabulary<L::Kind>,
    mended: Mended<L::Kind>,
    /// How many tokens of the text are dealt with.
    copied: usize,
    /// Those of the blocks that are open in the mended text.
    openers: Vec<Span>,
    blocks: Debts,
    parentheses: Debts,
    /// The statement of the latest error.
    latest: Range<usize>,
    /// Its line, and whether the repair has put in the opener of a block there.
    latest_line: Option<usize>,
    has_opened_block: bool,
}

impl<L: Syntax> Mender<'_, L> {
    fn take(&mut self, mistake: &Mistake) {
        let found = mistake.found.payload as usize;
        let first_edited = mistake.edits.first().map_or(found, |&edit| index_of(edit).min(found));
        self.copy_up_to(first_edited);
        let expected = self.expected(mistake, first_edited);
        // What is missing before a token belongs to the statement of the one before.
        let is_between =
            matches!(expected, Expected::Statement | Expected::Variable | Expected::End);
        let anchor = if is_between { first_edited } else { found.saturating_sub(1) };
        let is_known = self.latest.contains(&anchor);
        let statement = if is_known {
            self.latest.clone()
        } else {
            self.text.statement(anchor, self.latest.end)
        };

        let is_excused = self.is_excused(mistake, found);
        match expected {
            Expected::Closer(_) => self.report_unclosed(mistake, found),
            _ if is_known || is_excused => {}
            _ => self.report(
                expected,
                if expected == Expected::Variable { first_edited } else { found },
                &statement,
            ),
        }
        if expected == Expected::End {
            self.mended.early_end = found.checked_sub(1);
        }
        if self.latest_line.replace(self.line(anchor)) != Some(self.line(anchor)) {
            self.parentheses = Debts::default();
            self.has_opened_block = false;
        }
        mistake.edits.iter().for_each(|&edit| self.apply(edit));

        // With its `;` put in, a statement ends there.
        let is_ended = matches!(mistake.edits[..], [Edit::Insert(it, _)] if self.vocabulary.class(it) == Some(Class::Semicolon));
        let end = if is_ended { found } else { statement.end.max(self.copied) };
        if !matches!(expected, Expected::Closer(_)) {
            self.latest = statement.start..end;
        }
        if !is_excused && !self.is_sure(mistake) && statement.start < end {
            self.guess(statement.start..end);
        }
    }

    /// A repair may have joined the statement to the ones on both sides of it.
    fn guess(&mut self, statement: Range<usize>) {
        let is_joined = !self.text.follows_end(statement.start);
        let earliest = statement.start.saturating_sub(LONGEST_JOINED);
        let start = if is_joined {
            self.text.statement(statement.start - 1, earliest).start
        } else {
            statement.start
        };
        let last = statement.end - 1;
        let end = if self.text.starts_statement(statement.end) {
            statement.end
        } else {
            self.text.statement(last, last).end
        };
        self.mended.guessed.push(self.text.span(start).to(self.text.span(end - 1)));
    }

    fn expected(&self, mistake: &Mistake, first_edited: usize) -> Expected {
        let kinds: Vec<L::Kind> =
            mistake.expected.iter().filter_map(|&it| self.vocabulary.kind(it)).collect();
        let has = |class| kinds.iter().any(|kind| kind.class() == class);
        let found = self.text.class(mistake.found.payload as usize);
        let is_keyword =
            !matches!(self.text.class(first_edited), Some(Class::Name | Class::Invalid));
        let is_renamed = matches!(mistake.edits[..], [Edit::Replace(_, it), ..] if self.vocabulary.class(it) == Some(Class::Name));
        let closes = |&edit: &Edit| matches!(edit, Edit::Insert(it, _) if self.vocabulary.kind(it) == Some(L::CLOSER));
        let is_word =
            self.text.source.slice(self.text.span(first_edited)).starts_with(char::is_alphabetic);
        match found {
            _ if is_renamed
                && is_keyword
                && is_word
                && self.text.is_target(first_edited)
                && self.text.starts_statement(first_edited) =>
            {
                Expected::Variable
            }
            _ if kinds.is_empty() => Expected::End,
            None | Some(Class::Else)
                if has(Class::Header)
                    && !mistake.edits.is_empty()
                    && mistake.edits.iter().all(closes) =>
            {
                Expected::Closer(self.openers.last().copied().unwrap_or_default())
            }
            _ if has(Class::Starter) => Expected::Statement,
            Some(Class::Not) if has(Class::Literal) => Expected::GroupedNot,
            _ if has(Class::Literal) => Expected::Expression,
            Some(Class::Comparison) if has(Class::Arithmetic) => Expected::NoChain,
            _ => {
                // What ends the construct says more than the operators that could go on with it.
                let order = [Class::Semicolon, Class::Close, Class::BlockOpener, Class::Other];
                let place = |kind: &&L::Kind| {
                    order.iter().position(|&it| it == kind.class()).unwrap_or(order.len())
                };
                Expected::Token(kinds.iter().min_by_key(place).map_or("", |kind| kind.text()))
            }
        }
    }

    /// Whether it only evens out the brackets that an earlier repair left odd, or gives the `else` of
    /// a line with no braces its own.
    fn is_excused(&self, mistake: &Mistake, found: usize) -> bool {
        let is_same_line = self.latest_line == Some(self.line(found));
        let evens = |&edit: &Edit| {
            self.changes(edit, BLOCKS).any(|it| {
                self.blocks.explain(it)
                    || is_same_line && it == Change::OpenerIn && self.has_opened_block
            }) || is_same_line
                && self.changes(edit, PARENTHESES).any(|it| self.parentheses.explain(it))
        };
        let is_else_of_open_block =
            self.text.class(found) == Some(Class::Else) && self.blocks.closers_lacking > 0;
        is_else_of_open_block || !mistake.edits.is_empty() && mistake.edits.iter().all(evens)
    }

    fn line(&self, index: usize) -> usize {
        self.text.source.line(self.text.span(index).start)
    }

    /// What `edit` does to brackets of one kind. The `end` of `end = 1` is none.
    fn changes(
        &self,
        edit: Edit,
        [opener, closer]: [Class; 2],
    ) -> impl Iterator<Item = Change> + use<L> {
        let added = added_by(edit).and_then(|it| self.vocabulary.class(it));
        let is_removal = !matches!(edit, Edit::Insert(..)) && !self.text.is_target(index_of(edit));
        let removed = self.text.class(index_of(edit)).filter(|_| is_removal);
        let all = [
            (added == Some(opener), Change::OpenerIn),
            (added == Some(closer), Change::CloserIn),
            (removed == Some(opener), Change::OpenerOut),
            (removed == Some(closer), Change::CloserOut),
        ];
        // To respell a bracket changes nothing.
        let is_respelt = self.text.class(index_of(edit)) == Some(Class::Invalid) && is_removal;
        all.into_iter().filter_map(move |(is_so, change)| (is_so && !is_respelt).then_some(change))
    }

    /// One edit of punctuation, or one missing operand, leaves no doubt about the rest.
    fn is_sure(&self, mistake: &Mistake) -> bool {
        let is_frame = |class| {
            matches!(
                class,
                Some(
                    Class::Semicolon
                        | Class::Close
                        | Class::BlockOpener
                        | Class::BlockCloser
                        | Class::Other
                )
            )
        };
        let class = |terminal| self.vocabulary.class(terminal);
        match mistake.edits[..] {
            [Edit::Insert(it, _)] => is_frame(class(it)) || class(it) == Some(Class::Literal),
            [Edit::Delete(lexeme)] => is_frame(self.text.class(lexeme.payload as usize)),
            [Edit::Replace(lexeme, it)] => {
                let is_own = self.text.class(lexeme.payload as usize) == Some(Class::Invalid);
                is_own && class(it) == Some(Class::Assign)
            }
            ref edits => {
                edits.iter().all(|&edit| matches!(edit, Edit::Insert(it, _) if is_frame(class(it))))
            }
        }
    }

    fn report(&mut self, expected: Expected, found: usize, statement: &Range<usize>) {
        let invalid = statement.clone().find(|&it| self.text.class(it) == Some(Class::Invalid));
        // A closer that indentation has placed is not in the text.
        let written =
            (found..self.text.tokens.len()).find(|&it| !self.text.span(it).range().is_empty());
        let is_own_invalid = self.text.class(found) == Some(Class::Invalid);
        self.mended.slips.push(Slip {
            expected,
            found: self.text.span(written.unwrap_or(found)),
            previous: self.text.span_before(found),
            first: self.text.span(statement.start),
            invalid_token: invalid
                .or((is_own_invalid && !self.text.starts_statement(found)).then_some(found))
                .map(|it| self.text.span(it)),
        });
    }

    /// Each closer that the repair puts in is an error, unless it had put in an opener too.
    fn report_unclosed(&mut self, mistake: &Mistake, found: usize) {
        let count = mistake.edits.len();
        if found == self.text.tokens.len() {
            self.mended.final_closers = count;
        }
        let owed = count.saturating_sub(self.blocks.closers_lacking);
        let written = self.openers.iter().rev().take(count).filter(|it| !it.range().is_empty());
        let previous = self.text.span_before(found);
        self.mended
            .slips
            .extend(written.take(owed).map(|&opener| Slip::unclosed(opener, previous)));
    }

    fn apply(&mut self, edit: Edit) {
        let index = index_of(edit);
        self.copy_up_to(index);
        for change in self.changes(edit, BLOCKS) {
            self.blocks.note(change);
            self.has_opened_block |= change == Change::OpenerIn;
        }
        self.changes(edit, PARENTHESES).for_each(|change| self.parentheses.note(change));
        let is_insertion = matches!(edit, Edit::Insert(..));
        self.copied = index + usize::from(!is_insertion);
        let Some(terminal) = added_by(edit) else { return };
        let offset = if is_insertion {
            self.mended.tokens.last().map_or(0, |it| it.span.end)
        } else {
            self.text.span(index).start
        };
        let token = self.vocabulary.made_up(terminal, offset);
        self.push(token);
        // A guessed operator must give no guessed type or value, so it gets an operand that is missing.
        let after = match token.kind.class() {
            Class::Logical => terminal,
            Class::Arithmetic | Class::Comparison => self.vocabulary.first_of(Class::Arithmetic),
            _ => return,
        };
        self.push(self.vocabulary.made_up(self.vocabulary.first_of(Class::Literal), offset));
        self.push(self.vocabulary.made_up(after, offset));
    }

    fn copy_up_to(&mut self, end: usize) {
        for index in self.copied..end {
            self.push(self.text.tokens[index]);
        }
        self.copied = self.copied.max(end);
    }

    fn push(&mut self, token: Token<L::Kind>) {
        match token.kind.class() {
            Class::BlockOpener => self.openers.push(token.span),
            Class::BlockCloser => _ = self.openers.pop(),
            _ => {}
        }
        self.mended.tokens.push(token);
    }
}

/// The index of the token that it changes, or stands before.
fn index_of(edit: Edit) -> usize {
    let (Edit::Insert(_, lexeme) | Edit::Delete(lexeme) | Edit::Replace(lexeme, _)) = edit;
    lexeme.payload as usize
}

fn added_by(edit: Edit) -> Option<Symbol> {
    match edit {
        Edit::Insert(terminal, _) | Edit::Replace(_, terminal) => Some(terminal),
        Edit::Delete(_) => None,
    }
}
