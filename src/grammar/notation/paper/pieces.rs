//! Cuts a line at its spaces, quotes, bars and arrows: `E'+'T | id` gives `E`, `'+'`, `T`, a bar
//! and `id`.

use super::{
    heads::{Heads, canonical},
    quotes::{Quotation, is_operator, is_prime, quotation},
};
use crate::{
    grammar::{
        ebnf::{Name, Term},
        notation::{
            arrows::is_strong,
            cursor::is_in_word,
            problem::{Problem, Read},
            ranges,
        },
        word_list::is_among,
    },
    source::{Source, Span},
};

const BARS: &str = "|∣│¦";
/// How far back from a prime the name of a nonterminal may start.
const LONGEST_STEM: usize = 64;
/// `[id]*` repeats a token.
const SHORT_TOKENS: &str = "id num ident int var const";
const LONGEST_CLASS: usize = 200;
const MOST_WORDS_IN_NAME: usize = 5;
/// A grammar with more nonterminals gets only a warning for a quote that is not closed.
const MOST_RULES_TO_REFUSE: usize = 5;

#[derive(Clone, Debug)]
pub(super) enum Piece {
    /// What stands between spaces, or in quotes. Without quotes it may be several symbols.
    Word(Name),
    Bar(Span),
    Arrow(Span),
    /// `[a-z]`
    Class(Span, Term),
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

    pub fn span(&self) -> Span {
        match *self {
            Self::Word(Name { span, .. })
            | Self::Bar(span)
            | Self::Arrow(span)
            | Self::Class(span, _) => span,
        }
    }
}

pub(super) struct Splitter<'a> {
    pub source: &'a Source,
    pub heads: &'a Heads,
    pub has_classes: bool,
}

