//! Top-down parsing: the LL(1) table of a [`Grammar`](crate::grammar::Grammar), and its conflicts.
//!
//! ```
//! use lrfront::{Source, grammar::{Grammar, ReadOptions}, ll::Table};
//!
//! let source = Source::new("sums.txt", "E -> E + id | id")?;
//! let grammar = Grammar::read(&source, &ReadOptions::default())?;
//!
//! // Both rules begin with `id`, as always with left recursion.
//! let conflicts: Vec<_> = Table::new(&grammar).conflicts().collect();
//! assert_eq!(conflicts.len(), 1);
//! assert_eq!(grammar.name(conflicts[0].terminal()), "id");
//! assert_eq!(conflicts[0].rules(), grammar.rules_of(grammar.start()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod table;

pub use table::{Cell, Table};
