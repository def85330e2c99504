//! Cuts an input into terminals, as the grammar's own text was cut.
//!
//! With the terminals `id`, `<` and `<=`, the input `id<=idx` is `id`, `<=` and the unknown word
//! `idx`. Where each character is a symbol, it is `id`, `<=`, `id` and the unknown `x`.

use rustc_hash::FxHashMap;

use super::{Grammar, Splitting, Symbol, notation::is_empty_word};

/// A word of an input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    pub(crate) symbol: Option<Symbol>,
    pub(crate) text: String,
    pub(crate) offset: usize,
}

impl Word {
    /// Its terminal. `None` if the grammar has no such terminal.
    pub fn symbol(&self) -> Option<Symbol> {
        self.symbol
    }

    /// As the input has it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where it starts in the input, in bytes.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl Grammar {
    /// Takes the longest terminal at each point. `ε`, and a final `$`, are allowed and dropped.
    pub(crate) fn split_input(&self, input: &str) -> Vec<Word> {
        self.split_as(input, self.splitting)
    }

    /// `a a b`, if the word `aab` is no more than those terminals.
    pub(crate) fn spaced_out(&self, word: &str) -> Option<String> {
        let words = self.split_as(word, Splitting::Chars);
        let terminals: Vec<Symbol> = words.iter().map(Word::symbol).collect::<Option<_>>()?;
        Some(self.spell(&terminals))
    }

    fn split_as(&self, input: &str, splitting: Splitting) -> Vec<Word> {
        let vocabulary = Vocabulary::of(self, splitting);
        let mut words = Vec::new();
        let mut rest = input.trim_start();
        while !rest.is_empty() {
            let mut word = vocabulary.first_word(rest);
            word.offset = input.len() - rest.len();
            rest = rest[word.text.len()..].trim_start();
            match word.symbol {
                None if is_empty_word(&word.text) => {}
                Some(symbol) if symbol == self.end() && rest.is_empty() => {}
                Some(symbol) if symbol == self.end() => words.push(Word { symbol: None, ..word }),
                _ => words.push(word),
            }
        }
        words
    }

    /// Every way to write a terminal. Of two equal spellings, the later one counts.
    pub(crate) fn spellings(&self) -> impl Iterator<Item = (&str, Symbol)> {
        let aliases = self.aliases.iter().map(|(alias, terminal)| (alias.as_str(), *terminal));
        aliases.chain(self.terminals().map(|terminal| (self.name(terminal), terminal)))
    }
}

struct Vocabulary<'g> {
    terminals: FxHashMap<&'g str, Symbol>,
    /// The length of the longest spelling.
    longest: usize,
    splitting: Splitting,
}

impl<'g> Vocabulary<'g> {
    fn of(grammar: &'g Grammar, splitting: Splitting) -> Self {
        let terminals: FxHashMap<_, _> = grammar.spellings().collect();
        let longest = terminals.keys().map(|spelling| spelling.len()).max().unwrap_or(0);
        Self { terminals, longest, splitting }
    }

    /// The word that `text` starts with.
    fn first_word(&self, text: &str) -> Word {
        for length in (1..=self.longest.min(text.len())).rev() {
            if let Some((word, after)) = text.split_at_checked(length)
                && let Some(&terminal) = self.terminals.get(word)
                && !self.cuts_a_name(word, after)
            {
                return Word { symbol: Some(terminal), text: word.to_owned(), offset: 0 };
            }
        }
        let mut unknown: String = text.chars().take_while(|&c| self.is_in_names(c)).collect();
        if unknown.is_empty() {
            unknown = text.chars().take(1).collect();
        }
        Word { symbol: None, text: unknown, offset: 0 }
    }

    fn cuts_a_name(&self, before: &str, after: &str) -> bool {
        before.ends_with(|c| self.is_in_names(c)) && after.starts_with(|c| self.is_in_names(c))
    }

    fn is_in_names(&self, c: char) -> bool {
        self.splitting == Splitting::Words && (c.is_alphanumeric() || c == '_')
    }
}
