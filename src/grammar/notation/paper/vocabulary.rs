//! The words of a text's rules, roughly cut. They tell a line of symbols from a line of prose, and
//! which rules belong together.

use rustc_hash::FxHashSet;

use super::{lines::Line, quotes::without_quotations};
use crate::{
    grammar::notation::{arrows::is_strong, cursor::is_in_word},
    source::Source,
};

/// Small words of English, Portuguese and Spanish that are seldom keywords.
const FUNCTION_WORDS: &str = "the of any an that which is are by zero \
    de da das dos que com um uma uns qualquer quaisquer é são por pelo pela seguido seguida entre \
    os ao na exceto sem mais cualquier el la los las una del";

pub(super) struct Vocabulary {
    /// The [`stem`] of each left side.
    pub heads: FxHashSet<String>,
    /// The [`mentions`] of each right side.
    pub mentioned: FxHashSet<String>,
}

impl Vocabulary {
    pub fn of(source: &Source, lines: &[Line]) -> Self {
        let mut vocabulary = Self { heads: FxHashSet::default(), mentioned: FxHashSet::default() };
        let mut follows_rule = false;
        for line in lines {
            let text = source.slice(line.head.as_ref().map_or(line.span, |head| head.body));
            let is_worded = is_described_in_words(without_quotations(text).split_whitespace());
            follows_rule = match &line.head {
                Some(head) => is_strong(head.arrow) || !is_worded,
                None => text.starts_with('|') || follows_rule && line.indent > 0 && !is_worded,
            };
            if follows_rule {
                vocabulary
                    .heads
                    .extend(line.head.iter().map(|head| stem(&head.lhs.text).to_owned()));
                vocabulary.mentioned.extend(mentions(text));
            }
        }
        vocabulary
    }

    pub fn names_a_head(&self, text: &str) -> bool {
        mentions(text).iter().any(|word| self.heads.contains(word))
    }

    /// Whether `text` has three plain words in a row that no rule has, or reads as a sentence.
    pub fn is_prose(&self, text: &str) -> bool {
        let bare = without_quotations(text);
        let is_plain =
            |word: &str| word.chars().all(char::is_alphabetic) && word.contains(char::is_lowercase);
        let mut run = 0;
        let mut outside_names =
            bare.split('<').map(|part| part.split_once('>').map_or(part, |it| it.1));
        outside_names.any(|part| {
            is_described_in_words(part.split_whitespace())
                || part.split_whitespace().any(|word| {
                    let word = word.trim_end_matches([',', '.', ':']);
                    let is_known = self.mentioned.contains(word) || self.heads.contains(word);
                    run = if !word.is_empty() && is_plain(word) && !is_known { run + 1 } else { 0 };
                    run >= 3
                })
        })
    }
}

/// Whether three small words stand in a row, and one of them is such as `of` or `que`.
pub(super) fn is_described_in_words<'w>(words: impl Iterator<Item = &'w str>) -> bool {
    let words: Vec<&str> = words.collect();
    let is_small = |word: &&str| {
        word.chars().skip(1).all(char::is_lowercase) && word.starts_with(char::is_alphabetic)
    };
    let is_function_word =
        |word: &&str| FUNCTION_WORDS.split(' ').any(|known| known.eq_ignore_ascii_case(word));
    words.windows(3).any(|run| run.iter().all(is_small) && run.iter().any(is_function_word))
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
pub(super) fn mentions(text: &str) -> Vec<String> {
    let bare = without_quotations(text);
    let mut mentions = Vec::new();
    for word in bare.split(|c| !is_in_name(c)).filter(|word| !word.is_empty()) {
        mentions.push(word.to_owned());
        mentions.push(word.trim_end_matches(|c: char| c.is_numeric() || c == '_').to_owned());
        mentions.extend(word.split('-').filter(|part| part.len() < word.len()).map(str::to_owned));
        let is_title_case = word.len() > 3 && word.chars().skip(1).all(char::is_lowercase);
        if word.len() <= 12 && !is_title_case {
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
