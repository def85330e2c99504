//! PLY's `t_` rules. No Python is run, so a function is only its pattern, and a terminal with no rule
//! is a reserved word.

use super::{
    problem::Read,
    regex::{self, literal},
    set::{LexRule, Terminals, TokenSet, Yield},
    spelled::spell_the_rest,
};
use crate::grammar::{Grammar, draft::TokenRole};

pub(super) fn read(grammar: &Grammar) -> Read<TokenSet> {
    let terminals = Terminals::of(grammar);
    let mut set = TokenSet::default();
    for rule in &grammar.written.token_rules {
        // A function that is no token, such as `t_newline`, returns nothing.
        let terminal = terminals.named(&rule.name).filter(|_| rule.role == TokenRole::Token);
        let gives = terminal.map_or(Yield::Skip, Yield::Terminal);
        let pattern = regex::parse(&rule.pattern, "x").map_err(|problem| problem.at(rule.span))?;
        let name = if rule.name.is_empty() { "t_ignore" } else { &rule.name };
        set.rules.push(LexRule::new(name, rule.span, pattern, gives));
    }
    // `reserved = {'if': 'IF'}` most often spells a token in small letters.
    let has_alias = |name: &str| grammar.written.aliases.iter().any(|it| it.terminal.text == name);
    for (terminal, name) in set.unmatched(grammar) {
        if !name.is_quoted && !has_alias(&name.text) && !grammar.written.token_rules.is_empty() {
            set.rules.insert(0, LexRule::implied(terminal, name, literal(&name.text, true)));
        }
    }
    spell_the_rest(&mut set, grammar);
    Ok(set)
}
