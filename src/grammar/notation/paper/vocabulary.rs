//! The words of a text's rules, roughly cut. They tell a line of symbols from a line of prose, and
//! which rules belong together.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{lines::Line, quotes::without_quotations};
use crate::{
    grammar::notation::{arrows::is_strong, cursor::is_in_word},
    source::Source,
};

/// Small words of English, Portuguese and Spanish that are seldom keywords.
const FUNCTION_WORDS: &str = "any that which are de da das dos que com um uma qualquer quaisquer é \
    são por pelo pela seguido seguida entre ao exceto sem cualquier los las una del sequence";

pub(super) struct Vocabulary {
    /// The [`stem`] of each left side.
    heads: FxHashSet<String>,
    /// The [`mentions`] of the right sides, and on how many lines each is.
    mentioned: FxHashMap<String, usize>,
}

impl Vocabulary {
    pub fn of(source: &Source, lines: &[Line]) -> Self {
        let mut vocabulary = Self { heads: FxHashSet::default(), mentioned: FxHashMap::default() };
        let mut is_in_rule = false;
        for line in lines {
            let text = source.slice(line.head.as_ref().map_or(line.span, |head| head.body)).trim();
            let is_worded = is_described_in_words(without_quotations(text).split_whitespace());
            is_in_rule = match &line.head {
                Some(head) => is_strong(head.arrow) || !is_worded && !is_set(text),
                None => text.starts_with('|') || is_in_rule && line.indent > 0 && !is_worded,
            };
            if is_in_rule {
                vocabulary
                    .heads
                    .extend(line.head.iter().map(|head| stem(&head.lhs.text).to_owned()));
                for word in mentions(text) {
                    *vocabulary.mentioned.entry(word).or_default() += 1;
                }
            }
        }
        vocabulary
    }

    /// Whether some right side has `name`.
    pub fn is_used(&self, name: &str) -> bool {
        self.mentioned.contains_key(stem(name))
    }

    pub fn names_a_head(&self, text: &str) -> bool {
        mentions(text).iter().any(|word| self.heads.contains(word))
    }

    /// Whether `text` reads as a sentence, or has three plain words in a row that no other rule has.
    pub fn is_prose(&self, text: &str) -> bool {
        let is_new = |word: &&str| {
            let word = word.trim_end_matches([',', '.', ':']);
            let is_plain =
                word.chars().all(char::is_alphabetic) && word.contains(char::is_lowercase);
            is_plain
                && !self.heads.contains(word)
                && self.mentioned.get(word).is_none_or(|&lines| lines < 2)
        };
        let bare = without_quotations(text);
        let mut outside_names =
            bare.split('<').map(|part| part.split_once('>').map_or(part, |it| it.1));
        outside_names.any(|part| {
            let words: Vec<&str> = part.split_whitespace().collect();
            words.windows(3).any(|run| run.iter().all(is_new))
                || is_described_in_words(words.into_iter())
        })
    }
}

/// Whether three small words stand in a row, and one is such as `any` or `que`. With `of` or an
/// accent it takes four, since `array of int` is a right side.
pub(super) fn is_described_in_words<'w>(words: impl Iterator<Item = &'w str>) -> bool {
    let words: Vec<&str> = words.collect();
    let is_small = |word: &&str| {
        word.starts_with(char::is_alphabetic) && word.chars().skip(1).all(char::is_lowercase)
    };
    let is_telling = |word: &&str| {
        FUNCTION_WORDS.split_whitespace().any(|known| known.eq_ignore_ascii_case(word))
    };
    let is_hint = |word: &&str| {
        matches!(*word, "of" | "the" | "is" | "ou") || !word.is_ascii() && word.len() > 4
    };
    let has_run = |length, test: &dyn Fn(&&str) -> bool| {
        words.windows(length).any(|run| run.iter().all(is_small) && run.iter().any(test))
    };
    has_run(3, &is_telling) || has_run(5, &is_hint)
}

/// The first word of a name, which is how a right side that uses it is found: `<decl list'>` gives
/// `decl`. Since `aS1b` may be three symbols, `S1` gives `S`.
pub(super) fn stem(name: &str) -> &str {
    let word = name.split(|c| !is_in_name(c)).find(|word| !word.is_empty()).unwrap_or(name);
    match word.as_bytes() {
        [b'A'..=b'Z', rest @ ..] if rest.iter().all(|byte| !byte.is_ascii_alphabetic()) => {
            &word[..1]
        }
        _ => word,
    }
}

/// The stems of the names that `text` may use.
pub(super) fn mentions(text: &str) -> FxHashSet<String> {
    /// A longer word is no run of symbols such as `aSbS`.
    const LONGEST_RUN: usize = 12;
    let bare = without_quotations(text);
    let mut mentions = FxHashSet::default();
    for word in bare.split(|c| !is_in_name(c)).filter(|word| !word.is_empty()) {
        let without_index = word.trim_end_matches(|c: char| c.is_numeric() || c == '_');
        mentions
            .extend([word, without_index].into_iter().chain(word.split('-')).map(str::to_owned));
        let is_title_case = word.len() > 3 && word.chars().skip(1).all(char::is_lowercase);
        if word.len() <= LONGEST_RUN && !is_title_case {
            mentions.extend(word.chars().filter(char::is_ascii_uppercase).map(String::from));
        }
    }
    mentions
}

fn is_in_name(c: char) -> bool {
    is_in_word(c) || c == '-'
}

/// `A`, `E'` or `<name>`
pub(super) fn is_surely_nonterminal(name: &str) -> bool {
    name.starts_with('<') || matches!(name.trim_end_matches('\'').as_bytes(), [b'A'..=b'Z'])
}

/// Whether `text` has a bar that parts alternatives.
pub(super) fn has_bar(text: &str) -> bool {
    without_quotations(text).replace("||", "").contains(['|', '∣', '│'])
}

/// The value of a header: `{ a, b }`, `{`, or a tuple. EBNF's braces have a bar, or a terminator.
pub(super) fn is_set(body: &str) -> bool {
    let is_short = body.len() < 30 && !body.contains('|');
    let is_tuple = body.starts_with(['(', '<'])
        && body.matches([',', ';']).count() >= 3
        && !body.contains(['"', '\'']);
    let Some(inside) = body.strip_prefix('{') else {
        return is_tuple && (is_short || body.contains('{'));
    };
    let inside = inside.trim_end_matches([',', ' ']);
    let is_listed = inside.matches(',').count() + 1
        >= inside.split_whitespace().filter(|it| *it != "}").count();
    inside.is_empty() || is_listed && !has_bar(inside) && !inside.ends_with([';', '.'])
}
