//! What each flag and argument is for. A flag is named by its field, such as `max_steps`.

use lrfront::Locale;

use crate::messages::translation::tr;

pub fn flag(locale: Locale, command: &str, flag: &str) -> Option<String> {
    own_flag(locale, command, flag).or_else(|| shared_flag(locale, flag))
}

/// A flag that only this command has, or that means something of its own there.
fn own_flag(locale: Locale, command: &str, flag: &str) -> Option<String> {
    Some(match (command, flag) {
        ("check", "paths") => tr!(
            locale,
            "Files, folders (their .rpn, .imp, .expr and .txt files), or - for standard input",
            "Arquivos, pastas (os seus arquivos .rpn, .imp, .expr e .txt), ou - para a entrada padrão"
        ),
        ("check" | "run", "format") | ("parse", "diagnostics") => {
            tr!(locale, "How to write diagnostics", "Como escrever os diagnósticos")
        }
        ("run", "max_steps") => tr!(
            locale,
            "Stop after this many three-address instructions [default: no limit]",
            "Interrompe após este número de instruções de três endereços [padrão: sem limite]"
        ),
        ("show", "view") => tr!(locale, "What to show", "O que mostrar"),
        ("show", "format") => tr!(
            locale,
            "The output format; each view takes those that suit it",
            "O formato da saída; cada visão aceita os que lhe servem"
        ),
        ("show", "line") => {
            tr!(locale, "Show only what stands on this line", "Mostra só o que está nesta linha")
        }
        ("show", "depth") => tr!(
            locale,
            "Show only this many levels of a tree",
            "Mostra só este número de níveis de uma árvore"
        ),
        ("show", "evaluation") => tr!(
            locale,
            "For derivation, in Imp: run the program by the big-step rules",
            "Para derivation, em Imp: executa o programa pelas regras de passo grande"
        ),
        ("show", "max_rows") => tr!(
            locale,
            "Refuse a view with more rows than this",
            "Recusa uma visão com mais linhas que isto"
        ),
        ("report", "out") => tr!(
            locale,
            "The folder to write in; it is made if need be",
            "A pasta onde escrever; é criada se preciso"
        ),
        ("report", "max_rows") => tr!(
            locale,
            "Refuse a report with more rows than this",
            "Recusa um relatório com mais linhas que isto"
        ),
        ("dialect", "paths") => tr!(
            locale,
            "Programs, or folders: their .rpn and .txt files, except those named as wrong, such as erro1.txt",
            "Programas, ou pastas: os seus arquivos .rpn e .txt, exceto aqueles cujo nome indica erro, como erro1.txt"
        ),
        ("parse", "paths") => tr!(
            locale,
            "Files, folders (all their files), or - for standard input",
            "Arquivos, pastas (todos os seus arquivos), ou - para a entrada padrão"
        ),
        ("parse", "format") => tr!(
            locale,
            "How to write the tree; none keeps no tree [default: text for one file, none for several]",
            "Como escrever a árvore; none não guarda árvore [padrão: text para um arquivo, none para vários]"
        ),
        ("parse", "trees") => tr!(
            locale,
            "Show up to this many trees of an ambiguous text",
            "Mostra até este número de árvores de um texto ambíguo"
        ),
        ("lr tokens", "file") => {
            tr!(locale, "The text, or - for standard input", "O texto, ou - para a entrada padrão")
        }
        ("lr tokens", "format") => tr!(locale, "The output format", "O formato da saída"),
        ("test", "paths") => tr!(
            locale,
            "Suites, folders of .suite files, or - for standard input",
            "Suítes, pastas de arquivos .suite, ou - para a entrada padrão"
        ),
        ("test", "grammar") => tr!(
            locale,
            "The grammar of the files, and of the cases that name none",
            "A gramática dos arquivos, e dos casos que não indicam nenhuma"
        ),
        ("test", "accept") => tr!(
            locale,
            "A file that must be accepted, or a folder of them; may be repeated",
            "Um arquivo que deve ser aceito, ou uma pasta deles; pode ser repetida"
        ),
        ("test", "reject") => tr!(
            locale,
            "A file that must be refused, or a folder of them; may be repeated",
            "Um arquivo que deve ser recusado, ou uma pasta deles; pode ser repetida"
        ),
        ("bench", "grammar") => {
            tr!(locale, "Measure the parser of this grammar", "Mede o analisador desta gramática")
        }
        ("test", "filter") => tr!(
            locale,
            "Run only the cases whose names have this text, in any letter case",
            "Executa só os casos cujo nome tem este texto, em maiúsculas ou minúsculas"
        ),
        ("test", "format") => {
            tr!(locale, "How to write the results", "Como escrever os resultados")
        }
        ("test", "max_steps") => tr!(
            locale,
            "Stop a case after this many three-address instructions",
            "Interrompe um caso depois deste número de instruções de três endereços"
        ),
        ("test", "update") => tr!(
            locale,
            "Rewrite the expectations of the cases that fail",
            "Reescreve os resultados esperados dos casos que falham"
        ),
        ("test", "coverage") => tr!(
            locale,
            "Show the productions, LR states and diagnostic codes that the cases reach",
            "Mostra as produções, os estados LR e os códigos de diagnóstico que os casos alcançam"
        ),
        ("test", "against") => tr!(
            locale,
            "Test another implementation; {{}} is the case's file, and {{language}}, {{dialect}} and {{features}} its own",
            "Testa outra implementação; {{}} é o arquivo do caso, e {{language}}, {{dialect}} e {{features}} são os dele"
        ),
        ("test", "timeout") => tr!(
            locale,
            "The time limit for each case under --against",
            "O limite de tempo de cada caso com --against"
        ),
        ("generate", "size") => tr!(
            locale,
            "The size of the random text, such as 800, 64KB or 50MB [default for a language: 1KB]",
            "O tamanho do texto aleatório, como 800, 64KB ou 50MB [padrão para uma linguagem: 1KB]"
        ),
        ("generate", "plain") => tr!(
            locale,
            "Use only the forms that the simplest compilers read: in RPN, no comments, signs, blocks or `for`",
            "Usa só as formas que os compiladores mais simples leem: em RPN, sem comentários, sinais, blocos nem `for`"
        ),
        ("generate", "seed") => tr!(
            locale,
            "The seed of the random choices; the same seed gives the same output",
            "A semente dos sorteios; a mesma semente dá a mesma saída"
        ),
        ("generate", "grammar") => tr!(
            locale,
            "Write this grammar's shortest sentences, one a line, or with --size a random text",
            "Escreve as menores sentenças desta gramática, uma por linha, ou com --size um texto aleatório"
        ),
        ("generate", "count") => tr!(locale, "How many sentences", "Quantas sentenças"),
        ("generate", "suite") => tr!(
            locale,
            "Write a suite that covers every production, and fails in every state that can fail",
            "Escreve uma suíte que cobre todas as produções e falha em todos os estados que podem falhar"
        ),
        ("bench", "file") => tr!(
            locale,
            "The program, or - for standard input [default: a generated one]",
            "O programa, ou - para a entrada padrão [padrão: um programa gerado]"
        ),
        ("bench", "size") => {
            tr!(locale, "The size of the generated program", "O tamanho do programa gerado")
        }
        ("bench", "seed") => {
            tr!(locale, "The seed of the generated program", "A semente do programa gerado")
        }
        ("bench", "runs") => {
            tr!(locale, "How many times to measure each stage", "Quantas vezes medir cada etapa")
        }
        ("bench", "format") => tr!(locale, "The output format", "O formato da saída"),
        ("explain", "code") => tr!(
            locale,
            "The code in a diagnostic's brackets, or a feature [default: list them all]",
            "O código entre os colchetes de um diagnóstico, ou um recurso [padrão: lista todos]"
        ),
        ("completions", "shell") => tr!(locale, "The shell", "O shell"),
        ("lr convert", "to") => tr!(locale, "The notation to write", "A notação a escrever"),
        ("lr diagram", "format") => {
            tr!(locale, "The output format: svg", "O formato da saída: svg")
        }
        ("lr trace", "input") => tr!(locale, "The sentence to parse", "A sentença a analisar"),
        ("lr grade", "answer") => {
            tr!(locale, "The table, as CSV or Markdown", "A tabela, em CSV ou Markdown")
        }
        _ => return None,
    })
}

