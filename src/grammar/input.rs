//! Cuts a sentence into terminals, as the grammar's own text was cut.

use rustc_hash::FxHashMap;

use super::{Grammar, Splitting, Symbol, notation::is_empty_word};

/// A word of an input; `symbol` is `None` if the grammar has no such terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Word {
    pub symbol: Option<Symbol>,
    pub text: String,
    /// Where it starts in the input.
    pub offset: usize,
}

impl Grammar {
    /// Takes the longest terminal at each point. A final `$` is allowed and dropped.
    pub fn split_input(&self, input: &str) -> Vec<Word> {
        let names = self.terminals().map(|terminal| (self.name(terminal), terminal));
        let known: FxHashMap<&str, Symbol> =
            self.aliases.iter().map(|(alias, symbol)| (&**alias, *symbol)).chain(names).collect();
        let longest = known.keys().map(|name| name.len()).max().unwrap_or(0);
        let joins =
            |c: char| self.splitting == Splitting::Words && (c.is_alphanumeric() || c == '_');
        let (mut words, mut rest) = (Vec::new(), input.trim_start());
        while let Some(first) = rest.chars().next() {
            let ends_word = |length: usize| {
                !(rest[..length].ends_with(joins) && rest[length..].starts_with(joins))
            };
            let found = (1..=longest.min(rest.len())).rev().find_map(|length| {
                Some((length, *known.get(rest.get(..length)?).filter(|_| ends_word(length))?))
            });
            let unknown = || {
                if joins(first) {
                    rest.find(|c| !joins(c)).unwrap_or(rest.len())
                } else {
                    first.len_utf8()
                }
            };
            let (length, symbol) =
                found.map_or_else(|| (unknown(), None), |(length, symbol)| (length, Some(symbol)));
            let (text, offset) = (rest[..length].to_owned(), input.len() - rest.len());
            rest = rest[length..].trim_start();
            let is_end = symbol == Some(self.end());
            if !(is_end && rest.is_empty() || symbol.is_none() && is_empty_word(&text)) {
                words.push(Word { symbol: symbol.filter(|_| !is_end), text, offset });
            }
        }
        words
    }
}
