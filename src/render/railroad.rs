//! Railroad diagrams: each way along the track, from left to right, spells a right side.

use railroad::{
    Choice, Comment, Diagram, Empty, Node, NonTerminal, Optional, Repeat, Sequence, SimpleEnd,
    SimpleStart, Stack, Terminal, VerticalGrid,
};

use crate::source::printable;

/// A sequence that is wider than this, in pixels, goes on in another row.
const WIDEST_ROW: i64 = 900;
const STYLE: &str = "\
svg.railroad rect { stroke: #5b6b82; stroke-width: 1.5; fill: #f4f7fb }
svg.railroad .terminal rect { fill: #fff4d6 }
svg.railroad rect.railroad_canvas { stroke: none; fill: #fff }
svg.railroad path { stroke: #5b6b82; stroke-width: 1.5; fill: none }
svg.railroad text { font: 13px 'DejaVu Sans Mono', Menlo, Consolas, monospace; text-anchor: middle; fill: #172033 }
svg.railroad text.comment { font-size: 12px; font-weight: bold }
";

#[derive(Clone, Debug)]
pub(crate) enum Track {
    Terminal(String),
    Nonterminal(String),
    Sequence(Vec<Track>),
    Choice(Vec<Track>),
    Optional(Box<Track>),
    /// Once or more, with the second on the way back.
    Loop(Box<Track>, Box<Track>),
}

/// Each title, over its track.
#[derive(Clone, Debug)]
pub(crate) struct Railroads(pub Vec<(String, Track)>);

impl Railroads {
    pub(crate) fn to_svg(&self) -> String {
        let mut grid = VerticalGrid::<Box<dyn Node>>::default();
        for (name, track) in &self.0 {
            grid.push(Box::new(Comment::new(printable(name).into())));
            let parts: Vec<Box<dyn Node>> =
                vec![Box::new(SimpleStart), track.node(), Box::new(SimpleEnd)];
            grid.push(Box::new(Sequence::new(parts)));
        }
        let mut diagram = Diagram::new(grid);
        diagram.add_css(STYLE);
        for (attribute, pixels) in [("width", diagram.width()), ("height", diagram.height())] {
            diagram.attr(attribute.into()).insert_entry(pixels.to_string());
        }
        diagram.to_string()
    }
}

impl Track {
    fn node(&self) -> Box<dyn Node> {
        match self {
            Self::Terminal(text) => Box::new(Terminal::new(printable(text).into())),
            Self::Nonterminal(name) => Box::new(NonTerminal::new(printable(name).into())),
            Self::Sequence(parts) if parts.is_empty() => Box::new(Empty),
            Self::Sequence(parts) => in_rows(parts),
            Self::Choice(ways) => Box::new(Choice::new(ways.iter().map(Self::node).collect())),
            Self::Optional(inner) => Box::new(Optional::new(inner.node())),
            Self::Loop(body, back) => Box::new(Repeat::new(body.node(), back.node())),
        }
    }
}

fn in_rows(parts: &[Track]) -> Box<dyn Node> {
    let mut rows = vec![Sequence::<Box<dyn Node>>::default()];
    let mut width = 0;
    for node in parts.iter().map(Track::node) {
        let own = node.compute_geometry().width;
        if width > 0 && width + own > WIDEST_ROW {
            rows.push(Sequence::default());
            width = 0;
        }
        width += own;
        rows.last_mut().expect("there is a first row").push(node);
    }
    if rows.len() == 1 { Box::new(rows.remove(0)) } else { Box::new(Stack::new(rows)) }
}
