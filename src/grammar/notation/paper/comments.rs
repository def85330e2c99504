//! Blanks out comments and semantic actions. Every other byte keeps its place.
//!
//! ```text
//! E -> E + T { E.val = E.val + T.val }   (* a sum *)      =>      E -> E + T
//! ```

use super::{actions::Actions, quotes::quotation_at, vocabulary::is_described_in_words};
use crate::{
    grammar::notation::{
        arrows::leading_arrow, cursor::is_in_word, document::Page, empty::is_empty_when_alone,
    },
    source::Span,
};

const LONGEST_ASIDE: usize = 400;
const LONGEST_NESTED_COMMENT: usize = 2000;
/// The four last are W3C's constraints.
const BLOCK_COMMENTS: [(&str, &str); 8] = [
    ("{- ", "-}"),
    ("/*", "*/"),
    ("(*", "*)"),
    ("<!--", "-->"),
    ("[WFC:", "]"),
    ("[VC:", "]"),
    ("[ WFC:", "]"),
    ("[ VC:", "]"),
];

/// The page's text. Each block of code that `is_taken` is blank too.
pub(super) fn blanked(page: &Page, is_taken: impl Fn(Span) -> bool) -> String {
    let mut text = String::with_capacity(page.text.len());
    let is_gold = is_gold(&page.text);
    let actions = Actions::of(&page.text);
    let hash_leads_rules = !page.has_markup() && hash_leads_rules(&page.text);
    for (passage, span) in page.passages_with_spans() {
        let whole = &page.text[span.range()];
        if passage.listing.as_ref().is_some_and(|&(origin, _)| is_taken(origin)) {
            text.extend(blanks(whole));
            continue;
        }
        let mut scanner = Scanner {
            text: whole,
            is_gold,
            actions,
            hash_leads_rules,
            is_unclosed: Default::default(),
            regex_end: None,
        };
        let mut at = 0;
        while at < whole.len() {
            let (length, is_kept) = scanner.next_part(at);
            let part = &whole[at..at + length];
            if is_kept {
                text.push_str(part)
            } else {
                text.extend(blanks(part))
            }
            at += length;
        }
    }
    text
}

/// Whether `text` is a grammar for the GOLD parser.
pub(super) fn is_gold(text: &str) -> bool {
    text.contains("\"Start Symbol\"")
}

/// Whether each rule has a `#` before it, and so is no comment.
fn hash_leads_rules(text: &str) -> bool {
    let is_rule = |line: &str| {
        let rest = line.trim_start().trim_start_matches(is_in_word);
        rest.len() < line.trim_start().len()
            && leading_arrow(rest.trim_start()).is_some_and(|arrow| arrow != ":")
    };
    let goes_on = |line: &str| line.trim().is_empty() || line.trim_start().starts_with(['|', '\'']);
    text.starts_with('#')
        && text.lines().all(|line| line.strip_prefix('#').map_or_else(|| goes_on(line), is_rule))
}

fn blanks(text: &str) -> impl Iterator<Item = char> {
    text.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' })
}

struct Scanner<'t> {
    text: &'t str,
    /// GOLD starts a comment with `!`, and writes the empty string as `<>`.
    is_gold: bool,
    actions: Actions,
    hash_leads_rules: bool,
    /// For each kind of block comment, whether its closer is known to come no more.
    is_unclosed: [bool; BLOCK_COMMENTS.len()],
    /// Where a comment starts after the last regular expression.
    regex_end: Option<usize>,
}

