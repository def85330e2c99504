//! A tree, growing downward.

use super::{
    canvas::{BOX, FAINT, FAULTY_BOX, LINE, PADDING, WIRE, document, text_width},
    layout::spread,
};
use crate::render::{Tree, TreeNode, drawing::parents, markup::escaped};

const GAP_BETWEEN_SIBLINGS: f64 = 12.0;
const GAP_BETWEEN_LEVELS: f64 = 26.0;

impl Tree {
    /// Each tree stands under the one before it.
    pub(crate) fn to_svg(&self) -> String {
        let mut body = String::new();
        let mut width: f64 = 0.0;
        let mut top = 0.0;
        for nodes in self.nodes.chunk_by(|_, next| next.depth > 0) {
            let parents = parents(nodes);
            let widths: Vec<_> = nodes
                .iter()
                .map(|node| text_width(&node.label).max(text_width(&node.detail)) + 2.0 * PADDING)
                .collect();
            let layout = spread(&parents, &widths, GAP_BETWEEN_SIBLINGS);
            let lines = if nodes.iter().all(|node| node.detail.is_empty()) { 1.5 } else { 2.6 };
            let height = LINE * lines;
            let level = height + GAP_BETWEEN_LEVELS;
            let mut bottom: f64 = top;
            for (index, node) in nodes.iter().enumerate() {
                let x = layout.centres[index];
                let y = top + node.depth as f64 * level;
                if let Some(parent) = parents[index] {
                    let from_x = layout.centres[parent];
                    let from_y = y - GAP_BETWEEN_LEVELS;
                    body += &format!(
                        "<path class=\"wire\" d=\"M{from_x:.1} {from_y:.1}L{x:.1} {y:.1}\" {WIRE}/>\n"
                    );
                }
                body += &node_box(node, x, y, widths[index], height);
                bottom = bottom.max(y + level);
            }
            width = width.max(layout.length);
            top = bottom;
        }
        document(width, (top - GAP_BETWEEN_LEVELS).max(0.0), &body)
    }
}

/// `x` is its centre, and `y` its top.
fn node_box(node: &TreeNode, x: f64, y: f64, size: f64, height: f64) -> String {
    let (class, look) = if node.is_faulty { (" faulty", FAULTY_BOX) } else { ("", BOX) };
    format!(
        "<g class=\"node{class}\" text-anchor=\"middle\"><rect x=\"{:.1}\" y=\"{y:.1}\" width=\"{size:.1}\" height=\"{height:.1}\" {look}/>\
         <text x=\"{x:.1}\" y=\"{:.1}\" font-weight=\"bold\">{}</text><text x=\"{x:.1}\" y=\"{:.1}\" {FAINT}>{}</text></g>\n",
        x - size / 2.0,
        y + LINE + 0.5,
        escaped(&node.label),
        y + 2.0 * LINE + 1.0,
        escaped(&node.detail),
    )
}
