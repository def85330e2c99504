//! A tree as JSON. It may be a million levels deep, so it is written node by node, with no recursion.

use serde::Serialize;

use crate::{
    diagnostic::Diagnostic,
    grammar::Grammar,
    parse::{Parsed, Tree},
    source::{Source, escape_controls},
};

#[derive(Serialize)]
struct Head<'a> {
    file: &'a str,
    accepted: bool,
    diagnostics: &'a [Diagnostic],
}

#[derive(Serialize)]
#[serde(untagged)]
enum Kind<'a> {
    Rule { rule: &'a str },
    Token { token: &'a str, text: &'a str },
}

#[derive(Serialize)]
struct NodeData<'a> {
    #[serde(flatten)]
    kind: Kind<'a>,
    line: usize,
    column: usize,
    /// In bytes.
    start: usize,
    end: usize,
}

/// One line: the head, the first tree or null, and any others.
pub(super) fn line(grammar: &Grammar, source: &Source, parsed: &Parsed) -> String {
    let head = Head {
        file: source.name(),
        accepted: parsed.is_accepted(),
        diagnostics: parsed.diagnostics(),
    };
    let mut trees = parsed.trees().iter().map(|tree| of_tree(grammar, source, tree));
    let first = trees.next().unwrap_or_else(|| "null".into());
    let others = trees.collect::<Vec<_>>().join(",");
    escape_controls(format!("{},\"tree\":{first},\"other_trees\":[{others}]}}\n", left_open(&head)))
}

/// An object without its closing brace.
fn left_open(object: &impl Serialize) -> String {
    let mut json = serde_json::to_string(object).expect("its keys are strings");
    json.pop();
    json
}

fn of_tree(grammar: &Grammar, source: &Source, tree: &Tree) -> String {
    let mut json = String::new();
    let mut open = 0;
    for node in tree.preorder() {
        json += &"]}".repeat(open - node.depth);
        open = node.depth;
        json.extend(json.ends_with('}').then_some(','));
        let name = grammar.name(node.symbol);
        let is_token = grammar.is_terminal(node.symbol);
        let start = node.range.start;
        json += &left_open(&NodeData {
            kind: if is_token {
                Kind::Token { token: name, text: &source.text()[node.range.clone()] }
            } else {
                Kind::Rule { rule: name }
            },
            line: source.line(start as u32),
            column: source.column(start as u32),
            start,
            end: node.range.end,
        });
        json += if is_token { "}" } else { ",\"children\":[" };
        open += usize::from(!is_token);
    }
    json + &"]}".repeat(open)
}
