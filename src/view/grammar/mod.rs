//! The result of each `lrfront lr` command. Each is a [`View`](crate::render::View): a document for
//! people, and data for programs.
//!
//! ```
//! use lrfront::{
//!     Source, Style,
//!     grammar::{Grammar, ReadOptions},
//!     lr::{Automaton, DEFAULT_MAX_STATES, Method},
//!     render::{Format, View},
//!     view::grammar::LrTable,
//! };
//!
//! let source = Source::new("list.txt", "S -> a S | b")?;
//! let grammar = Grammar::read(&source, &ReadOptions::default())?;
//! let automaton = Automaton::build(&grammar, Method::Slr, DEFAULT_MAX_STATES)?;
//! let csv = LrTable::new(&automaton).render(Format::Csv, Style::default());
//! assert_eq!(csv, "\
//! state,a,b,$,S
//! 0,s2,s3,,1
//! 1,,,acc,
//! 2,s2,s3,,4
//! 3,,,r2,
//! 4,,,r1,
//! ");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Command | Result |
//! |---|---|
//! | `summary` | [`Summary`] |
//! | `sets` | [`Sets`] |
//! | `items` | [`Items`] |
//! | `table` | [`LrTable`] or [`Ll1Table`] |
//! | `conflicts` | [`Conflicts`] |
//! | `trace` | [`ParseTrace`] |
//! | `graph` | [`Diagram`] |
//! | `html` | [`Page`] |
//! | `diagram` | [`Railroad`] |
//! | `convert` | [`Conversion`], which is only text |

pub(super) mod conflicts;
mod conversion;
mod data;
mod diagram;
mod drawing;
mod error;
mod items;
mod ll1_table;
mod lr_table;
pub(super) mod messages;
mod page;
mod parts;
mod railroad;
mod selection;
mod sets;
mod summary;
mod surprises;
pub(super) mod trace;

pub use conflicts::Conflicts;
pub use conversion::Conversion;
pub use diagram::Diagram;
pub use error::{NoSuchState, TooLarge};
pub use items::Items;
pub use ll1_table::Ll1Table;
pub use lr_table::LrTable;
pub use page::Page;
pub use railroad::Railroad;
pub use selection::Selection;
pub use sets::Sets;
pub use summary::Summary;
pub use trace::ParseTrace;
