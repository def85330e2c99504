//! The shifts and reductions that parse a program, with the attributes that each reduction gives.
//!
//! The steps come from the workbench's table for the language's grammar file, which a test shows
//! to have the states of the real parser. The attributes come from the real tree.

use rustc_hash::FxHashMap;
use serde_json::json;

use super::{Listing, Scope, Shown};
use crate::{
    lang::tree::Node,
    lr::{Action, Automaton, Method, Trace},
    source::Span,
};

/// With `--line`, a statement further in than this is parsed alone, not after all before it.
const LONGEST_RUN_UP: u32 = 200_000;

pub(crate) fn trace(scope: &Scope) -> Shown<Listing> {
    let (source, dialect, locale) =
        (scope.analysis.source(), scope.analysis.dialect(), scope.locale());
    let grammar = dialect.language().grammar();
    let automaton =
        Automaton::build(&grammar, Method::Lalr, usize::MAX).expect("there is no limit");
    let roots: Vec<_> = scope
        .analysis
        .statements()
        .into_iter()
        .filter(|root| scope.includes(root.data().span))
        .collect();
    let start = roots
        .first()
        .map(|root| root.data().span.start)
        .filter(|&start| start > LONGEST_RUN_UP)
        .unwrap_or(0);

    let (mut lexer, mut tokens) = (scope.analysis.variant.lexer(source.text()), Vec::new());
    while let Some((name, span)) = lexer.next_terminal() {
        if span.start >= start {
            tokens.push((name.and_then(|name| grammar.terminal_named(name)), span));
            scope.limit_rows(
                tokens.len().saturating_sub(scope.line.map_or(0, |_| LONGEST_RUN_UP as usize)),
                span,
            )?;
        }
        if scope.line.is_some_and(|line| source.line(span.start) > line) {
            break;
        }
    }
    let trace = Trace::new(&automaton, tokens.iter().map(|&(terminal, _)| terminal));
    let texts: Vec<_> = tokens.iter().map(|&(_, span)| source.quote(span)).collect();
    let mut table = crate::view::grammar::trace::steps(
        &automaton,
        &trace,
        &texts.iter().map(String::as_str).collect::<Vec<_>>(),
        8,
        locale,
    );
    table.header.push(locale.pick("Attributes", "Atributos").into());

    let (mut nodes, rows) = (Nodes::of(roots, scope.max_rows), std::mem::take(&mut table.rows));
    let mut listing = Listing { table, json: Vec::new() };
    for (step, mut row) in trace.steps.iter().zip(rows) {
        let next = tokens.get(step.position).map(|&(_, span)| span);
        let (node, place) = match step.actions.first() {
            Some(&Action::Reduce(rule)) => (
                nodes.reduce(grammar[rule].rhs.len()),
                step.position.checked_sub(1).map(|last| tokens[last].1).or(next),
            ),
            _ => {
                nodes.stack.extend(next.map(|span| (Some(span), true)));
                (None, next.or(tokens.last().map(|&(_, span)| span)))
            }
        };
        if place.is_none_or(|place| scope.includes(place)) {
            let (ty, action) = (
                node.map(|node| super::tables::type_json(node.data().attributes)),
                step.actions.first().map(Action::to_string),
            );
            let json = json!({"stack": row[0], "input": row[1], "action": action, "type": ty, "value": node.and_then(|node| node.value()), "line": node.map(|node| node.line())});
            row.push(node.map(|node| scope.attributes(node)).unwrap_or_default());
            listing.push(scope, place.unwrap_or_default(), row, json)?;
        }
    }
    Ok(listing)
}

/// Finds the node that a reduction made, by the text that it covers.
struct Nodes<'a> {
    by_span: FxHashMap<Span, Node<'a>>,
    by_token: FxHashMap<Span, Node<'a>>,
    /// The text of each symbol on the parser's stack, and whether it is a token.
    stack: Vec<(Option<Span>, bool)>,
}

impl<'a> Nodes<'a> {
    fn of(mut pending: Vec<Node<'a>>, most: usize) -> Self {
        let (mut by_span, mut by_token) = (FxHashMap::default(), FxHashMap::default());
        while let Some(node) = pending.pop().filter(|_| by_span.len() <= most) {
            by_span.insert(node.data().span, node);
            by_token.insert(node.data().token, node);
            pending.extend(node.children());
        }
        Self { by_span, by_token, stack: Vec::new() }
    }

    fn reduce(&mut self, length: usize) -> Option<Node<'a>> {
        let parts = self.stack.split_off(self.stack.len() - length);
        let span = parts.iter().filter_map(|&(span, _)| span).reduce(Span::to);
        self.stack.push((span, false));
        let owned = parts
            .iter()
            .filter(|(_, is_token)| *is_token)
            .find_map(|(token, _)| self.by_token.get(&(*token)?));
        // A lone token may belong to a node that a later reduction finishes, as a store's name does.
        self.by_span
            .get(&span?)
            .or(owned.filter(|node| length > 1 || node.children().is_empty()))
            .copied()
    }
}
