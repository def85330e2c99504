//! What the three front ends share: tokens, the stream that feeds a parser, and the tree.

mod attributes;
mod names;
mod stream;
mod token;
mod tree;

pub(crate) use attributes::Attributes;
pub(crate) use names::{NameId, Names, PerName};
pub(crate) use stream::{Lexer, Lexicon};
pub(crate) use token::{Number, Token, word_end};
pub(crate) use tree::{AnyTree, Node, NodeId, NodeKind, Tree, Visit};
