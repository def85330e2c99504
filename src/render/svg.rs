//! Trees and automata as SVG, laid out here so that no other program is needed.
//!
//! An automaton is drawn as the textbook draws it: the transition that first reaches a state leads
//! to its box, and every other one to a circle with its number. So it is a tree too, and no two
//! lines ever cross, however large it is.

use unicode_width::UnicodeWidthStr;

use super::{Block, Document, Graph, Tree, html::escaped};

/// In pixels, for a 13 px monospace font.
const CHARACTER: f64 = 7.85;
const LINE: f64 = 17.0;
const PADDING: f64 = 9.0;
const MARGIN: f64 = 12.0;
const CIRCLE: f64 = 22.0;

/// Presentation attributes, so that every viewer shows them and a page's own styles still win.
const BOX: &str = r##"rx="6" fill="#f4f7fb" stroke="#5b6b82""##;
const FAULTY_BOX: &str = r##"rx="6" fill="#fdecec" stroke="#c62828" stroke-width="2""##;
const WIRE: &str = r##"fill="none" stroke="#5b6b82""##;
const FAINT: &str = r##"class="faint" fill="#566176""##;

impl Document {
    /// Its first drawing as SVG, or nothing if it has none.
    pub fn to_svg(&self) -> String {
        let drawing = self.blocks.iter().find_map(|block| match block {
            Block::Tree(tree) => Some(tree.to_svg()),
            Block::Graph(graph) => Some(graph.to_svg()),
            _ => None,
        });
        drawing.unwrap_or_default()
    }
}

fn text_width(text: &str) -> f64 {
    text.width() as f64 * CHARACTER
}

fn document(width: f64, height: f64, body: &str) -> String {
    let (width, height) = ((width + 2.0 * MARGIN).ceil(), (height + 2.0 * MARGIN).ceil());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"13\" fill=\"#172033\">\n\
         <rect class=\"paper\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         <g transform=\"translate({MARGIN} {MARGIN})\">\n{body}</g>\n</svg>\n"
    )
}

/// For a page, where an SVG needs no namespace, and no address should stand.
pub(crate) fn without_namespace(svg: &str) -> String {
    svg.replacen(" xmlns=\"http://www.w3.org/2000/svg\"", "", 1)
}

/// Gives each subtree a band of its own along one axis, and centres each node on its children.
/// A parent comes before its children. Returns the centres and the length of all the bands.
fn spread(parents: &[Option<usize>], sizes: &[f64], gap: f64) -> (Vec<f64>, f64) {
    let (mut bands, mut children) = (vec![0.0; sizes.len()], vec![0.0; sizes.len()]);
    for node in (0..sizes.len()).rev() {
        bands[node] = f64::max(sizes[node] + gap, children[node]);
        parents[node].into_iter().for_each(|parent| children[parent] += bands[node]);
    }
    let (mut starts, mut next_child, mut total) =
        (vec![0.0; sizes.len()], vec![0.0; sizes.len()], 0.0);
    for node in 0..sizes.len() {
        let next = parents[node].map_or(&mut total, |parent| &mut next_child[parent]);
        starts[node] = std::mem::replace(next, *next + bands[node]);
        next_child[node] = starts[node] + (bands[node] - children[node]) / 2.0;
    }
    let (mut centres, mut spans) = (vec![0.0; sizes.len()], vec![None::<(f64, f64)>; sizes.len()]);
    for node in (0..sizes.len()).rev() {
        let (half, middle) = ((sizes[node] + gap) / 2.0, starts[node] + bands[node] / 2.0);
        let centre = spans[node].map_or(middle, |(first, last)| first.midpoint(last));
        centres[node] =
            centre.min(starts[node] + bands[node] - half).max(starts[node] + half) - gap / 2.0;
        if let Some(parent) = parents[node] {
            spans[parent] =
                Some((centres[node], spans[parent].map_or(centres[node], |(_, last)| last)));
        }
    }
    (centres, total - gap)
}

