//! A locale, and the ways to write one text in every locale.

use std::fmt::Display;

/// The language of diagnostics, type names and reports.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Locale {
    /// English.
    #[default]
    English,
    /// Brazilian Portuguese.
    Portuguese,
}

impl Locale {
    /// Reads a tag such as `en`, `pt-BR` or `pt_BR.UTF-8`; `None` if there is no translation.
    pub fn from_tag(tag: &str) -> Option<Self> {
        match tag.split(['-', '_', '.', '@']).next()?.to_ascii_lowercase().as_str() {
            "en" => Some(Self::English),
            "pt" => Some(Self::Portuguese),
            _ => None,
        }
    }

    /// Joins `a`, `b` and `c` as "a, b or c".
    pub fn one_of(self, items: impl IntoIterator<Item = impl Display>) -> String {
        listed(items, Phrase::new("or", "ou").in_locale(self))
    }

    /// Joins `a`, `b` and `c` as "a, b and c".
    pub(crate) fn all_of(self, items: impl IntoIterator<Item = impl Display>) -> String {
        listed(items, Phrase::new("and", "e").in_locale(self))
    }

    /// Joins `a`, `b` and `c` as "`a`, `b` or `c`", with each in backticks.
    pub(crate) fn one_of_quoted(self, items: impl IntoIterator<Item = impl Display>) -> String {
        self.one_of(items.into_iter().map(|item| format!("`{item}`")))
    }
}

fn listed(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match &items[..] {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} {conjunction} {last}", others.join(", ")),
    }
}

/// A fixed text in every locale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Phrase {
    pub english: &'static str,
    portuguese: &'static str,
}

impl Phrase {
    pub const fn new(english: &'static str, portuguese: &'static str) -> Self {
        Self { english, portuguese }
    }

    pub fn in_locale(self, locale: Locale) -> &'static str {
        match locale {
            Locale::English => self.english,
            Locale::Portuguese => self.portuguese,
        }
    }
}

/// Formats one of two wordings, as `format!` does.
macro_rules! tr {
    ($locale:expr, $english:literal, $portuguese:literal $(,)?) => {
        match $locale {
            $crate::locale::Locale::English => format!($english),
            $crate::locale::Locale::Portuguese => format!($portuguese),
        }
    };
}
pub(crate) use tr;

/// Defines a function for each message. It takes the locale, and then what the message shows.
///
/// `line(n): "line {n}", "linha {n}";` defines `fn line(locale, n: impl Display) -> String`.
macro_rules! messages {
    ($($(#[$doc:meta])* $name:ident $(($($shown:ident),+))?: $english:literal, $portuguese:literal;)*) => {$(
        $(#[$doc])*
        pub(crate) fn $name(
            locale: $crate::locale::Locale $($(, $shown: impl std::fmt::Display)+)?
        ) -> String {
            $crate::locale::tr!(locale, $english, $portuguese)
        }
    )*};
}
pub(crate) use messages;