impl Scanner<'_> {
    /// The length of what starts at `at`, and whether it is part of the grammar.
    fn next_part(&mut self, at: usize) -> (usize, bool) {
        let (before, rest) = self.text.split_at(at);
        let line = || rest.split('\n').next().unwrap_or_default();
        if before.is_empty() || before.ends_with('\n') {
            let line = line();
            if self.hash_leads_rules && line.starts_with('#') {
                return (1, false);
            }
            if is_comment_line(line.trim()) {
                return (line.len(), false);
            }
            if let Some(length) = regex_line_length(line) {
                self.regex_end = Some(at + length).filter(|_| length < line.len());
                return (length, true);
            }
        }
        if self.regex_end == Some(at) && self.block_comment(before, rest).is_none() {
            return (line().len(), false);
        }
        if let Some(length) = quotation_at(self.text, at) {
            (length, true)
        } else if let Some(length) = self
            .block_comment(before, rest)
            .or_else(|| self.actions.length(before, rest))
            .or_else(|| aside(before, rest))
        {
            (length, false)
        } else if self.is_gold && rest.starts_with("<>") {
            (2, false)
        } else if starts_comment(before, rest) || self.is_gold && rest.starts_with('!') {
            (line().len(), false)
        } else {
            let spaces = rest.len() - rest.trim_start_matches(' ').len();
            (rest.chars().next().map_or(1, char::len_utf8).max(spaces), true)
        }
    }

    fn block_comment(&mut self, before: &str, rest: &str) -> Option<usize> {
        let kind = BLOCK_COMMENTS.iter().position(|(opener, _)| rest.starts_with(opener))?;
        let (opener, closer) = BLOCK_COMMENTS[kind];
        let inside = &rest[opener.len()..];
        // `(* | /)` is a choice of operators, and `/* |` is a terminal.
        if inside.trim_start_matches(' ').starts_with(['|', ')']) || self.is_unclosed[kind] {
            return None;
        }
        let is_apart = before.is_empty() || before.ends_with(char::is_whitespace);
        if !is_apart && !inside.starts_with([' ', '*']) {
            return None;
        }
        let length = inside.find(closer);
        self.is_unclosed[kind] = length.is_none();
        let nested = (opener == "(*").then(|| nested_length(inside)).flatten();
        Some(opener.len() + nested.or(length)? + closer.len())
    }
}

/// How far it is to the `*)` that matches, where comments may hold comments.
fn nested_length(inside: &str) -> Option<usize> {
    let mut depth = 1;
    let mut pairs = inside.as_bytes().windows(2).take(LONGEST_NESTED_COMMENT);
    pairs.position(|pair| {
        depth += i32::from(pair == b"(*") - i32::from(pair == b"*)");
        depth == 0
    })
}

fn is_comment_line(line: &str) -> bool {
    let opens =
        ["#", "//", "% ", "%%", "-- ", "! ", ";;"].iter().any(|mark| line.starts_with(mark));
    opens && !line.starts_with("#x")
}

/// The length of `NAME = /regex/` or `%ignore /regex/`, up to its comment. A regular expression may
/// have any mark in it.
fn regex_line_length(line: &str) -> Option<usize> {
    const MOST_MARKS: usize = 20;
    let ignored = line.trim_start().strip_prefix("%ignore");
    let after_name = line.trim_start().trim_start_matches(is_in_word).trim_start();
    let body = ignored.or_else(|| Some(&after_name[leading_arrow(after_name)?.len()..]))?;
    let is_whole = |text: &str| {
        is_between_slashes(text) && !text.ends_with("\\/")
            || ignored.is_some() && !text.is_empty() && text.chars().all(is_in_word)
    };
    let marks = body.match_indices([' ', '\t']).map(|(at, _)| at + 1).filter(|&at| {
        ["#", "//", "--", "/*", "(*"].iter().any(|mark| body[at..].starts_with(mark))
    });
    let comment = marks.take(MOST_MARKS).find(|&at| is_whole(body[..at].trim()));
    let is_regex = ignored.is_some() || is_between_slashes(body.trim());
    comment.map(|at| line.len() - body.len() + at).or(is_regex.then_some(line.len()))
}

