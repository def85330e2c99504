//! The words of a program's views.

use super::problem::Problem;
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording},
    locale::{Locale, Phrase, messages, tr},
    source::Span,
};

// Tables, trees and derivations.
messages! {
    line: "Line", "Linha";
    column: "Column", "Coluna";
    token: "Token", "Token";
    text: "Text", "Texto";
    invalid: "invalid", "inválido";
    expression: "Expression", "Expressão";
    name: "Name", "Nome";
    ty: "Type", "Tipo";
    value: "Value", "Valor";
    initialized: "Initialized", "Inicializada";
    yes: "yes", "sim";
    on_some_paths: "on some paths", "em alguns caminhos";
    attributes: "Attributes", "Atributos";
    error: "error", "erro";
    on_line(what, line): "{what}, line {line}", "{what}, linha {line}";
    statement(line, text): "Line {line}: `{text}`", "Linha {line}: `{text}`";
    malformed: "It is malformed, so it has no type.", "Está malformado, logo não tem tipo.";
    invalid_part: "a part of it is invalid", "uma parte é inválida";
    error_mark: "ERROR", "ERRO";
}

impl Describe for Problem {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        let refusal = |span: Span, message, help: String| {
            words.at(Code::LimitExceeded, Span::at(span.start), message).with_help(help)
        };
        match self {
            Self::TooManyRows { span, limit } => refusal(
                span,
                tr!(
                    locale,
                    "this view is too large to read: it passes the limit of {limit} rows",
                    "esta visão é grande demais para ler: passa do limite de {limit} linhas"
                ),
                tr!(
                    locale,
                    "narrow it with `--line N` or `--depth N`, or raise `--max-rows`",
                    "restrinja-a com `--line N` ou `--depth N`, ou aumente `--max-rows`"
                ),
            ),
            Self::TooDeep { span, limit } => refusal(
                span,
                tr!(
                    locale,
                    "this view is too large to read: it passes the limit of {limit} levels",
                    "esta visão é grande demais para ler: passa do limite de {limit} níveis"
                ),
                tr!(
                    locale,
                    "narrow it to its top levels with `--depth N`, or to another statement with `--line N`",
                    "restrinja-a aos primeiros níveis com `--depth N`, ou a outro comando com `--line N`"
                ),
            ),
        }
    }
}

/// `2 errors, 1 warning`, and how many of them are `hidden`.
pub(in crate::view) fn totals(
    locale: Locale,
    command: &str,
    errors: usize,
    warnings: usize,
    hidden: usize,
) -> String {
    let errors = match errors {
        1 => tr!(locale, "1 error", "1 erro"),
        _ => tr!(locale, "{errors} errors", "{errors} erros"),
    };
    let warnings = match warnings {
        1 => tr!(locale, "1 warning", "1 aviso"),
        _ => tr!(locale, "{warnings} warnings", "{warnings} avisos"),
    };
    match hidden {
        0 => format!("{errors}, {warnings}"),
        _ => tr!(
            locale,
            "{errors}, {warnings}; {hidden} more not shown (`{command} --max-errors 0` shows all)",
            "{errors}, {warnings}; mais {hidden} não exibidos (`{command} --max-errors 0` exibe todos)"
        ),
    }
}

