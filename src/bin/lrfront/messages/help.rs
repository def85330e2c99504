//! The words of `--help`. A command is named by its words, such as `lr table`, and a flag by its
//! field. A test finds any that has no text.

use lrfront::Locale;

use super::translation::{messages, tr};

messages! {
    usage: "Usage:", "Uso:";
    commands: "Commands", "Comandos";
    arguments: "Arguments", "Argumentos";
    options: "Options", "Opções";
    output: "Output", "Saída";
    options_placeholder: "OPTIONS", "OPÇÕES";
    command_placeholder: "COMMAND", "COMANDO";
    default_value(value): "[default: {value}]", "[padrão: {value}]";
    possible_values(names): "[possible values: {names}]", "[valores: {names}]";
    help_command:
        "Print this message, or the help of a command",
        "Mostra esta mensagem, ou a ajuda de um comando";
    exit_status:
        "Exit status: 0 success; 1 the program, grammar or suite is at fault; 2 wrong usage or an unreadable file.",
        "Código de saída: 0 sucesso; 1 o programa, a gramática ou a suíte tem erro; 2 uso incorreto ou arquivo ilegível.";
}

pub fn examples(locale: Locale, count: usize) -> String {
    match count {
        1 => tr!(locale, "Example:", "Exemplo:"),
        _ => tr!(locale, "Examples:", "Exemplos:"),
    }
}

/// What stands for a flag's value, as in `--out <FILE>`.
pub fn placeholder(locale: Locale, english: &str) -> String {
    match english {
        "CODE" => tr!(locale, "CODE", "CÓDIGO"),
        "COMMAND" => tr!(locale, "COMMAND", "COMANDO"),
        "DIALECT" => tr!(locale, "DIALECT", "DIALETO"),
        "DIR" => tr!(locale, "DIR", "PASTA"),
        "FILE" => tr!(locale, "FILE", "ARQUIVO"),
        "FORMAT" => tr!(locale, "FORMAT", "FORMATO"),
        "GRAMMAR" => tr!(locale, "GRAMMAR", "GRAMÁTICA"),
        "LANG" => tr!(locale, "LANG", "LINGUAGEM"),
        "LOCALE" => tr!(locale, "LOCALE", "IDIOMA"),
        "METHOD" => tr!(locale, "METHOD", "MÉTODO"),
        "NAME,..." => tr!(locale, "NAME,...", "NOME,..."),
        "NOTATION" => tr!(locale, "NOTATION", "NOTAÇÃO"),
        "PATH" => tr!(locale, "PATH", "CAMINHO"),
        "SECONDS" => tr!(locale, "SECONDS", "SEGUNDOS"),
        "SEED" => tr!(locale, "SEED", "SEMENTE"),
        "SIZE" => tr!(locale, "SIZE", "TAMANHO"),
        "SYMBOLS" => tr!(locale, "SYMBOLS", "SÍMBOLOS"),
        "TEXT" => tr!(locale, "TEXT", "TEXTO"),
        "VIEW" => tr!(locale, "VIEW", "VISÃO"),
        "WHEN" => tr!(locale, "WHEN", "QUANDO"),
        _ => english.to_owned(),
    }
}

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
        "lr html" => tr!(
            locale,
            "One interactive page, which needs no network",
            "Uma página interativa, que dispensa a internet"
        ),
        _ => return None,
    })
}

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
        ("check" | "run", "format") => {
            tr!(locale, "How to write diagnostics", "Como escrever os diagnósticos")
        }
        ("run", "max_steps") => tr!(
            locale,
            "Stop after this many three-address instructions [default: no limit]",
            "Para depois deste número de instruções de três endereços [padrão: sem limite]"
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
            "Programas, ou pastas: os seus arquivos .rpn e .txt, exceto os que o nome diz terem erros, como erro1.txt"
        ),
        ("test", "paths") => tr!(
            locale,
            "Suites, folders of .suite files, or - for standard input",
            "Suítes, pastas de arquivos .suite, ou - para a entrada padrão"
        ),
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
            "The program's size, such as 800, 64KB or 50MB",
            "O tamanho do programa, como 800, 64KB ou 50MB"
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
            "Write the shortest sentences of this grammar, one a line",
            "Escreve as menores sentenças desta gramática, uma por linha"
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
        "notation" => tr!(
            locale,
            "The grammar's notation [default: from its name and content]",
            "A notação da gramática [padrão: pelo nome e pelo conteúdo]"
        ),
        "symbols" => tr!(
            locale,
            "How rules and inputs are cut into symbols [default: chars if capitals stand inside words]",
            "Como regras e entradas são divididas em símbolos [padrão: chars se houver maiúsculas dentro de palavras]"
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

/// What one of a flag's values means, where its name does not say.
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
        (_, "notation", "paper") => tr!(
            locale,
            "As in a textbook or an exam, or Grammophone's",
            "Como em um livro ou uma prova, ou a do Grammophone"
        ),
        (_, "notation", "yacc") => tr!(locale, "Yacc and Bison", "Yacc e Bison"),
        (_, "notation", "lalrpop") => tr!(locale, "LALRPOP", "LALRPOP"),
        (_, "symbols", "words") => tr!(locale, "A name is one symbol", "Um nome é um símbolo"),
        (_, "symbols", "chars") => tr!(
            locale,
            "Each character is a symbol, but for `id` and `num`",
            "Cada caractere é um símbolo, exceto `id` e `num`"
        ),
        _ => return None,
    })
}
