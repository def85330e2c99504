//! Lexing, parsing with attributes and checking in MB/s; running; table construction; suites.

#![allow(missing_docs, reason = "criterion's macros make undocumented public items")]

use std::{io, process::Command};

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use lrfront::{
    Language, Options, Source, Style,
    grammar::{Grammar, ReadOptions},
    lang::{Recipe, Stage, Workload, generate},
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
    render::{Format, View},
    view::grammar::LrTable,
};

#[path = "peers/inputs.rs"]
mod inputs;

fn front_ends(criterion: &mut Criterion) {
    for dialect in Language::all().filter_map(|language| language.dialects().next()) {
        let name = dialect.language().name();
        let options = Options::default().dialect(dialect).max_diagnostics(50);
        let flat = generate(&options, &Recipe::new(2_000_000).seed(1));
        let open = "(1 + ".repeat(200_000);
        let close = ")".repeat(200_000);
        let deep = if name == "rpn" {
            format!("{}1{}", "(1 ".repeat(200_000), " +)".repeat(200_000))
        } else {
            format!("print {open}1{close};")
        };
        // Doubled operators are syntax errors, and a renamed variable is a semantic one.
        let wrong =
            flat.replace('*', "* *").replacen(['X', 'x'], if name == "rpn" { "Q" } else { "q" }, 1);
        let mut group = criterion.benchmark_group(name);
        for (shape, text) in [("flat", flat), ("deep", deep), ("errors", wrong)] {
            let source = Source::new(shape, text).unwrap();
            group.throughput(Throughput::BytesDecimal(source.text().len() as u64)).sample_size(10);
            if shape == "flat" {
                let workload = Workload::new(&source, &options);
                group.bench_function("flat/lex", |bencher| {
                    bencher.iter(|| workload.run(Stage::Lex))
                });
                group.bench_function("flat/parse", |bencher| {
                    bencher.iter(|| workload.run(Stage::Parse))
                });
            }
            group.bench_function(format!("{shape}/check"), |bencher| {
                bencher.iter(|| lrfront::check(&source, &options))
            });
        }
    }
}

fn machine(criterion: &mut Criterion) {
    const TURNS: u64 = 1_000_000;
    let mut group = criterion.benchmark_group("machine");
    group.throughput(Throughput::Elements(TURNS)).sample_size(10);
    for (language, program, _) in inputs::loops(TURNS) {
        let source = Source::new(format!("loop.{language}"), program).unwrap();
        let analysis = lrfront::analyze(&source, &Options::default());
        group.bench_function(language, |bencher| {
            bencher.iter(|| analysis.run(&mut io::empty(), &mut io::sink()).unwrap())
        });
    }
}

fn tables(criterion: &mut Criterion) {
    let source = Source::new("large.y", inputs::large_grammar()).unwrap();
    let mut group = criterion.benchmark_group("table");
    let table = |method| {
        let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
        let automaton = Automaton::build(&grammar, method, DEFAULT_MAX_STATES).unwrap();
        LrTable::new(&automaton).render(Format::Csv, Style::default())
    };
    for method in Method::all() {
        group
            .sample_size(10)
            .bench_function(method.name(), |bencher| bencher.iter(|| table(method)));
    }
}

fn suites(criterion: &mut Criterion) {
    const CASES: u64 = 10_000;
    let folder = tempfile::tempdir().unwrap();
    let case = |n| format!("===\nCase {n}\n===\n({n} X)\n(X 1 +)\n--- stdout\n{n}\n{}\n", n + 1);
    std::fs::write(folder.path().join("many.suite"), (0..CASES).map(case).collect::<String>())
        .unwrap();
    let test = || {
        assert!(
            Command::new(env!("CARGO_BIN_EXE_lrfront"))
                .arg("test")
                .arg(folder.path())
                .output()
                .unwrap()
                .status
                .success()
        )
    };
    criterion
        .benchmark_group("suite")
        .throughput(Throughput::Elements(CASES))
        .sample_size(10)
        .bench_function("10000 cases", |bencher| bencher.iter(test));
}

criterion_group!(benches, front_ends, machine, tables, suites);
criterion_main!(benches);
