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

mod analysis;
#[doc(hidden)]
pub mod cli;
mod diagnostic;
mod exercise;
mod flow;
#[doc(hidden)]
pub mod internals;
mod ir;
mod lang;
mod locale;
mod lr;
mod node;
mod render;
mod source;
mod suite;
mod syntax;
mod value;
mod view;
mod vm;

pub use analysis::{Analysis, Options, RunError, analyze, check};
pub use diagnostic::{Code, Diagnostic, Severity};
pub use lang::{Dialect, Feature, Language};
pub use locale::Locale;
pub use node::Node;
pub use source::{Source, SourceError};
pub use value::Type;
