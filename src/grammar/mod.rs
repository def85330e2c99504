//! A context-free grammar: reading one, its sets and its sentences.
//! It knows no parsing method, and nothing of the course languages.
//!
//! ```
//! use lrfront::{Source, grammar::{Grammar, ReadOptions}};
//!
//! let source = Source::new("pairs.txt", "S -> ( S ) S | ε")?;
//! let grammar = Grammar::read(&source, &ReadOptions::default())?;
//! let rules: Vec<_> = grammar.rules().map(|(id, _)| grammar.spell_rule(id)).collect();
//! assert_eq!(rules, ["S' → S", "S → ( S ) S", "S → ε"]);
//!
//! let start = grammar.start();
//! assert!(grammar.is_nullable(start));
//! assert_eq!(grammar.names(grammar.first(start)), ["("]);
//! assert_eq!(grammar.names(grammar.follow(start)), [")", "$"]);
//!
//! let sentences = grammar.shortest_sentences(2)?;
//! assert_eq!(grammar.spell(&sentences[1]), "( )");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Term | Means |
//! |---|---|
//! | symbol | A terminal or a nonterminal. The end marker `$` is the last terminal. |
//! | rule | One alternative, `A → α`: a production. Rule 0 is `S' → S`. |
//! | item | A rule with a dot in it, `A → α • β`. Its *rest* is β. |
//! | sentence | A sequence of terminals that the start symbol derives. |
//!
//! A [`Symbol`], a [`RuleId`] and an [`Item`] belong to the grammar that gave them. Another grammar
//! takes them for something else, or panics.

mod context_free;
pub(crate) mod convert;
pub(crate) mod digraph;
pub(crate) mod draft;
pub(crate) mod ebnf;
mod index;
pub(crate) mod input;
mod item;
mod messages;
mod notation;
mod parse_tree;
mod read;
mod rule;
mod sentences;
mod sets;
pub(crate) mod shortest;
mod splitting;
mod symbol;
mod terminal_set;
pub(crate) mod tokens;
mod useless;
mod word_list;
mod written;

pub use context_free::Grammar;
pub use draft::Notation;
pub(crate) use index::index_type;
pub use input::Word;
pub use item::Item;
pub use notation::ReadOptions;
pub use parse_tree::{ParseNode, ParseTree};
pub use read::InvalidGrammar;
pub(crate) use rule::{Associativity, Precedence};
pub use rule::{Rule, RuleId};
pub use sentences::TooManySentences;
pub use splitting::Splitting;
pub use symbol::Symbol;
pub(crate) use terminal_set::TerminalSet;
