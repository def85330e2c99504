//! Trees and automata as SVG, laid out here so that no other program is needed.

mod canvas;
mod graph;
mod layout;
mod tree;

pub(crate) use canvas::without_namespace;

use super::{Block, Document};

impl Document {
    /// Its first drawing as SVG, or nothing if it has none.
    pub fn to_svg(&self) -> String {
        let drawing = self.blocks.iter().find_map(|block| match block {
            Block::Tree(tree) => Some(tree.to_svg()),
            Block::Graph(graph) => Some(graph.to_svg()),
            Block::Railroads(railroads) => Some(railroads.to_svg()),
            _ => None,
        });
        drawing.unwrap_or_default()
    }
}
