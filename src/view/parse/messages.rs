//! The words around trees and lists of tokens.

use crate::locale::messages;

messages! {
    too_deep(limit):
        "the tree is over {limit} levels deep, so it is written as an S-expression",
        "a árvore tem mais de {limit} níveis, logo é escrita como uma S-expressão";
    too_large_to_draw(limit):
        "the tree has over {limit} nodes, too many to draw; parse a shorter text, or use `--format dot`",
        "a árvore tem mais de {limit} nós, demais para desenhar; analise um texto menor, ou use `--format dot`";
    no_token(text, line, column):
        "no token rule matches `{text}`, at line {line}, column {column}; add a rule for it, or remove it",
        "nenhuma regra de token reconhece `{text}`, na linha {line}, coluna {column}; acrescente uma regra, ou remova-o";
    line: "Line", "Linha";
    column: "Column", "Coluna";
    text: "Text", "Texto";
    invalid: "(invalid)", "(inválido)";
}
