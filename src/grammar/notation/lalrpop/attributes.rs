//! The `#[...]` before a definition or an alternative.

use crate::grammar::{
    ebnf::MAX_NESTING,
    notation::{
        cursor::{Cursor, RUST},
        problem::Read,
    },
};

/// The text of each, without its brackets.
pub(super) struct Attributes<'a>(Vec<&'a str>);

impl<'a> Attributes<'a> {
    /// Takes those that are next.
    pub fn read(cursor: &mut Cursor<'a>) -> Read<Self> {
        let mut attributes = Vec::new();
        while cursor.sees("#[")? || cursor.sees("#![")? {
            cursor.take_while(|c| c != '[');
            let start = cursor.offset();
            cursor.skip_bracketed(&RUST)?;
            attributes.push(cursor.text_since(start).trim_matches(['[', ']', ' ']));
        }
        Ok(Self(attributes))
    }

    pub fn has(&self, word: &str) -> bool {
        self.0.contains(&word)
    }

    /// The string in the one called `name`: `left`, for `assoc(side = "left")`.
    pub fn argument_of(&self, name: &str) -> Option<&'a str> {
        self.0.iter().find(|attribute| attribute.starts_with(name))?.split('"').nth(1)
    }

    /// Whether each `cfg` holds, with no feature switched on.
    pub fn is_enabled(&self) -> bool {
        let mut conditions = self.0.iter().filter(|attribute| attribute.starts_with("cfg"));
        conditions.all(|condition| holds(&mut &**condition, 0))
    }
}

/// Takes the condition that starts `text`, such as `not(feature = "x")`, and decides it.
fn holds(text: &mut &str, depth: usize) -> bool {
    let (word, rest) = text.split_at(text.find(['(', ',', ')']).unwrap_or(text.len()));
    *text = rest;
    let Some(inside) = rest.strip_prefix('(').filter(|_| depth < MAX_NESTING) else { return false };
    *text = inside;
    let mut values = Vec::new();
    while !text.trim_start().starts_with(['(', ')']) && !text.trim_start().is_empty() {
        values.push(holds(text, depth + 1));
        *text = text.trim_start().trim_start_matches(',');
    }
    *text = text.trim_start().strip_prefix(')').unwrap_or("");
    match word.trim() {
        "not" => !values.contains(&true),
        "any" => values.contains(&true),
        _ => !values.contains(&false),
    }
}
