//! Cuts the right sides of a paper grammar into symbols, where spaces are optional.

use rustc_hash::FxHashSet;

use super::{Read, draft::Name, is_empty_word, mistake};
use crate::{diagnostic::Reporter, grammar::Splitting, source::Span};

/// These never join their neighbours in a symbol.
const SEPARATORS: &str = "()[]{},;";

#[derive(Clone, Debug)]
pub(super) enum Piece {
    /// What stands between spaces, or in quotes. It may be several symbols.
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
}

fn is_letter(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '’' | '′')
}

/// The content and the whole length of the quotation that starts `text`.
pub(super) fn quoted(text: &str) -> Option<(String, usize)> {
    let open = text.chars().next()?;
    let close = [('\'', '\''), ('"', '"'), ('‘', '’'), ('’', '’'), ('“', '”'), ('”', '”')]
        .into_iter()
        .find(|pair| pair.0 == open)?
        .1;
    let inside = &text[open.len_utf8()..];
    for (written, meant) in
        [("\\\\", '\\'), (&*format!("\\{close}"), close), (&*close.to_string(), close)]
    {
        if inside.strip_prefix(written).is_some_and(|rest| rest.starts_with(close)) {
            return Some((meant.into(), open.len_utf8() + written.len() + close.len_utf8()));
        }
    }
    let length = inside.find(close)?;
    Some((inside[..length].to_owned(), open.len_utf8() + length + close.len_utf8()))
}

pub(super) struct Cutter<'a> {
    report: &'a Reporter<'a>,
    heads: FxHashSet<String>,
    /// The heads that are more than letters and primes, such as `decl-list`.
    has_odd_heads: bool,
    pub splitting: Splitting,
    /// Some nonterminal touches another symbol, so spaces do not tell where symbols end.
    is_tight: bool,
}

