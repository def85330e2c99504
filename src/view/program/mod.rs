//! What is shown of a program. Each view is written once, for every language.
//!
//! ```
//! use lrfront::{Options, Source, Style, render::{Format, View}, view::program::{Scope, Types}};
//!
//! let source = Source::new("a.rpn", "(3 X)\n(X 0.5 +)")?;
//! let analysis = lrfront::analyze(&source, &Options::default());
//! let types = Types::new(&Scope::new(&analysis).line(2))?;
//! assert_eq!(
//!     types.render(Format::Csv, Style::default()),
//!     "Line,Expression,Type,Value\n2,(X 0.5 +),real,3.5\n"
//! );
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod attributes;
mod code;
mod derivation;
mod findings;
mod messages;
mod problem;
mod report;
mod scope;
mod settings_file;
mod tables;
mod trace;
mod tree;

pub use code::ThreeAddressCode;
pub use derivation::Derivations;
pub use findings::Findings;
pub(super) use messages::totals;
pub use report::Reports;
pub use scope::Scope;
pub use settings_file::settings_file;
pub use tables::{Symbols, Tokens, Types};
pub use trace::Trace;
pub use tree::Tree;
