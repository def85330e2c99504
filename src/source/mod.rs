//! From bytes to text, and from offsets to lines and columns. Every input is read through here.

mod encoding;
mod error;
mod fast;
mod json;
mod lines;
mod messages;
mod names;
mod printable;
mod read;
mod span;
mod text;

pub(crate) use encoding::Encoding;
pub use error::SourceError;
pub(crate) use json::{escape_controls, to_json, to_json_line, to_json_rows};
pub(crate) use names::{NameId, Names, PerName};
pub(crate) use printable::clipped;
pub use printable::printable;
pub(crate) use span::Span;
pub(crate) use text::LineEnds;
pub use text::Source;
