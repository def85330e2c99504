//! The data-flow value: what is known of one variable at one point.
//!
//! After `(1 X)`, `X` is the int 1. Where that path meets one on which `X` is 2.5, it is
//! `int or real`, and no constant.

use crate::{
    lang::tree::Attributes,
    parse::word_end,
    runtime::value::Types,
    source::{Source, Span},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Variable {
    /// Its types include `UNSET` if some path leaves it without a value.
    pub attributes: Attributes,
    /// Where the name stands in a store that is earlier in the text, and on a path to here.
    pub stored_at: Option<u32>,
}

impl Variable {
    pub const UNSET: Self = Self { attributes: Attributes::UNSET, stored_at: None };

    /// Its name, in that store.
    pub fn stored_name(self, source: &Source) -> Option<Span> {
        let start = self.stored_at? as usize;
        Some(Span::from(start..word_end(source.text().as_bytes(), start)))
    }
}

/// A variable as a load or store found it, without its constant. It is small enough for a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Seen {
    pub types: Types,
    /// [`Variable::stored_at`], or `NO_STORE`.
    stored_at: u32,
}

/// No name starts at this offset.
const NO_STORE: u32 = u32::MAX;

impl Seen {
    #[inline(always)]
    pub fn new(variable: Variable) -> Self {
        Self {
            types: variable.attributes.types(),
            stored_at: variable.stored_at.unwrap_or(NO_STORE),
        }
    }

    pub fn variable(self) -> Variable {
        Variable { attributes: Attributes::of(self.types), stored_at: self.stored_at() }
    }

    /// The name in a store that gave it a type. `name` is the same name, somewhere else.
    pub fn store(self, name: Span) -> Option<Span> {
        let start = self.stored_at()?;
        Some(Span::new(start, start + (name.end - name.start)))
    }

    fn stored_at(self) -> Option<u32> {
        (self.stored_at != NO_STORE).then_some(self.stored_at)
    }
}
