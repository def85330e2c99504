//! The names that have a rule. They tell where symbols end when no space does.

use rustc_hash::FxHashSet;

use super::quotes::is_prime;
use crate::grammar::notation::draft::Name;

/// How many characters are searched for the `>` of a `<name>`.
const LONGEST_BRACKETED: usize = 200;

pub(super) fn is_letter(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub(super) struct Heads {
    names: FxHashSet<String>,
    /// Some line starts with a name that is more than letters and primes, such as `decl-list`.
    pub has_odd_name: bool,
}

impl Heads {
    /// From the left sides that start a line.
    pub fn new<'n>(left_sides: impl Iterator<Item = &'n Name>) -> Self {
        let names: FxHashSet<String> = left_sides.map(|lhs| lhs.text.clone()).collect();
        let has_odd_name =
            names.iter().any(|name| name.contains(|c| !is_letter(c) && !is_prime(c)));
        Self { names, has_odd_name }
    }

    /// For the left sides that are found later, in the middle of a line.
    pub fn add<'n>(&mut self, left_sides: impl Iterator<Item = &'n Name>) {
        self.names.extend(left_sides.map(|lhs| lhs.text.clone()));
    }

    pub fn contains(&self, text: &str) -> bool {
        self.names.contains(text)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The length of the `<name>` that starts `text`. It may have spaces if it has a rule. Where
    /// `E` has a rule, `<E>` is three symbols.
    pub fn bracketed(&self, text: &str) -> Option<usize> {
        let mut after_open = text.strip_prefix('<')?.char_indices().take(LONGEST_BRACKETED);
        let (length, _) = after_open.find(|&(_, c)| c == '>')?;
        let inside = &text[1..length + 1];
        let whole = &text[..length + 2];
        let is_name = inside.starts_with(char::is_alphabetic)
            && inside.chars().all(|c| is_letter(c) || is_prime(c) || c == '-');
        (self.contains(whole) || is_name && !self.contains(inside)).then_some(whole.len())
    }
}
