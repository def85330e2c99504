//! The reports that the course asks students to hand in.

use serde_json::{Value, json};

use super::{Scope, Shown, derivation, tables, tree};
use crate::{
    lang::tree::Node,
    locale::{Locale, Style, capitalized, tr, without_accents},
    render::{Block, Document, MAX_DEPTH},
};

/// The four Markdown files' names and contents, and the JSON tree's.
pub(crate) struct Reports {
    pub documents: [(&'static str, Document); 4],
    pub tree: (&'static str, Value),
    /// What did not fit, in words. The documents that lack it say the same.
    pub left_out: Option<String>,
}

pub(crate) fn reports(scope: &Scope, style: Style) -> Shown<Reports> {
    let locale = scope.locale();
    let left_out = too_deep(scope);
    let scope = &Scope { depth: left_out.as_ref().map(|_| MAX_DEPTH + 1), ..*scope };
    let notice = || left_out.iter().map(|notice| Block::Paragraph(capitalized(notice) + "."));
    let titled = |title: [&str; 2], blocks: Vec<Block>| {
        let (file, variant) =
            (scope.analysis.source().name().replace('`', "'"), scope.analysis.variant);
        let (language, dialect) = (variant.language().name(), variant.describe(locale));
        let subject = tr!(
            locale,
            "`{file}`, language `{language}`, {dialect}.",
            "`{file}`, linguagem `{language}`, {dialect}."
        );
        Document {
            blocks: [
                Block::Title(locale.pick(title[0], title[1]).into()),
                Block::Paragraph(subject),
            ]
            .into_iter()
            .chain(blocks)
            .collect(),
        }
    };
    let mut judgments = Vec::from_iter(notice());
    judgments.push(Block::Table(tables::types(scope)?.table));
    judgments.extend(derivation::document(scope, derivation::typing(scope)?).blocks);
    let symbols = [
        Block::Heading(locale.pick("Symbol table", "Tabela de símbolos").into()),
        Block::Table(tables::symbols(scope)?.table),
    ];
    Ok(Reports {
        documents: [
            (
                locale.pick("attribute_grammar.md", "gramatica_atributos.md"),
                titled(["Attribute grammar", "Gramática de atributos"], attribute_grammar(scope)),
            ),
            (
                locale.pick("type_judgments.md", "julgamento_tipos.md"),
                titled(["Type judgments", "Julgamento de tipos"], judgments),
            ),
            (
                locale.pick("semantic_errors.md", "erros_semanticos.md"),
                titled(["Semantic errors", "Erros semânticos"], errors(scope, style)),
            ),
            (
                locale.pick("attributed_tree.md", "arvore_atribuida.md"),
                titled(
                    ["Attributed tree", "Árvore atribuída"],
                    notice().chain([Block::Tree(tree::tree(scope)?)]).chain(symbols).collect(),
                ),
            ),
        ],
        tree: (locale.pick("attributed_tree.json", "arvore_atribuida.json"), course_tree(scope)?),
        left_out,
    })
}

/// Names the statements that pass the limit of levels, if any does.
fn too_deep(scope: &Scope) -> Option<String> {
    const MOST_LINES: usize = 10;
    let is_too_deep = |statement: &Node| {
        let mut level = vec![*statement];
        (0..=MAX_DEPTH).all(|_| {
            level = level.iter().flat_map(|node| node.children()).collect();
            !level.is_empty()
        })
    };
    let statements: Vec<_> = scope.statements().into_iter().filter(is_too_deep).collect();
    let mut lines: Vec<_> =
        statements.iter().map(|statement| statement.line().to_string()).collect();
    lines.dedup();
    let (locale, count) = (scope.locale(), lines.len());
    if count > MOST_LINES {
        let more = count - MOST_LINES;
        lines.splice(MOST_LINES.., [tr!(locale, "{more} more", "mais {more}")]);
    }
    let noun = locale.pick(["line", "lines"], ["linha", "linhas"])[usize::from(count > 1)];
    let lines = locale.all_of(&lines);
    (count > 0).then(|| tr!(
        locale,
        "the trees and derivations stop at the limit of {MAX_DEPTH} levels, and what is deeper is left out: {noun} {lines}",
        "as árvores e derivações param no limite de {MAX_DEPTH} níveis, e o que é mais fundo foi omitido: {noun} {lines}"
    ))
}

fn attribute_grammar(scope: &Scope) -> Vec<Block> {
    let (locale, dialect) = (scope.locale(), scope.analysis.dialect());
    let (grammar, [rules, operators]) = (
        dialect.language().grammar(),
        (dialect.language().definition().rule_tables)(scope.analysis.variant, locale),
    );
    let attributes = locale.pick(
        [
            "`type` (synthesized): given by the rules below.",
            "`value` (synthesized): the constant, where it is known before running.",
            "`valid` (synthesized): the node's rule holds, and its children are valid.",
            "`line` (synthesized): where its first token stands.",
            "`Γ` (inherited): the type of each variable at that point.",
        ],
        [
            "`tipo` (sintetizado): dado pelas regras abaixo.",
            "`valor` (sintetizado): a constante, quando conhecida antes da execução.",
            "`validade` (sintetizado): a regra do vértice vale, e os seus filhos são válidos.",
            "`linha` (sintetizado): onde está o seu primeiro token.",
            "`Γ` (herdado): o tipo de cada variável naquele ponto.",
        ],
    );
    let heading =
        |english: &str, portuguese: &str| Block::Heading(locale.pick(english, portuguese).into());
    vec![
        heading(
            "Productions of the parser, for all dialects",
            "Produções do analisador, para todos os dialetos",
        ),
        Block::Code(
            grammar.rules().skip(1).map(|(rule, _)| grammar.spell_rule(rule) + "\n").collect(),
        ),
        heading("Attributes", "Atributos"),
        Block::List(attributes.map(str::to_owned).to_vec()),
        heading("Typing rules", "Regras de tipos"),
        Block::Table(rules),
        heading(
            "Result of each operator: `op(T1, T2)`",
            "Resultado de cada operador: `op(T1, T2)`",
        ),
        Block::Table(operators),
    ]
}

fn errors(scope: &Scope, style: Style) -> Vec<Block> {
    let (locale, analysis) = (scope.locale(), scope.analysis);
    let written = analysis
        .diagnostics()
        .iter()
        .map(|diagnostic| diagnostic.in_course_format(analysis.source(), locale, style));
    let listing = (!analysis.diagnostics().is_empty())
        .then(|| Block::Code(written.collect::<Vec<_>>().join("\n\n")));
    let none = (!analysis.has_errors()).then(|| {
        Block::Paragraph(locale.pick("No error was found.", "Nenhum erro encontrado.").into())
    });
    none.into_iter().chain(listing).collect()
}

/// One tree a statement, with the course's keys in every locale.
fn course_tree(scope: &Scope) -> Shown<Value> {
    let (locale, source) = (scope.locale(), scope.analysis.source());
    let mut trees = tree::nest(scope, |node, children| {
        let data = node.data();
        let omitted = node.children().len() - children.as_array().map_or(0, Vec::len);
        let mut vertex = json!({
            "tipo_vertice": without_accents(data.kind.in_locale(locale)),
            "token": node.token(),
            "tipo_inferido": node.is_valid().then(|| data.attributes.types().name_in(locale)),
            "valor": node.value(),
            "linha": node.line(),
        });
        vertex["filhos"] = children;
        if omitted > 0 {
            vertex["filhos_omitidos"] = omitted.into();
        }
        vertex
    })?
    .into_iter();
    let malformed = |line| json!({"tipo_vertice": locale.pick("error", "erro"), "token": "", "tipo_inferido": null, "valor": null, "linha": line, "filhos": []});
    Ok(scope
        .with_malformed()
        .into_iter()
        .map(|(span, node)| {
            node.and_then(|_| trees.next()).unwrap_or_else(|| malformed(source.line(span.start)))
        })
        .collect())
}
