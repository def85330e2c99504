//! Builds the peers, and measures them in turn with lrfront. docs/performance.md has the results.
//!
//! `cargo bench --bench peers -- [--megabytes N] [--python PATH] [GRAMMAR.y...]`

mod descent;
mod inputs;
mod json;
mod measure;
mod report;

use std::{env, fs, path::Path};

use measure::{LRFRONT, build_peer, folder, on_one_core, peak_memory, race, run};
use report::{chart, row, scaling};
use serde_json::Value;

const ROUNDS: usize = 15;

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let value_of = |flag: &str| arguments.iter().skip_while(|word| *word != flag).nth(1);
    if let Some(file) = value_of("--descent") {
        return print!("{}", descent::run(&fs::read(file).unwrap()));
    }
    let megabytes: f64 = value_of("--megabytes").map_or(50.0, |size| size.parse().unwrap());
    let python = value_of("--python").map_or("python3", String::as_str);
    // A launcher such as pyenv's would be timed too.
    let python = run(&[python, "-c", "import sys; print(sys.executable, end='')"]);
    println!("| Work | lrfront | Peer | Ratio |\n|---|--:|---|--:|");
    check(megabytes);
    languages(megabytes);
    json::against_bison(2.0 * megabytes);
    json::against_other_tools(megabytes / 10.0, &python);
    loops(&python);
    fs::write(folder().join("large.y"), inputs::large_grammar()).unwrap();
    let grammars = arguments
        .iter()
        .filter(|word| word.ends_with(".y"))
        .map(|path| fs::canonicalize(path).unwrap());
    [folder().join("large.y")].into_iter().chain(grammars).for_each(|path| table(&path));
    start_up();
}

fn generate(file: &str, language: &str, megabytes: f64, flags: &[&str]) {
    run(&[
        &[
            LRFRONT,
            "generate",
            "--lang",
            language,
            "--size",
            &format!("{megabytes}MB"),
            "--out",
            file,
        ],
        flags,
    ]
    .concat());
}

fn report_of(words: &[&str]) -> Value {
    serde_json::from_str(&run(&[&[LRFRONT], words, &["--format", "json"]].concat())).unwrap()
}

fn check(megabytes: f64) {
    let peer = build_peer("rpn", include_str!("rpn.y"), include_str!("rpn.l"));
    generate("plain.rpn", "rpn", megabytes, &["--plain"]);
    generate("tenth.rpn", "rpn", megabytes / 10.0, &["--plain"]);
    let own = env::current_exe().unwrap();
    let bison = [&peer, "plain.rpn"];
    let by_hand = [own.to_str().unwrap(), "--descent", "plain.rpn"];

    let report = report_of(&["check", "plain.rpn"]);
    let type_number = |result: &Value| {
        descent::TYPES.iter().position(|name| result["type"] == *name).unwrap_or(0) as u8
    };
    let checksum = descent::checksum(report["results"].as_array().unwrap().iter().map(type_number));
    drop(report);
    assert_eq!(
        [run(&bison), run(&by_hand)],
        [checksum.clone(), checksum.clone()],
        "the three did not do the same work"
    );

    let both = [LRFRONT, "check", "plain.rpn"];
    let one = on_one_core(&both);
    let [bison, one_core, both_cores, by_hand, tenth] =
        race(ROUNDS, [&bison, &one, &both, &by_hand, &[LRFRONT, "check", "tenth.rpn"]]);
    row(&format!("`check`, {megabytes} MB of RPN"), both_cores, "bison with flex", bison);
    row("The same", both_cores, "recursive descent", by_hand);
    row("The same on one core", one_core, "bison with flex", bison);
    row("The same on one core", one_core, "recursive descent", by_hand);
    scaling("RPN", both_cores / tenth, peak_memory(&both) / megabytes / 1e6);
    println!("| Checksum: statements, hash of types | {} | the same | |", checksum.trim());
    let bars = [
        ("bison with flex", bison),
        ("lrfront, one core", one_core),
        ("lrfront, two cores", both_cores),
        ("recursive descent", by_hand),
    ];
    fs::write(
        folder().join("throughput.svg"),
        chart(&bars.map(|(name, seconds)| (name, megabytes / seconds))),
    )
    .unwrap();
}

fn languages(megabytes: f64) {
    let files = ["full.rpn", "full.imp", "full.expr"];
    let tokens = files.map(|file| {
        generate(file, &file["full.".len()..], megabytes, &[]);
        report_of(&["bench", "--runs", "1", file])["tokens"].as_f64().unwrap()
    });
    let commands = files.map(|file| [LRFRONT, "check", file]);
    let seconds = race(ROUNDS, commands.each_ref().map(|words| &words[..]));
    let rate = |index: usize| tokens[index] / seconds[index] / 1e6;
    for (index, name) in [(1, "Imp"), (2, "Expr")] {
        println!(
            "| `check`, {name} | {:.1} M tokens/s | RPN: {:.1} M tokens/s | {:.2}× |",
            rate(index),
            rate(0),
            rate(index) / rate(0)
        );
    }
}

fn loops(python: &str) {
    for (language, program, script) in inputs::loops(10_000_000) {
        let file = format!("loop.{language}");
        fs::write(folder().join(&file), program).unwrap();
        let ours = [LRFRONT, "run", &file];
        let theirs = [python, "-c", &script];
        assert_eq!(run(&ours).lines().last(), run(&theirs).lines().last());
        let [ours, theirs] = race(3, [&ours, &theirs]);
        row(&format!("`run`, 10 million turns, {language}"), ours, "CPython", theirs);
    }
}

fn table(path: &Path) {
    let name = path.file_name().unwrap().display();
    let path = path.to_str().unwrap();
    run(&["bison", "-Wnone", "--report=state", "-o", "table.c", path]);
    let states =
        report_of(&["lr", "summary", path, "--method", "lalr"])["methods"]["lalr"]["states"]
            .as_u64()
            .unwrap();
    let is_heading = |line: &&str| {
        line.strip_prefix("State ").is_some_and(|number| number.parse::<u32>().is_ok())
    };
    assert_eq!(
        fs::read_to_string(folder().join("table.output"))
            .unwrap()
            .lines()
            .filter(is_heading)
            .count() as u64,
        states + 1
    );
    let [ours, theirs] = race(
        9,
        [
            &[LRFRONT, "lr", "table", path, "--format", "csv", "--out", "table.csv"],
            &["bison", "-Wnone", "-o", "table.c", path],
        ],
    );
    row(&format!("LALR table of {name}, {states} states, as CSV"), ours, "Bison", theirs);
}

fn start_up() {
    fs::write(folder().join("empty.rs"), "fn main() {}").unwrap();
    run(&["rustc", "-O", "empty.rs"]);
    fs::write(folder().join("ten.rpn"), "((1 2 +) 3 * X)\n".repeat(10)).unwrap();
    let empty = folder().join("empty");
    let [empty, check, run] = race(
        301,
        [&[empty.to_str().unwrap()], &[LRFRONT, "check", "ten.rpn"], &[LRFRONT, "run", "ten.rpn"]],
    );
    for (command, seconds) in [("check", check), ("run", run)] {
        println!(
            "| `{command}`, ten lines | {:.2} ms | an empty Rust program: {:.2} ms | +{:.2} ms |",
            seconds * 1e3,
            empty * 1e3,
            (seconds - empty) * 1e3
        );
    }
}
