//! The tokens of a grammar for people. A terminal with no `NAME = /regex/` is its own spelling, but
//! for a few names that match the usual things.

use regex_syntax::hir::Hir;

use super::{
    problem::{LikelyTokenProblem, Read},
    regex::{self, between_slashes, is_literal, known, literal},
    scan::Scanned,
    set::{LexRule, TokenSet, Yield},
};
use crate::{
    grammar::{
        Grammar, Symbol,
        draft::{TokenRole, TokenRule},
        ebnf::Name,
    },
    source::Span,
};

const NUMBER: &str = r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?";
/// Each name in small letters, and its pattern. An `int` is also a `num`, so it comes first.
const USUAL: [(&str, &str); 5] = [
    ("id", r"[\p{L}_][\p{L}\p{N}_]*"),
    ("int", "[0-9]+"),
    ("num", NUMBER),
    ("number", NUMBER),
    ("string", r#""([^"\\\n]|\\.)*"|'([^'\\\n]|\\.)*'"#),
];
/// With the characters of no width that come with text from a PDF.
pub(super) const WHITE_SPACE: &str = r"[\s\u00AD\u200B-\u200F\uFEFF]+";

pub(super) fn read(grammar: &Grammar) -> Read<TokenSet> {
    let mut set = TokenSet::default();
    let written = &grammar.written.token_rules;
    let is_ignore = |rule: &&TokenRule| rule.role == TokenRole::Skipped;
    let is_ignored =
        |name: &str| written.iter().filter(is_ignore).any(|ignore| ignore.pattern == name);
    for rule in written.iter().filter(|rule| rule.role != TokenRole::Fragment) {
        let gives = match terminal_named(grammar, &rule.name) {
            _ if is_ignore(&rule) && written.iter().any(|it| it.name == rule.pattern) => continue,
            _ if is_ignore(&rule) || is_ignored(&rule.name) => Yield::Skip,
            Some(terminal) => Yield::Terminal(terminal),
            None => {
                set.doubt(LikelyTokenProblem::Unused { name: rule.name.clone() }, rule.span);
                continue;
            }
        };
        let name = if rule.name.is_empty() { "%ignore" } else { &rule.name };
        match pattern(&rule.pattern) {
            Ok(pattern) => set.rules.push(LexRule::new(name, rule.span, pattern, gives)),
            Err(problem) if rule.pattern.starts_with('/') => return Err(problem.at(rule.span)),
            Err(_) => set.doubt(LikelyTokenProblem::NoPattern { name: name.into() }, rule.span),
        }
    }
    spell_the_rest(&mut set, grammar);
    Ok(set)
}

fn terminal_named(grammar: &Grammar, name: &str) -> Option<Symbol> {
    let is_named = |it: &Name| it.text == name || it.text == format!("<{name}>");
    grammar.written_terminals().find(|(_, it)| is_named(it)).map(|(terminal, _)| terminal)
}

/// People also write a regular expression bare, or in quotes.
fn pattern(written: &str) -> Scanned<Hir> {
    between_slashes(written).unwrap_or_else(|| {
        let unprefixed = written.strip_prefix('r').unwrap_or(written);
        let is_whole = |inside: &&str| !inside.contains(['"', '\'']);
        let quoted =
            unprefixed.strip_prefix(['"', '\'']).and_then(|it| it.strip_suffix(['"', '\'']));
        match quoted.filter(is_whole) {
            Some(inside) => regex::parse(inside, ""),
            // Bare, it has spaces only for the eye.
            None => regex::parse(written, "x"),
        }
    })
}

/// Gives a rule to each terminal that has none, and skips white space unless something else is
/// skipped. A literal then beats a pattern.
pub(super) fn spell_the_rest(set: &mut TokenSet, grammar: &Grammar) {
    let mut usual = Vec::new();
    let mut literals = Vec::new();
    for (terminal, name) in set.unmatched(grammar) {
        let implied = |pattern| LexRule::implied(terminal, name, pattern);
        let second_choice = |pattern| LexRule { is_second_choice: true, ..implied(pattern) };
        let small = name.text.trim_matches(['<', '>']).to_lowercase();
        let place = USUAL.iter().position(|&(usual, _)| usual == small).filter(|_| !name.is_quoted);
        if let Some(place) = place {
            let pattern = known(USUAL[place].1);
            // A keyword is never an `id`, but `int` and `string` may be keywords themselves.
            usual.push((place, if place == 0 { implied(pattern) } else { second_choice(pattern) }));
            usual.push((USUAL.len(), second_choice(literal(&name.text, false))));
        } else if let Some(class) = class(&name.text) {
            usual.push((USUAL.len(), second_choice(class)));
        } else {
            let own = grammar.literal_of(name);
            let alias = grammar.written.aliases.iter().find(|it| it.terminal.key() == name.key());
            let spellings = alias.map(|alias| &alias.spelling).into_iter().chain([&own.text]);
            literals.extend(spellings.map(|text| implied(literal(text, own.ignores_case))));
        }
    }
    usual.sort_by_key(|&(place, _)| place);
    let has_skip = set.rules.iter().any(|rule| rule.gives == Yield::Skip);
    set.rules.sort_by_key(|rule| !is_literal(&rule.pattern));
    set.rules.splice(..0, literals);
    set.rules.extend(usual.into_iter().map(|(_, rule)| rule));
    if !has_skip {
        set.rules.push(white_space(set));
    }
}

/// Where a line end or a space is a token, a longer run of white space must not swallow it.
pub(super) fn white_space(set: &TokenSet) -> LexRule {
    let has_blank_token = set.rules.iter().any(|rule| regex::may_start_with_blank(&rule.pattern));
    let pattern = if has_blank_token { WHITE_SPACE.trim_end_matches('+') } else { WHITE_SPACE };
    LexRule {
        is_implied: true,
        ..LexRule::new("%ignore", Span::at(0), known(pattern), Yield::Skip)
    }
}

/// A class that is too large to be a choice of terminals, such as W3C's `[^"#xA]`.
fn class(name: &str) -> Option<Hir> {
    let inside = name.strip_prefix('[')?.strip_suffix(']')?;
    if !inside.starts_with('^') && !inside.contains(['-', '\\']) {
        return None;
    }
    let mut parts = inside.split("#x");
    let mut pattern = format!("[{}", parts.next()?);
    for part in parts {
        let (digits, rest) =
            part.split_at(part.find(|c: char| !c.is_ascii_hexdigit()).unwrap_or(part.len()));
        pattern += &format!(r"\x{{{digits}}}{rest}");
    }
    regex::parse(&(pattern + "]"), "").ok()
}
