//! The languages that the product speaks to its users.
//!
//! Every text has its English and its Portuguese side by side, in the `messages.rs` of its area.
//! There are three ways to write a pair:
//!
//! | Form | For |
//! |---|---|
//! | `tr!(locale, "line {n}", "linha {n}")` | Wording a problem, inside a `match` |
//! | `messages! { line(n): "line {n}", "linha {n}"; }` | The titles and sentences of a view |
//! | `Phrase::new("line", "linha")` | A word in a table of constants |
//!
//! The long texts of `lrfront explain` are TOML, with the keys `en` and `pt`.

mod accents;
mod prose;
mod style;
mod translation;

pub(crate) use accents::{capitalized, without_accents};
pub(crate) use prose::Prose;
pub use style::Style;
pub use translation::Locale;
pub(crate) use translation::{Phrase, messages, tr};
