//! Turns `#[precedence]` and `#[assoc]` into one nonterminal for each level, as one does by hand.
//!
//! ```text
//! level 0          E = n                 E  → E + E1 | E1
//! level 1, left    E = E "*" E    =>     E1 → E1 * E0 | E0
//! level 2, left    E = E "+" E           E0 → n
//! ```

use std::collections::BTreeMap;

use crate::grammar::ebnf::{Alternative, Definition, Name, Term};

/// An alternative, and what its attributes say.
pub(super) struct Ranked {
    pub alternative: Alternative,
    /// `#[precedence(level = "1")]`. A lower level binds tighter.
    pub level: Option<u32>,
    pub side: Option<Side>,
}

/// `#[assoc(side = "left")]`
#[derive(Clone, Copy)]
pub(super) enum Side {
    Left,
    Right,
    None,
    All,
}

/// One definition like `head` for each level, from the loosest, which keeps the name.
pub(super) fn split_levels(head: &Definition, mut all: Vec<Ranked>) -> Vec<Definition> {
    inherit_attributes(&mut all);
    let Some(tightest) = all.iter().filter_map(|ranked| ranked.level).min() else {
        let alternatives = all.into_iter().map(|ranked| ranked.alternative).collect();
        return vec![Definition { alternatives, ..head.clone() }];
    };
    let mut by_level = BTreeMap::<u32, Vec<Ranked>>::new();
    for ranked in all {
        by_level.entry(ranked.level.unwrap_or(tightest)).or_default().push(ranked);
    }
    let count = by_level.len();
    let mut definitions = Vec::<Definition>::new();
    for (level, ranked) in by_level {
        let mut definition = head.clone();
        if definitions.len() + 1 < count {
            definition.name.text += &level.to_string();
            definition.is_helper = true;
        }
        let same = definition.name.clone();
        let tighter = definitions.last().map(|tighter| tighter.name.clone());
        for Ranked { mut alternative, side, .. } in ranked {
            let levels = [&same, tighter.as_ref().unwrap_or(&same)];
            rename_operands(&mut alternative, side.unwrap_or(Side::All), &head.name, levels);
            definition.alternatives.push(alternative);
        }
        let descent = tighter.map(|tighter| Alternative::new(vec![Term::Name(tighter)], same.span));
        definition.alternatives.extend(descent);
        definitions.push(definition);
    }
    definitions.reverse();
    definitions
}

/// An alternative with no level has the level of the one before, and by default its side too.
fn inherit_attributes(all: &mut [Ranked]) {
    let mut level = None;
    let mut side = None;
    for ranked in all {
        if ranked.level.is_none() {
            ranked.level = level;
            ranked.side = ranked.side.or(side);
        }
        level = ranked.level;
        side = ranked.side;
    }
}

/// The operand on the associative side stays at the same level, and the others go to the tighter.
fn rename_operands(alternative: &mut Alternative, side: Side, written: &Name, levels: [&Name; 2]) {
    let [same, tighter] = levels;
    let is_operand = |term: &Term| term.as_name().is_some_and(|name| name.is_bare(&written.text));
    let mut count = 0;
    for term in &alternative.terms {
        term.walk(&mut |part| count += usize::from(is_operand(part)));
    }
    let mut seen = 0;
    for term in &mut alternative.terms {
        term.rewrite(&mut |part| {
            if !is_operand(part) {
                return;
            }
            seen += 1;
            let stays = match side {
                Side::Left => seen == 1,
                Side::Right => seen == count,
                Side::None => false,
                Side::All => true,
            };
            part.own_names_mut()[0].text.clone_from(if stays { &same.text } else { &tighter.text });
        });
    }
}
