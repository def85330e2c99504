//! Trees as tree-sitter's corpus files write them: only named nodes, perhaps with field names.
//!
//! ```text
//! (sum left: (number) right: (number))    ; a comment
//! ```

use crate::{
    grammar::Grammar,
    parse::{
        Parser, Tree,
        tree::{s_expression, spelled},
    },
};

/// A token with many texts is a node, and any other is left out. So is a rule that starts with `_`.
pub(super) fn spelling(tree: &Tree, parser: &Parser) -> String {
    let grammar = parser.grammar();
    // The depth of each hidden rule that is open.
    let mut hidden = Vec::new();
    let lifted = tree.preorder().filter_map(|mut node| {
        hidden.truncate(hidden.partition_point(|&depth| depth < node.depth));
        if node.depth > 0 && grammar.name(node.symbol).starts_with('_') {
            hidden.push(node.depth);
            return None;
        }
        node.depth -= hidden.len();
        Some(node)
    });
    s_expression(lifted, grammar, |node| {
        parser
            .has_many_texts(node.symbol)
            .then(|| format!("({})", spelled(grammar.name(node.symbol))))
    })
}

/// An expected tree without its comments and its field names.
pub(super) fn without_extras(tree: &str) -> String {
    let code = tree.lines().filter(|line| !line.trim_start().starts_with(';'));
    let words = code.flat_map(|line| line.split(" ; ").next().unwrap_or(line).split_whitespace());
    let is_field = |word: &&str| {
        word.strip_suffix(':').is_some_and(|name| {
            !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_')
        })
    };
    words.filter(|word| !is_field(word)).collect::<Vec<_>>().join(" ")
}

/// Whether it has one of the nodes by which tree-sitter shows a syntax error.
pub(super) fn shows_error(tree: &str, grammar: &Grammar) -> bool {
    let mut heads = tree.split('(').skip(1).filter_map(|node| node.split([' ', '\n', ')']).next());
    heads.any(|head| {
        matches!(head, "ERROR" | "MISSING" | "UNEXPECTED") && grammar.symbol_named(head).is_none()
    })
}

/// The S-expression of a `:cst` tree, which has a line for each node, indented after its range:
/// `0:0 - 0:1     left: number `1``
pub(super) fn from_outline(outline: &str) -> String {
    let mut tree = String::new();
    let mut open = Vec::new();
    for line in outline.lines() {
        let node = line.trim_start_matches(|c: char| c.is_ascii_digit() || ":- ".contains(c));
        let indent = line.len() - node.len();
        let name =
            node.trim_start_matches('•').split_whitespace().find(|word| !word.ends_with(':'));
        let Some(name) = name.filter(|name| !name.starts_with(['"', '`'])) else { continue };
        while open.pop_if(|outer| *outer >= indent).is_some() {
            tree.push(')');
        }
        open.push(indent);
        tree += &format!(" ({name}");
    }
    tree + &")".repeat(open.len())
}
