//! Words a [`TooManySentences`].

use std::fmt;

use super::TooManySentences;
use crate::locale::{Locale, tr};

impl TooManySentences {
    /// The cause and the fix.
    pub fn message(&self, locale: Locale) -> String {
        tr!(
            locale,
            "these sentences are too many or too long to list; lower `--count`",
            "estas sentenças são muitas ou longas demais; diminua `--count`"
        )
    }
}

impl fmt::Display for TooManySentences {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Locale::English))
    }
}
