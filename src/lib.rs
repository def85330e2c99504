//! A compiler front end for three course languages, and a workbench for LR grammars.
//!
//! A [`Source`] goes in; an [`Analysis`] comes out, with the diagnostics and the attributed tree.
//! Analysis never fails, and goes on after an error.
//!
//! ```
//! use lrfront::{Options, Source, Type};
//!
//! let source = Source::new("sum.rpn", "(3 X) (X 0.5 +)")?;
//! let analysis = lrfront::analyze(&source, &Options::default());
//! assert!(analysis.diagnostics().is_empty());
//!
//! let sum = analysis.statements()[1];
//! assert_eq!((sum.ty(), sum.value()), (Some(Type::Real), Some("3.5".into())));
//!
//! let mut output = Vec::new();
//! analysis.run(&mut std::io::empty(), &mut output)?;
//! assert_eq!(output, b"3\n3.5\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod classroom;
#[doc(hidden)]
pub mod cli;
pub mod diagnostic;
mod exercise;
pub mod grammar;
#[doc(hidden)]
pub mod internals;
mod lang;
pub mod ll;
mod locale;
pub mod lr;
mod parse;
pub mod render;
mod runtime;
mod source;
mod suite;
pub mod view;

pub use diagnostic::{Code, Diagnostic, Severity};
pub use lang::{Analysis, Dialect, Feature, Language, Node, Options, RunError, analyze, check};
pub use locale::{Locale, Style};
pub use runtime::value::Type;
pub use source::{Source, SourceError, printable};
