//! Lists of words that are written as one text, with spaces between them.

pub(super) fn is_among(words: &str, word: &str) -> bool {
    words.split_whitespace().any(|listed| listed == word)
}
