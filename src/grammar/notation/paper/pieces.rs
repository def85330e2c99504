//! Cuts a line at its spaces, quotes, bars and arrows: `E'+'T | id` gives `E`, `'+'`, `T`, a bar
//! and `id`.

use super::{
    heads::{Heads, is_letter},
    quotes::{Quotation, is_prime, quotation},
};
use crate::{
    grammar::notation::{
        draft::Name,
        problem::{Problem, Read},
    },
    source::{Source, Span},
};

const BARS: &str = "|∣│";
/// The arrows that are never taken for terminals.
const INNER_ARROWS: [&str; 3] = ["->", "→", "::="];
/// How far back from a prime the name of a nonterminal may start.
const LONGEST_STEM: usize = 64;

#[derive(Clone, Debug)]
pub(super) enum Piece {
    /// What stands between spaces, or in quotes. Without quotes it may be several symbols.
    Word(Name),
    Bar(Span),
    Arrow(Span),
}

impl Piece {
    pub fn is_bar(&self) -> bool {
        matches!(self, Self::Bar(_))
    }

    pub fn word(&self) -> Option<&Name> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    pub fn bare_word(&self) -> Option<&Name> {
        self.word().filter(|word| !word.is_quoted)
    }

    fn span(&self) -> Span {
        match *self {
            Self::Word(Name { span, .. }) | Self::Bar(span) | Self::Arrow(span) => span,
        }
    }
}

/// The pieces of one line, up to its comment.
pub(super) fn pieces(source: &Source, heads: &Heads, line: Span) -> Read<Vec<Piece>> {
    let mut pieces = Vec::<Piece>::new();
    let mut rest = source.slice(line).trim_start();
    while !rest.is_empty() && !rest.starts_with('#') && !rest.starts_with("//") {
        if let Some(comment) = rest.strip_prefix("/*")
            && let Some((_, after)) = comment.split_once("*/")
        {
            rest = after.trim_start();
            continue;
        }
        let follows_word = pieces.last().and_then(Piece::word).is_some();
        let piece = first_piece(heads, rest, line.end as usize - rest.len(), follows_word)?;
        rest = source.slice(Span::new(piece.span().end, line.end)).trim_start();
        pieces.push(piece);
    }
    Ok(pieces)
}

/// The piece that starts `text`, which stands at `start`.
fn first_piece(heads: &Heads, text: &str, start: usize, follows_word: bool) -> Read<Piece> {
    let span = |length: usize| Span::from(start..start + length);
    let first = text.chars().next().unwrap_or_default();
    if let Some(Quotation { content, length }) = quotation(text) {
        Ok(Piece::Word(Name::quoted(content, span(length))))
    } else if "'\"‘“".contains(first) {
        Err(Problem::UnclosedQuote { quote: span(first.len_utf8()) })
    } else if follows_word && text.starts_with("||") && !text[2..].trim_start().is_empty() {
        // In `E || E` it is the operator, and not an empty alternative.
        Ok(Piece::Word(Name::quoted("||", span(2))))
    } else if BARS.contains(first) {
        Ok(Piece::Bar(span(first.len_utf8())))
    } else if let Some(arrow) = inner_arrow(text) {
        Ok(Piece::Arrow(span(arrow.len())))
    } else {
        let length = word_length(heads, text);
        Ok(Piece::Word(Name::bare(text[..length].replace(is_prime, "'"), span(length))))
    }
}

fn inner_arrow(text: &str) -> Option<&'static str> {
    INNER_ARROWS.into_iter().find(|arrow| text.starts_with(arrow))
}

fn word_length(heads: &Heads, text: &str) -> usize {
    let mut length = 0;
    while let Some(c) = text[length..].chars().next() {
        let (before, rest) = text.split_at(length);
        let opens_quote = || "\"“‘".contains(c) || is_prime(c) && !takes_prime(heads, before, rest);
        let ends_word = || {
            c.is_whitespace() || BARS.contains(c) || inner_arrow(rest).is_some() || opens_quote()
        };
        if length > 0 && ends_word() {
            break;
        }
        length += heads.bracketed(rest).unwrap_or(c.len_utf8());
    }
    length
}

/// Whether the mark that starts `rest` is a prime on the name that ends `before`.
///
/// In `E'` it is. In `E'+'T` it opens a quotation, unless `E'` has a rule.
fn takes_prime(heads: &Heads, before: &str, rest: &str) -> bool {
    let stem = before.trim_end_matches(is_prime);
    if !stem.ends_with(is_letter) {
        return false;
    }
    let primes = "'".repeat(before[stem.len()..].chars().count() + 1);
    let mut starts =
        stem.char_indices().rev().take(LONGEST_STEM).take_while(|&(_, c)| is_letter(c));
    if starts.any(|(at, _)| heads.contains(&format!("{}{primes}", &stem[at..]))) {
        return true;
    }
    let quotes_an_operator = quotation(rest).is_some_and(|Quotation { content, .. }| {
        !content.is_empty() && !content.contains(|c: char| c.is_whitespace() || is_letter(c))
    });
    !quotes_an_operator
}
