//! A paragraph in every locale, as the TOML files of explanations hold it.

use serde::{Deserialize, Serialize};

use super::Locale;

#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) struct Prose {
    en: String,
    pt: String,
}

impl Prose {
    pub fn in_locale(&self, locale: Locale) -> &str {
        match locale {
            Locale::English => self.en.trim(),
            Locale::Portuguese => self.pt.trim(),
        }
    }

    /// Its first sentence, on one line.
    pub fn summary(&self, locale: Locale) -> String {
        let text = self.in_locale(locale).replace('\n', " ");
        text.split_inclusive(". ").next().unwrap_or_default().trim().to_owned()
    }
}
