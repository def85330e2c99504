//! What each command does. A command is named by its words, such as `lr table`.

use lrfront::Locale;

use crate::messages::translation::tr;

pub fn command(locale: Locale, command: &str) -> Option<String> {
    Some(match command {
        "" => tr!(
            locale,
            "A compiler front end and LR workbench for people who teach and learn compilers",
            "Um front end de compilador e uma bancada LR para quem ensina e aprende compiladores"
        ),
        "check" => {
            tr!(locale, "Report every error in programs", "Aponta todos os erros dos programas")
        }
        "run" => tr!(
            locale,
            "Check a program, then run it if it has no error",
            "Verifica um programa e, se não houver erro, executa-o"
        ),
        "show" => tr!(
            locale,
            "Show one stage of the work on a program",
            "Mostra uma etapa do trabalho sobre um programa"
        ),
        "report" => tr!(
            locale,
            "Write the reports that the course asks for",
            "Escreve os relatórios que a disciplina pede"
        ),
        "dialect" => tr!(
            locale,
            "Write the lrfront.toml under which a group's programs check clean",
            "Escreve o lrfront.toml com o qual os programas de um grupo não têm erro"
        ),
        "parse" => tr!(
            locale,
            "Parse files by any grammar, and show their trees or their errors",
            "Analisa arquivos com qualquer gramática, e mostra as suas árvores ou os seus erros"
        ),
        "lr tokens" => tr!(
            locale,
            "The tokens that a grammar's lexer finds in a file",
            "Os tokens que o analisador léxico de uma gramática encontra em um arquivo"
        ),
        "test" => tr!(locale, "Run conformance suites", "Executa suítes de conformidade"),
        "generate" => tr!(
            locale,
            "Write a random program, a grammar's sentences, or a suite",
            "Escreve um programa aleatório, as sentenças de uma gramática ou uma suíte"
        ),
        "bench" => tr!(
            locale,
            "Measure lexing, parsing and checking throughput",
            "Mede a vazão das análises léxica, sintática e semântica"
        ),
        "explain" => tr!(
            locale,
            "Explain a diagnostic or a feature, with examples",
            "Explica um diagnóstico ou um recurso, com exemplos"
        ),
        "completions" => tr!(
            locale,
            "Write a shell's completion script",
            "Escreve o script de autocompletar de um shell"
        ),
        "man" => tr!(locale, "Write the man page", "Escreve a página de manual"),
        "lr" => tr!(
            locale,
            "Sets, items, tables, conflicts and traces for any grammar",
            "Conjuntos, itens, tabelas, conflitos e análises passo a passo de qualquer gramática"
        ),
        "lr summary" => tr!(
            locale,
            "The numbered rules, the useless symbols, and which methods fit",
            "As regras numeradas, os símbolos inúteis e os métodos que servem"
        ),
        "lr sets" => tr!(locale, "Nullable, FIRST and FOLLOW", "Anuláveis, FIRST e FOLLOW"),
        "lr items" => tr!(
            locale,
            "The item sets and their transitions",
            "Os conjuntos de itens e as suas transições"
        ),
        "lr table" => {
            tr!(locale, "ACTION and GOTO, or the LL(1) table", "ACTION e GOTO, ou a tabela LL(1)")
        }
        "lr conflicts" => tr!(
            locale,
            "Each conflict, with its cause and an example",
            "Cada conflito, com a sua causa e um exemplo"
        ),
        "lr trace" => tr!(
            locale,
            "The stack, input and action at each step of a parse",
            "A pilha, a entrada e a ação em cada passo de uma análise"
        ),
        "lr graph" => tr!(locale, "The automaton, as DOT or SVG", "O autômato, em DOT ou SVG"),
        "lr grade" => tr!(
            locale,
            "Mark a student's table, whatever its state numbers",
            "Corrige a tabela de um aluno, com qualquer numeração dos estados"
        ),
        "lr convert" => tr!(
            locale,
            "Write the grammar in another notation, with the same sentences",
            "Escreve a gramática em outra notação, com as mesmas sentenças"
        ),
        "lr diagram" => tr!(
            locale,
            "Draw a railroad diagram of each rule, as SVG",
            "Desenha um diagrama sintático de cada regra, em SVG"
        ),
        "lr html" => tr!(
            locale,
            "One interactive page, which needs no network",
            "Uma página interativa, que dispensa a internet"
        ),
        _ => return None,
    })
}
