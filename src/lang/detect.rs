//! Tells which language a source is written in.

use std::{cmp::Reverse, path::Path};

use super::{Header, Language};
use crate::source::Source;

/// How much of a text is looked at, after its first comments.
const SAMPLE_BYTES: usize = 1 << 14;

impl Language {
    /// The language of `source`. Its extension decides; else which language has the `features` or
    /// the `dialect` that the user asked for; else its content.
    pub fn detect(source: &Source, dialect: Option<&str>, features: &[String]) -> Self {
        let extension = Path::new(source.name()).extension().and_then(|text| text.to_str());
        if let Some(language) = extension.and_then(Self::from_name) {
            return language;
        }
        let rank = |&language: &Self| {
            let has_a_feature = features.iter().any(|name| language.feature(name).is_some());
            let header = Header::of(language, source);
            let named = dialect.map_or_else(|| header.dialect(), |name| language.dialect(name));
            let sample_end = source.text().floor_char_boundary(header.end + SAMPLE_BYTES);
            let likeness = (language.definition().likeness)(&source.text()[..sample_end]);
            (has_a_feature, named.is_some(), likeness, Reverse(language))
        };
        Self::all().max_by_key(rank).expect("there is a language")
    }
}