impl Splitter<'_> {
    /// The pieces of one line of a rule that has `arrow`. Any other arrow is a terminal.
    pub fn pieces(&self, line: Span, arrow: &str) -> Read<Vec<Piece>> {
        let has_quotes = self.source.slice(line).contains(['"', '\'']);
        let is_strong = is_strong(arrow);
        let mut pieces = Vec::<Piece>::new();
        let mut rest = self.source.slice(line).trim_start();
        while !rest.is_empty() {
            let follows_word = pieces.last().and_then(Piece::word).is_some();
            // A weak arrow starts another rule only as in `a = "x" ; b = "y" ;`.
            let follows_end = || {
                let words = pieces.iter().rev().take(MOST_WORDS_IN_NAME + 1).map_while(Piece::word);
                words.skip(1).take_while(|it| !it.is_quoted).any(|it| it.text.ends_with([';', '.']))
            };
            let arrow =
                Some(arrow).filter(|it| is_strong || !it.is_empty() && has_quotes && follows_end());
            let piece =
                self.first_piece(rest, line.end as usize - rest.len(), arrow, follows_word)?;
            rest = self.source.slice(Span::new(piece.span().end, line.end)).trim_start();
            match self.inside_quotes(&piece) {
                Some(inside) => {
                    let quote = |span| Piece::Word(Name::quoted(self.source.slice(span), span));
                    pieces.push(quote(Span::new(piece.span().start, inside.start)));
                    pieces.extend(self.pieces(inside, "")?);
                    pieces.push(quote(Span::new(inside.end, piece.span().end)));
                }
                None => pieces.push(piece),
            }
        }
        Ok(pieces)
    }

    /// In `"<letters>"`, where that name has a rule, the quotes are terminals. Gives what they hold.
    fn inside_quotes(&self, piece: &Piece) -> Option<Span> {
        let Name { text, span, .. } = piece.word().filter(|word| word.is_quoted)?;
        let name = text
            .trim()
            .trim_start_matches(['{', '(', ' '])
            .trim_end_matches(['}', ')', '*', '+', ' ']);
        let is_set_apart = name.starts_with('<') || text.starts_with(' ') && text.ends_with(' ');
        if !is_set_apart || !self.heads.contains(name) {
            return None;
        }
        let start = span.start + self.source.slice(*span).find(&**text)? as u32;
        Some(Span::new(start, start + text.len() as u32))
    }

    /// The piece that starts `text`, which stands at `start`.
    fn first_piece(
        &self,
        text: &str,
        start: usize,
        arrow: Option<&str>,
        follows_word: bool,
    ) -> Read<Piece> {
        let span = |length: usize| Span::from(start..start + length);
        let first = text.chars().next().unwrap_or_default();
        if let Some(Quotation { content, length }) = quotation(text) {
            Ok(Piece::Word(Name::quoted(content, span(length))))
        } else if "'\"‘“".contains(first) {
            // In a long grammar it is most often in the description of a string.
            let quote = span(first.len_utf8());
            let is_long = self.heads.iter().nth(MOST_RULES_TO_REFUSE).is_some();
            if is_long {
                Ok(Piece::Word(Name::bare(first, quote)))
            } else {
                Err(Problem::UnclosedQuote.at(quote))
            }
        } else if text.starts_with("||")
            && (follows_word && !text[2..].trim().is_empty() || self.is_listed(start))
        {
            // In `E || E` it is the operator, and not an empty alternative.
            Ok(Piece::Word(Name::quoted("||", span(2))))
        } else if text.starts_with(". . .") {
            Ok(Piece::Word(Name::bare("...", span(5))))
        } else if BARS.contains(first) {
            Ok(Piece::Bar(span(first.len_utf8())))
        } else if let Some(arrow) = arrow.filter(|arrow| text.starts_with(arrow)) {
            Ok(Piece::Arrow(span(arrow.len())))
        } else if let Some((content, length)) =
            self.class(text).filter(|_| !self.follows_array(start))
        {
            Ok(Piece::Class(span(length), ranges::class(&content, span(length))))
        } else {
            let length = self.phrase_length(text).unwrap_or_else(|| self.word_length(text, arrow));
            Ok(Piece::Word(Name::bare(&text[..length], span(length))))
        }
    }

    /// Whether the `||` at `start` stands apart, at the start of an alternative: `&& | ||`.
    fn is_listed(&self, start: usize) -> bool {
        let (before, rest) = self.source.text().split_at(start);
        before.ends_with(' ')
            && before.trim_end_matches(' ').ends_with(['|', '>', '=', '→'])
            && !rest.starts_with("|||")
    }

    /// Pascal's `array [1..9]` has no class.
    fn follows_array(&self, start: usize) -> bool {
        self.source.text()[..start].trim_end_matches(' ').ends_with("array")
    }

    /// The content and the length of the class that starts `text`. `[else]` and `[ a-b ]` are none.
    fn class(&self, text: &str) -> Option<(String, usize)> {
        let inside = text
            .strip_prefix('[')
            .filter(|_| self.has_classes && self.heads.bracketed(text).is_none())?;
        let inside = &inside[..inside.floor_char_boundary(LONGEST_CLASS)];
        let (length, _) = inside
            .match_indices(']')
            .find(|&(at, _)| !inside[..at].ends_with('\\') || inside[..at].ends_with("\\\\"))?;
        let written = &inside[..length];
        // People also write `['a'..'z', '0'-'9']`.
        let tidied =
            written.replace("...", "-").replace("..", "-").replace(['\'', '"', ',', ' '], "");
        let has_ranges = |content: &str| {
            let ranges = ranges::ranges(content).unwrap_or_default();
            let loose = ranges
                .iter()
                .filter(|(first, last)| first == last && first.is_ascii_alphanumeric());
            let mut wide = ranges.iter().filter(|(first, last)| first != last).peekable();
            wide.peek().is_some()
                && loose.count() <= 1
                && wide.all(|&(first, last)| {
                    ranges::is_natural(first, last) && !matches!(first, 'i' | 'm' | 'n' | 'x')
                })
        };
        let is_bare = !written.starts_with([' ', '"', '\'', '<']);
        let is_regex = written.starts_with('^') || written.contains("#x") || written.contains('\\');
        let is_short_list = matches!(written, "+-" | "-+" | "eE" | "Ee" | "xX" | "01" | "*/" | "!-~" | " -~")
                || written.len() > 2 && written.chars().all(|c| "+-*/%".contains(c))
                || ["A-z", "0123", "1234", "abcd", "ABCD"].iter().any(|run| written.contains(run))
                    && !written.contains([' ', '"'])
                || matches!(written, "aeiou" | "AEIOU" | "abc" | "nrt" | "bfnrt")
    // Nobody repeats an option.
    || is_set_of_letters(written) && inside[length + 1..].starts_with(['*', '+']);
        let content =
            if is_bare && !written.contains("..") && has_ranges(&written.replace(", ", ""))
                || is_bare && is_regex
                || written.starts_with('"')
                    && written.matches('"').count() == 1
                    && !written.contains(' ')
                    && !inside[length..].starts_with("]\"")
                || written.starts_with(" \\")
                || is_short_list
            {
                written.replace(", ", "")
            } else if has_ranges(&tidied) && !tidied.contains(['|', '<', '(']) {
                tidied
            } else {
                return None;
            };
        let names_rules = content.split('-').all(|part| self.heads.contains(part));
        (!names_rules).then_some((content, length + 2))
    }

    /// The length of the longest name of several words that starts `text` and has a rule.
    fn phrase_length(&self, text: &str) -> Option<usize> {
        if !self.heads.has_phrases {
            return None;
        }
        let text = &text[..text.floor_char_boundary(LONGEST_CLASS)];
        let ends = text
            .char_indices()
            .chain([(text.len(), ' ')])
            .filter(|&(at, c)| !is_in_word(c) && text[..at].ends_with(is_in_word));
        let ends: Vec<usize> = ends.map(|(at, _)| at).take(MOST_WORDS_IN_NAME).skip(1).collect();
        ends.into_iter().rfind(|&end| self.heads.contains(&canonical(&text[..end])))
    }

    fn word_length(&self, text: &str, arrow: Option<&str>) -> usize {
        let mut length = 0;
        while let Some(c) = text[length..].chars().next() {
            let (before, rest) = text.split_at(length);
            let opens_quote =
                || "\"“‘".contains(c) || is_prime(c) && c != '´' && !self.takes_prime(before, rest);
            let ends_word = || {
                c.is_whitespace()
                    || BARS.contains(c)
                    || arrow.is_some_and(|arrow| rest.starts_with(arrow))
                    || opens_quote()
                    || before.ends_with(';') && is_in_word(c)
                    || self.class(rest).is_some()
                    // After `{`, a name of several words may start.
                    || self.heads.has_phrases && !before.ends_with(is_in_word) && self.phrase_length(rest).is_some()
            };
            if length > 0 && ends_word() {
                break;
            }
            length += self.heads.bracketed(rest).unwrap_or(c.len_utf8());
        }
        length
    }

    /// Whether the mark that starts `rest` is a prime on the name that ends `before`.
    ///
    /// In `E'` it is. In `E'+'T` it opens a quotation, unless `E'` has a rule.
    fn takes_prime(&self, before: &str, rest: &str) -> bool {
        let near = &before[before.ceil_char_boundary(before.len().saturating_sub(LONGEST_STEM))..];
        let stem = near.trim_end_matches(is_prime);
        if !stem.ends_with(is_in_word) {
            return false;
        }
        let primes = "'".repeat(near[stem.len()..].chars().count() + 1);
        let mut starts = stem.char_indices().rev().take_while(|&(_, c)| is_in_word(c));
        starts.any(|(at, _)| self.heads.contains(&format!("{}{primes}", &stem[at..])))
            || !quotation(rest).is_some_and(|quoted| is_operator(&quoted.content))
    }
}

/// A few letters or digits, none of them twice.
fn is_set_of_letters(text: &str) -> bool {
    let is_new = |(at, c): (usize, char)| c.is_ascii_alphanumeric() && !text[..at].contains(c);
    text.len() > 1
        && text.char_indices().all(is_new)
        && !is_among(SHORT_TOKENS, &text.to_lowercase())
}
