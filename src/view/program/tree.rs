//! The attributed tree as a drawing, as JSON and as an S-expression.

use serde_json::{Value, json};

use super::{Scope, Shown, tables::type_json};
use crate::{
    lang::{Analysis, tree::Node},
    render::{Tree, TreeNode},
};

impl<'a> Scope<'a> {
    /// The nodes to show, in preorder, each with its depth.
    pub(super) fn preorder(&self) -> Shown<Vec<(Node<'a>, usize)>> {
        let mut pending: Vec<_> =
            self.statements().into_iter().rev().map(|root| (root, 0)).collect();
        let mut nodes = Vec::new();
        while let Some((node, depth)) = pending.pop() {
            nodes.push((node, depth));
            self.limit_rows(nodes.len(), node.data().span)?;
            self.limit_depth(depth, node.data().span)?;
            if self.depth.is_none_or(|levels| depth + 1 < levels) {
                pending.extend(node.children().into_iter().rev().map(|child| (child, depth + 1)));
            }
        }
        Ok(nodes)
    }
}

pub(crate) fn tree(scope: &Scope) -> Shown<Tree> {
    let (source, locale) = (scope.analysis.source(), scope.locale());
    let draw = |(node, depth): (Node, usize)| {
        let data = node.data();
        let (kind, token) = (data.kind.in_locale(locale), source.quote(data.token));
        let label = if token.is_empty() || token.eq_ignore_ascii_case(data.kind.english) {
            kind.into()
        } else {
            format!("{kind} {token}")
        };
        TreeNode { depth, label, detail: scope.attributes(node), is_faulty: !node.is_valid() }
    };
    Ok(Tree { nodes: scope.preorder()?.into_iter().map(draw).collect() })
}

/// One tree a statement.
pub(crate) fn json_tree(scope: &Scope) -> Shown<Vec<Value>> {
    nest(scope, |node, children| {
        json!({
            "kind": node.kind(),
            "token": node.token(),
            "type": type_json(node.data().attributes),
            "value": node.value(),
            "line": node.line(),
            "children": children,
        })
    })
}

/// Builds a value for each node from those of its children.
pub(super) fn nest(scope: &Scope, build: impl Fn(Node, Value) -> Value) -> Shown<Vec<Value>> {
    let mut built: Vec<(usize, Value)> = Vec::new();
    for (node, depth) in scope.preorder()?.into_iter().rev() {
        let children = std::iter::from_fn(|| built.pop_if(|(child, _)| *child > depth))
            .map(|(_, child)| child)
            .collect();
        built.push((depth, build(node, children)));
    }
    Ok(built.into_iter().rev().map(|(_, root)| root).collect())
}

/// One line a statement. A leaf is its token; any other node is `(head children...)`.
pub(crate) fn s_expression(analysis: &Analysis) -> String {
    let mut out = String::new();
    for statement in analysis.statements() {
        // `None` closes a list.
        let mut pending = vec![Some(statement)];
        while let Some(next) = pending.pop() {
            let Some(node) = next else {
                out.push(')');
                continue;
            };
            out += if out.is_empty() || out.ends_with('\n') { "" } else { " " };
            match node.kind() {
                "number" | "boolean" | "load" => out += node.token(),
                kind => {
                    out += &match kind {
                        "operation" | "comparison" => format!("({}", node.token()),
                        _ if node.token().is_empty() || node.token().eq_ignore_ascii_case(kind) => {
                            format!("({kind}")
                        }
                        _ => format!("({kind} {}", node.token()),
                    };
                    pending.push(None);
                    pending.extend(node.children().into_iter().rev().map(Some));
                }
            }
        }
        out.push('\n');
    }
    out
}
