//! What `lrfront explain` says of each diagnostic code and each feature.
//!
//! ```
//! use lrfront::{Style, render::{Format, View}, view::explain::Explanation};
//!
//! let text = Explanation::of("division-by-zero")?.render(Format::Text, Style::default());
//! assert!(text.contains("Wrong (rpn):"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod explanation;
mod messages;
mod problem;

pub use explanation::{Explanation, Index};
pub use problem::UnknownTopic;
