//! A parse tree of any grammar, built as an LR parser builds it.

use super::{Grammar, RuleId, Symbol};
use crate::render::{Tree, TreeNode};

#[derive(Clone, Debug, PartialEq, Eq)]
struct Node {
    symbol: Symbol,
    rule: Option<RuleId>,
    children: Vec<usize>,
}

/// A stack of trees, which ends as one.
#[derive(Clone, Debug, Default)]
pub(crate) struct ParseTree {
    nodes: Vec<Node>,
    pub(crate) roots: Vec<usize>,
}

/// A node in preorder. A terminal has no rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Visited {
    pub symbol: Symbol,
    pub rule: Option<RuleId>,
    pub depth: usize,
}

impl ParseTree {
    pub fn shift(&mut self, terminal: Symbol) {
        self.push(Node { symbol: terminal, rule: None, children: Vec::new() });
    }

    pub fn reduce(&mut self, grammar: &Grammar, rule: RuleId) {
        let children = self.roots.split_off(self.roots.len() - grammar[rule].rhs.len());
        self.push(Node { symbol: grammar[rule].lhs, rule: Some(rule), children });
    }

    fn push(&mut self, node: Node) {
        self.roots.push(self.nodes.len());
        self.nodes.push(node);
    }

    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub fn preorder(&self) -> impl Iterator<Item = Visited> {
        let mut pending: Vec<_> = self.roots.iter().rev().map(|&root| (root, 0)).collect();
        std::iter::from_fn(move || {
            let (index, depth) = pending.pop()?;
            let Node { symbol, rule, children } = &self.nodes[index];
            pending.extend(children.iter().rev().map(|&child| (child, depth + 1)));
            Some(Visited { symbol: *symbol, rule: *rule, depth })
        })
    }

    pub fn sentence(&self) -> Vec<Symbol> {
        self.preorder().filter(|node| node.rule.is_none()).map(|node| node.symbol).collect()
    }

    pub fn drawn(&self, grammar: &Grammar) -> Tree {
        let mut nodes = Vec::new();
        for Visited { symbol, rule, depth } in self.preorder() {
            nodes.push(TreeNode {
                depth,
                label: grammar.name(symbol).into(),
                ..TreeNode::default()
            });
            if rule.is_some_and(|rule| grammar[rule].rhs.is_empty()) {
                nodes
                    .push(TreeNode { depth: depth + 1, label: "ε".into(), ..TreeNode::default() });
            }
        }
        Tree { nodes }
    }

    /// `(S 0 (S 2))`. A terminal with a parenthesis or a space in it is in double quotes.
    pub fn s_expression(&self, grammar: &Grammar) -> String {
        self.s_expression_of(grammar, |_| true)
    }

    /// The same without the terminals.
    pub fn outline(&self, grammar: &Grammar) -> String {
        self.s_expression_of(grammar, |node| node.rule.is_some())
    }

    fn s_expression_of(&self, grammar: &Grammar, is_shown: fn(&Visited) -> bool) -> String {
        let (mut out, mut open) = (String::new(), 0);
        for Visited { symbol, rule, depth } in self.preorder().filter(is_shown) {
            out += &")".repeat(open - depth);
            open = depth + usize::from(rule.is_some());
            let name = grammar.name(symbol);
            let name = if name.contains(['(', ')', ' ']) {
                format!("\"{name}\"")
            } else {
                name.to_owned()
            };
            out += &format!(
                "{}{}{name}",
                if depth > 0 { " " } else { "" },
                if rule.is_some() { "(" } else { "" }
            );
        }
        out + &")".repeat(open)
    }
}