/// `/a+/`, but not the rule `/ | * | /` or a comment.
pub(super) fn is_between_slashes(body: &str) -> bool {
    let inside = body
        .trim_end_matches([';', 'i', ' '])
        .strip_prefix('/')
        .and_then(|it| it.strip_suffix('/'));
    inside.is_some_and(|it| {
        matches!(it, " " | " +") || !it.is_empty() && !it.starts_with([' ', '|', '*'])
    })
}

/// Whether a comment runs from here to the end of the line.
fn starts_comment(before: &str, rest: &str) -> bool {
    let Some(mark) = ["#", "//", "-- "].into_iter().find(|mark| rest.starts_with(mark)) else {
        return false;
    };
    if !before.ends_with(|c: char| c.is_whitespace() || "|\"';".contains(c)) {
        return false;
    }
    let after = &rest[mark.len()..];
    let words =
        after[..after.floor_char_boundary(200)].split('\n').next().unwrap_or_default().trim();
    let starts_alternative = ["|", "->", "=>", " >", "=", ":", "→"]
        .iter()
        .any(|it| before.trim_end_matches(' ').ends_with(it));
    // With nothing after it, the mark is a terminal.
    let is_alone = words.starts_with('|') || matches!(words, "" | "." | ";");
    match mark {
        // `E -> E // T | T`
        "//" => {
            let are_names = words.contains(' ')
                && words
                    .split(' ')
                    .all(|it| it.starts_with(|c: char| c.is_uppercase() || c == '<'))
                && !words.split(' ').any(is_empty_when_alone);
            !(starts_alternative && (is_alone || are_names)
                || words.contains(" | ")
                    && words.split(' ').all(|it| it == "|" || is_short_symbol(it)))
        }
        "#" => {
            let is_symbol =
                after.starts_with(is_in_word) && starts_alternative || is_code_point(after);
            // `S -> # S # | a`
            let has_long_word =
                words.split(' ').any(|word| word.len() > 3 && word.contains(char::is_lowercase));
            let is_more_rule = (words.ends_with(" #") || words.contains(" | ")) && !has_long_word
                || !before.ends_with("  ") && words.split(' ').all(is_short_symbol);
            !is_alone && !is_symbol && !is_more_rule && !after.starts_with("epsilon")
        }
        _ => {
            words.split(' ').take(2).filter(|word| word.chars().all(char::is_alphabetic)).count()
                == 2
                && before.ends_with("  ")
        }
    }
}

/// `B` or `b`, as in `S -> A # B`.
fn is_short_symbol(word: &str) -> bool {
    matches!(word.trim_end_matches('\'').as_bytes(), [letter] if letter.is_ascii_alphabetic())
}

fn is_code_point(after_hash: &str) -> bool {
    after_hash
        .strip_prefix('x')
        .is_some_and(|digits| digits.starts_with(|c: char| c.is_ascii_hexdigit()))
}

/// The length of the remark in parentheses that starts `rest` and ends a rule: `ε (the end)`.
fn aside(before: &str, rest: &str) -> Option<usize> {
    let inside = rest.strip_prefix('(').filter(|_| before.ends_with([' ', '\t']))?;
    let line = inside[..inside.floor_char_boundary(LONGEST_ASIDE)].lines().next()?;
    let (words, after) =
        line.split_once(')').filter(|(words, _)| !words.contains(['|', '"', '<']))?;
    if !after.trim().is_empty() && !after.trim_start().starts_with(['#', '|']) {
        return None;
    }
    let follows_empty = before.split_whitespace().next_back().is_some_and(is_empty_when_alone)
        && words.contains(char::is_alphabetic);
    let is_set_apart = before.ends_with("   ")
        && words.contains(' ')
        && words.split(' ').all(|word| word.len() > 1 && word.chars().all(char::is_alphabetic));
    (follows_empty
        || is_set_apart
        || is_empty_when_alone(words)
        || is_described_in_words(words.split_whitespace()))
    .then_some(words.len() + 2)
}
