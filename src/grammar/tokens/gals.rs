//! GALS's tokens. Its patterns are flex's, but that spaces do not count and `\s` is one.
//!
//! ```text
//! D: [0-9]
//! num: {D}+
//! begin = id: "begin"
//! : [\s\t\n\r]*
//! ```

use super::{
    flex::{Dialect, Patterns},
    problem::Read,
    regex::is_literal,
    set::{LexRule, Terminals, TokenSet, Yield},
    spelled::spell_the_rest,
};
use crate::grammar::{Grammar, draft::TokenRole};

pub(super) fn read(grammar: &Grammar) -> Read<TokenSet> {
    let terminals = Terminals::of(grammar);
    let mut patterns = Patterns::new(Dialect::Gals, grammar.written.ignores_case);
    let mut set = TokenSet::default();
    for rule in &grammar.written.token_rules {
        if rule.role == TokenRole::Fragment {
            patterns.define(&rule.name, &rule.pattern);
            continue;
        }
        let pattern = patterns.whole(&rule.pattern).map_err(|problem| problem.at(rule.span))?;
        let (name, gives) = match rule.role {
            TokenRole::Skipped => (&rule.pattern, Yield::Skip),
            _ => (&rule.name, terminals.yield_of(&rule.name)),
        };
        // GALS's own examples skip `[\s\t\n\r]*`.
        let is_implied = gives == Yield::Skip;
        let rule = LexRule { is_implied, ..LexRule::new(name, rule.span, pattern, gives) };
        // A keyword is a special case of a name, and is written after it.
        let is_keyword = is_literal(&rule.pattern)
            || grammar.written.aliases.iter().any(|it| it.terminal.text == rule.name);
        set.rules.insert(if is_keyword { 0 } else { set.rules.len() }, rule);
    }
    spell_the_rest(&mut set, grammar);
    Ok(set)
}
