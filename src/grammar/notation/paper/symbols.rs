//! Cuts the words of a right side into symbols, where spaces are optional.
//!
//! The whole grammar is in one of three styles:
//!
//! | Style | Example | A symbol is |
//! |---|---|---|
//! | Characters | `S -> aSb` | one character |
//! | Tight words | `Expr -> Expr+Term` | a run of letters, or a run of other characters |
//! | Spaced words | `Stmt -> end-if Stmt` | what stands between spaces |

use super::{
    chunks::Chunk,
    heads::{Heads, is_letter},
    pieces::Piece,
};
use crate::{
    grammar::{
        Splitting,
        notation::{draft::Name, empty::is_empty_word},
    },
    source::{Source, Span},
};

/// These never join their neighbours in a symbol.
const SEPARATORS: &str = "()[]{},;";
/// These stay whole even among single characters.
const WHOLE_WORDS: [&str; 2] = ["id", "num"];
/// How many bytes are searched for the end of a name such as `decl-list`.
const LONGEST_ODD_NAME: usize = 64;

pub(super) struct Cutter<'a> {
    source: &'a Source,
    pub heads: &'a Heads,
    pub splitting: Splitting,
    /// Some nonterminal touches another symbol, so spaces do not tell where symbols end.
    is_tight: bool,
}

impl<'a> Cutter<'a> {
    /// Looks at the whole grammar, to choose how its words are cut.
    pub fn new(
        source: &'a Source,
        heads: &'a Heads,
        chunks: &[Chunk],
        chosen: Option<Splitting>,
    ) -> Self {
        let splitting = chosen.unwrap_or_else(|| guess_splitting(heads, chunks));
        let tight = Self { source, heads, splitting, is_tight: true };
        let mut words = chunks.iter().flat_map(|chunk| &chunk.pieces).filter_map(Piece::bare_word);
        Self { is_tight: words.any(|word| tight.cuts_out_a_head(word)), ..tight }
    }

    /// A `<name>` does not count: its brackets set it apart in any style.
    fn cuts_out_a_head(&self, word: &Name) -> bool {
        let is_head = |name: &Name| self.heads.contains(&name.text) && !name.text.starts_with('<');
        let symbols = self.symbols(word);
        symbols.len() > 1 && symbols.iter().any(is_head)
    }

    pub fn symbols(&self, word: &Name) -> Vec<Name> {
        if word.is_quoted || self.heads.contains(&word.text) || is_empty_word(&word.text) {
            return vec![word.clone()];
        }
        // Primes were made plain, so the text may be shorter than its span.
        let is_verbatim = self.source.slice(word.span).starts_with(&word.text);
        let mut symbols = Vec::new();
        let mut done = 0;
        while done < word.text.len() {
            let length = self.symbol_length(&word.text[done..]);
            let start = word.span.start as usize + done;
            let span = if is_verbatim { Span::from(start..start + length) } else { word.span };
            symbols.push(Name::bare(&word.text[done..done + length], span));
            done += length;
        }
        symbols
    }

    /// The length of the symbol that starts `text`.
    fn symbol_length(&self, text: &str) -> usize {
        let first = text.chars().next().unwrap_or_default();
        if let Some(length) = self.heads.bracketed(text) {
            length
        } else if self.splitting == Splitting::Chars {
            match WHOLE_WORDS.into_iter().find(|word| text.starts_with(word)) {
                Some(word) => word.len(),
                None => with_primes(text, first.len_utf8()),
            }
        } else if SEPARATORS.contains(first) {
            1
        } else if !self.is_tight {
            self.run_length(text, |_| true)
        } else if is_letter(first) {
            let letters = text.find(|c| !is_letter(c)).unwrap_or(text.len());
            with_primes(text, letters).max(self.odd_head_length(text).unwrap_or(0))
        } else {
            self.run_length(text, |c| !is_letter(c))
        }
    }

    /// How far `text` goes on with characters that `belong`, before a separator or a `<name>`.
    fn run_length(&self, text: &str, belongs: impl Fn(char) -> bool) -> usize {
        let ends_run = |&(at, c): &(usize, char)| {
            !belongs(c) || SEPARATORS.contains(c) || self.heads.bracketed(&text[at..]).is_some()
        };
        text.char_indices().find(ends_run).map_or(text.len(), |(at, _)| at)
    }

    /// The length of the longest name with a rule, such as `decl-list`, that starts `text`.
    fn odd_head_length(&self, text: &str) -> Option<usize> {
        if !self.heads.has_odd_name {
            return None;
        }
        (1..=text.len().min(LONGEST_ODD_NAME)).rfind(|&length| {
            text.split_at_checked(length).is_some_and(|(name, rest)| {
                !rest.starts_with(is_in_name) && self.heads.contains(name)
            })
        })
    }
}

fn is_in_name(c: char) -> bool {
    is_letter(c) || c == '\''
}

/// `length`, and the primes that follow that much of `text`.
fn with_primes(text: &str, length: usize) -> usize {
    text.len() - text[length..].trim_start_matches('\'').len()
}

/// Characters, if each nonterminal is one capital and some word such as `aSb` has one inside.
fn guess_splitting(heads: &Heads, chunks: &[Chunk]) -> Splitting {
    let is_capital = |head: &str| matches!(head.trim_end_matches('\'').as_bytes(), [b'A'..=b'Z']);
    if !heads.iter().all(is_capital) {
        return Splitting::Words;
    }
    for alternative in chunks.iter().flat_map(Chunk::alternatives) {
        for Name { text, .. } in alternative.iter().filter_map(Piece::bare_word) {
            // Among spaced words, `ELSE` is a keyword even if `E`, `L` and `S` all have rules.
            let is_keyword = alternative.len() > 1
                && text.len() > 2
                && text.bytes().all(|byte| byte.is_ascii_uppercase());
            if !is_keyword && text.split(|c| !is_in_name(c)).any(|run| is_made_of_heads(heads, run))
            {
                return Splitting::Chars;
            }
        }
    }
    Splitting::Words
}

/// Whether `run` has several characters, with capitals among them that all have rules. So `THEN` is
/// a word, even if `E` has a rule.
fn is_made_of_heads(heads: &Heads, run: &str) -> bool {
    let has_rule = |capital: char| heads.iter().any(|head| head.starts_with(capital));
    let mut capitals = run.chars().filter(char::is_ascii_uppercase).peekable();
    let has_several = run.trim_end_matches('\'').chars().nth(1).is_some();
    has_several && capitals.peek().is_some() && capitals.all(has_rule)
}
