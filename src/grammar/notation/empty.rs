//! The ways to write the empty string.

use crate::grammar::word_list::is_among;

/// These are the empty string wherever they stand.
const ALWAYS: &str =
    "ε ϵ ɛ Ɛ ℇ λ ƛ epsilon Epsilon EPSILON %empty #epsilon \\epsilon \\varepsilon \\lambda \\L";
/// These are, in any case and with or without `< >`, if they only ever make up a whole alternative.
const ALONE: &str =
    "empty eps epsilon épsilon vazio vazia vacio vacío vacía î ∙ • ∈ ∊ є € λ lambda";
/// People write these for the empty string, but also as terminals.
const DOUBTFUL: &str = "e & # ~ ∅ Ø ξ Є £ § @ nil null NULL nulo nada none _ $ <> `";

pub(crate) fn is_empty_word(word: &str) -> bool {
    let mut letters = word.chars();
    let is_one_letter =
        letters.next().is_some_and(is_mathematical_form) && letters.next().is_none();
    is_one_letter || is_among(ALWAYS, word)
}

/// Unicode has the Greek alphabet five more times, in bold, italic and so on.
fn is_mathematical_form(letter: char) -> bool {
    const FIRST: u32 = 0x1d6a8;
    const ALPHABET: u32 = 58;
    const EPSILON: u32 = 30;
    const LAMBDA: u32 = 36;
    const LUNATE_EPSILON: u32 = 52;
    let place = u32::from(letter).checked_sub(FIRST).filter(|&place| place < 5 * ALPHABET);
    place.is_some_and(|place| matches!(place % ALPHABET, EPSILON | LAMBDA | LUNATE_EPSILON))
}

pub(super) fn is_empty_when_alone(word: &str) -> bool {
    let word = word.trim_start_matches('<').trim_end_matches('>').to_lowercase();
    is_among(ALONE, &word) || is_empty_word(&word) || word.ends_with("_epsilon")
}

pub(super) fn may_be_empty(word: &str) -> bool {
    is_among(DOUBTFUL, word)
}

/// Whether a reader might take `word` for the empty string, or warn that it could be.
pub(crate) fn is_like_empty(word: &str) -> bool {
    is_empty_word(word) || is_empty_when_alone(word) || may_be_empty(word)
}
