//! LALRPOP's terminals. An earlier block of `match` comes first, and then a string before a regular
//! expression. White space is skipped, unless the file says what to skip.

use regex_syntax::hir::Hir;

use super::{
    problem::Read,
    regex::{self, literal},
    scan::Scanned,
    set::{LexRule, Terminals, TokenSet, Yield},
    spelled::white_space,
};
use crate::grammar::{Grammar, draft::TokenRole, notation::literal_text};

pub(super) fn read(grammar: &Grammar) -> Read<TokenSet> {
    let terminals = Terminals::of(grammar);
    let mut set = TokenSet::default();
    let mut ranks = Vec::new();
    // Where the `_` stands, which is every terminal that no entry names.
    let mut others_priority = 0;
    for rule in &grammar.written.token_rules {
        let terminal = match content(&rule.name) {
            _ if rule.name == "_" => {
                others_priority = rule.priority;
                continue;
            }
            Some(Content::Regex(regex)) => {
                terminals.quoted(&format!("r\"{regex}\"")).or_else(|| terminals.quoted(regex))
            }
            Some(Content::Text(text)) => terminals.quoted(&text),
            None => terminals.named(&rule.name),
        };
        let gives = match terminal {
            _ if rule.role == TokenRole::Skipped => Yield::Skip,
            terminal => terminal.map_or(Yield::Foreign, Yield::Terminal),
        };
        let Some(content) = content(&rule.pattern) else { continue };
        let pattern = content.pattern().map_err(|problem| problem.at(rule.span))?;
        let name = if rule.name.is_empty() { &rule.pattern } else { &rule.name };
        ranks.push((-rule.priority, matches!(content, Content::Regex(_))));
        set.rules.push(LexRule::new(name, rule.span, pattern, gives));
    }
    for (terminal, name) in set.unmatched(grammar).into_iter().filter(|(_, it)| it.is_quoted) {
        let own = grammar.literal_of(name);
        let content =
            if own.is_regex { Content::Regex(&own.text) } else { Content::Text(own.text.clone()) };
        let pattern = content.pattern().map_err(|problem| problem.at(name.span))?;
        ranks.push((-others_priority, own.is_regex));
        set.rules.push(LexRule {
            is_implied: !own.is_regex,
            ..LexRule::implied(terminal, name, pattern)
        });
    }
    let mut ranked: Vec<_> = ranks.into_iter().zip(set.rules).collect();
    ranked.sort_by_key(|&(rank, _)| rank);
    set.rules = ranked.into_iter().map(|(_, rule)| rule).collect();
    if set.rules.iter().all(|rule| rule.gives != Yield::Skip) {
        set.rules.push(white_space(&set));
    }
    Ok(set)
}

enum Content<'a> {
    Text(String),
    Regex(&'a str),
}

impl Content<'_> {
    fn pattern(&self) -> Scanned<Hir> {
        match self {
            Self::Text(text) => Ok(literal(text, false)),
            Self::Regex(pattern) => regex::parse(pattern, ""),
        }
    }
}

/// What `"text"`, `r"regex"` or `r#"regex"#` holds. `None` for a name.
fn content(written: &str) -> Option<Content<'_>> {
    let raw = written.strip_prefix('r').map(|raw| raw.trim_matches('#'));
    let inside = raw.unwrap_or(written).strip_prefix('"')?.strip_suffix('"')?;
    Some(if raw.is_some() { Content::Regex(inside) } else { Content::Text(literal_text(inside)) })
}
