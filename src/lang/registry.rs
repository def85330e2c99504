//! The list of the languages. To add one, write its grammar and its folder, and add it here.

use std::cmp::Ordering;

use super::{Definition, Language, Recipe, Variant, expr, imp, rpn};
use crate::parse::AnyLexer;

/// Where the content fits two languages equally well, the earlier one is taken.
static REGISTRY: &[&Definition] = &[&rpn::DEFINITION, &expr::DEFINITION, &imp::DEFINITION];

impl Language {
    /// Every language.
    pub fn all() -> impl Iterator<Item = Self> {
        REGISTRY.iter().map(|definition| definition.language)
    }

    /// The language of this name, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|language| language.name().eq_ignore_ascii_case(name))
    }

    pub(crate) fn first() -> Self {
        REGISTRY[0].language
    }

    pub(crate) fn definition(self) -> &'static Definition {
        REGISTRY[self.position()]
    }

    fn position(self) -> usize {
        Self::all().position(|language| language == self).expect("every language is registered")
    }
}

/// The order of [`Language::all`].
impl Ord for Language {
    fn cmp(&self, other: &Self) -> Ordering {
        self.position().cmp(&other.position())
    }
}

impl PartialOrd for Language {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Variant {
    pub fn lexer(self, text: &str) -> Box<dyn AnyLexer + '_> {
        (self.language().definition().lexer)(text, self)
    }

    /// A varied program that checks clean and ends.
    pub fn generate(self, recipe: &Recipe) -> String {
        (self.language().definition().generate)(self, recipe)
    }
}
