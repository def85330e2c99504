//! The names of the types.

use std::fmt;

use super::{Type, Types};
use crate::locale::{Locale, Phrase, tr};

impl Type {
    pub(crate) fn name_in(self, locale: Locale) -> &'static str {
        let name = match self {
            Self::Int => Phrase::new("int", "int"),
            Self::Real => Phrase::new("real", "real"),
            Self::Bool => Phrase::new("bool", "booleano"),
            Self::Unit => Phrase::new("unit", "neutro"),
        };
        name.in_locale(locale)
    }
}

impl Types {
    /// `int`, `int or real`, or `invalid`.
    pub fn name_in(self, locale: Locale) -> String {
        if self.meets(Self::ANY) {
            locale.one_of(self.iter().map(|member| member.name_in(locale)))
        } else if self.meets(Self::UNKNOWN) {
            tr!(locale, "unknown", "desconhecido")
        } else {
            tr!(locale, "invalid", "inválido")
        }
    }
}

/// As three-address code writes them, whatever the locale.
impl fmt::Display for Types {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name_in(Locale::English))
    }
}
