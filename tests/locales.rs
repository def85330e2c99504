//! All that a user reads exists in English and in Portuguese. `tests/architecture` holds every
//! message to that in the source; these tests hold what is printed to it.

mod common;

use std::{collections::BTreeSet, fs};

use common::lrfront;
use lrfront::{
    Code, Diagnostic, Locale, Options, RunError, Source, classroom,
    grammar::{Grammar, ReadOptions},
    lr::{Automaton, Method},
    parse::{ParseOptions, Parser, Scanner},
    suite::Suites,
    view::explain::Explanation,
};

/// Words that are English, and are neither Portuguese nor part of a flag or a keyword.
const ENGLISH: [&str; 16] = [
    "the", "is", "of", "to", "with", "this", "needs", "write", "default", "usage", "options",
    "commands", "values", "print", "expected", "error",
];

#[track_caller]
fn assert_portuguese(text: &str) {
    // Backticks hold code, and a line of an example holds a command.
    let lines = text.lines().filter(|line| !line.trim_start().starts_with("lrfront "));
    let prose = lines
        .flat_map(|line| line.split('`').step_by(2))
        .collect::<Vec<_>>()
        .join(" ")
        .to_lowercase();
    let mut words = prose.split([' ', ',', ':', '[', ']', '(', ')', '<', '>']);
    assert_eq!(words.find(|word| ENGLISH.contains(word)), None, "in {text}");
}

/// What reading a file of this `kind`, and running it if it is a program, reports.
fn diagnostics(kind: &str, text: &str, options: Options, locale: Locale) -> Vec<Diagnostic> {
    let source = Source::new(format!("example.{kind}"), text).unwrap();
    let read = |source| Grammar::read(source, &ReadOptions::default().locale(locale));
    let failure = match kind {
        "grammar" => {
            return read(&source).map_or_else(
                |error| error.diagnostics().to_vec(),
                |grammar| grammar.warnings().to_vec(),
            );
        }
        "bnf" => {
            let grammar = read(&source).unwrap();
            let scanner = Scanner::of(&grammar, &source, locale).unwrap();
            let automaton = Automaton::build(&grammar, Method::Lalr, 10).unwrap();
            let text = Source::new("", "1 - 2 - 3").unwrap();
            let options = ParseOptions::default().locale(locale);
            return Parser::new(&automaton, &scanner).parse(&text, &options).diagnostics().to_vec();
        }
        "csv" => {
            let grammar = read(&Source::new("", "S -> a").unwrap()).unwrap();
            let automaton = Automaton::build(&grammar, Method::Slr, 10).unwrap();
            classroom::grade(&automaton, &source, locale).err()
        }
        "suite" => Suites::new(locale).add(&source, "".as_ref()).err(),
        _ => {
            let analysis = lrfront::analyze(&source, &options.locale(locale).max_steps(10_000));
            match analysis.run(&mut "7".as_bytes(), &mut Vec::new()) {
                Err(RunError::Failed(failure)) if analysis.diagnostics().is_empty() => {
                    Some(failure)
                }
                _ => return analysis.diagnostics().to_vec(),
            }
        }
    };
    failure.into_iter().map(|failure| *failure).collect()
}

/// The codes that `text` gets, which are the same in both locales, though no sentence is.
fn codes_in_both_locales(kind: &str, text: &str, options: Options) -> Vec<Code> {
    let [english, portuguese] = [Locale::English, Locale::Portuguese]
        .map(|locale| diagnostics(kind, text, options, locale));
    let places =
        |all: &[Diagnostic]| all.iter().map(|one| (one.code(), one.range())).collect::<Vec<_>>();
    assert_eq!(places(&english), places(&portuguese), "{text}");
    for (english, portuguese) in english.iter().zip(&portuguese) {
        assert_ne!(english.message(), portuguese.message());
        assert_portuguese(portuguese.message());
        assert_portuguese(portuguese.help().unwrap_or_default());
        portuguese.labels().iter().for_each(|label| assert_portuguese(label.text()));
    }
    english.iter().map(Diagnostic::code).collect()
}

#[test]
fn each_codes_wrong_example_has_it_in_both_locales_and_its_right_one_has_none() {
    for code in Code::all() {
        let entry = serde_json::to_value(Explanation::of(code.name()).unwrap()).unwrap();
        let text = |key: &str| entry[key].as_str().unwrap();
        assert_portuguese(&text("pt").replace('\n', " "));
        let codes =
            |example| codes_in_both_locales(text("kind"), text(example), Options::default());
        assert_eq!(codes("wrong"), [code]);
        assert_eq!(codes("right"), [], "{code}");
    }
}

