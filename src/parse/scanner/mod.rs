//! The lexer of any grammar, made at run time from its token rules.
//!
//! | File | Job |
//! |---|---|
//! | `dfa` | The longest match among regular patterns |
//! | `nested` | A match of a pattern that calls itself, or looks around |
//! | `modes` | Which of those to run for each rule, in each mode |
//! | `stream` | The tokens of a text |
//! | `samples` | Texts that a pattern matches |
//! | `spellings` | Texts for each terminal, for writing sentences |
//! | `checks` | The rules that can never match |
//! | `build` | The public [`Scanner`] |

mod build;
mod checks;
mod dfa;
mod modes;
mod nested;
mod samples;
mod spellings;
mod stream;

pub use build::Scanner;
pub(super) use dfa::{Dfa, Memory};
pub(super) use modes::Mode;
pub(crate) use samples::shortest;
pub(crate) use spellings::Spellings;
pub(crate) use stream::Stream;
