//! After `PLUS: '+'`, ANTLR and Lark take `PLUS` and `'+'` as one token.

use rustc_hash::FxHashSet;

use crate::grammar::{
    ebnf::Name,
    notation::draft::{Alias, Draft},
};

/// `literals` has each such literal, and its token. The terminal has the token's name, unless the
/// rules use only the literal. An input may use either.
pub(super) fn join_literals(draft: &mut Draft, literals: Vec<(Name, Name)>) {
    let used: FxHashSet<_> = draft.used_names().map(Name::key).collect();
    let mut claimed = FxHashSet::default();
    let mut synonyms = Vec::new();
    let mut aliases = Vec::new();
    for (literal, token) in literals {
        // Two modes of a lexer may have the same literal. It then means the first token.
        if !claimed.insert(literal.text.clone()) {
            continue;
        }
        let [other, kept] = if used.contains(&token.key()) || !used.contains(&literal.key()) {
            [literal, token]
        } else {
            [token, literal]
        };
        aliases.push(Alias { spelling: other.text.clone(), terminal: kept.clone() });
        synonyms.push((other, kept));
    }
    draft.resolve(&synonyms);
    draft.aliases.extend(aliases);
}