#[test]
fn every_diagnostic_of_the_projects_suites_is_translated() {
    let mut codes = BTreeSet::new();
    for entry in fs::read_dir("tests/suites").unwrap() {
        let path = entry.unwrap().path();
        let source = Source::open(&path).unwrap();
        let mut suites = Suites::default();
        suites.add(&source, &path).unwrap();
        for case in suites.cases() {
            let Some((dialect, features)) = case.dialect() else { continue };
            let options =
                features.into_iter().fold(Options::default().dialect(dialect), Options::with);
            codes.extend(codes_in_both_locales("txt", case.input(), options));
        }
    }
    assert!(codes.len() > 15, "{codes:?}");
}

#[test]
fn every_commands_help_is_in_portuguese() {
    let mut pending = vec![String::new()];
    let mut count = 0;
    while let Some(command) = pending.pop() {
        let ran = lrfront(&format!("{command} --help --locale pt-BR"), "");
        assert_eq!(ran.status, 0);
        assert_portuguese(&ran.stdout);
        assert!(lrfront(&format!("{command} -h --locale=pt --ascii"), "").stdout.is_ascii());
        let listed = ran.stdout.lines().skip_while(|line| *line != "Comandos:").skip(1);
        let rows =
            listed.take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   "));
        let names =
            rows.filter_map(|row| row.split_whitespace().next()).filter(|name| *name != "help");
        pending.extend(names.map(|name| format!("{command} {name}")));
        count += 1;
    }
    assert!(count > 20);
}

#[test]
fn usage_errors() {
    let commands = [
        "chek",
        "lr",
        "check",
        "check a --formt json",
        "check a --lang c",
        "check a --lang rpn --lang imp",
        "check a --ascii=yes",
        "run a --max-steps many",
        "show tree a --line 0",
        "generate --lang rpn --size big",
        "generate --lang rpn --size 9GB",
        "test a --timeout 0",
        "test a --update --against b",
        "check a --lang",
        "lr trace",
    ];
    let mut transcript = String::new();
    for (command, locale) in
        commands.iter().flat_map(|command| [(command, "en"), (command, "pt-BR")])
    {
        let ran = lrfront(&format!("--locale {locale} {command}"), "");
        assert_eq!((ran.status, ran.stdout.as_str()), (2, ""), "{command}");
        if locale != "en" {
            assert_portuguese(&ran.stderr);
        }
        // The usage line names the program as the system does, with `.exe` on Windows.
        transcript += &format!("$ {command}\n{}\n", ran.stderr.lines().next().unwrap());
    }
    insta::assert_snapshot!(transcript);
}

#[test]
fn a_usage_error_has_a_tip() {
    for (command, tip) in [
        ("chek", "você quis dizer `check`?"),
        ("--format json check a", "escreva o comando primeiro, como em `check --format`"),
        ("check -x", "se `-x` não é uma opção, escreva `-- -x`"),
        ("-- check", "remova o `--` antes do comando `check`"),
    ] {
        let stderr = lrfront(&format!("--locale pt-BR {command}"), "").stderr;
        assert!(stderr.contains(&format!("dica: {tip}")), "{stderr}");
    }
}

#[test]
fn the_systems_errors_are_worded() {
    for command in [
        "generate --lang rpn --out nowhere/a.rpn",
        "report examples/factorial.rpn --out Cargo.toml",
        "test tests/suites --against no-such-program",
    ] {
        let stderr = lrfront(&format!("{command} --locale pt-BR"), "").stderr;
        assert!(stderr.starts_with("erro: ") && !stderr.contains("os error"), "{stderr}");
    }
}

#[test]
fn the_man_page_and_the_completions_are_in_portuguese() {
    let page = lrfront("man --locale pt-BR", "").stdout;
    let headings = page.lines().filter_map(|line| line.strip_prefix(".SH "));
    let headings: Vec<_> = headings.filter(|heading| !heading.contains("LRFRONT")).collect();
    assert_eq!(headings, ["NOME", "SINOPSE", "OPÇÕES", "SAÍDA", "NOTAS"]);

    let script = lrfront("completions fish --locale pt-BR", "").stdout;
    assert!(script.contains("Yacc e Bison"));
    assert!(!script.contains("Print this"));
}

#[test]
fn a_run_of_suites_in_portuguese_still_ends_with_the_line_that_scripts_read() {
    let suite = "===\nSoma\n===\n(1 2 +)\n--- stdout\n4\n\n===\nRecusa\n:error\n===\n(1)\n\n\
                 ===\nErro\n===\n(X)\n\n===\nDepois\n:skip\n===\n\n===\nCerto\n===\n(1)\n";
    insta::assert_snapshot!(lrfront("test - --locale pt-BR", suite).transcript());
    let json = |locale| lrfront(&format!("test - --format json --locale {locale}"), suite).stdout;
    assert_eq!(json("en"), json("pt-BR"));
}
