//! Gives each nonterminal a name that a notation allows: `<decl list>` is `decl_list`, and the helper
//! `("," id)+` is `id_list`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::portable::Portable;
use crate::locale::without_accents;

/// What the signs in a name become.
const ENDINGS: [(char, &str); 5] =
    [('\'', "_prime"), ('+', "_list"), ('*', "_list"), ('?', "_option"), (')', "_group")];
const MOST_WORDS: usize = 4;
/// Every notation must allow a name of this length, with a number after it.
const LONGEST_STEM: usize = 40;

/// Keeps each name that `is_allowed`. Any other becomes an identifier, which `adapt` may change, and
/// which gets a number if that is taken or not allowed.
pub(super) fn legalize(
    portable: &mut Portable,
    is_allowed: impl Fn(&str) -> bool,
    adapt: fn(String) -> String,
) {
    let written: Vec<String> = portable.definitions.iter().map(|it| it.name.text.clone()).collect();
    let terminals = portable.terminals().into_iter().filter(|name| !name.is_quoted);
    let mut taken: FxHashSet<String> = terminals.map(|name| name.text.clone()).collect();
    taken.extend(written.iter().cloned());
    let mut uses = FxHashMap::<String, usize>::default();
    let mut renamed = FxHashMap::default();
    for old in written.into_iter().filter(|name| !is_allowed(name)) {
        let stem = adapt(identifier(&old));
        let count = uses.entry(stem.clone()).or_default();
        let new = loop {
            *count += 1;
            let name = if *count == 1 { stem.clone() } else { format!("{stem}_{count}") };
            if is_allowed(&name) && taken.insert(name.clone()) {
                break name;
            }
        };
        renamed.insert(old, new);
    }
    // On paper, a quoted name can have rules too.
    let quoted: FxHashSet<String> = portable
        .definitions
        .iter()
        .filter(|it| it.name.is_quoted)
        .map(|it| it.name.text.clone())
        .collect();
    portable.rename(|name| {
        name.is_quoted &= !quoted.contains(&name.text);
        if let Some(new) = renamed.get(&name.text).filter(|_| !name.is_quoted) {
            name.text.clone_from(new);
        }
    });
}

fn identifier(name: &str) -> String {
    let plain = without_accents(&name.replace('`', " ")).into_owned();
    let words = plain.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut stem = words.take(MOST_WORDS).collect::<Vec<_>>().join("_");
    stem.truncate(LONGEST_STEM);
    let ending = ENDINGS.iter().find(|(sign, _)| name.trim_end_matches('>').ends_with(*sign));
    let prefix = match stem.chars().next() {
        Some(first) if first.is_ascii_alphabetic() => "",
        Some(_) => "rule_",
        None => "rule",
    };
    format!("{prefix}{stem}{}", ending.map_or("", |(_, ending)| ending))
}

/// ASCII letters, digits and `_`, with a letter first.
pub(super) fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}
