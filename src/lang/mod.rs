//! The course languages, RPN, Imp and Expr: checking and running their programs.
//!
//! ```
//! use lrfront::{Language, Options, Source};
//!
//! let source = Source::new("homework.txt", "int x := 6; print x * 7;")?;
//! assert_eq!(Language::detect(&source, None, &[]).name(), "imp");
//!
//! let mut output = Vec::new();
//! lrfront::analyze(&source, &Options::default()).run(&mut std::io::empty(), &mut output)?;
//! assert_eq!(output, b"42\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The names of things.
mod feature_set;
mod feature_text;
mod language;
mod variant;

// What the languages share.
mod definition;
mod flow;
mod habits;
pub(crate) mod inference;
mod infix;
mod messages;
mod problem;
mod program;
mod recipe;
pub(crate) mod tree;

// The languages, and their list.
pub(crate) mod expr;
pub(crate) mod imp;
mod registry;
pub(crate) mod rpn;

// Choosing how to read a program.
mod detect;
mod header;
mod options;
mod settings;

// Work on whole programs, in any language.
mod analysis;
pub(crate) mod fit;
mod own_grammar;
mod own_table;
mod workload;

pub use analysis::{Analysis, RunError, analyze, check};
pub(crate) use definition::{Definition, Reading, Samples, Sight};
pub(crate) use feature_set::Features;
use header::Header;
pub(crate) use language::{Catalogue, Chosen, Effect, FeatureRow};
pub use language::{Dialect, Feature, Language};
pub use options::Options;
use own_table::OwnTable;
pub use problem::{InvalidSettings, UnknownName};
pub(crate) use program::{Evaluator, Goal, Outcome, Program, Symbol};
pub use recipe::Recipe;
pub use settings::Settings;
pub use tree::Node;
pub(crate) use variant::{Setting, Variant};
pub use workload::{Stage, Workload, generate};