impl<'a> Cutter<'a> {
    pub fn new<'n>(report: &'a Reporter<'a>, heads: impl Iterator<Item = &'n Name>) -> Self {
        let heads: FxHashSet<String> = heads.map(|head| head.text.clone()).collect();
        let has_odd_heads =
            heads.iter().any(|head| head.contains(|c| !is_letter(c) && !is_prime(c)));
        Self { report, heads, has_odd_heads, splitting: Splitting::Words, is_tight: false }
    }

    pub fn is_head(&self, text: &str) -> bool {
        self.heads.contains(text)
    }

    /// The pieces of one line, up to its comment.
    pub fn pieces(&self, line: Span) -> Read<Vec<Piece>> {
        let (mut pieces, mut rest) = (Vec::new(), self.report.source.slice(line).trim_start());
        while let Some(first) =
            rest.chars().next().filter(|&first| first != '#' && !rest.starts_with("//"))
        {
            if let Some((_, after)) =
                rest.strip_prefix("/*").and_then(|comment| comment.split_once("*/"))
            {
                rest = after.trim_start();
                continue;
            }
            let start = line.end as usize - rest.len();
            let span = |length: usize| Span::from(start..start + length);
            let is_operand =
                |piece: Option<&Piece>| piece.is_some_and(|piece| piece.word().is_some());
            let (piece, length) = if let Some((text, length)) = quoted(rest) {
                (Piece::Word(Name::quoted(text, span(length))), length)
            } else if "'\"‘“".contains(first) {
                let help = [
                    "close it; a quote as a terminal is written `\"'\"` or `'\"'`",
                    "feche-a; uma aspa como terminal se escreve `\"'\"` ou `'\"'`",
                ];
                return Err(mistake(
                    self.report,
                    span(first.len_utf8()),
                    ["this quote is never closed", "esta aspa nunca é fechada"],
                    help,
                ));
            } else if rest.starts_with("||")
                && is_operand(pieces.last())
                && !rest[2..].trim_start().is_empty()
            {
                (Piece::Word(Name::quoted("||", span(2))), 2)
            } else if matches!(first, '|' | '∣' | '│') {
                (Piece::Bar(span(first.len_utf8())), first.len_utf8())
            } else if let Some(arrow) = inner_arrow(rest) {
                (Piece::Arrow(span(arrow.len())), arrow.len())
            } else {
                let length = self.word_length(rest);
                (
                    Piece::Word(Name::bare(rest[..length].replace(is_prime, "'"), span(length))),
                    length,
                )
            };
            pieces.push(piece);
            rest = rest[length..].trim_start();
        }
        Ok(pieces)
    }

    fn word_length(&self, text: &str) -> usize {
        let mut length = 0;
        while let Some(c) = text[length..].chars().next() {
            let (before, rest) = text.split_at(length);
            let opens_quote =
                || "\"“‘".contains(c) || is_prime(c) && !self.takes_prime(before, rest);
            if length > 0
                && (c.is_whitespace()
                    || "|∣│".contains(c)
                    || inner_arrow(rest).is_some()
                    || opens_quote())
            {
                break;
            }
            length += self.bracketed(rest).unwrap_or(c.len_utf8());
        }
        length
    }

    /// In `E'` the mark is a prime; in `E'+'T` it opens a quotation, unless `E'` has a rule.
    fn takes_prime(&self, before: &str, rest: &str) -> bool {
        let stem = before.trim_end_matches(is_prime);
        let primes = "'".repeat(before[stem.len()..].chars().count() + 1);
        let mut starts = stem.char_indices().rev().take(64).take_while(|&(_, c)| is_letter(c));
        stem.ends_with(is_letter)
            && (starts.any(|(at, _)| self.is_head(&format!("{}{primes}", &stem[at..])))
                || quoted(rest).is_none_or(|(text, _)| {
                    text.is_empty()
                        || text.contains(char::is_whitespace)
                        || text.contains(is_letter)
                }))
    }

    /// The length of the `<name>` that starts `text`. It may have spaces if it has a rule.
    fn bracketed(&self, text: &str) -> Option<usize> {
        let (length, _) =
            text.strip_prefix('<')?.char_indices().take(200).find(|&(_, c)| c == '>')?;
        let inside = &text[1..length + 1];
        let is_name = inside.starts_with(char::is_alphabetic)
            && inside.chars().all(|c| is_letter(c) || is_prime(c) || c == '-');
        (self.is_head(&text[..length + 2]) || is_name && !self.is_head(inside))
            .then_some(length + 2)
    }

    /// Looks at the whole grammar, to choose how its words are cut.
    pub fn decide<'n>(
        &mut self,
        rules: impl Iterator<Item = (&'n Name, &'n [Piece])> + Clone,
        chosen: Option<Splitting>,
    ) {
        self.heads = rules.clone().map(|(lhs, _)| lhs.text.clone()).collect();
        let words = || {
            rules
                .clone()
                .flat_map(|(_, pieces)| pieces)
                .filter_map(Piece::word)
                .filter(|word| !word.is_quoted)
        };
        let is_capital =
            |head: &String| matches!(head.trim_end_matches('\'').as_bytes(), [b'A'..=b'Z']);
        let has_heads_inside = |run: &str| {
            let mut capitals = run.chars().filter(char::is_ascii_uppercase).peekable();
            let has_rule = |capital: char| self.heads.iter().any(|head| head.starts_with(capital));
            // `THEN` is a word, even if `E` has a rule. `aXb` is three symbols if `X` has none, once `aSb` shows the style.
            run.trim_end_matches('\'').chars().nth(1).is_some()
                && capitals.peek().is_some()
                && capitals.all(has_rule)
        };
        // Among spaced words, `ELSE` is a keyword even if `E`, `L` and `S` all have rules.
        let evidence = |side: &'n [Piece]| {
            let is_keyword = move |word: &Name| {
                side.len() > 1
                    && word.text.len() > 2
                    && word.text.bytes().all(|byte| byte.is_ascii_uppercase())
            };
            side.iter()
                .filter_map(Piece::word)
                .filter(move |word| !word.is_quoted && !is_keyword(word))
        };
        let sides = rules.clone().flat_map(|(_, pieces)| pieces.split(Piece::is_bar));
        let is_dense = self.heads.iter().all(is_capital)
            && sides
                .flat_map(evidence)
                .any(|word| word.text.split(|c| !is_letter(c) && c != '\'').any(has_heads_inside));
        self.splitting =
            chosen.unwrap_or(if is_dense { Splitting::Chars } else { Splitting::Words });
        self.is_tight = true;
        let touches_head = |word: &Name| {
            let symbols = self.symbols(word);
            symbols.len() > 1
                && symbols
                    .iter()
                    .any(|symbol| self.is_head(&symbol.text) && !symbol.text.starts_with('<'))
        };
        self.is_tight = words().any(touches_head);
    }

    pub fn symbols(&self, word: &Name) -> Vec<Name> {
        if word.is_quoted || self.is_head(&word.text) || is_empty_word(&word.text) {
            return vec![word.clone()];
        }
        // Primes were made plain, so the text may be shorter than its span.
        let is_verbatim = self.report.source.slice(word.span).starts_with(&word.text);
        let (mut symbols, mut done) = (Vec::new(), 0);
        while done < word.text.len() {
            let length = self.symbol_length(&word.text[done..]);
            let start = word.span.start as usize + done;
            let span = if is_verbatim { Span::from(start..start + length) } else { word.span };
            symbols.push(Name::bare(&word.text[done..done + length], span));
            done += length;
        }
        symbols
    }

    fn symbol_length(&self, text: &str) -> usize {
        let run = |belongs: &dyn Fn(char) -> bool| text.find(|c| !belongs(c)).unwrap_or(text.len());
        let first = text.chars().next().unwrap_or_default();
        let with_primes =
            |length: usize| text.len() - text[length..].trim_start_matches('\'').len();
        if let Some(length) = self.bracketed(text) {
            length
        } else if self.splitting == Splitting::Chars {
            ["id", "num"]
                .into_iter()
                .find(|name| text.starts_with(name))
                .map_or_else(|| with_primes(first.len_utf8()), str::len)
        } else if SEPARATORS.contains(first) {
            1
        } else if !self.is_tight {
            let ends = |&(at, c): &(usize, char)| {
                SEPARATORS.contains(c) || self.bracketed(&text[at..]).is_some()
            };
            text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)
        } else if is_letter(first) {
            let ends_word = |end: &usize| {
                text.get(*end..)
                    .is_some_and(|rest| !rest.starts_with(|c| is_letter(c) || c == '\''))
            };
            let longest_head = (1..=text.len().min(64))
                .rev()
                .filter(|_| self.has_odd_heads)
                .filter(ends_word)
                .find(|&end| self.is_head(&text[..end]));
            longest_head.unwrap_or(0).max(with_primes(run(&is_letter)))
        } else {
            let ends = |&(at, c): &(usize, char)| {
                is_letter(c) || SEPARATORS.contains(c) || self.bracketed(&text[at..]).is_some()
            };
            text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)
        }
    }
}

/// The arrows that are never taken for terminals.
fn inner_arrow(text: &str) -> Option<&'static str> {
    ["->", "→", "::="].into_iter().find(|arrow| text.starts_with(arrow))
}
