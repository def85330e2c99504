//! Decides what each name is, once all the rules are known.

use rustc_hash::FxHashSet;

use crate::grammar::notation::draft::{Draft, END, Name};

/// `declared` has the names that stand in a directive.
pub(super) fn settle(draft: &mut Draft, declared: &FxHashSet<String>) {
    let bare_heads = left_sides(draft, |lhs| !lhs.is_quoted);
    let quoted_heads = left_sides(draft, |lhs| lhs.is_quoted);

    let has_capital_heads = bare_heads.iter().any(|head| head.starts_with(char::is_uppercase));
    let is_known =
        |text| [&bare_heads, &quoted_heads, declared].iter().any(|set| set.contains(text));
    let suspects = draft.used_names().filter(|name| {
        !name.is_quoted
            && looks_like_nonterminal(&name.text, has_capital_heads)
            && !is_known(&name.text)
    });
    draft.suspects = suspects.cloned().collect();

    if let Some(start) = start_in_written_rule_0(draft) {
        draft.start = Some(start.clone());
        draft.augmented = Some(draft.rules.remove(0).lhs.text);
    }

    // From here on, only a nonterminal is bare. So `+` and `'+'` are one terminal, and `$` is no
    // end marker.
    for name in draft.names_mut() {
        let is_nonterminal =
            quoted_heads.contains(&name.text) || !name.is_quoted && bare_heads.contains(&name.text);
        name.is_quoted = !is_nonterminal;
    }
}

fn left_sides(draft: &Draft, is_wanted: impl Fn(&Name) -> bool) -> FxHashSet<String> {
    let wanted = draft.rules.iter().filter(|rule| is_wanted(&rule.lhs));
    wanted.map(|rule| rule.lhs.text.clone()).collect()
}

/// `A`, `Expr` and `<expr>` do. `NUM` does only where nonterminals start with a capital.
fn looks_like_nonterminal(text: &str, has_capital_heads: bool) -> bool {
    if text.starts_with(char::is_uppercase) {
        has_capital_heads || text.len() == 1 || text.contains(char::is_lowercase)
    } else {
        text.starts_with('<') && text.ends_with('>') && text.contains(char::is_alphabetic)
    }
}

/// The `S` of a first rule `S' -> S` or `Z -> S $`, by which the author augmented the grammar.
fn start_in_written_rule_0(draft: &Draft) -> Option<&Name> {
    let (first, others) = draft.rules.split_first()?;
    let lhs = &first.lhs.text;
    let start = match first.rhs.as_slice() {
        [start] if *lhs == format!("{}'", start.text) => start,
        [start, end] if end.key() == END => start,
        _ => return None,
    };
    let start_has_rule = others.iter().any(|rule| rule.lhs.text == start.text);
    let mut other_names = others.iter().flat_map(|rule| rule.rhs.iter().chain([&rule.lhs]));
    let lhs_is_nowhere_else = other_names.all(|name| name.text != *lhs);
    let directive_agrees =
        draft.start.as_ref().is_none_or(|named| named.text == *lhs || named.text == start.text);
    (start_has_rule && lhs_is_nowhere_else && directive_agrees).then_some(start)
}
