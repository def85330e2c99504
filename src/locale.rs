//! The languages that the product speaks to its users.

use std::borrow::Cow;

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

    /// Chooses between the two wordings of a fixed text.
    pub(crate) fn pick<T>(self, english: T, portuguese: T) -> T {
        match self {
            Self::English => english,
            Self::Portuguese => portuguese,
        }
    }

    /// Writes a count and its noun. Each noun is `[singular, plural]`.
    pub(crate) fn count(self, count: usize, english: [&str; 2], portuguese: [&str; 2]) -> String {
        format!("{count} {}", self.pick(english, portuguese)[usize::from(count != 1)])
    }

    /// Joins `a`, `b` and `c` as "a, b or c".
    pub(crate) fn one_of(self, items: &[String]) -> String {
        listed(items, self.pick("or", "ou"))
    }

    /// Joins `a`, `b` and `c` as "a, b and c".
    pub(crate) fn all_of(self, items: &[String]) -> String {
        listed(items, self.pick("and", "e"))
    }
}

fn listed(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [init @ .., last] => format!("{} {conjunction} {last}", init.join(", ")),
    }
}

/// Formats a message in a locale. Both wordings stand side by side, so neither is forgotten.
macro_rules! tr {
    ($locale:expr, $english:literal, $portuguese:literal $(,)?) => {
        match $locale {
            $crate::Locale::English => format!($english),
            $crate::Locale::Portuguese => format!($portuguese),
        }
    };
}
pub(crate) use tr;

/// Drops the accents from the product's own words. Text in backticks is the user's, and stays.
pub(crate) fn without_accents(text: &str) -> Cow<'_, str> {
    const ACCENTED: &str = "áàâãéêíóôõúüçÁÀÂÃÉÊÍÓÔÕÚÜÇºª";
    const PLAIN: &[u8] = b"aaaaeeiooouucAAAAEEIOOOUUCoa";
    if text.is_ascii() {
        return text.into();
    }
    let mut quoted = false;
    let fold = |c: char| {
        quoted = (quoted ^ (c == '`')) && c != '\n';
        match ACCENTED.chars().position(|accented| accented == c) {
            Some(index) if !quoted => char::from(PLAIN[index]),
            _ => c,
        }
    };
    text.chars().map(fold).collect()
}

/// Makes the first letter a capital.
pub(crate) fn capitalized(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}
