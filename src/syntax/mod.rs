//! What the three front ends share: tokens, the stream that feeds a parser, and the tree.

mod attributes;
mod blocks;
mod columns;
pub(crate) mod driver;
mod names;
mod stream;
mod token;
mod tree;

pub(crate) use attributes::Attributes;
pub(crate) use columns::in_columns;
pub(crate) use names::{NameId, Names, PerName};
pub(crate) use stream::{AnyLexer, Lexer, Lexicon, Tokens};
pub(crate) use token::{Number, Token, line_end, word_end};
pub(crate) use tree::{AnyTree, Node, NodeId, NodeKind, Tree, Visit};
