//! An automaton, growing to the right.
//!
//! It is drawn as the textbook draws it: the transition that first reaches a state leads to its
//! box, and every other one to a circle with its number. So it is a tree too, and no two lines ever
//! cross, however large it is.

use super::{
    canvas::{BOX, FAINT, FAULTY_BOX, LINE, PADDING, WIRE, document, text_width},
    layout::spread,
};
use crate::render::{Graph, markup::escaped};

const CIRCLE: f64 = 22.0;
const GAP_BETWEEN_SHAPES: f64 = 10.0;
/// From the end of a column to where its wires fan out.
const STEM: f64 = 16.0;
/// Between two columns, besides the labels.
const GAP_BETWEEN_COLUMNS: f64 = 46.0;

/// The box of a node, or a circle that refers to one.
struct Shape<'g> {
    node: usize,
    is_box: bool,
    /// The shape that the edge into it comes from.
    parent: Option<usize>,
    /// The label of that edge.
    label: &'g str,
    column: usize,
    width: f64,
    height: f64,
}

#[derive(Clone, Copy, Default)]
struct Column {
    widest_label: f64,
    widest_shape: f64,
    /// Where the wires into it fan out.
    fan: f64,
    /// Where its shapes start.
    left: f64,
}

impl Graph {
    /// Node 0 is the root, and the edges are in the order of their sources.
    pub(crate) fn to_svg(&self) -> String {
        let shapes = self.shapes();
        let parents: Vec<_> = shapes.iter().map(|shape| shape.parent).collect();
        let heights: Vec<_> = shapes.iter().map(|shape| shape.height).collect();
        let layout = spread(&parents, &heights, GAP_BETWEEN_SHAPES);
        let (columns, width) = columns(&shapes);

        let mut body = String::new();
        for (shape, &y) in shapes.iter().zip(&layout.centres) {
            let Column { fan, left, .. } = columns[shape.column];
            if let Some(parent) = shape.parent {
                let from_x = columns[shapes[parent].column].left + shapes[parent].width;
                let from_y = layout.centres[parent];
                body += &format!(
                    "<path class=\"wire\" d=\"M{from_x:.1} {from_y:.1}H{fan:.1}V{y:.1}H{left:.1}m-7 -4l7 4l-7 4\" {WIRE}/>\
                     <text x=\"{:.1}\" y=\"{:.1}\">{}</text>\n",
                    fan + 8.0,
                    y - 5.0,
                    escaped(shape.label),
                );
            }
            body += &self.draw(shape, left, y - shape.height / 2.0);
        }
        document(width, layout.length, &body)
    }

    /// The root's box, and then a shape for each edge.
    fn shapes(&self) -> Vec<Shape<'_>> {
        let mut shapes = vec![self.shape(0, true)];
        let mut box_of = vec![None; self.nodes.len()];
        box_of[0] = Some(0);
        for edge in &self.edges {
            let Some(parent) = box_of[edge.from] else { continue };
            let is_box = box_of[edge.to].is_none();
            if is_box {
                box_of[edge.to] = Some(shapes.len());
            }
            let column = shapes[parent].column + 1;
            shapes.push(Shape {
                parent: Some(parent),
                label: &edge.label,
                column,
                ..self.shape(edge.to, is_box)
            });
        }
        shapes
    }

    /// A shape of the right size, with no edge into it.
    fn shape(&self, node: usize, is_box: bool) -> Shape<'_> {
        let (width, height) = if is_box {
            let lines = || self.nodes[node].lines.iter().chain([&self.nodes[node].title]);
            let widest = lines().map(|line| text_width(line)).fold(0.0, f64::max);
            (widest + 2.0 * PADDING, lines().count() as f64 * LINE + PADDING)
        } else {
            (CIRCLE.max(text_width(&node.to_string()) + PADDING), CIRCLE)
        };
        Shape { node, is_box, parent: None, label: "", column: 0, width, height }
    }

    /// `x` is its left, and `y` its top.
    fn draw(&self, shape: &Shape, x: f64, y: f64) -> String {
        let Shape { node: number, width, height, .. } = *shape;
        let node = &self.nodes[number];
        let open = |class: &str, look: &str| {
            format!(
                "<g class=\"{class}\" data-state=\"{number}\" transform=\"translate({x:.1} {y:.1})\"><rect width=\"{width:.1}\" height=\"{height:.1}\" {look}/>"
            )
        };
        if !shape.is_box {
            let circle = open("link", r##"rx="11" fill="#fff" stroke="#5b6b82""##);
            return format!(
                "{circle}<text x=\"{:.1}\" y=\"15.5\" text-anchor=\"middle\">{number}</text></g>\n",
                width / 2.0
            );
        }
        let mut out =
            if node.is_faulty { open("node faulty", FAULTY_BOX) } else { open("node", BOX) };
        out += &format!(
            "<text x=\"{PADDING}\" y=\"{LINE}\" font-weight=\"bold\">{}</text>",
            escaped(&node.title)
        );
        for (index, line) in node.lines.iter().enumerate() {
            let look = if index < node.strong_lines { "" } else { FAINT };
            out += &format!(
                "<text x=\"{PADDING}\" y=\"{}\" xml:space=\"preserve\" {look}>{}</text>",
                (index + 2) as f64 * LINE,
                escaped(line)
            );
        }
        out + "</g>\n"
    }
}

/// Each column with its place, and the width of them all.
fn columns(shapes: &[Shape]) -> (Vec<Column>, f64) {
    let last = shapes.iter().map(|shape| shape.column).max().unwrap_or(0);
    let mut columns = vec![Column::default(); last + 1];
    for shape in shapes {
        let column = &mut columns[shape.column];
        column.widest_label = column.widest_label.max(text_width(shape.label));
        column.widest_shape = column.widest_shape.max(shape.width);
    }
    let mut width = columns[0].widest_shape;
    for column in &mut columns[1..] {
        column.fan = width + STEM;
        column.left = width + column.widest_label + GAP_BETWEEN_COLUMNS;
        width += column.widest_label + GAP_BETWEEN_COLUMNS + column.widest_shape;
    }
    (columns, width)
}
