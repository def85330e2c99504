//! The attributed tree.

use serde::Serialize;

use super::{Scope, attributes::TypeAndValue};
use crate::{
    diagnostic::Diagnostic,
    locale::{Locale, Phrase},
    render::{self, Block, Document, Format, TreeNode, View},
    source::clipped,
};

/// The attributed tree of each statement.
#[derive(Debug, Serialize)]
pub struct Tree<'a>(pub(super) Vec<Vertex<'a>>);

/// The scope limits the depth, so code may recurse on these.
#[derive(Debug, Serialize)]
pub(super) struct Vertex<'a> {
    kind: &'static str,
    pub token: &'a str,
    #[serde(flatten)]
    pub attributes: TypeAndValue,
    pub line: usize,
    pub children: Vec<Self>,
    #[serde(skip)]
    pub title: Phrase,
    /// How many of its children are below the levels asked for.
    #[serde(skip)]
    pub omitted: usize,
}

impl<'a> Tree<'a> {
    /// Takes the nodes that are in the scope.
    ///
    /// # Errors
    /// It is too large to read.
    pub fn new(scope: &Scope<'a>) -> Result<Self, Box<Diagnostic>> {
        // In reverse preorder a node's children come just before it, so they are on the stack.
        let mut stack: Vec<(usize, Vertex)> = Vec::new();
        for (node, depth) in scope.preorder()?.into_iter().rev() {
            let mut children = Vec::new();
            while let Some((_, child)) = stack.pop_if(|(other, _)| *other > depth) {
                children.push(child);
            }
            let vertex = Vertex {
                kind: node.kind(),
                token: node.token(),
                attributes: TypeAndValue::new(node.data().attributes, scope.source()),
                line: node.line(),
                title: node.data().kind,
                omitted: node.children().len() - children.len(),
                children,
            };
            stack.push((depth, vertex));
        }
        Ok(Self(stack.into_iter().rev().map(|(_, root)| root).collect()))
    }
}

impl Vertex<'_> {
    fn draw(&self, depth: usize, locale: Locale, nodes: &mut Vec<TreeNode>) {
        let mut label = self.title.in_locale(locale).to_owned();
        if !self.token.is_empty() && !self.token.eq_ignore_ascii_case(self.kind) {
            label += &format!(" {}", clipped(self.token, 40));
        }
        let detail = self.attributes.on_line(self.line, locale);
        nodes.push(TreeNode { depth, label, detail, is_faulty: !self.attributes.types.is_valid() });
        for child in &self.children {
            child.draw(depth + 1, locale, nodes);
        }
    }
}

impl View for Tree<'_> {
    const FORMATS: &'static [Format] = Format::FOR_DRAWINGS;

    fn document(&self, locale: Locale) -> Document {
        let mut nodes = Vec::new();
        for root in &self.0 {
            root.draw(0, locale, &mut nodes);
        }
        Block::Tree(render::Tree { nodes }).into()
    }
}
