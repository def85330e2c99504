//! Graphviz's DOT.

use super::{Block, Document, Graph, Tree, drawing::parents};
use crate::source::printable;

const FAULTY: &str = ", color=\"#c62828\", penwidth=2";

impl Document {
    /// Its first drawing as DOT, or nothing if it has none.
    pub fn to_dot(&self) -> String {
        let drawing = self.blocks.iter().find_map(|block| match block {
            Block::Tree(tree) => Some(tree.to_dot()),
            Block::Graph(graph) => Some(graph.to_dot()),
            _ => None,
        });
        drawing.unwrap_or_default()
    }
}

impl Graph {
    pub fn to_dot(&self) -> String {
        let mut out = String::from(
            "digraph automaton {\n  rankdir=LR;\n  node [shape=box, style=rounded, fontname=monospace];\n  edge [fontname=monospace];\n",
        );
        for (index, node) in self.nodes.iter().enumerate() {
            let lines: String =
                node.lines.iter().map(|line| format!("{}\\l", escaped(line))).collect();
            out += &format!(
                "  {index} [label=\"{}\\n{lines}\"{}];\n",
                escaped(&node.title),
                if node.is_faulty { FAULTY } else { "" }
            );
        }
        out.extend(self.edges.iter().map(|edge| {
            format!("  {} -> {} [label=\"{}\"];\n", edge.from, edge.to, escaped(&edge.label))
        }));
        out + "}\n"
    }
}

impl Tree {
    pub fn to_dot(&self) -> String {
        let mut out = String::from(
            "digraph tree {\n  ordering=out;\n  node [shape=box, style=rounded, fontname=monospace];\n",
        );
        for (index, (node, parent)) in self.nodes.iter().zip(parents(&self.nodes)).enumerate() {
            let detail = if node.detail.is_empty() {
                String::new()
            } else {
                format!("\\n{}", escaped(&node.detail))
            };
            out += &format!(
                "  {index} [label=\"{}{detail}\"{}];\n",
                escaped(&node.label),
                if node.is_faulty { FAULTY } else { "" }
            );
            if let Some(parent) = parent {
                out += &format!("  {parent} -> {index};\n");
            }
        }
        out + "}\n"
    }
}

/// Graphviz reads entities in a label too.
fn escaped(text: &str) -> String {
    printable(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
