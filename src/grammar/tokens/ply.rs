//! PLY's `t_` rules. No Python is run, so a function is only its pattern, and a terminal with no rule
//! is a reserved word.

use super::{
    problem::Read,
    regex::{self, literal},
    set::{LexRule, Terminals, TokenSet, Yield},
    spelled::spell_the_rest,
};
use crate::grammar::{
    Grammar,
    draft::{Alias, TokenRole, TokenRule},
};

/// `rules` and `reserved` are from the grammar's own file, or from that of its lexer.
pub(super) fn read(grammar: &Grammar, rules: &[TokenRule], reserved: &[Alias]) -> Read<TokenSet> {
    let terminals = Terminals::of(grammar);
    let mut set = TokenSet::default();
    for word in reserved {
        let pattern = literal(&word.spelling, false);
        let terminal = terminals.named(&word.terminal.text);
        set.rules.extend(terminal.map(|it| LexRule::implied(it, &word.terminal, pattern)));
    }
    for rule in rules {
        // A function that is no token, such as `t_newline`, returns nothing.
        let terminal = terminals.named(&rule.name).filter(|_| rule.role == TokenRole::Token);
        let gives = terminal.map_or(Yield::Skip, Yield::Terminal);
        let pattern = regex::parse(&rule.pattern, "x").map_err(|problem| problem.at(rule.span))?;
        let name = if rule.name.is_empty() { "t_ignore" } else { &rule.name };
        set.rules.push(LexRule::new(name, rule.span, pattern, gives));
    }
    // A table of reserved words that is computed most often spells them in small letters.
    for (terminal, name) in set.unmatched(grammar) {
        if !name.is_quoted && !rules.is_empty() {
            set.rules.insert(0, LexRule::implied(terminal, name, literal(&name.text, true)));
        }
    }
    spell_the_rest(&mut set, grammar);
    Ok(set)
}
