//! Documents, and the formats they are written in. Nothing here knows a grammar or a program.
//!
//! A [`View`] builds its [`Document`] once, and each [`Format`] is written once, in a file of its
//! own.

mod csv;
mod document;
mod dot;
mod drawing;
mod format;
mod html;
mod latex;
mod markdown;
mod markup;
mod proof;
mod railroad;
mod svg;
mod text;

pub(crate) use document::Block;
pub use document::{Document, Table};
pub(crate) use drawing::{Edge, Graph, GraphNode, MAX_DEPTH, Tree, TreeNode};
pub(crate) use format::render;
pub use format::{Format, View};
pub(crate) use latex::with_characters_declared;
pub(crate) use markup::escaped;
pub(crate) use proof::{Proof, Status, Step};
pub(crate) use svg::without_namespace;

pub(crate) use self::csv::to_csv;
pub(crate) use railroad::{Railroads, Track};
