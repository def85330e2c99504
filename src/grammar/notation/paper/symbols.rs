//! Cuts the words of a right side into symbols, where spaces are optional.
//!
//! The whole grammar is in one of three styles:
//!
//! | Style | Example | A symbol is |
//! |---|---|---|
//! | Characters | `S -> aSb` | one character |
//! | Tight words | `Expr -> Expr+Term` | a run of letters, or a run of other characters |
//! | Spaced words | `Stmt -> end-if Stmt` | what stands between spaces |

use rustc_hash::FxHashSet;

use super::{
    chunks::Chunk,
    heads::{Heads, canonical},
    pieces::Piece,
    quotes::is_prime,
};
use crate::{
    grammar::{
        Splitting,
        ebnf::Name,
        notation::{cursor::is_in_word, empty::is_like_empty},
    },
    source::Span,
};

/// These never join their neighbours in a symbol.
const SEPARATORS: &str = "()[]{},;";
/// These stay whole even among single characters.
const WHOLE_WORDS: [&str; 2] = ["id", "num"];
/// How many bytes are searched for the end of a name such as `decl-list`.
const LONGEST_ODD_NAME: usize = 64;

#[derive(Clone, Copy)]
pub(super) struct Cutter<'a> {
    pub heads: &'a Heads,
    pub splitting: Splitting,
    /// More words that stay whole among single characters.
    whole_words: &'a FxHashSet<String>,
    /// Some nonterminal touches another symbol, so spaces do not tell where symbols end.
    is_tight: bool,
    /// It is taken as tight only to find the marks of EBNF.
    is_forced: bool,
}

impl<'a> Cutter<'a> {
    /// Looks at the whole grammar, to choose how its words are cut.
    pub fn new(
        heads: &'a Heads,
        chunks: &[Chunk],
        chosen: Option<Splitting>,
        whole_words: &'a FxHashSet<String>,
    ) -> Self {
        let splitting = chosen.unwrap_or_else(|| guess_splitting(heads, chunks, whole_words));
        // A hyphen alone shows a tight style only between two operands: `string-expr` is a name.
        let tight = Self { heads, splitting, whole_words, is_tight: true, is_forced: true };
        let mut words = chunks.iter().flat_map(Chunk::bare_words);
        Self { is_tight: words.any(|word| tight.cuts_out_a_head(word)), is_forced: false, ..tight }
    }

    /// In EBNF a sign is a symbol of its own, whatever it touches.
    pub fn tightened(self) -> Self {
        Self { is_tight: true, is_forced: !self.is_tight, ..self }
    }

    /// A `<name>` does not count: its brackets set it apart in any style.
    fn cuts_out_a_head(&self, word: &Name) -> bool {
        let is_head = |name: &Name| self.heads.contains(&name.text) && !name.text.starts_with('<');
        let symbols = self.symbols(word);
        symbols.len() > 1 && symbols.iter().any(is_head)
    }

    pub fn symbols(&self, word: &Name) -> Vec<Name> {
        if word.is_quoted {
            return vec![word.clone()];
        }
        let text = &*word.text;
        let whole = canonical(text);
        if self.heads.contains(&whole)
            || is_like_empty(text)
            || self.whole_words.contains(text)
            || text == "%prec"
        {
            return vec![Name::bare(whole, word.span)];
        }
        let mut symbols = Vec::new();
        let mut done = 0;
        while done < text.len() {
            let length = self.symbol_length(&text[done..]);
            let start = word.span.start as usize + done;
            symbols.push(Name::bare(
                canonical(&text[done..done + length]),
                Span::from(start..start + length),
            ));
            done += length;
        }
        symbols
    }

    /// The length of the symbol that starts `text`.
    fn symbol_length(&self, text: &str) -> usize {
        let first = text.chars().next().unwrap_or_default();
        if let Some(length) = self.heads.bracketed(text) {
            length
        } else if text.starts_with("...") {
            text.len() - text.trim_start_matches('.').len()
        } else if first == '\\' && letters(&text[1..]) > 2 {
            // A command of LaTeX that is not known.
            1 + letters(&text[1..])
        } else if self.splitting == Splitting::Chars {
            match WHOLE_WORDS.into_iter().find(|word| text.starts_with(word)) {
                Some(word) => word.len(),
                None => with_primes(text, with_subscript(text, first.len_utf8())),
            }
        } else if SEPARATORS.contains(first) {
            1
        } else if !self.is_tight {
            self.run_length(text, |_| true)
        } else if is_in_word(first) || text.starts_with("#x") {
            self.name_length(text)
        } else if first == '\\' && text[1..].starts_with(char::is_alphabetic) {
            1 + letters(&text[1..])
        } else {
            self.run_length(text, |c| !is_in_word(c))
        }
    }

