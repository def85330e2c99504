//! Why a verdict is not what one might expect.

use super::messages;
use crate::{
    grammar::{Grammar, Notation},
    locale::Locale,
};

/// Which unreachable rule puts a terminal in the FOLLOW of a reachable nonterminal, if one does.
pub(super) fn of_follow(grammar: &Grammar, locale: Locale) -> Option<String> {
    let (nonterminal, terminal) = grammar.follow_from_unreachable()?;
    let unreachable = grammar.spell(&grammar.unreachable());
    Some(messages::follow_from_unreachable(
        locale,
        grammar.name(nonterminal),
        grammar.name(terminal),
        unreachable,
    ))
}

/// Why a grammar whose LL(1) table has no clash is not LL(1), if it is not.
pub(super) fn of_ll1(grammar: &Grammar, locale: Locale) -> Option<String> {
    let recursive = grammar.left_recursive();
    let names = grammar.spell(&recursive);
    let message = if grammar.cyclic().is_empty() {
        messages::left_recursive_without_clash
    } else {
        messages::cyclic_without_clash
    };
    (!recursive.is_empty()).then(|| message(locale, names))
}

/// Why Bison would count fewer states, if it would.
pub(super) fn of_bison(grammar: &Grammar, locale: Locale) -> Option<String> {
    let has_useless = !grammar.unproductive().is_empty();
    (grammar.notation() == Notation::Yacc && has_useless)
        .then(|| messages::bison_drops_useless(locale))
}