fn shared_flag(locale: Locale, flag: &str) -> Option<String> {
    Some(match flag {
        // Any command.
        "help" => tr!(locale, "Print help", "Mostra a ajuda"),
        "version" => tr!(locale, "Print version", "Mostra a versão"),
        "locale" => tr!(
            locale,
            "The language of messages: en or pt-BR [default: from LC_ALL, LC_MESSAGES or LANG]",
            "O idioma das mensagens: en ou pt-BR [padrão: o de LC_ALL, LC_MESSAGES ou LANG]"
        ),
        "color" => tr!(
            locale,
            "When to use colour; NO_COLOR also turns it off",
            "Quando usar cores; NO_COLOR também as desliga"
        ),
        "ascii" => tr!(
            locale,
            "Write no accents and no drawing characters",
            "Não escreve acentos nem caracteres de desenho"
        ),
        "out" => tr!(
            locale,
            "Write to this file, not to standard output",
            "Escreve neste arquivo, e não na saída padrão"
        ),
        // Programs.
        "file" => tr!(
            locale,
            "The program, or - for standard input",
            "O programa, ou - para a entrada padrão"
        ),
        "lang" => tr!(
            locale,
            "The language [default: from the extension, else from the content]",
            "A linguagem [padrão: pela extensão, senão pelo conteúdo]"
        ),
        "dialect" => tr!(
            locale,
            "The dialect, exactly [default: from a comment `dialect: NAME`, else lrfront.toml, else the content]",
            "O dialeto exato [padrão: o de um comentário `dialect: NOME`, senão o do lrfront.toml, senão pelo conteúdo]"
        ),
        "with" => tr!(
            locale,
            "Add features to the dialect; `lrfront explain` lists them",
            "Acrescenta recursos ao dialeto; `lrfront explain` os lista"
        ),
        "config" => tr!(
            locale,
            "The settings file [default: lrfront.toml, in the program's folder or above]",
            "O arquivo de configuração [padrão: lrfront.toml, na pasta do programa ou acima dela]"
        ),
        "max_errors" => tr!(
            locale,
            "Show at most this many diagnostics a file; 0 shows all [default: 50 for human, else all]",
            "Mostra no máximo este número de diagnósticos por arquivo; 0 mostra todos [padrão: 50 em human, senão todos]"
        ),
        // Grammars.
        "grammar" => tr!(
            locale,
            "A file, - for standard input, or @rpn, @imp or @expr",
            "Um arquivo, - para a entrada padrão, ou @rpn, @imp ou @expr"
        ),
        "grammar_file" => {
            tr!(locale, "A file, or - for standard input", "Um arquivo, ou - para a entrada padrão")
        }
        "notation" => tr!(
            locale,
            "The grammar's notation [default: from its name and content]",
            "A notação da gramática [padrão: pelo nome e pelo conteúdo]"
        ),
        "start" => tr!(
            locale,
            "The start symbol [default: the declared one, or the first rule's]",
            "O símbolo inicial [padrão: o declarado, ou o da primeira regra]"
        ),
        "block" => tr!(
            locale,
            "Which of a document's grammars to read [default: 1]",
            "Qual das gramáticas de um documento ler [padrão: 1]"
        ),
        "empty" => tr!(
            locale,
            "A word that stands for the empty string, such as e or &; may be repeated",
            "Uma palavra que representa a cadeia vazia, como e ou &; pode ser repetida"
        ),
        "symbols" => tr!(
            locale,
            "How rules and inputs are cut into symbols [default: chars if capitals stand inside words]",
            "Como regras e entradas são divididas em símbolos [padrão: chars se houver maiúsculas dentro de palavras]"
        ),
        "lexer" => tr!(
            locale,
            "A lexer for flex, grmtools or PLY [default: the grammar's own tokens; for yacc, the .l file of its name]",
            "Um analisador léxico do flex, do grmtools ou do PLY [padrão: os tokens da gramática; para yacc, o arquivo .l de mesmo nome]"
        ),
        "glr" => tr!(
            locale,
            "At a conflict, follow every action [default, but for yacc files with no %glr-parser]",
            "Em um conflito, segue todas as ações [padrão, exceto em arquivos yacc sem %glr-parser]"
        ),
        "no_glr" => tr!(
            locale,
            "At a conflict, do as Bison does: shift, or else take the earliest rule",
            "Em um conflito, faz como o Bison: empilha, ou então toma a primeira regra"
        ),
        "max_states" => tr!(
            locale,
            "Give up on an automaton with more states than this",
            "Desiste de um autômato com mais estados que isto"
        ),
        "method" => tr!(
            locale,
            "The parsing method; ll1 is only for summary and table [default: lalr; for summary, all of them]",
            "O método de análise; ll1 serve só para summary e table [padrão: lalr; em summary, todos]"
        ),
        "format" => tr!(
            locale,
            "The output format; each command takes those that suit it [default: text; for graph, dot]",
            "O formato da saída; cada comando aceita os que lhe servem [padrão: text; em graph, dot]"
        ),
        "deny_conflicts" => tr!(
            locale,
            "Exit with status 1 if the method has a conflict",
            "Sai com o código 1 se o método tiver um conflito"
        ),
        "state" => tr!(locale, "Show only this state", "Mostra só este estado"),
        _ => return None,
    })
}
