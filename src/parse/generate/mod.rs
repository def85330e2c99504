//! Texts of a grammar, for tests and benchmarks. Each is checked by the parser itself.
//!
//! | File | Job |
//! |---|---|
//! | `writer` | Terminals as text, and the texts that a repair has mended |
//! | `cover` | A shortest sentence for each rule |
//! | `random` | A random sentence of some size |

mod cover;
mod random;
mod writer;

pub(crate) use cover::Cover;
pub(crate) use writer::Writer;
