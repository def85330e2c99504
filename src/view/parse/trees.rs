//! The trees of a text.

use super::{json, messages};
use crate::{
    grammar::Grammar,
    locale::{Locale, Style},
    parse::{Node, Parsed, Tree, tree::spelled},
    render::{self, Block, Document, TreeNode},
    source::{Source, clipped},
};

/// Past these, an outline is mostly margin, and a picture cannot be read.
const DEEPEST_OUTLINE: usize = 1_000;
const LARGEST_PICTURE: usize = 20_000;

/// A way to write a parse tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TreeFormat {
    /// An outline, with the place of each token.
    Text,
    /// One line of JSON, with the diagnostics too.
    Json,
    /// One line for each tree, as suites write it.
    Sexp,
    /// For Graphviz.
    Dot,
    /// A picture.
    Svg,
}

/// The trees that a parse kept.
#[derive(Clone, Copy, Debug)]
pub struct Trees<'a> {
    grammar: &'a Grammar,
    source: &'a Source,
    parsed: &'a Parsed,
}

impl<'a> Trees<'a> {
    /// `parsed` is what a parser of `grammar` made of `source`.
    pub fn new(grammar: &'a Grammar, source: &'a Source, parsed: &'a Parsed) -> Self {
        Self { grammar, source, parsed }
    }

    /// If they are too large for `format`: why, and that [`render`](Self::render) writes S-expressions.
    pub fn too_large(&self, format: TreeFormat, locale: Locale) -> Option<String> {
        let mut nodes = self.parsed.trees().iter().flat_map(Tree::preorder);
        match format {
            TreeFormat::Text => nodes
                .any(|it| it.depth > DEEPEST_OUTLINE)
                .then(|| messages::too_deep(locale, DEEPEST_OUTLINE)),
            TreeFormat::Svg => nodes
                .nth(LARGEST_PICTURE)
                .map(|_| messages::too_large_to_draw(locale, LARGEST_PICTURE)),
            _ => None,
        }
    }

    /// Writes them. A text that was refused has none, and gives nothing but in JSON.
    pub fn render(&self, format: TreeFormat, style: Style) -> String {
        let trees = self.parsed.trees();
        let drawing = |has_places| {
            let nodes = trees.iter().flat_map(|tree| self.drawn(tree, has_places)).collect();
            Document::from(Block::Tree(render::Tree { nodes }))
        };
        match format {
            TreeFormat::Json => json::line(self.grammar, self.source, self.parsed),
            _ if trees.is_empty() => String::new(),
            _ if format == TreeFormat::Sexp || self.too_large(format, style.locale).is_some() => {
                trees
                    .iter()
                    .map(|tree| tree.s_expression(self.grammar, self.source.text()) + "\n")
                    .collect()
            }
            TreeFormat::Dot => drawing(false).to_dot(),
            TreeFormat::Svg => drawing(false).to_svg(),
            TreeFormat::Text | TreeFormat::Sexp => drawing(true).to_text(style),
        }
    }

    /// An empty rule gets a leaf `ε`.
    fn drawn(&self, tree: &Tree, has_places: bool) -> Vec<TreeNode> {
        let mut nodes = Vec::new();
        let mut preorder = tree.preorder().peekable();
        while let Some(node) = preorder.next() {
            let depth = node.depth;
            if self.grammar.is_terminal(node.symbol) {
                nodes.push(self.leaf(&node, has_places));
                continue;
            }
            nodes.push(TreeNode {
                depth,
                label: self.grammar.name(node.symbol).into(),
                ..TreeNode::default()
            });
            if preorder.peek().is_none_or(|next| next.depth <= depth) {
                nodes
                    .push(TreeNode { depth: depth + 1, label: "ε".into(), ..TreeNode::default() });
            }
        }
        nodes
    }

    /// Its text, and then its terminal, unless that is the same.
    fn leaf(&self, node: &Node, has_place: bool) -> TreeNode {
        let text = &self.source.text()[node.range.clone()];
        let name = Some(self.grammar.name(node.symbol).to_owned())
            .filter(|name| name != text && name.trim_matches('\'') != text);
        let start = node.range.start as u32;
        let place =
            has_place.then(|| format!("{}:{}", self.source.line(start), self.source.column(start)));
        let is_plain = !text.contains(|c: char| c.is_control()) && text.trim() == text;
        TreeNode {
            depth: node.depth,
            label: clipped(&if is_plain { text.to_owned() } else { spelled(text) }, 80),
            detail: name.into_iter().chain(place).collect::<Vec<_>>().join(" "),
            is_faulty: false,
        }
    }
}
