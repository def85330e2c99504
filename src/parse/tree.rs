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

    /// The smallest node of each of two trees of one text that holds a difference between them.
    fn parting_nodes(&self, other: &Self) -> [usize; 2] {
        let mut roots = [self, other].map(|tree| tree.nodes.len() - 1);
        while self.outline(roots[0]) == other.outline(roots[1]) {
            let children =
                self.children_backwards(roots[0]).zip(other.children_backwards(roots[1]));
            let mut pairs: Vec<[usize; 2]> = children.map(<[_; 2]>::from).collect();
            // If no other differs, the largest does. Not to look at it keeps a deep tree linear.
            pairs.sort_by_key(|&[own, _]| self.nodes[own].descendants);
            let Some(largest) = pairs.pop() else { break };
            let differs = |&[own, others]: &[usize; 2]| self.subtree(own) != other.subtree(others);
            roots = pairs.into_iter().find(differs).unwrap_or(largest);
        }
        roots
    }

    /// The children of a node, from left to right.
    fn outline(&self, parent: usize) -> Vec<(Symbol, Span)> {
        let children = self.children_backwards(parent).map(|child| self.nodes[child]);
        let mut outline: Vec<_> = children.map(|child| (child.symbol, child.span)).collect();
        outline.reverse();
        outline
    }

    /// Where two different trees of `text` part, and the children of each there:
    /// `(E (E 1) - (E 2 - 3))` and `(E (E 1 - 2) - (E 3))`.
    pub(super) fn parting(
        &self,
        other: &Self,
        grammar: &Grammar,
        text: &str,
    ) -> (Span, [String; 2]) {
        let roots = self.parting_nodes(other);
        let root = self.nodes[roots[0]];
        let [own, others] = [self.outline(roots[0]), other.outline(roots[1])];
        let before = own.iter().zip(&others).take_while(|(a, b)| a == b).count();
        let backwards = own[before..].iter().rev().zip(others[before..].iter().rev());
        let after = backwards.take_while(|(a, b)| a == b).count();
        let differing = [&own, &others].map(|all| &all[before..all.len() - after]);
        let spans = differing.iter().flat_map(|children| children.iter().map(|&(_, span)| span));
        let span = spans.reduce(|a, b| Span::new(a.start.min(b.start), a.end.max(b.end)));

        let word = |&(symbol, span): &(Symbol, Span)| match clipped(&text[span.range()], 30) {
            own if grammar.is_terminal(symbol) => spelled(&own),
            own => format!("({})", format!("{} {own}", spelled(grammar.name(symbol))).trim_end()),
        };
        let reading = |children: &[(Symbol, Span)]| {
            let dots = |count: usize| (count > 0).then(|| "...".to_owned());
            let words =
                dots(before).into_iter().chain(children.iter().map(word)).chain(dots(after));
            let words: Vec<String> =
                [spelled(grammar.name(root.symbol))].into_iter().chain(words).collect();
            format!("({})", clipped(&words.join(" "), 120))
        };
        (span.unwrap_or(root.span), differing.map(reading))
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
