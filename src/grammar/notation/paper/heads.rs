//! The names that have a rule. They tell where symbols end when no space does.

use rustc_hash::FxHashSet;

use super::quotes::is_prime;
use crate::grammar::{ebnf::Name, notation::cursor::is_in_word};

/// How many characters are searched for the `>` of a `<name>`.
const LONGEST_BRACKETED: usize = 100;
const BRACKETS: [(&str, &str); 8] = [
    ("<<", ">>"),
    ("<", ">"),
    ("⟨", "⟩"),
    ("〈", "〉"),
    ("\u{2329}", "\u{232a}"),
    ("«", "»"),
    ("‹", "›"),
    ("[", "]"),
];

/// What is inside the brackets that start `text`, and the length of it all.
fn brackets(text: &str) -> Option<(&str, usize)> {
    let pair = |&(opener, closer): &(&str, &str)| {
        let inside = text.strip_prefix(opener)?;
        let length = inside[..inside.floor_char_boundary(LONGEST_BRACKETED)].find(closer)?;
        let inside = &inside[..length];
        let is_name = inside.contains(char::is_alphanumeric) && !inside.contains(['<', '[', '|']);
        is_name.then_some((inside, opener.len() + length + closer.len()))
    };
    BRACKETS.iter().find_map(pair)
}

/// The length of the name in brackets that starts `text`, if it is a left side.
pub(super) fn bracketed_length(text: &str) -> Option<usize> {
    brackets(text).map(|(_, length)| length)
}

/// One spelling for a name: `⟨ decl  list ⟩` is `<decl list>`, and `E’` is `E'`.
pub(super) fn canonical(name: &str) -> String {
    let name = match brackets(name) {
        Some((inside, length)) => {
            let inside = inside.split_whitespace().collect::<Vec<_>>().join(" ");
            let [opener, closer] = if name.starts_with('[') { ['[', ']'] } else { ['<', '>'] };
            format!("{opener}{inside}{closer}{}", &name[length..])
        }
        None => name.split_whitespace().collect::<Vec<_>>().join(" "),
    };
    name.replace(is_prime, "'")
}

#[derive(Default)]
pub(super) struct Heads {
    names: FxHashSet<String>,
    /// Some name is more than letters and primes, such as `decl-list`.
    pub has_odd_name: bool,
    pub has_hyphens: bool,
    /// Some name is several words, as ISO allows.
    pub has_phrases: bool,
    /// The bracket that some name starts with.
    bracket: Option<char>,
    /// Some right side has `<x>` as a word of its own, where `x` has a rule.
    brackets_plain_names: bool,
    /// Its terminals are written `[ID]`.
    brackets_terminals: bool,
}

impl Heads {
    /// `right_sides` are the texts of the rules of `left_sides`.
    pub fn new<'a>(
        left_sides: impl Iterator<Item = &'a Name>,
        right_sides: impl Iterator<Item = &'a str>,
    ) -> Self {
        let mut heads = Self::default();
        heads.add(left_sides);
        // `S -> <S> | ε` has brackets as its terminals.
        let is_name = |inside: &str| {
            heads.contains(inside)
                && (inside.contains(char::is_lowercase)
                    || inside.len() > 1
                    || heads.bracket.is_some())
        };
        let words: Vec<&str> = right_sides.flat_map(str::split_whitespace).collect();
        let mut angled = words.iter().filter(|word| !word.starts_with('['));
        heads.brackets_plain_names =
            angled.any(|word| brackets(word).is_some_and(|(inside, _)| is_name(inside)));
        heads.brackets_terminals = heads.are_terminals_squared(&words);
        heads
    }

    /// Whether nearly every name with no rule stands alone in square brackets.
    fn are_terminals_squared(&self, words: &[&str]) -> bool {
        let mut squared = 0;
        let mut others = 0;
        for part in words.iter().flat_map(|word| word.split_inclusive(']')) {
            let (before, inside) =
                part.strip_suffix(']').and_then(|it| it.rsplit_once('[')).unwrap_or((part, ""));
            let is_terminal =
                |name: &str| name.starts_with(char::is_alphabetic) && self.meant_by(name).is_none();
            squared += usize::from(is_terminal(inside) && inside.chars().all(is_in_word));
            others += usize::from(is_terminal(before));
        }
        squared > 5 + 3 * others
    }

    pub fn add<'n>(&mut self, left_sides: impl Iterator<Item = &'n Name>) {
        for Name { text, .. } in left_sides {
            let bracket = text.chars().next().filter(|first| "<[".contains(*first));
            self.bracket = self.bracket.or(bracket);
            self.has_odd_name |= text.contains(|c| !is_in_word(c) && c != '\'');
            self.has_hyphens |= bracket.is_none() && text.contains('-');
            self.has_phrases |= bracket.is_none() && text.contains(' ');
            self.names.insert(text.clone());
        }
    }

    pub fn contains(&self, text: &str) -> bool {
        self.names.contains(text)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The name with a rule that `text` is, with or without angle brackets.
    pub fn meant_by(&self, text: &str) -> Option<&str> {
        let bare = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
        let other = bare.map_or_else(|| format!("<{text}>"), str::to_owned);
        self.names.get(text).or_else(|| self.names.get(&other)).map(String::as_str)
    }

    /// The length of the `<name>` that starts `text`, which is in a right side.
    pub fn bracketed(&self, text: &str) -> Option<usize> {
        let (inside, length) = brackets(text)?;
        let with_primes = text.len() - text[length..].trim_start_matches(is_prime).len();
        if let Some(&length) =
            [with_primes, length].iter().find(|&&it| self.contains(&canonical(&text[..it])))
        {
            return Some(length);
        }
        let opener = if text.starts_with('[') { '[' } else { '<' };
        let is_usual = self.bracket == Some(opener)
            || opener == '[' && self.brackets_terminals
            || !text.starts_with(['<', '[']);
        let extras = if is_usual { "-'’´ ./" } else { "-'’´" };
        let is_name = inside.trim_start_matches('/').starts_with(is_in_word)
            && (is_usual || inside.trim_start_matches('/').starts_with(char::is_alphabetic))
            && !inside.ends_with(' ')
            && inside.trim_start_matches('/').chars().all(|c| is_in_word(c) || extras.contains(c));
        let is_spaced_name = self.bracket == Some('<')
            && inside.starts_with(' ')
            && inside.ends_with(' ')
            && inside.len() > 5
            && inside.trim().chars().all(|c| is_in_word(c) || c == '-');
        // `<any character but "\n">` describes a terminal.
        let is_small_word = |word: &str| word.len() > 1 && word.chars().all(char::is_lowercase);
        let is_name = is_name
            || is_spaced_name
            || opener == '<'
                && !inside.ends_with(' ')
                && inside.split([' ', '_']).take(3).filter(|it| is_small_word(it)).count() == 3;
        let is_meant = if self.contains(inside) {
            self.brackets_plain_names || self.bracket == Some(opener)
        } else {
            is_name
        };
        (is_meant && (opener == '<' || is_usual)).then_some(length)
    }
}
