//! What kind of program to generate.

/// The size and kind of a program for [`generate`](super::generate).
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    pub(crate) seed: u64,
    pub(crate) bytes: usize,
    pub(crate) plain: bool,
}

impl Recipe {
    /// A program that ends with the statement that reaches this size.
    pub fn new(bytes: usize) -> Self {
        Self { seed: 0, bytes, plain: false }
    }

    /// Sets the seed of the random choices. The same seed gives the same program.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// With `true`, only the forms that the simplest compilers for the language read.
    #[must_use]
    pub fn plain(self, plain: bool) -> Self {
        Self { plain, ..self }
    }
}