    /// How far `text` goes on with characters that `belong`, before a separator or a `<name>`.
    fn run_length(&self, text: &str, belongs: impl Fn(char) -> bool) -> usize {
        let ends_run = |&(at, c): &(usize, char)| {
            !belongs(c) || SEPARATORS.contains(c) || self.heads.bracketed(&text[at..]).is_some()
        };
        text.char_indices().find(ends_run).map_or(text.len(), |(at, _)| at)
    }

    /// A hyphen joins `end-if` and `term-tail-1`, but is a minus in `expr-term` and `id-num`.
    fn name_length(&self, text: &str) -> usize {
        let hash = usize::from(text.starts_with('#'));
        let first = hash + letters(&text[hash..]);
        if let Some(word) = text.strip_prefix("KEYWORD:") {
            // A token's kind and its value.
            return text.len() - word.len() + letters(word);
        }
        let near = &text[..text.floor_char_boundary(LONGEST_ODD_NAME.max(first))];
        let joined = near[hash..].split(|c| !is_in_word(c) && c != '-').next().unwrap_or_default();
        let joined = joined.split("--").next().unwrap_or_default().trim_end_matches('-');
        let known = self.odd_head_length(text).unwrap_or(first).max(first);
        let is_operand = |part: &str| self.heads.contains(part) || WHOLE_WORDS.contains(&part);
        let subtracts = match joined.get(known + 1..) {
            Some(right) if self.heads.has_hyphens || self.is_forced => {
                is_operand(&text[..known]) && is_operand(right)
            }
            _ => joined.split('-').any(|part| is_operand(part) || part.len() < 2),
        };
        with_primes(text, if subtracts { known } else { known.max(joined.len()) })
    }

    /// The length of the longest name with a rule, such as `decl-list`, that starts `text`.
    fn odd_head_length(&self, text: &str) -> Option<usize> {
        if !self.heads.has_odd_name {
            return None;
        }
        (1..=text.len().min(LONGEST_ODD_NAME)).rfind(|&length| {
            text.split_at_checked(length).is_some_and(|(name, rest)| {
                !rest.starts_with(is_in_word) && self.heads.contains(name)
            })
        })
    }
}

fn letters(text: &str) -> usize {
    text.find(|c| !is_in_word(c)).unwrap_or(text.len())
}

/// `length`, and the primes that follow that much of `text`.
fn with_primes(text: &str, length: usize) -> usize {
    text.len() - text[length..].trim_start_matches(is_prime).len()
}

/// `length`, and the `_1` or `₁` that follows that much of `text`.
fn with_subscript(text: &str, length: usize) -> usize {
    let rest = &text[length..];
    let digits = rest.strip_prefix('_').filter(|it| it.starts_with(|c: char| c.is_ascii_digit()));
    let after =
        digits.map_or(rest, |digits| digits.trim_start_matches(|c: char| c.is_ascii_digit()));
    text.len() - after.trim_start_matches(|c| ('₀'..='₉').contains(&c)).len()
}

/// Characters, if each nonterminal is one capital and some word such as `aSb` has one inside.
fn guess_splitting(heads: &Heads, chunks: &[Chunk], whole_words: &FxHashSet<String>) -> Splitting {
    let is_capital = |head: &str| {
        head.starts_with(|c: char| c.is_ascii_uppercase())
            && with_primes(head, with_subscript(head, 1)) == head.len()
    };
    if !heads.iter().all(is_capital) {
        return Splitting::Words;
    }
    let initials: FxHashSet<char> = heads.iter().filter_map(|head| head.chars().next()).collect();
    for alternative in chunks.iter().flat_map(Chunk::alternatives) {
        for Name { text, .. } in alternative.iter().filter_map(Piece::bare_word) {
            // Among spaced words, `ELSE` is a keyword even if `E`, `L` and `S` all have rules.
            let is_keyword = alternative.len() > 1
                && text.len() > 2
                && text.bytes().all(|byte| byte.is_ascii_uppercase());
            let mut runs = text.split(|c| !is_in_word(c) && !is_prime(c));
            if !is_keyword
                && text != "ID"
                && !whole_words.contains(text)
                && runs.any(|run| is_made_of_heads(&initials, run))
            {
                return Splitting::Chars;
            }
        }
    }
    Splitting::Words
}

/// Whether `run` is several symbols, with capitals among them that all have rules. So `THEN` is a
/// word, even if `E` has a rule.
fn is_made_of_heads(initials: &FxHashSet<char>, run: &str) -> bool {
    let mut capitals = run.chars().filter(char::is_ascii_uppercase).peekable();
    let first = run.chars().next().map_or(0, char::len_utf8);
    let has_several = with_primes(run, with_subscript(run, first)) < run.len();
    has_several && capitals.peek().is_some() && capitals.all(|capital| initials.contains(&capital))
}
