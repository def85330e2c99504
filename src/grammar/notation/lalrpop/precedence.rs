//! Turns `#[precedence]` and `#[assoc]` into one nonterminal for each level, as one does by hand.
//!
//! ```text
//! level 0          E = n                 E  → E + E1 | E1
//! level 1, left    E = E "*" E    =>     E1 → E1 * E0 | E0
//! level 2, left    E = E "+" E           E0 → n
//! ```

use super::syntax::{Alternative, Definition, Side, Term};
use crate::grammar::notation::draft::Name;

/// One definition for each level, from the loosest, which keeps the name.
pub(super) fn split_levels(mut definition: Definition) -> Vec<Definition> {
    inherit_attributes(&mut definition.alternatives);
    let mut levels: Vec<u32> =
        definition.alternatives.iter().filter_map(|alternative| alternative.level).collect();
    levels.sort_unstable();
    levels.dedup();
    if levels.is_empty() {
        return vec![definition];
    }
    (0..levels.len()).rev().map(|index| at_level(&definition, &levels, index)).collect()
}

/// An alternative with no level has the level of the one before, and by default its side too.
fn inherit_attributes(alternatives: &mut [Alternative]) {
    let mut level = None;
    let mut side = None;
    for alternative in alternatives {
        if alternative.level.is_none() {
            alternative.level = level;
            alternative.side = alternative.side.or(side);
        }
        level = alternative.level;
        side = alternative.side;
    }
}

/// The definition for `levels[index]`. The levels go from the tightest.
fn at_level(whole: &Definition, levels: &[u32], index: usize) -> Definition {
    let loosest = levels.len() - 1;
    let name_of = |index: usize| {
        let suffix = if index == loosest { String::new() } else { levels[index].to_string() };
        Name::bare(format!("{}{suffix}", whole.name.text), whole.name.span)
    };
    let name = name_of(index);
    let tighter = index.checked_sub(1).map(name_of);

    let mut alternatives = whole.alternatives.clone();
    alternatives.retain(|alternative| alternative.level.unwrap_or(levels[0]) == levels[index]);
    for alternative in &mut alternatives {
        rename_operands(alternative, &whole.name, &name, tighter.as_ref().unwrap_or(&name));
    }
    if let Some(tighter) = tighter {
        alternatives
            .push(Alternative { terms: vec![Term::Name(tighter)], ..Alternative::default() });
    }
    Definition {
        name,
        parameters: whole.parameters.clone(),
        is_public: whole.is_public && index == loosest,
        is_inline: whole.is_inline,
        alternatives,
    }
}

/// The operand on the associative side stays at the `same` level, and the others go `tighter`.
fn rename_operands(alternative: &mut Alternative, written: &Name, same: &Name, tighter: &Name) {
    let mut operands = Vec::new();
    for term in &mut alternative.terms {
        term.find_uses(&written.text, &mut operands);
    }
    let count = operands.len();
    for (index, operand) in operands.into_iter().enumerate() {
        let stays = match alternative.side.unwrap_or(Side::All) {
            Side::Left => index == 0,
            Side::Right => index + 1 == count,
            Side::None => false,
            Side::All => true,
        };
        operand.text.clone_from(if stays { &same.text } else { &tighter.text });
    }
}
