//! The lexers of grmtools: a regular expression on each line, and then its token or a `;`.
//!
//! ```text
//! %x COMMENT
//! %%
//! [0-9]+       "INT"
//! /\*          <+COMMENT>;
//! <COMMENT>\*/ <-COMMENT>;
//! ```

use super::{
    flex::Conditions,
    problem::{Read, TokenProblem},
    regex,
    scan::{Scan, Scanned},
    set::{LexRule, ModeChange, Terminals, TokenSet, Yield},
};
use crate::{
    grammar::Grammar,
    source::{Source, Span},
};

/// Whether every rule of a lexer ends as grmtools' do, and some has a token.
pub(super) fn is_its_file(text: &str) -> bool {
    let lines = text.lines().skip_while(|line| line.trim() != "%%").skip(1);
    let ends: Vec<&str> =
        lines.filter(|line| is_rule(line, true)).map(|line| split(line).1).collect();
    ends.iter().all(|end| token_of(end).is_some()) && ends.iter().any(|end| !end.ends_with(';'))
}

/// `//[^\n]* ;` is a rule, unless the file says that it `has_comments`.
fn is_rule(line: &str, has_comments: bool) -> bool {
    let is_comment = line.starts_with("//") && (has_comments || token_of(split(line).1).is_none());
    !line.trim().is_empty() && !is_comment && line.trim() != "%%"
}

/// A line's pattern, and its last word.
fn split(line: &str) -> (&str, &str) {
    let (pattern, end) = line.trim_end().rsplit_once([' ', '\t']).unwrap_or(("", line));
    let trimmed = pattern.trim_end();
    // In `\  ;` the first space is the pattern's.
    let is_escaped = trimmed.ends_with('\\') && !trimmed.ends_with("\\\\");
    (&pattern[..pattern.len().min(trimmed.len() + usize::from(is_escaped))], end)
}

/// The state that a last word names, and its token. Both may be empty.
fn token_of(end: &str) -> Option<(&str, &str)> {
    let (state, token) =
        end.strip_prefix('<').and_then(|it| it.split_once('>')).unwrap_or(("", end));
    let quoted = token.strip_prefix(['"', '\'']).and_then(|it| it.strip_suffix(['"', '\'']));
    Some((state, if token == ";" { "" } else { quoted? }))
}

pub(super) fn read(source: &Source, grammar: &Grammar) -> Read<TokenSet> {
    let text = source.text();
    let head = text.split("%%").next().unwrap_or_default();
    let is_set = |flag: &str| head.contains(flag) && !head.contains(&format!("!{flag}"));
    let mut flags = String::from(if head.contains("!dot_matches_new_line") { "" } else { "s" });
    flags.extend(is_set("case_insensitive").then_some('i'));
    let mut conditions = Conditions::default();
    head.lines().for_each(|line| _ = conditions.declare(line));

    let terminals = Terminals::of(grammar);
    let mut set = TokenSet { other_modes: conditions.count() - 1, ..TokenSet::default() };
    let mut start = head.len();
    for line in text[start..].split_inclusive('\n') {
        let span = Span::from(start..start + line.trim_end().len());
        start += line.len();
        if is_rule(line, is_set("allow_wholeline_comments")) {
            let rule = rule(line, span, &flags, &conditions, &terminals);
            set.rules.push(rule.map_err(|problem| problem.at(span))?);
        }
    }
    Ok(set)
}

fn rule(
    line: &str,
    span: Span,
    flags: &str,
    conditions: &Conditions,
    terminals: &Terminals,
) -> Scanned<LexRule> {
    let (pattern, end) = split(line);
    let (state, token) =
        token_of(end).ok_or_else(|| TokenProblem::MalformedPattern { rest: end.to_owned() })?;
    let mut scan = Scan { rest: pattern };
    let modes = conditions.prefix(&mut scan)?.unwrap_or_else(|| conditions.inclusive());
    let gives = match terminals.named(token).or_else(|| terminals.quoted(token)) {
        _ if token.is_empty() => Yield::Skip,
        terminal => terminal.map_or(Yield::Foreign, Yield::Terminal),
    };
    let change = match state.split_at_checked(1) {
        _ if state.is_empty() => None,
        Some(("+", name)) => Some(ModeChange::Push(conditions.named(name)?)),
        Some(("-", _)) => Some(ModeChange::Pop),
        _ => Some(ModeChange::Set(conditions.named(state)?)),
    };
    let name = if token.is_empty() { scan.rest } else { token };
    let rule = LexRule::new(name, span, regex::parse(scan.rest, flags)?, gives);
    Ok(LexRule { modes, mode_changes: change.into_iter().collect(), ..rule })
}
