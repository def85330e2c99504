//! A compiler front end for three course languages, and a workbench for parsing any grammar.
//!
//! # Glossary
//!
//! "The textbook" is Aho, Lam, Sethi and Ullman, *Compilers: Principles, Techniques, and Tools*,
//! 2nd edition.
//!
//! | Term | Means |
//! |---|---|
//! | source | The text of a file, decoded. A *span* is a range of its bytes. |
//! | token | A word of a program, such as `42` or `while`. The *lexer* cuts a source into tokens. A *scanner* is a lexer made at run time from a grammar. |
//! | terminal | A kind of token, as a grammar names it. `$` is the end of the input. |
//! | nonterminal | A name that a grammar's rules define. A *symbol* is a terminal or a nonterminal. |
//! | rule | One alternative of a nonterminal, `A → α`: a production. Rule 0 is `S' → S`. |
//! | sentence | A sequence of terminals that the start symbol `S` derives. |
//! | notation | A way to write a grammar in a file, such as yacc's. |
//! | nullable, FIRST, FOLLOW | Whether a symbol derives the empty string `ε`; the terminals that can start it; those that can come after it. |
//! | item | A rule with a dot where the parser is in it, `A → α • β`. |
//! | state | A set of items. Its *kernel* defines it, and CLOSURE adds the *nonkernel* items. |
//! | automaton | The states, and the transitions between them on symbols. |
//! | method | A way to build an automaton: LR(0), SLR, LALR(1) or LR(1). |
//! | lookahead | The terminals before which a rule may be reduced. |
//! | table | ACTION, which says to *shift* a token or *reduce* by a rule, and GOTO. |
//! | conflict | A cell of ACTION with more than one action. |
//! | GLR | Parsing that follows every action of a conflict. |
//! | repair | The insertions, deletions and replacements of tokens that let a parse go on after an error. |
//! | trace | The steps of one parse. |
//! | semantic action | The code that runs at a reduction. It makes a node of the *attributed tree*. |
//! | attributes | A node's type, constant value and validity. They are *synthesized*: computed from its children's. |
//! | verdict, fault | What a typing rule gives: a node's attributes, or else the premise that the node breaks. |
//! | to settle | To compute a statement's attributes again, once its branches and loops are known. |
//! | check pass | Reads the attributed tree, and finds its problems. |
//! | problem | What is wrong, as data. Put into words in a *locale*, it is a *diagnostic*. |
//! | dialect, feature | A named version of a language, and one form or rule that can be added to it. |
//! | by sight | Telling the dialect and features from what a program uses. |
//! | suite | A file of *cases*: inputs, each with what is expected of it. |
//! | view | A result that can be shown. It gives a *document*, which is *rendered* in a *format*. |
//!
//! # A program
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
//!
//! # A grammar
//!
//! ```
//! use lrfront::grammar::{Grammar, ReadOptions};
//! use lrfront::lr::{Automaton, DEFAULT_MAX_STATES, Method};
//! use lrfront::render::{Format, View};
//! use lrfront::{Source, Style, view::grammar::LrTable};
//!
//! let source = Source::new("sums.txt", "E -> E + n | n")?;
//! let grammar = Grammar::read(&source, &ReadOptions::default())?;
//! let automaton = Automaton::build(&grammar, Method::Lalr, DEFAULT_MAX_STATES)?;
//! assert_eq!(automaton.conflicts().count(), 0);
//! assert!(automaton.trace("n + n").is_accepted());
//!
//! let latex = LrTable::new(&automaton).render(Format::Latex, Style::default());
//! assert!(latex.starts_with("\\documentclass"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Cargo features
//!
//! | Feature | Adds |
//! |---|---|
//! | `cli` (default) | The `lrfront` command, and `threads` |
//! | `threads` | A second thread for lexing large texts, and every core for finding a group's dialect |
//!
//! With `default-features = false`, the library has no terminal or process code, and builds for
//! `wasm32-unknown-unknown`.
//!
//! To read the source, start with the reading order in `docs/architecture.md`.

pub mod classroom;
pub mod diagnostic;
pub mod grammar;
pub mod lang;
pub mod ll;
mod locale;
pub mod lr;
mod parallel;
pub mod parse;
pub mod render;
mod runtime;
mod source;
pub mod suite;
pub mod view;

#[doc(inline)]
pub use diagnostic::{Code, Diagnostic, Severity};
#[doc(inline)]
pub use lang::{Analysis, Dialect, Feature, Language, Node, Options, RunError, analyze, check};
pub use locale::{Locale, Style};
pub use runtime::value::Type;
pub use source::{Source, SourceError, printable};
