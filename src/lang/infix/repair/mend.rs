//! What the repair pass does once it has found a mistake: how far to skip, and what to put in.

use super::{
    blocks::Repair,
    cursor::Cursor,
    syntax::{Expected, Kept, Slip, Syntax},
};
use crate::{
    lang::infix::tokens::{Class, Classified},
    parse::{Number, Token},
    source::Span,
};

/// A malformed statement.
struct Malformed<'s, K> {
    expected: Expected,
    first: Token<K>,
    /// The text of `first`.
    word: &'s str,
    /// What `first` was meant to be: `For` is no keyword, but starts a header.
    class: Class,
}

impl<'s, K: Classified> Malformed<'s, K> {
    fn at<L: Syntax<Kind = K>>(tokens: &Cursor<'s, L>, expected: Expected) -> Self {
        let first = tokens.taken.first().copied().or(tokens.next).expect("a statement has a token");
        let word = tokens.source.slice(first.span);
        let class = match first.kind.class() {
            _ if expected == Expected::Variable => Class::Name,
            Class::Name | Class::Invalid if word.eq_ignore_ascii_case("for") => Class::Header,
            Class::Invalid if word.eq_ignore_ascii_case(L::CLOSER.text()) => Class::BlockCloser,
            class => class,
        };
        Self { expected, first, word, class }
    }
}

/// Skips the statement in which `expected` did not come, notes the slip, and puts in a stand-in.
pub(super) fn replace_statement<L: Syntax>(repair: &mut Repair<L>, expected: Expected) {
    let previous = repair.tokens.previous;
    let found = repair.tokens.next.map_or(Span::at(previous.end), |token| token.span);
    let statement = Malformed::at(&repair.tokens, expected);
    let first = statement.first.span;
    skip_statement(&mut repair.tokens, &statement);

    if !excuse(repair, &statement) {
        let invalid = repair.tokens.taken.iter().find(|token| token.kind.class() == Class::Invalid);
        let invalid_token = invalid.map(|token| token.span);
        repair.slips.push(Slip { expected, found, previous, first, invalid_token });
    }
    repair.else_may_follow = false;

    repair.edits.remove(first.to(repair.tokens.previous));
    keep_nesting(repair, &statement);
    keep_variables(repair, &statement);
}

/// Takes the rest of a malformed statement.
fn skip_statement<L: Syntax>(tokens: &mut Cursor<L>, statement: &Malformed<L::Kind>) {
    if tokens.taken.is_empty() {
        tokens.advance();
        if matches!(statement.class, Class::BlockCloser | Class::BlockOpener | Class::Semicolon) {
            return;
        }
    }
    let nesting = |class| match class {
        Class::Open => 1,
        Class::Close => -1,
        _ => 0,
    };
    let mut depth: i64 = tokens.taken.iter().map(|token| nesting(token.kind.class())).sum();
    // If all it lacks is its last token, the next statement may start on the same line.
    let mut is_complete = matches!(statement.expected, Expected::Token(";" | "then" | "do"));
    // The header of a `for` may have semicolons in it.
    let mut is_in_for = statement.word.eq_ignore_ascii_case("for");
    while tokens.next.is_some() {
        let class = tokens.next_class();
        is_in_for &= !tokens.starts_line && !is_complete;
        let is_in_header = is_in_for || statement.class == Class::Header && depth > 0;
        let may_start = tokens.is_at_statement()
            && (is_complete || tokens.starts_line)
            && (!is_in_header || class == Class::Header);
        let lacks_only_end = is_complete && tokens.starts_line && class == Class::Name;
        if class == Class::BlockCloser || may_start || lacks_only_end {
            return;
        }
        depth += nesting(class);
        is_complete = false;
        tokens.advance();
        if class == Class::BlockOpener || class == Class::Semicolon && !is_in_header {
            return;
        }
    }
}

/// Whether an earlier slip explains this one. A stray closer uses up its excuse.
fn excuse<L: Syntax>(repair: &mut Repair<L>, statement: &Malformed<L::Kind>) -> bool {
    let is_closer = statement.first.kind == L::CLOSER && statement.class == Class::BlockCloser;
    if is_closer && repair.excused_surplus > 0 {
        repair.excused_surplus -= 1;
        return true;
    }
    let may_belong_to_previous = statement.class == Class::Else && repair.previous_was_malformed;
    let is_blamed_already = repair
        .slips
        .last()
        .is_some_and(|slip| slip.expected == Expected::End && slip.found == statement.first.span);
    may_belong_to_previous || is_blamed_already
}

/// Closes or opens a block, if the statement was meant to.
fn keep_nesting<L: Syntax>(repair: &mut Repair<L>, statement: &Malformed<L::Kind>) {
    let here = statement.first.span.start;
    let taken = &repair.tokens.taken;
    let last = taken[taken.len() - 1].kind.class();
    let is_header = statement.class == Class::Header
        || statement.class == Class::Else && statement.expected != Expected::Statement;
    // `END`, for `end`.
    let is_misspelt_closer =
        statement.class == Class::BlockCloser && statement.first.kind != L::CLOSER;

    if is_misspelt_closer && !repair.blocks.is_empty() {
        repair.blocks.pop();
        repair.edits.insert(made_up(&[L::CLOSER], here));
    } else if last == Class::BlockOpener || is_header && last != Class::Semicolon {
        repair.edits.insert(made_up(L::STAND_IN, here));
        let is_guessed = last != Class::BlockOpener;
        repair.push_block(true, is_guessed);
    } else if is_header {
        repair.excused_surplus += 1;
    }
}

/// Declares or assigns each variable that the statement was meant to.
fn keep_variables<L: Syntax>(repair: &mut Repair<L>, statement: &Malformed<L::Kind>) {
    for pair in repair.tokens.taken.windows(2) {
        let first = pair[0];
        let second = pair[1];
        let Some(salvage) = L::salvage(statement.word, first.kind, second.kind) else { continue };
        repair.edits.insert(made_up(salvage.before, statement.first.span.start));
        match salvage.kept {
            Kept::First => repair.edits.insert([first]),
            Kept::Second => repair.edits.insert([second]),
            Kept::Both => repair.edits.insert([first, second]),
        }
        repair.edits.insert(made_up(salvage.after, second.span.end));
    }
}

/// Tokens with no text. A number among them is invalid, and so causes no further error.
fn made_up<K: Copy>(kinds: &[K], offset: u32) -> impl Iterator<Item = Token<K>> {
    kinds.iter().map(move |&kind| Token {
        kind,
        payload: Number::MISSING.0,
        span: Span::at(offset),
    })
}
