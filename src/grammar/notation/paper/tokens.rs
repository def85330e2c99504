//! The symbols and signs of a right side, one by one. A range such as `"0" | ... | "9"` is one token.

use super::{chunks::Chunk, heads::Heads, pieces::Piece, symbols::Cutter};
use crate::grammar::{
    ebnf::{Name, Repetition, Term},
    notation::{escapes::spelled, ranges},
};

/// A left side, and the tokens of all its alternatives.
pub(super) struct TokenLine {
    pub lhs: Name,
    pub tokens: Vec<Token>,
    pub numbers: Vec<u32>,
}

#[derive(Clone)]
pub(super) struct Token {
    pub name: Name,
    pub role: Role,
}

/// At first every sign is a symbol. `marks` gives some of them other roles.
#[derive(Clone)]
pub(super) enum Role {
    Symbol,
    Bar,
    Set(Term),
    /// A bracket that opens a group, and how often the group stands.
    Open(Option<Repetition>),
    Close,
    /// `*`, after what it repeats.
    Repeat(Repetition),
    /// ISO's `3 *`, before what it repeats.
    Count(u32),
    /// ISO's `-`, before what is left out.
    Except,
    /// A word for the empty string, or ISO's comma.
    Nothing,
}

impl TokenLine {
    pub fn has_set(&self) -> bool {
        self.tokens.iter().any(|token| matches!(token.role, Role::Set(_)))
    }

    /// The tokens between each two bars, whatever brackets they are in.
    pub fn parts(&self) -> impl Iterator<Item = &[Token]> {
        self.tokens.split(Token::is_bar)
    }
}

impl Token {
    pub fn is_bar(&self) -> bool {
        matches!(self.role, Role::Bar)
    }

    /// Its text, if it is a symbol with no quotes, and else nothing.
    pub fn bare(&self) -> &str {
        if matches!(self.role, Role::Symbol) && !self.name.is_quoted { &self.name.text } else { "" }
    }

    pub fn is_quoted(&self) -> bool {
        matches!(self.role, Role::Symbol) && self.name.is_quoted
    }

    pub fn touches(&self, next: &Self) -> bool {
        self.name.span.end == next.name.span.start
    }

    pub fn is_ellipsis(&self) -> bool {
        let text = self.bare();
        text == "…" || text.len() >= 2 && text.bytes().all(|byte| byte == b'.')
    }

    /// The character that it stands for, if it is a terminal of just one.
    fn character(&self, heads: &Heads) -> Option<char> {
        let is_terminal =
            self.is_quoted() || !self.bare().is_empty() && !heads.contains(self.bare());
        ranges::only_character(&self.name.text).filter(|_| is_terminal)
    }
}

/// Whether the keywords of a grammar are in quotes, but for a few slips.
pub(super) fn quotes_its_words(lines: &[TokenLine], heads: &Heads) -> bool {
    let is_word = |token: &&Token| {
        token.name.text.len() > 1 && token.name.text.chars().all(char::is_alphabetic)
    };
    let words = || lines.iter().flat_map(|line| &line.tokens).filter(is_word);
    let bare = words()
        .filter(|it| it.bare().contains(char::is_lowercase) && heads.meant_by(it.bare()).is_none());
    words().filter(|it| it.is_quoted()).count() > 2 + 3 * bare.count()
}

pub(super) fn of(cutter: &Cutter, chunks: &[Chunk], has_ranges: bool) -> Vec<TokenLine> {
    let line = |chunk: &Chunk| {
        let mut tokens = Vec::new();
        for piece in &chunk.pieces {
            let unnamed = |role| Token { name: Name::bare("", piece.span()), role };
            match piece {
                Piece::Word(word)
                    if has_ranges && let Some(set) = range_in_word(cutter.heads, word) =>
                {
                    tokens.push(unnamed(Role::Set(set)));
                }
                Piece::Word(word) => tokens.extend(cutter.symbols(word).into_iter().map(symbol)),
                Piece::Class(_, set) => tokens.push(unnamed(Role::Set(set.clone()))),
                Piece::Bar(_) | Piece::Arrow(_) => tokens.push(unnamed(Role::Bar)),
            }
        }
        let tokens = if has_ranges { with_ranges(tokens, cutter.heads) } else { tokens };
        TokenLine { lhs: chunk.lhs.clone(), tokens, numbers: chunk.numbers.clone() }
    };
    chunks.iter().map(line).collect()
}

