//! The shifts and reductions that parse a program, with the attributes that each reduction gives.
//!
//! The steps come from the workbench's table for the language's grammar file, which a test shows
//! to have the states of the real parser. The attributes come from the real tree.

use rustc_hash::FxHashMap;
use serde::{Serialize, Serializer};

use super::{Scope, attributes::TypeAndValue, messages, scope::Shown};
use crate::{
    diagnostic::Diagnostic,
    grammar::{Grammar, Symbol},
    lang::Node,
    locale::Locale,
    lr::{self, Action, Automaton, Method},
    render::{Block, Document, Format, Table, View},
    source::Span,
    view::grammar::{messages as parser_words, trace::configurations},
};

/// With a line, a statement further in than this is parsed alone, not after all before it.
const LONGEST_RUN_UP: u32 = 200_000;
/// A row shows this many of the next tokens.
const TOKENS_AHEAD: usize = 8;

/// The parser's shifts and reductions, with the attributes of each.
#[derive(Debug, Serialize)]
#[serde(transparent)]
pub struct Trace {
    rows: Vec<Row>,
    #[serde(skip)]
    grammar: Grammar,
}

#[derive(Debug, Serialize)]
struct Row {
    stack: String,
    input: String,
    /// `None` is a syntax error.
    #[serde(serialize_with = "as_cell")]
    action: Option<Action>,
    /// This and the line are those of the node that a reduction made, if it made one.
    #[serde(flatten)]
    attributes: TypeAndValue,
    line: Option<usize>,
}

fn as_cell<S: Serializer>(action: &Option<Action>, serializer: S) -> Result<S::Ok, S::Error> {
    action.map(|action| action.to_string()).serialize(serializer)
}

struct Token {
    /// `None` if it is invalid.
    terminal: Option<Symbol>,
    span: Span,
}

impl Trace {
    /// Parses the program again, up to its first syntax error.
    ///
    /// # Errors
    /// It is too large to read.
    pub fn new(scope: &Scope) -> Result<Self, Box<Diagnostic>> {
        let source = scope.source();
        let grammar = scope.analysis.dialect().language().grammar();
        let automaton =
            Automaton::build(&grammar, Method::Lalr, usize::MAX).expect("there is no limit");
        let mut roots = scope.analysis.statements();
        roots.retain(|root| scope.includes(root.data().span));
        let first = roots.first().map_or(0, |root| root.data().span.start);
        let tokens = tokens(scope, &grammar, if first > LONGEST_RUN_UP { first } else { 0 })?;

        let trace = lr::Trace::new(&automaton, tokens.iter().map(|token| token.terminal));
        let texts: Vec<String> = tokens.iter().map(|token| source.quote(token.span)).collect();
        let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
        let configurations = configurations(&automaton, &trace, &texts, TOKENS_AHEAD);

        let mut nodes = Nodes::of(roots, scope.max_rows);
        let mut rows = Vec::new();
        for (step, configuration) in trace.steps().iter().zip(configurations) {
            let action = step.action();
            let previous = tokens[..step.position()].last().map(|token| token.span);
            let next = tokens.get(step.position()).map(|token| token.span);
            // A reduction stands with the token before it, and a shift with its own.
            let (node, place) = match action {
                Some(Action::Reduce(rule)) => {
                    (nodes.reduce(grammar[rule].rhs.len()), previous.or(next))
                }
                _ => {
                    nodes.shift(next);
                    (None, next.or(previous))
                }
            };
            if place.is_none_or(|place| scope.includes(place)) {
                let attributes = node.map(|node| TypeAndValue::new(node.data().attributes, source));
                rows.push(Row {
                    stack: configuration.stack,
                    input: configuration.input,
                    action,
                    attributes: attributes.unwrap_or_default(),
                    line: node.map(|node| node.line()),
                });
                scope.limit_rows(rows.len(), place.unwrap_or_default())?;
            }
        }
        Ok(Self { rows, grammar })
    }
}

/// The tokens from the offset `start`, up to the first one after the scope's line.
fn tokens(scope: &Scope, grammar: &Grammar, start: u32) -> Shown<Vec<Token>> {
    let source = scope.source();
    // Those before the line make no row.
    let run_up = if scope.line.is_some() { LONGEST_RUN_UP as usize } else { 0 };
    let mut lexer = scope.analysis.variant.lexer(source.text());
    let mut tokens = Vec::new();
    while let Some((name, span)) = lexer.next_terminal() {
        if span.start >= start {
            tokens
                .push(Token { terminal: name.and_then(|name| grammar.terminal_named(name)), span });
            scope.limit_rows(tokens.len().saturating_sub(run_up), span)?;
        }
        if scope.line.is_some_and(|line| source.line(span.start) > line) {
            break;
        }
    }
    Ok(tokens)
}

impl View for Trace {
    const FORMATS: &'static [Format] = Format::FOR_TABLES;

    fn document(&self, locale: Locale) -> Document {
        let header = [
            parser_words::stack,
            parser_words::input,
            parser_words::action_column,
            messages::attributes,
        ];
        let mut table = Table::new(header.map(|title| title(locale))).right_aligned([1]);
        for row in &self.rows {
            table.push_row([
                row.stack.clone(),
                row.input.clone(),
                parser_words::step(locale, &self.grammar, row.action.as_slice()),
                row.line.map(|line| row.attributes.on_line(line, locale)).unwrap_or_default(),
            ]);
        }
        Block::Table(table).into()
    }
}

/// Finds the node that a reduction made, by the text that it covers.
struct Nodes<'a> {
    by_span: FxHashMap<Span, Node<'a>>,
    by_token: FxHashMap<Span, Node<'a>>,
    /// One entry for each symbol on the parser's stack.
    stack: Vec<Covered>,
}

struct Covered {
    /// `None` for a nonterminal that derived nothing.
    span: Option<Span>,
    is_token: bool,
}

impl<'a> Nodes<'a> {
    /// Indexes at most `most` of the nodes under the roots in `pending`.
    fn of(mut pending: Vec<Node<'a>>, most: usize) -> Self {
        let mut by_span = FxHashMap::default();
        let mut by_token = FxHashMap::default();
        while by_span.len() <= most
            && let Some(node) = pending.pop()
        {
            by_span.insert(node.data().span, node);
            by_token.insert(node.data().token, node);
            pending.extend(node.children());
        }
        Self { by_span, by_token, stack: Vec::new() }
    }

    fn shift(&mut self, token: Option<Span>) {
        self.stack.push(Covered { span: token, is_token: true });
    }

    fn reduce(&mut self, length: usize) -> Option<Node<'a>> {
        let parts = self.stack.split_off(self.stack.len() - length);
        let span = parts.iter().filter_map(|part| part.span).reduce(Span::to);
        self.stack.push(Covered { span, is_token: false });
        let mut tokens = parts.iter().filter(|part| part.is_token).filter_map(|part| part.span);
        let owner = tokens.find_map(|token| self.by_token.get(&token));
        // A lone token may belong to a node that a later reduction finishes, as a store's name does.
        let finished = owner.filter(|node| length > 1 || node.children().is_empty());
        self.by_span.get(&span?).or(finished).copied()
    }
}
