//! The reports that the course asks students to hand in.

use serde::Serialize;

use super::{Derivations, Scope, Symbols, Tree, Types, messages, scope::Shown, tree::Vertex};
use crate::{
    diagnostic::Diagnostic,
    lang::{Node, inference::OperatorResults},
    locale::{Locale, Style, capitalized, without_accents},
    render::{Block, Document, MAX_DEPTH, Table, View},
    source::to_json,
};

/// The course's four Markdown reports and its JSON tree, in the locale of the analysis.
#[derive(Debug)]
pub struct Reports {
    files: Vec<(String, String)>,
    left_out: Option<String>,
}

impl Reports {
    /// Writes them. What is too deep to draw is [left out](Self::left_out).
    ///
    /// # Errors
    /// They are too long to read.
    pub fn new(scope: &Scope, style: Style) -> Result<Self, Box<Diagnostic>> {
        let left_out = too_deep(scope);
        let scope = if left_out.is_some() { scope.depth(MAX_DEPTH + 1) } else { *scope };
        let files = files(&scope, left_out.as_deref(), scope.analysis.style(style))
            .map_err(|refusal| refusal.with_help(messages::report_less(scope.locale())))?;
        Ok(Self { files, left_out })
    }

    /// The name and the text of each file.
    pub fn files(&self) -> impl Iterator<Item = (&str, &str)> {
        self.files.iter().map(|(name, text)| (name.as_str(), text.as_str()))
    }

    /// What did not fit, in words. The reports that lack it say the same.
    pub fn left_out(&self) -> Option<&str> {
        self.left_out.as_deref()
    }
}

fn files(scope: &Scope, left_out: Option<&str>, style: Style) -> Shown<Vec<(String, String)>> {
    let locale = scope.locale();
    let notice: Vec<Block> =
        left_out.iter().map(|notice| Block::Paragraph(capitalized(notice) + ".")).collect();

    let mut judgments = notice.clone();
    judgments.extend(Types::new(scope)?.document(locale).blocks);
    judgments.extend(Derivations::typing(scope)?.document(locale).blocks);

    let symbols = Symbols::new(scope)?;
    let tree = Tree::new(scope)?;
    let mut tree_and_symbols = notice;
    tree_and_symbols.extend(tree.document(locale).blocks);
    tree_and_symbols.push(Block::Heading(messages::symbol_table(locale)));
    tree_and_symbols.extend(symbols.document(locale).blocks);

    let file = scope.source().name().replace('`', "'");
    let variant = scope.analysis.variant;
    let subject =
        messages::subject(locale, file, variant.language().name(), variant.describe(locale));
    let markdown = |title: String, body: Vec<Block>| {
        let mut blocks = vec![Block::Title(title), Block::Paragraph(subject.clone())];
        blocks.extend(body);
        Document { blocks }.to_markdown(style)
    };
    Ok(vec![
        (
            messages::grammar_file(locale),
            markdown(messages::attribute_grammar(locale), attribute_grammar(scope)),
        ),
        (messages::judgments_file(locale), markdown(messages::type_judgments(locale), judgments)),
        (
            messages::errors_file(locale),
            markdown(messages::semantic_errors(locale), errors(scope, style)),
        ),
        (
            messages::tree_file(locale, "md"),
            markdown(messages::attributed_tree(locale), tree_and_symbols),
        ),
        (messages::tree_file(locale, "json"), to_json(&course_trees(scope, &tree))),
    ])
}

/// Names the statements that pass the limit of levels, if any does.
fn too_deep(scope: &Scope) -> Option<String> {
    let is_too_deep = |statement: &Node| {
        let mut level = vec![*statement];
        (0..=MAX_DEPTH).all(|_| {
            level = level.iter().flat_map(|node| node.children()).collect();
            !level.is_empty()
        })
    };
    let mut lines: Vec<_> = scope
        .statements()
        .into_iter()
        .filter(is_too_deep)
        .map(|statement| statement.line())
        .collect();
    lines.dedup();
    (!lines.is_empty()).then(|| messages::left_out(scope.locale(), MAX_DEPTH, &lines))
}