impl Tree {
    /// Each tree grows downward, and stands under the one before it.
    pub fn to_svg(&self) -> String {
        let (mut body, mut width, mut top) = (String::new(), 0.0, 0.0);
        for nodes in self.nodes.chunk_by(|_, next| next.depth > 0) {
            let parents = Self { nodes: nodes.to_vec() }.parents();
            let sizes: Vec<_> = nodes
                .iter()
                .map(|node| text_width(&node.label).max(text_width(&node.detail)) + 2.0 * PADDING)
                .collect();
            let (centres, extent) = spread(&parents, &sizes, 12.0);
            let height =
                LINE * if nodes.iter().all(|node| node.detail.is_empty()) { 1.5 } else { 2.6 };
            let (level, mut bottom) = (height + 26.0, top);
            for (index, node) in nodes.iter().enumerate() {
                let (x, y, size) = (centres[index], top + node.depth as f64 * level, sizes[index]);
                body.extend(parents[index].map(|parent| {
                    format!(
                        "<path class=\"wire\" d=\"M{:.1} {:.1}L{x:.1} {y:.1}\" {WIRE}/>\n",
                        centres[parent],
                        y - 26.0
                    )
                }));
                let (class, look) =
                    if node.is_faulty { (" faulty", FAULTY_BOX) } else { ("", BOX) };
                body += &format!(
                    "<g class=\"node{class}\" text-anchor=\"middle\"><rect x=\"{:.1}\" y=\"{y:.1}\" width=\"{size:.1}\" height=\"{height:.1}\" {look}/>\
                     <text x=\"{x:.1}\" y=\"{:.1}\" font-weight=\"bold\">{}</text><text x=\"{x:.1}\" y=\"{:.1}\" {FAINT}>{}</text></g>\n",
                    x - size / 2.0,
                    y + LINE + 0.5,
                    escaped(&node.label),
                    y + 2.0 * LINE + 1.0,
                    escaped(&node.detail),
                );
                bottom = bottom.max(y + level);
            }
            (width, top) = (extent.max(width), bottom);
        }
        document(width, (top - 26.0).max(0.0), &body)
    }
}

/// The box of a node, or a circle that refers to one.
struct Shape<'g> {
    node: usize,
    is_box: bool,
    column: usize,
    /// The label of the edge into it.
    label: &'g str,
}

impl Graph {
    /// Node 0 is the root, and the edges are in the order of their sources.
    pub fn to_svg(&self) -> String {
        let (mut shapes, mut parents) =
            (vec![Shape { node: 0, is_box: true, column: 0, label: "" }], vec![None]);
        let mut boxes = vec![None; self.nodes.len()];
        boxes[0] = Some(0);
        for edge in &self.edges {
            let Some(parent) = boxes[edge.from] else { continue };
            let is_box = *boxes[edge.to].get_or_insert(shapes.len()) == shapes.len();
            shapes.push(Shape {
                node: edge.to,
                is_box,
                column: shapes[parent].column + 1,
                label: &edge.label,
            });
            parents.push(Some(parent));
        }
        let size = |shape: &Shape| match &self.nodes[shape.node] {
            node if shape.is_box => {
                let widest = node
                    .lines
                    .iter()
                    .chain([&node.title])
                    .map(|line| text_width(line))
                    .fold(0.0, f64::max);
                (widest + 2.0 * PADDING, (node.lines.len() + 1) as f64 * LINE + PADDING)
            }
            _ => (CIRCLE.max(text_width(&shape.node.to_string()) + PADDING), CIRCLE),
        };
        let (widths, heights): (Vec<_>, Vec<_>) = shapes.iter().map(size).unzip();
        let (centres, height) = spread(&parents, &heights, 10.0);

        // For each column, the widest label before it and the widest shape in it.
        let mut columns = vec![(0.0, 0.0); shapes[shapes.len() - 1].column + 1];
        for (shape, &width) in shapes.iter().zip(&widths) {
            let (label, widest) = &mut columns[shape.column];
            (*label, *widest) = (text_width(shape.label).max(*label), width.max(*widest));
        }
        // Where the wires into each column fan out, and where its shapes start.
        let (mut width, mut lefts) = (columns[0].1, vec![(0.0, 0.0)]);
        for &(label, widest) in &columns[1..] {
            lefts.push((width + 16.0, width + label + 46.0));
            width += label + 46.0 + widest;
        }

        let mut body = String::new();
        for (index, shape) in shapes.iter().enumerate() {
            let ((fan, x), y) = (lefts[shape.column], centres[index]);
            if let Some(parent) = parents[index] {
                let start = lefts[shapes[parent].column].1 + widths[parent];
                body += &format!(
                    "<path class=\"wire\" d=\"M{start:.1} {:.1}H{fan:.1}V{y:.1}H{x:.1}m-7 -4l7 4l-7 4\" {WIRE}/><text x=\"{:.1}\" y=\"{:.1}\">{}</text>\n",
                    centres[parent],
                    fan + 8.0,
                    y - 5.0,
                    escaped(shape.label),
                );
            }
            body +=
                &self.draw(shape, (x, y - heights[index] / 2.0), (widths[index], heights[index]));
        }
        document(width, height, &body)
    }

    fn draw(&self, shape: &Shape, (x, y): (f64, f64), (width, height): (f64, f64)) -> String {
        let (number, node) = (shape.node, &self.nodes[shape.node]);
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
