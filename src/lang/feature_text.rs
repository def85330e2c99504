//! What `lrfront explain` says of a feature.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::Feature;
use crate::locale::Prose;

/// One table of a language's `features.toml`.
#[derive(Debug, Deserialize)]
pub(crate) struct Explanation {
    #[serde(flatten)]
    pub text: Prose,
    /// A program that is wrong, or prints something else, without the feature.
    pub example: String,
}

impl Feature {
    pub(crate) fn explanation(self) -> Explanation {
        let mut all: BTreeMap<String, Explanation> =
            toml::from_str(self.language().0.feature_explanations).expect("a test reads this file");
        all.remove(self.name()).expect("a test looks up every feature")
    }
}
