//! What is wrong with a source: problems as data, and the formats they are written in.
//!
//! A rule that finds a fault says only *what* it is, as a variant of its area's `Problem`. The
//! area's `messages.rs` words that as a [`Diagnostic`], and a [`Format`] writes it.
//!
//! ```
//! use lrfront::{Options, Source, Style, diagnostic::Format};
//!
//! let source = Source::new("a.rpn", "(1 0 /)")?;
//! let diagnostic = &lrfront::check(&source, &Options::default())[0];
//! let line = diagnostic.render(&source, Format::Short, Style::default());
//! assert!(line.starts_with("a.rpn:1:6: error[division-by-zero]"));
//! # Ok::<(), lrfront::SourceError>(())
//! ```

mod code;
mod data;
mod excerpt;
mod format;
mod human;
mod messages;
mod repaired;
mod reporter;
mod spelling;
mod wording;

pub use code::{Code, Severity};
pub use data::{Diagnostic, Label};
pub use format::Format;
pub(crate) use messages::did_you_mean;
pub(crate) use repaired::Repaired;
pub(crate) use reporter::Reporter;
pub(crate) use spelling::closest;
pub(crate) use wording::{Describe, Wording};
