//! The course languages: RPN, Imp and Expr, and what they share.

mod analysis;
mod definition;
mod detect;
pub(crate) mod expr;
mod feature_set;
mod feature_text;
pub(crate) mod fit;
mod flow;
mod habits;
mod header;
pub(crate) mod imp;
pub(crate) mod inference;
mod infix;
mod language;
mod messages;
mod problem;
mod program;
mod registry;
pub(crate) mod rpn;
pub(crate) mod tree;
mod variant;

pub use analysis::{Analysis, Options, RunError, analyze, check};
pub(crate) use definition::{Definition, Reading, Recipe, Samples, Sight};
pub(crate) use feature_set::Features;
pub(crate) use header::Header;
use inference::Inference;
pub(crate) use language::{Catalogue, Chosen, Effect, FeatureRow};
pub use language::{Dialect, Feature, Language};
pub use problem::UnknownName;
pub(crate) use program::{Evaluator, Goal, Outcome, Program, Symbol};
pub use tree::Node;
pub(crate) use variant::{Setting, Variant};
