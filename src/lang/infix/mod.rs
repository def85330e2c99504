//! What Imp and Expr share: infix expressions, blocks and scopes, and recovery from syntax errors.
//! A language adds its tokens, its grammar and its own statements.
//!
//! | File | Job |
//! |---|---|
//! | `tokens` | The classes of token, and the scanning of numbers and words |
//! | `tree` | The kinds of node |
//! | `rules` | The typing rules of expressions |
//! | `scopes` | The symbol table |
//! | `actions` | The semantic actions, which build the tree and apply the rules |
//! | `parse` | Runs a language's parser, and runs it again on the repaired text if it fails |
//! | `recovery/` | Repairs a malformed program, and finds one slip for each statement |
//! | `slips`, `check` | Decide which problem a syntax error, or a broken typing rule, is |
//! | `problem`, `messages/` | Those problems as data, and their words |
//! | `derivation` | The typing rules as a derivation shows them |
//! | `lower` | Three-address code |
//! | `generate` | Random expressions |

mod actions;
mod check;
mod derivation;
mod generate;
mod lower;
mod messages;
mod parse;
mod problem;
mod recovery;
mod rules;
mod scopes;
mod slips;
mod tokens;
mod tree;

pub(super) use actions::Nodes;
pub(super) use check::{culprit, report_fault};
pub(super) use derivation::{Rule, failed_condition, inference, typing_rules};
pub(super) use generate::{Generator, Spelling};
pub(super) use lower::Lowering;
pub(super) use messages::blame;
pub(super) use parse::analyze;
pub(super) use problem::Culprit;
pub(super) use recovery::Syntax;
pub(super) use rules::{Fault, Verdict, operand, statement};
pub(super) use scopes::Scopes;
pub(super) use slips::Advisor;
pub(super) use tokens::{Class, Classified, likeness, number_or_word, token_kinds};
pub(super) use tree::{Kind, Tree, last_child};
