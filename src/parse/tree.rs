//! The tree of a text, in its author's rules: the helpers of an EBNF expansion are spliced out.

use std::ops::Range;

use super::{lexeme::Lexeme, listener::Listener};
use crate::{
    grammar::{Grammar, RuleId, Symbol},
    source::{Span, clipped, printable},
};

/// The parse tree of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    /// Each node after its children.
    nodes: Vec<Stored>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Stored {
    symbol: Symbol,
    span: Span,
    /// How many nodes it has under it, which are the ones just before it.
    descendants: u32,
}

/// A rule or a token of a [`Tree`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// A nonterminal, or the terminal of a token.
    pub symbol: Symbol,
    /// The bytes that it covers in the text. An empty rule covers none.
    pub range: Range<usize>,
    /// 0 for the root.
    pub depth: usize,
}

impl Tree {
    /// Each node before its children, from left to right.
    pub fn preorder(&self) -> impl Iterator<Item = Node> {
        let mut pending = vec![(self.nodes.len() - 1, 0)];
        std::iter::from_fn(move || {
            let (index, depth) = pending.pop()?;
            pending.extend(self.children_backwards(index).map(|child| (child, depth + 1)));
            let Stored { symbol, span, .. } = self.nodes[index];
            Some(Node { symbol, range: span.range(), depth })
        })
    }

    fn subtree(&self, index: usize) -> &[Stored] {
        &self.nodes[index - self.nodes[index].descendants as usize..=index]
    }

    fn children_backwards(&self, parent: usize) -> impl Iterator<Item = usize> {
        let first = parent + 1 - self.subtree(parent).len();
        let before = move |index: usize| index.checked_sub(1).filter(|&it| it >= first);
        std::iter::successors(before(parent), move |&child| {
            before(child + 1 - self.subtree(child).len())
        })
    }

    /// `(E (E (T 1)) + (T 2))`, where `text` is what was parsed. A token with a parenthesis or a space
    /// in it is in double quotes, unless it has quotes of its own.
    pub fn s_expression(&self, grammar: &Grammar, text: &str) -> String {
        s_expression(self.preorder(), grammar, |node| Some(spelled(&text[node.range.clone()])))
    }

    /// Its top two levels, with the text of what lies under them: `(E (E 1 + 2) + (E 3))`.
    pub(super) fn outline(&self, grammar: &Grammar, text: &str) -> String {
        let word = |node: Node| {
            let name = spelled(grammar.name(node.symbol));
            let own = &text[node.range];
            match node.depth {
                0 => format!("({name}"),
                _ if grammar.is_terminal(node.symbol) => spelled(&clipped(own, 20)),
                _ => format!("({name} {})", clipped(own, 30)),
            }
        };
        let words: Vec<String> = self.preorder().filter(|node| node.depth < 2).map(word).collect();
        clipped(&(words.join(" ") + ")"), 120)
    }

    /// Where two different trees of one text part: the smallest node of each that holds the first
    /// difference, as a tree of its own.
    pub(super) fn parting(&self, other: &Self) -> [Self; 2] {
        let trees = [self, other];
        let mut roots = trees.map(|tree| tree.nodes.len() - 1);
        loop {
            let [own, others] =
                [0, 1].map(|side| Vec::from_iter(trees[side].children_backwards(roots[side])));
            let outline = |tree: &Self, children: &[usize]| -> Vec<_> {
                children.iter().map(|&it| (tree.nodes[it].symbol, tree.nodes[it].span)).collect()
            };
            if outline(self, &own) != outline(other, &others) {
                break;
            }
            // The last that is left must differ. Not to look at it keeps a deep tree linear.
            let mut pairs: Vec<[usize; 2]> =
                own.into_iter().zip(others).map(<[_; 2]>::from).collect();
            pairs.sort_by_key(|&[a, _]| self.nodes[a].descendants);
            let largest = pairs.pop();
            let differs = |&[a, b]: &[usize; 2]| self.subtree(a) != other.subtree(b);
            let Some(pair) = pairs.into_iter().find(differs).or(largest) else { break };
            roots = pair;
        }
        [0, 1].map(|side| Self { nodes: trees[side].subtree(roots[side]).to_vec() })
    }
}

/// `token` gives the word for a leaf, if it is to have one.
pub(crate) fn s_expression(
    preorder: impl Iterator<Item = Node>,
    grammar: &Grammar,
    token: impl Fn(&Node) -> Option<String>,
) -> String {
    let mut out = String::new();
    let mut open = Vec::new();
    for node in preorder {
        while open.pop_if(|depth| *depth >= node.depth).is_some() {
            out.push(')');
        }
        let word = if grammar.is_terminal(node.symbol) {
            token(&node)
        } else {
            open.push(node.depth);
            Some(format!("({}", spelled(grammar.name(node.symbol))))
        };
        if let Some(word) = word {
            out.extend((!out.is_empty()).then_some(' '));
            out += &word;
        }
    }
    out + &")".repeat(open.len())
}

/// A text as one word of an S-expression.
pub(crate) fn spelled(text: &str) -> String {
    let is_quoted = |quote| {
        let inside = text.strip_prefix(quote).and_then(|it| it.strip_suffix(quote));
        inside.is_some_and(|it: &str| !it.contains(char::is_control))
    };
    let is_plain = !text.is_empty()
        && !text.contains(|c: char| c.is_whitespace() || c.is_control() || "()".contains(c));
    if is_plain || is_quoted('"') || is_quoted('\'') {
        return printable(text).into_owned();
    }
    let escaped =
        text.replace('"', "\\\"").replace('\n', "\\n").replace('\r', "\\r").replace('\t', "\\t");
    format!("\"{}\"", printable(&escaped))
}

/// Builds a tree from the moves of a parse.
pub(super) struct Builder<'g> {
    grammar: &'g Grammar,
    nodes: Vec<Stored>,
    /// For each symbol on the parser's stack, its first node, and where its first token starts.
    starts: Vec<(usize, Option<u32>)>,
    /// Where the last token ended.
    position: u32,
}

impl<'g> Builder<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        Self { grammar, nodes: Vec::new(), starts: Vec::new(), position: 0 }
    }

    /// The input must have been accepted.
    pub fn finish(self) -> Tree {
        Tree { nodes: self.nodes }
    }
}

impl Listener for Builder<'_> {
    fn shift(&mut self, lexeme: Lexeme) {
        // The end marker, where a rule names it, has no text to show.
        let symbol = lexeme.kind.filter(|&it| it != self.grammar.end());
        self.starts.push((self.nodes.len(), symbol.map(|_| lexeme.span.start)));
        self.nodes.extend(symbol.map(|symbol| Stored {
            symbol,
            span: lexeme.span,
            descendants: 0,
        }));
        self.position = lexeme.span.end;
    }

    fn reduce(&mut self, rule: RuleId) {
        let rule = &self.grammar[rule];
        let kept = self.starts.len() - rule.rhs().len();
        let first = self.starts.get(kept).map_or(self.nodes.len(), |&(first, _)| first);
        let start = self.starts.drain(kept..).find_map(|(_, start)| start);
        self.starts.push((first, start));
        if !self.grammar.is_helper(rule.lhs()) {
            let span = Span::new(start.unwrap_or(self.position), self.position);
            let descendants = (self.nodes.len() - first) as u32;
            self.nodes.push(Stored { symbol: rule.lhs(), span, descendants });
        }
    }
}
