//! Ranges and classes of characters: `'a'..'z'`, `[a-z_]` and `[#x20-#x7E]`.

use rustc_hash::FxHashSet;

use super::escapes::{escape, spelled};
use crate::{
    grammar::ebnf::{Name, Term},
    source::Span,
};

/// A set with more characters than this is one terminal, named by its text.
const MOST_MEMBERS: usize = 128;

/// The characters from `first` to `last`.
pub(super) fn between(first: &Name, last: &Name) -> Term {
    let label = format!("[{}-{}]", first.text, last.text);
    let ends = only_character(&first.text).zip(only_character(&last.text));
    set(label, first.span.to(last.span), ends.as_slice())
}

/// What is between the brackets of a class, such as `a-z_`.
pub(super) fn class(content: &str, span: Span) -> Term {
    let ranges = if content.starts_with('^') { None } else { ranges(content) };
    set(format!("[{content}]"), span, &ranges.unwrap_or_default())
}

fn set(label: String, span: Span, ranges: &[(char, char)]) -> Term {
    let all = ranges.iter().flat_map(|&(first, last)| first..=last).take(MOST_MEMBERS + 1);
    let mut seen = FxHashSet::default();
    let is_too_large = all.clone().count() > MOST_MEMBERS;
    let members: Vec<Name> =
        all.filter(|&c| seen.insert(c)).map(|c| Name::quoted(spelled(c), span)).collect();
    if members.is_empty() || is_too_large {
        Term::Name(Name::quoted(label, span))
    } else {
        Term::Set(Name::bare(label, span), members)
    }
}

/// The first and last character of each part of a class. `None` if a part is such as `\w`.
pub(super) fn ranges(mut content: &str) -> Option<Vec<(char, char)>> {
    let mut ranges = Vec::new();
    while !content.is_empty() {
        let first = take_character(&mut content)?;
        let last = match content.strip_prefix('-').filter(|rest| !rest.is_empty()) {
            Some(rest) => {
                content = rest;
                take_character(&mut content)?
            }
            None => first,
        };
        // In `[+-*]` the hyphen is one more character.
        match first <= last {
            true => ranges.push((first, last)),
            false => ranges.extend([first, '-', last].map(|c| (c, c))),
        }
    }
    Some(ranges)
}

/// The character that all of `text` stands for: `a`, `\n` or `#x20`.
pub(super) fn only_character(mut text: &str) -> Option<char> {
    take_character(&mut text).filter(|_| text.is_empty())
}

fn take_character(text: &mut &str) -> Option<char> {
    let first = text.chars().next()?;
    let (c, length) = if let Some(digits) = text.strip_prefix("#x") {
        let length = digits.find(|c: char| !c.is_ascii_hexdigit()).unwrap_or(digits.len());
        (char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?, 2 + length)
    } else if let Some(escaped) = text.strip_prefix('\\').filter(|rest| !rest.is_empty()) {
        let sign = escaped.chars().next().filter(char::is_ascii_punctuation).map(|sign| (sign, 1));
        sign.or_else(|| escape(escaped)).map(|(c, length)| (c, 1 + length))?
    } else {
        (first, first.len_utf8())
    };
    *text = &text[length..];
    Some(c)
}

/// Whether both are digits, both small letters or both capitals, and in order.
pub(super) fn is_natural(first: char, last: char) -> bool {
    let kinds = [char::is_numeric, char::is_lowercase, char::is_uppercase];
    first < last && kinds.iter().any(|is_of_kind| is_of_kind(first) && is_of_kind(last))
}
