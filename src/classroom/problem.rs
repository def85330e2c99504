//! Why an answer cannot be marked at all.

pub(super) enum Problem {
    /// A file with no header of the grammar's symbols, or with no numbered row under it.
    NoTable { symbols: Vec<String> },
}
