//! `lr graph`

use serde::Serialize;

use super::{Items, TooLarge};
use crate::{
    locale::Locale,
    lr::Automaton,
    render::{Document, Format, View},
};

/// The transition diagram of an automaton. Its data is that of [`Items`].
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub struct Diagram<'a> {
    items: Items<'a>,
}

impl<'a> Diagram<'a> {
    /// The diagram of every state.
    pub fn new(automaton: &'a Automaton<'a>) -> Self {
        Self { items: Items::new(automaton) }
    }

    /// Checks that this is worth writing in `format`. Rendering does not check.
    ///
    /// # Errors
    /// The automaton is too large to draw.
    pub fn check_size(&self, format: Format) -> Result<(), TooLarge> {
        self.items.check_size(format)
    }
}

impl View for Diagram<'_> {
    const FORMATS: &'static [Format] = &[Format::Dot, Format::Svg];

    fn document(&self, locale: Locale) -> Document {
        self.items.diagram(locale)
    }
}
