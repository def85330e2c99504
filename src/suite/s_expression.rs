//! A program's tree as a `--- tree` section writes it.

use crate::lang::{Analysis, Node};

enum Piece<'a> {
    Node(Node<'a>),
    Close,
}

/// One line a statement: `((1 2 +) X)` gives `(store X (+ 1 2))`.
pub(super) fn s_expression(analysis: &Analysis) -> String {
    analysis.statements().into_iter().map(|statement| of_statement(statement) + "\n").collect()
}

fn of_statement(statement: Node) -> String {
    let mut text = String::new();
    let mut pending = vec![Piece::Node(statement)];
    while let Some(piece) = pending.pop() {
        let Piece::Node(node) = piece else {
            text.push(')');
            continue;
        };
        if !text.is_empty() {
            text.push(' ');
        }
        if matches!(node.kind(), "number" | "boolean" | "load") {
            text += node.token();
        } else {
            text += &format!("({}", head(node));
            pending.push(Piece::Close);
            pending.extend(node.children().into_iter().rev().map(Piece::Node));
        }
    }
    text
}

fn head(node: Node) -> String {
    let token = node.token();
    match node.kind() {
        "operation" | "comparison" => token.to_owned(),
        kind if token.is_empty() || token.eq_ignore_ascii_case(kind) => kind.to_owned(),
        kind => format!("{kind} {token}"),
    }
}
