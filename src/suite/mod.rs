//! Conformance suites: many cases in one file, each with what is expected of it.
//! docs/suites.md gives the format.
//!
//! ```
//! use lrfront::{Locale, Source, suite::{Runner, Status, Suites}};
//!
//! let text = "===\nA sum\n===\n(1 2 +)\n--- stdout\n3\n";
//! let source = Source::new("sums.suite", text)?;
//! let mut suites = Suites::new(Locale::English);
//! suites.add(&source, "sums.suite".as_ref())?;
//!
//! let runner = Runner::new(&suites);
//! let outcomes: Vec<_> = suites.cases().iter().map(|case| runner.run(case)).collect();
//! assert_eq!(outcomes[0].case().name(), "A sum");
//! assert_eq!(outcomes[0].status(), Status::Passed);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod case;
mod collection;
mod compare;
mod corpus;
mod coverage;
mod expectation;
mod generate;
mod grammars;
mod layout;
mod messages;
mod other;
mod outcome;
mod problem;
mod read;
mod run;
mod s_expression;
mod samples;
mod sentence;
mod texts;
mod update;

pub use case::Case;
pub(crate) use case::SectionKind;
pub use collection::Suites;
pub(crate) use coverage::{Coverage, GrammarCoverage, MissedPart, MissedRule, PartKind};
pub use generate::{Generated, for_grammar, for_language};
pub use outcome::{Exit, Outcome, Status};
pub(crate) use outcome::{Mismatch, Verdict};
pub use problem::UpdateError;
pub use run::Runner;
pub use texts::for_parser;
pub use update::update;