// The course's reports.
messages! {
    grammar_file: "attribute_grammar.md", "gramatica_atributos.md";
    judgments_file: "type_judgments.md", "julgamento_tipos.md";
    errors_file: "semantic_errors.md", "erros_semanticos.md";
    tree_file(extension): "attributed_tree.{extension}", "arvore_atribuida.{extension}";
    attribute_grammar: "Attribute grammar", "Gramática de atributos";
    type_judgments: "Type judgments", "Julgamento de tipos";
    semantic_errors: "Semantic errors", "Erros semânticos";
    attributed_tree: "Attributed tree", "Árvore atribuída";
    subject(file, language, dialect):
        "`{file}`, language `{language}`, {dialect}.",
        "`{file}`, linguagem `{language}`, {dialect}.";
    symbol_table: "Symbol table", "Tabela de símbolos";
    productions:
        "Productions of the parser, for all dialects",
        "Produções do analisador, para todos os dialetos";
    typing_rules: "Typing rules", "Regras de tipos";
    rule: "Rule", "Regra";
    premises: "Premises", "Premissas";
    conclusion: "Conclusion", "Conclusão";
    operator: "Operator", "Operador";
    operator_results:
        "Result of each operator: `op(T1, T2)`",
        "Resultado de cada operador: `op(T1, T2)`";
    no_error: "No error was found.", "Nenhum erro encontrado.";
    report_less:
        "report on a smaller program, or narrow `lrfront show` with `--line N` or `--depth N`",
        "gere o relatório de um programa menor, ou restrinja `lrfront show` com `--line N` ou `--depth N`";
}

pub(super) const ATTRIBUTES: [Phrase; 5] = [
    Phrase::new(
        "`type` (synthesized): given by the rules below.",
        "`tipo` (sintetizado): dado pelas regras abaixo.",
    ),
    Phrase::new(
        "`value` (synthesized): the constant, where it is known before running.",
        "`valor` (sintetizado): a constante, quando conhecida antes da execução.",
    ),
    Phrase::new(
        "`valid` (synthesized): the node's rule holds, and its children are valid.",
        "`validade` (sintetizado): a regra do vértice vale, e os seus filhos são válidos.",
    ),
    Phrase::new(
        "`line` (synthesized): where its first token stands.",
        "`linha` (sintetizado): onde está o seu primeiro token.",
    ),
    Phrase::new(
        "`Γ` (inherited): the type of each variable at that point.",
        "`Γ` (herdado): o tipo de cada variável naquele ponto.",
    ),
];

/// The statements on these `lines` are more than `limit` levels deep.
pub(super) fn left_out(locale: Locale, limit: usize, lines: &[usize]) -> String {
    const MOST_LINES: usize = 10;
    let mut listed: Vec<String> = lines.iter().take(MOST_LINES).map(usize::to_string).collect();
    if let more @ 1.. = lines.len() - listed.len() {
        listed.push(tr!(locale, "{more} more", "mais {more}"));
    }
    let listed = locale.all_of(listed);
    let place = match lines {
        [_] => tr!(locale, "line {listed}", "linha {listed}"),
        _ => tr!(locale, "lines {listed}", "linhas {listed}"),
    };
    tr!(
        locale,
        "the trees and derivations stop at the limit of {limit} levels, and what is deeper is left out: {place}",
        "as árvores e derivações param no limite de {limit} níveis, e o que é mais fundo foi omitido: {place}"
    )
}

// The comments in a settings file.
messages! {
    written_by(passing, all):
        "Written by `lrfront dialect`. Programs with no error under it: {passing} of {all}.",
        "Escrito por `lrfront dialect`. Programas sem erro com ele: {passing} de {all}.";
    without_dialect: "Without this dialect:", "Sem este dialeto:";
    rival_dialect:
        "Only some programs show this dialect. To read them all in it, remove the next `#`:",
        "Só alguns programas mostram este dialeto. Para ler todos nele, tire o próximo `#`:";
    without_feature(summary): "{summary} Without it:", "{summary} Sem ele:";
    rival_feature(summary):
        "If those lines mean this, remove the next `#`: {summary}",
        "Se essas linhas querem dizer isto, tire o próximo `#`: {summary}";
    rest_by_sight:
        "The rest is found by sight. To write more programs like these:",
        "O resto é reconhecido pelo conteúdo. Para escrever mais programas como estes:";
    still_wrong: "These still have errors:", "Estes ainda têm erros:";
    named_as_wrong:
        "Left out, as their names say that they are wrong (give a file by name to count it):",
        "Ignorados, pois os nomes dizem que têm erros (indique o arquivo para contá-lo):";
    and_more(count): "and {count} more", "e mais {count}";
}
