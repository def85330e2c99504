//! A parse tree of any grammar, built from the leaves up, as an LR parser builds it.

use super::{Grammar, RuleId, Symbol};

/// A parse tree.
#[derive(Clone, Debug)]
pub struct ParseTree {
    nodes: Vec<StoredNode>,
    /// While it is built it is a stack of trees, which ends as one.
    roots: Vec<usize>,
}

#[derive(Clone, Debug)]
struct StoredNode {
    symbol: Symbol,
    rule: Option<RuleId>,
    children: Vec<usize>,
}

/// A node of a [`ParseTree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseNode {
    /// Its label.
    pub symbol: Symbol,
    /// The rule that gives its children. A terminal has none.
    pub rule: Option<RuleId>,
    /// 0 for the root.
    pub depth: usize,
}

impl ParseTree {
    pub(crate) fn empty() -> Self {
        Self { nodes: Vec::new(), roots: Vec::new() }
    }

    /// Pushes a leaf.
    pub(crate) fn shift(&mut self, terminal: Symbol) {
        self.push(StoredNode { symbol: terminal, rule: None, children: Vec::new() });
    }

    /// Makes the trees on top the children of a new node.
    pub(crate) fn reduce(&mut self, grammar: &Grammar, rule: RuleId) {
        let children = self.roots.split_off(self.roots.len() - grammar[rule].rhs.len());
        self.push(StoredNode { symbol: grammar[rule].lhs, rule: Some(rule), children });
    }

    fn push(&mut self, node: StoredNode) {
        self.roots.push(self.nodes.len());
        self.nodes.push(node);
    }

    /// Moves the `count` trees on top to the bottom of the stack.
    pub(super) fn sink(&mut self, count: usize) {
        self.roots.rotate_right(count);
    }

    pub(super) fn root_count(&self) -> usize {
        self.roots.len()
    }

    pub(super) fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// Each node before its children, from left to right. An empty rule's node has no child.
    pub fn preorder(&self) -> impl Iterator<Item = ParseNode> {
        let mut pending: Vec<_> = self.roots.iter().rev().map(|&root| (root, 0)).collect();
        std::iter::from_fn(move || {
            let (index, depth) = pending.pop()?;
            let node = &self.nodes[index];
            pending.extend(node.children.iter().rev().map(|&child| (child, depth + 1)));
            Some(ParseNode { symbol: node.symbol, rule: node.rule, depth })
        })
    }

    /// The terminals at its leaves: its yield.
    pub fn sentence(&self) -> Vec<Symbol> {
        self.preorder().filter(|node| node.rule.is_none()).map(|node| node.symbol).collect()
    }

    /// `(S 0 (S 2))`. A name with a parenthesis or a space in it is in double quotes.
    pub fn s_expression(&self, grammar: &Grammar) -> String {
        s_expression(grammar, self.preorder())
    }

    /// `(S (S))`: the same without the terminals.
    pub(crate) fn outline(&self, grammar: &Grammar) -> String {
        s_expression(grammar, self.preorder().filter(|node| node.rule.is_some()))
    }
}

fn s_expression(grammar: &Grammar, preorder: impl Iterator<Item = ParseNode>) -> String {
    let mut out = String::new();
    let mut open_parentheses = 0;
    for node in preorder {
        out += &")".repeat(open_parentheses - node.depth);
        open_parentheses = node.depth;
        if node.depth > 0 {
            out.push(' ');
        }
        if node.rule.is_some() {
            out.push('(');
            open_parentheses += 1;
        }
        let name = grammar.name(node.symbol);
        if name.contains(['(', ')', ' ']) {
            out += &format!("\"{name}\"");
        } else {
            out += name;
        }
    }
    out + &")".repeat(open_parentheses)
}
