//! A parse tree and an automaton, as drawings.

use super::messages;
use crate::{
    grammar::{Grammar, ParseTree},
    locale::Locale,
    lr::{Automaton, ItemSet, LrItem},
    render::{Edge, Graph, GraphNode, Tree, TreeNode},
};

/// A line of a box shows no more terminals than this.
const MOST_LOOKAHEADS: usize = 8;

/// An empty rule gets a leaf `ε`.
pub(super) fn tree(tree: &ParseTree, grammar: &Grammar) -> Tree {
    let mut nodes = Vec::new();
    let mut add = |depth, label: &str| {
        nodes.push(TreeNode { depth, label: label.into(), ..TreeNode::default() });
    };
    for node in tree.preorder() {
        add(node.depth, grammar.name(node.symbol));
        if node.rule.is_some_and(|rule| grammar[rule].rhs.is_empty()) {
            add(node.depth + 1, "ε");
        }
    }
    Tree { nodes }
}

/// Each box has the kernel, and the closure too unless `most_lines` would be passed.
pub(super) fn automaton(automaton: &Automaton, most_lines: usize, locale: Locale) -> Graph {
    let mut graph = Graph::default();
    for set in automaton.item_sets() {
        graph.nodes.push(state_box(automaton, &set, most_lines, locale));
        for (symbol, target) in set.transitions() {
            let label = automaton.grammar.name(symbol).into();
            graph.edges.push(Edge { from: set.state().index(), to: target.index(), label });
        }
    }
    graph
}

fn state_box(automaton: &Automaton, set: &ItemSet, most_lines: usize, locale: Locale) -> GraphNode {
    let strong_lines = set.kernel().len().min(most_lines);
    let shown =
        if set.items().len() <= most_lines { set.items() } else { &set.kernel()[..strong_lines] };
    let mut lines: Vec<_> = shown.iter().map(|item| item_line(automaton.grammar, item)).collect();
    let hidden = set.items().len() - shown.len();
    if hidden > 0 {
        lines.push(messages::more_items(locale, hidden));
    }
    let is_faulty = !automaton.conflicts_in(set.state()).is_empty();
    let title = if is_faulty {
        messages::state_with_conflict(locale, set.state())
    } else {
        set.state().to_string()
    };
    GraphNode { title, lines, strong_lines, is_faulty }
}

/// `C → • d,  c d`
fn item_line(grammar: &Grammar, item: &LrItem) -> String {
    let core = grammar.spell_item(item.core());
    let Some(lookahead) = item.lookahead() else { return core };
    let mut names = grammar.names(lookahead.iter().copied().take(MOST_LOOKAHEADS));
    if lookahead.len() > MOST_LOOKAHEADS {
        names.push("...");
    }
    format!("{core},  {}", names.join(" "))
}