fn attribute_grammar(scope: &Scope) -> Vec<Block> {
    let locale = scope.locale();
    let variant = scope.analysis.variant;
    let grammar = variant.language().grammar();
    let productions = grammar.rules().skip(1).map(|(rule, _)| grammar.spell_rule(rule) + "\n");
    let typing = (variant.language().definition().typing_rules)(variant, locale);
    let header = [messages::rule, messages::premises, messages::conclusion];
    let mut rules = Table::new(header.map(|title| title(locale)));
    for rule in typing.rules {
        rules.push_row(rule);
    }
    vec![
        Block::Heading(messages::productions(locale)),
        Block::Code(productions.collect()),
        Block::Heading(messages::attributes(locale)),
        Block::List(messages::ATTRIBUTES.map(|phrase| phrase.in_locale(locale).to_owned()).into()),
        Block::Heading(messages::typing_rules(locale)),
        Block::Table(rules),
        Block::Heading(messages::operator_results(locale)),
        Block::Table(operator_table(typing.operators, locale)),
    ]
}

fn operator_table(results: OperatorResults, locale: Locale) -> Table {
    let titles = (results.operands.iter())
        .map(|(left, right)| format!("{}, {}", left.name_in(locale), right.name_in(locale)));
    let mut table = Table::new([messages::operator(locale)].into_iter().chain(titles));
    for (operator, results) in results.rows {
        let cells = results.iter().map(|result| {
            if result.is_valid() { result.name_in(locale) } else { messages::error(locale) }
        });
        table.push_row([operator].into_iter().chain(cells));
    }
    table
}

fn errors(scope: &Scope, style: Style) -> Vec<Block> {
    let analysis = scope.analysis;
    let mut blocks = Vec::new();
    if !analysis.has_errors() {
        blocks.push(Block::Paragraph(messages::no_error(style.locale)));
    }
    let written: Vec<_> = (analysis.diagnostics().iter())
        .map(|diagnostic| diagnostic.in_course_format(scope.source(), style.locale, style))
        .collect();
    if !written.is_empty() {
        blocks.push(Block::Code(written.join("\n\n")));
    }
    blocks
}

/// A node, with the course's keys in every locale.
#[derive(Default, Serialize)]
struct CourseVertex<'a> {
    tipo_vertice: String,
    token: &'a str,
    tipo_inferido: Option<String>,
    valor: Option<&'a str>,
    linha: usize,
    filhos: Vec<Self>,
    #[serde(skip_serializing_if = "Option::is_none")]
    filhos_omitidos: Option<usize>,
}

impl<'a> CourseVertex<'a> {
    fn of(vertex: &'a Vertex, locale: Locale) -> Self {
        let types = vertex.attributes.types;
        Self {
            tipo_vertice: without_accents(vertex.title.in_locale(locale)).into_owned(),
            token: vertex.token,
            tipo_inferido: types.is_valid().then(|| types.name_in(locale)),
            valor: vertex.attributes.value.as_deref(),
            linha: vertex.line,
            filhos: vertex.children.iter().map(|child| Self::of(child, locale)).collect(),
            filhos_omitidos: (vertex.omitted > 0).then_some(vertex.omitted),
        }
    }
}

/// One tree a statement. A malformed one is a single node that says so.
fn course_trees<'a>(scope: &Scope, tree: &'a Tree) -> Vec<CourseVertex<'a>> {
    let locale = scope.locale();
    let mut roots = tree.0.iter();
    let statements = scope.with_malformed().into_iter();
    let trees = statements.map(|statement| match statement.root.and_then(|_| roots.next()) {
        Some(root) => CourseVertex::of(root, locale),
        None => CourseVertex {
            tipo_vertice: messages::error(locale),
            linha: scope.source().line(statement.span.start),
            ..CourseVertex::default()
        },
    });
    trees.collect()
}
