//! What one of a flag's values means, where its name does not say.

use lrfront::Locale;

use crate::messages::translation::tr;

pub fn value(locale: Locale, command: &str, flag: &str, value: &str) -> Option<String> {
    Some(match (command, flag, value) {
        ("check" | "run", "format", "human") => tr!(
            locale,
            "The source with labels, and what to change",
            "O código com marcações, e o que mudar"
        ),
        ("check" | "run", "format", "short") => tr!(
            locale,
            "One line each: file, line, column, code and message",
            "Uma linha cada: arquivo, linha, coluna, código e mensagem"
        ),
        ("check" | "run", "format", "course") => tr!(
            locale,
            "The course's two lines, in Portuguese",
            "As duas linhas da disciplina, em português"
        ),
        ("check" | "run", "format", "json") => {
            tr!(locale, "One object a file, one a line", "Um objeto por arquivo, um por linha")
        }
        (_, "view", "tokens") => tr!(
            locale,
            "Each token, with its line and column",
            "Cada token, com a sua linha e coluna"
        ),
        (_, "view", "tree") => tr!(locale, "The attributed tree", "A árvore atribuída"),
        (_, "view", "types") => tr!(
            locale,
            "The type and constant value of each statement or outermost expression",
            "O tipo e o valor constante de cada comando ou expressão mais externa"
        ),
        (_, "view", "symbols") => tr!(locale, "The symbol table", "A tabela de símbolos"),
        (_, "view", "derivation") => tr!(
            locale,
            "Why each statement has its type, as numbered steps and as a proof tree",
            "Por que cada comando tem o seu tipo, em passos numerados e em árvore de prova"
        ),
        (_, "view", "trace") => tr!(
            locale,
            "The parser's shifts and reductions, with the attributes of each",
            "Os empilhamentos e reduções do analisador, com os atributos de cada um"
        ),
        (_, "view", "tac") => tr!(
            locale,
            "The three-address code that `run` executes",
            "O código de três endereços que `run` executa"
        ),
        (_, "notation" | "to", "paper") => tr!(
            locale,
            "As in a textbook or an exam, or Grammophone's",
            "Como em um livro ou uma prova, ou a do Grammophone"
        ),
        (_, "notation" | "to", "ebnf") => tr!(
            locale,
            "With groups, options and repetition: Wirth, ISO or W3C",
            "Com grupos, opções e repetição: Wirth, ISO ou W3C"
        ),
        (_, "notation" | "to", "latex") => tr!(locale, "LaTeX", "LaTeX"),
        (_, "notation" | "to", "antlr") => tr!(locale, "ANTLR", "ANTLR"),
        (_, "notation", "lark") => tr!(locale, "Lark", "Lark"),
        (_, "notation" | "to", "yacc") => tr!(locale, "Yacc and Bison", "Yacc e Bison"),
        (_, "notation", "menhir") => tr!(locale, "Menhir and ocamlyacc", "Menhir e ocamlyacc"),
        (_, "notation", "cup") => tr!(locale, "CUP", "CUP"),
        (_, "notation", "ply") => {
            tr!(locale, "The docstrings of a PLY parser", "As docstrings de um analisador PLY")
        }
        (_, "notation", "gals") => tr!(locale, "GALS", "GALS"),
        (_, "notation", "jflap") => {
            tr!(locale, "JFLAP's grammar files", "Os arquivos de gramática do JFLAP")
        }
        (_, "notation" | "to", "lalrpop") => tr!(locale, "LALRPOP", "LALRPOP"),
        (_, "symbols", "words") => tr!(locale, "A name is one symbol", "Um nome é um símbolo"),
        (_, "symbols", "chars") => tr!(
            locale,
            "Each character is a symbol, but for `id` and `num`",
            "Cada caractere é um símbolo, exceto `id` e `num`"
        ),
        _ => return None,
    })
}
