//! All that the command line says in its own words, in English and in Portuguese.

pub mod help;
mod translation;
pub mod usage;

use std::io::{self, ErrorKind};

use lrfront::{Locale, SourceError};
use translation::{messages, tr};

messages! {
    error: "error", "erro";
    warning(text): "warning: {text}", "aviso: {text}";
    unsuitable_format(name, others):
        "this cannot be written as `{name}`; use {others}",
        "isto não pode ser escrito como `{name}`; use {others}";

    // Files.
    cannot_read(name, cause):
        "cannot read `{name}`: {cause}", "não foi possível ler `{name}`: {cause}";
    is_a_folder: "it is a folder; name a file in it", "é uma pasta; indique um arquivo dela";
    cannot_write(name): "cannot write `{name}`", "não foi possível escrever `{name}`";
    cannot_make_folder(name):
        "cannot make the folder `{name}`", "não foi possível criar a pasta `{name}`";
    overwrites_input(name):
        "`{name}` is an input, and would be overwritten; choose another `--out`",
        "`{name}` é uma entrada e seria sobrescrito; escolha outro `--out`";

    // Programs.
    no_program(extensions):
        "found no program: in a folder, a program ends in {extensions}",
        "nenhum programa encontrado: em uma pasta, um programa termina em {extensions}";
    no_rpn_program:
        "found no RPN program; name files, or a folder with .rpn or .txt files",
        "nenhum programa RPN encontrado; indique arquivos, ou uma pasta com arquivos .rpn ou .txt";
    evaluation_only_for_imp:
        "`--evaluation` is only for `show derivation` of an Imp program",
        "`--evaluation` serve apenas para `show derivation` de um programa Imp";

    // Grammars.
    no_such_grammar(name, known):
        "there is no grammar `@{name}`; write {known}",
        "não existe a gramática `@{name}`; escreva {known}";
    ll1_only_for_tables:
        "`--method ll1` is only for `summary` and `table`",
        "`--method ll1` serve apenas para `summary` e `table`";
    no_sentence:
        "the grammar has no sentence; give its start symbol a rule that ends",
        "a gramática não tem sentenças; dê ao símbolo inicial uma regra que termine";
    suite_needs_plain_path:
        "a suite names its grammar by a path alone; give a file that needs no flag such as `--notation` or `--glr`",
        "uma suíte indica a gramática só pelo caminho; dê um arquivo que dispense opções como `--notation` e `--glr`";
    uncovered_rule(rule):
        "no case covers `{rule}`: it is useless, or loses a conflict in its shortest sentence",
        "nenhum caso cobre `{rule}`: ela é inútil, ou perde um conflito na sua menor sentença";

    // Parsing by a grammar.
    no_lexer:
        "the grammar has no lexer of its own or beside it, so each token is its own spelling; name a lexer with `--lexer`",
        "a gramática não tem analisador léxico próprio nem ao lado, logo cada token é a sua própria grafia; indique um com `--lexer`";
    empty_folder(name):
        "the folder `{name}` has no file; check its name", "a pasta `{name}` não tem arquivos; confira o nome";
    flags_need_grammar:
        "the flags about a grammar need `--grammar`; in a suite, use attributes such as `:lexer(PATH)`",
        "as opções sobre uma gramática requerem `--grammar`; em uma suíte, use atributos como `:lexer(PATH)`";
    no_random_text:
        "no text could be made that the grammar accepts; give every token a pattern that can win, and the start symbol a rule that ends",
        "não foi possível gerar um texto que a gramática aceite; dê a cada token um padrão que possa vencer, e ao símbolo inicial uma regra que termine";
    short_random_text(length):
        "the text has only {length} bytes; for more, the start symbol must lead to a rule that repeats",
        "o texto tem só {length} bytes; para mais, o símbolo inicial precisa levar a uma regra que se repita";
    language_has_own_lexer:
        "a course language has a lexer of its own; use `lrfront check`, `lrfront show tree` or `lrfront show tokens`",
        "uma linguagem da disciplina tem o seu próprio analisador léxico; use `lrfront check`, `lrfront show tree` ou `lrfront show tokens`";
    one_picture:
        "`--format svg` draws one file; name one, or use `--format dot`",
        "`--format svg` desenha um só arquivo; indique um, ou use `--format dot`";
    stdin_twice:
        "only one file can be `-`, the standard input; save the other in a file",
        "só um arquivo pode ser `-`, a entrada padrão; salve o outro em um arquivo";

    // Suites.
    no_case_ran:
        "no case ran; a suite ends in .suite, and its cases must match `--filter` and not be skipped",
        "nenhum caso foi executado; uma suíte termina em .suite, e os casos devem casar com `--filter` e não ter `:skip`";
    unmatched_quotes:
        "`--against` needs a command with matched quotes, such as \"python student.py {{}}\"",
        "`--against` requer um comando com aspas fechadas, como \"python aluno.py {{}}\"";
    cannot_start(program): "cannot start `{program}`", "não foi possível iniciar `{program}`";
    cannot_update(name, cause):
        "cannot update `{name}`: {cause}", "não foi possível atualizar `{name}`: {cause}";
    unexpected_result: "the result is not the expected one", "o resultado não é o esperado";
    suite_can_be_read: "the suite can be read", "a suíte pode ser lida";

    // Benchmarks.
    measured_program(name, dialect, bytes, tokens, statements, errors):
        "`{name}` ({dialect}): {bytes} bytes, {tokens} tokens, {statements} statements, {errors} errors",
        "`{name}` ({dialect}): {bytes} bytes, {tokens} tokens, {statements} comandos, {errors} erros";
    measured_text(name, grammar, bytes, tokens, errors):
        "`{name}` (`{grammar}`): {bytes} bytes, {tokens} tokens, {errors} errors",
        "`{name}` (`{grammar}`): {bytes} bytes, {tokens} tokens, {errors} erros";
    lexing: "lex", "léxico";
    parsing: "parse", "sintático";
    checking: "check", "semântico";
    building_tree: "tree", "árvore";
    stage: "Stage", "Etapa";
    spread: "Spread", "Variação";
    statements_per_second: "Statements/s", "Comandos/s";
    measuring_method(runs, memory):
        "Medians of {runs} runs. Each stage includes those above it. Peak memory: {memory} MB.",
        "Medianas de {runs} execuções. Cada etapa inclui as anteriores. Pico de memória: {memory} MB.";
}

pub fn no_errors(locale: Locale, files: usize) -> String {
    match files {
        1 => tr!(locale, "no errors in 1 file", "nenhum erro em 1 arquivo"),
        _ => tr!(locale, "no errors in {files} files", "nenhum erro em {files} arquivos"),
    }
}

/// The system has its own words, in its own language, and they name no fix.
pub fn system_error(locale: Locale, error: &io::Error) -> String {
    match error.kind() {
        ErrorKind::NotFound => tr!(
            locale,
            "there is no such file or folder; check its name",
            "o arquivo ou a pasta não existe; confira o nome"
        ),
        ErrorKind::IsADirectory => is_a_folder(locale),
        ErrorKind::NotADirectory | ErrorKind::AlreadyExists => tr!(
            locale,
            "a file stands where a folder should; choose another name",
            "há um arquivo onde deveria haver uma pasta; escolha outro nome"
        ),
        ErrorKind::StorageFull => {
            tr!(locale, "the disk is full; free some space", "o disco está cheio; libere espaço")
        }
        ErrorKind::PermissionDenied => SourceError::Io(error.kind().into()).message(locale),
        _ => error.to_string(),
    }
}