/// W3C's `#x20` is that character.
fn symbol(name: Name) -> Token {
    let coded = Some(&name).filter(|name| !name.is_quoted && name.text.starts_with("#x"));
    let coded = coded.and_then(|name| {
        Some(Name::quoted(spelled(ranges::only_character(&name.text)?), name.span))
    });
    Token { name: coded.unwrap_or(name), role: Role::Symbol }
}

/// `a..z`, or `a-z`. Since `a-b` may subtract, a hyphen needs one of the usual ranges.
fn range_in_word(heads: &Heads, word: &Name) -> Option<Term> {
    let is_usual = ["a-z", "A-Z", "0-9", "1-9", "a-f", "A-F", "0-7"].contains(&&*word.text);
    let (first, last) = match word.text.split_once("..") {
        _ if word.is_quoted => return None,
        Some((first, last)) => (first, last.trim_start_matches('.')),
        None => word.text.split_once('-').filter(|_| is_usual)?,
    };
    let is_range =
        ranges::is_natural(ranges::only_character(first)?, ranges::only_character(last)?);
    let [first, last] = [first, last].map(|text| Name::bare(text, word.span));
    (is_range && !heads.contains(&first.text) && !heads.contains(&last.text))
        .then(|| ranges::between(&first, &last))
}

/// Joins each ellipsis with the characters on both sides of it, whatever bars stand between.
fn with_ranges(tokens: Vec<Token>, heads: &Heads) -> Vec<Token> {
    let mut joined = Vec::<Token>::new();
    for last in tokens {
        let mut before =
            joined.iter().enumerate().rev().take(6).filter(|(_, token)| !token.is_bar());
        if let Some((_, dots)) = before.next()
            && let Some((at, first)) = before.next()
            && let Some((from, to)) = first.character(heads).zip(last.character(heads))
        {
            let are_quoted = first.is_quoted() && last.is_quoted();
            let is_listed = joined.len() > at + 2;
            let earlier = before.next().map(|(_, token)| token);
            let skips =
                |step: char| ranges::is_natural(step, from) && from as u32 - step as u32 > 1;
            let is_range = match dots.bare() {
                // `0 | 2 | ... | 8`
                _ if is_listed && earlier.and_then(|it| it.character(heads)).is_some_and(skips) => {
                    false
                }
                // Pascal's `[ 1 .. 9 ]` and `a .. b` are terminals.
                ".." if !are_quoted && earlier.is_some_and(|it| it.bare() == "[") => false,
                "-" | "–" if matches!((from, to), ('a', 'z') | ('A', 'Z') | ('0' | '1', '9')) => {
                    !is_listed
                }
                "-" | "–" => {
                    are_quoted
                        && !is_listed
                        && ranges::is_natural(from, to)
                        && to as u32 - from as u32 > 1
                }
                ".." if !are_quoted && !is_listed => {
                    ranges::is_natural(from, to) && to as u32 - from as u32 > 4
                }
                "" => dots.name.text == "..." && is_listed && ranges::is_natural(from, to),
                _ => {
                    dots.is_ellipsis() && (ranges::is_natural(from, to) || are_quoted && from < to)
                }
            };
            if is_range {
                let set = ranges::between(&first.name, &last.name);
                let name = Name::bare("", first.name.span.to(last.name.span));
                joined.truncate(at);
                joined.push(Token { name, role: Role::Set(set) });
                continue;
            }
        }
        joined.push(last);
    }
    joined
}
