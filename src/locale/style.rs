//! What a reader's terminal can show, and in which language.

use std::borrow::Cow;

use super::{Locale, without_accents};

/// How diagnostics and documents are worded and drawn. The default is English, with no colour.
///
/// ```
/// use lrfront::{Locale, Style};
///
/// let style = Style::new(Locale::Portuguese).ascii(true);
/// assert_eq!(style.words("divisão por `ação`"), "divisao por `ação`");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub(crate) locale: Locale,
    pub(crate) ascii: bool,
    /// No accents, even without `ascii`.
    pub(crate) unaccented: bool,
    has_colour: bool,
}

impl Style {
    /// Any character, and no colour.
    pub fn new(locale: Locale) -> Self {
        Self { locale, ..Self::default() }
    }

    /// With `true`, the product's own words get no accents, and its drawings no special characters.
    #[must_use]
    pub fn ascii(self, ascii: bool) -> Self {
        Self { ascii, ..self }
    }

    /// With `true`, diagnostics and failed cases are coloured by ANSI escape codes.
    #[must_use]
    pub fn colour(self, has_colour: bool) -> Self {
        Self { has_colour, ..self }
    }

    /// The language of the words.
    pub fn locale(self) -> Locale {
        self.locale
    }

    /// A message, without its accents if this style has none. What stands in backticks is kept.
    pub fn words(self, text: &str) -> Cow<'_, str> {
        if self.ascii || self.unaccented { without_accents(text) } else { text.into() }
    }

    /// `text`, with plain characters for the drawing ones if this style is ASCII.
    pub(crate) fn symbols(self, text: &str) -> String {
        if self.ascii { plain_symbols(text) } else { text.to_owned() }
    }

    /// `look` if this style has colour, and else a look that writes nothing.
    pub(crate) fn paint(self, look: anstyle::Style) -> anstyle::Style {
        if self.has_colour { look } else { anstyle::Style::new() }
    }
}

/// The product's own drawing characters, for a console that has only ASCII.
fn plain_symbols(text: &str) -> String {
    const PLAIN: [(char, &str); 21] = [
        ('⟨', "<"),
        ('⟩', ">"),
        ('∉', "not in"),
        ('∈', "in"),
        ('↾', "|"),
        ('≥', ">="),
        ('│', "|"),
        ('─', "-"),
        ('┼', "+"),
        ('├', "|"),
        ('└', "+"),
        ('→', "->"),
        ('•', "."),
        ('ε', "%empty"),
        ('Γ', "G"),
        ('⊢', "|-"),
        ('⇝', "~>"),
        ('⇓', "=>"),
        ('↦', "|->"),
        ('≠', "!="),
        ('σ', "s"),
    ];
    PLAIN.iter().fold(text.to_owned(), |text, (symbol, plain)| text.replace(*symbol, plain))
}
