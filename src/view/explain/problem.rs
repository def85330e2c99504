//! A name that cannot be explained.

/// A name that is neither a diagnostic code nor a feature.
#[derive(Clone, Debug)]
pub struct UnknownTopic {
    pub(super) name: String,
    pub(super) closest: Option<&'static str>,
}

impl std::error::Error for UnknownTopic {}
