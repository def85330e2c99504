//! A grammar that is read at run time, beside the same grammar compiled by bison and flex.

use std::{fmt::Write, fs};

use fastrand::Rng;

use crate::{
    ROUNDS,
    measure::{LRFRONT, build_peer, folder, on_one_core, output, peak_memory, race, run},
    report::{row, scaling},
};

/// Each tool builds a tree. Its script gets the file as its argument.
const OTHER_TOOLS: [(&str, &str, &str); 2] = [
    (
        "Lark, LALR",
        "import lark",
        r#"grammar = r'''
?value: "{" (member ("," member)*)? "}" -> object | "[" (value ("," value)*)? "]" -> array
      | ESCAPED_STRING | SIGNED_NUMBER | "true" | "false" | "null"
member: ESCAPED_STRING ":" value
%import common (ESCAPED_STRING, SIGNED_NUMBER, WS)
%ignore WS
'''
lark.Lark(grammar, start="value", parser="lalr", lexer="basic").parse(text.decode())"#,
    ),
    (
        "tree-sitter",
        "import tree_sitter, tree_sitter_json",
        "parser = tree_sitter.Parser(tree_sitter.Language(tree_sitter_json.language()))
assert not parser.parse(text).root_node.has_error",
    ),
];

fn parse<'a>(file: &'a str, format: &'a str) -> [&'a str; 6] {
    [LRFRONT, "parse", "json.grammar", file, "--format", format]
}

pub fn against_bison(megabytes: f64) {
    fs::write(folder().join("json.grammar"), include_str!("json.grammar")).unwrap();
    let peer = build_peer("json", include_str!("json.y"), include_str!("json.l"));
    write_records("records.json", megabytes);
    write_records("tenth.json", megabytes / 10.0);
    let size = format!("{megabytes}MB");
    run(&[
        LRFRONT,
        "generate",
        "--grammar",
        "json.grammar",
        "--size",
        &size,
        "--out",
        "nested.json",
    ]);

    for (file, what) in [("records.json", "JSON records"), ("nested.json", "randomly nested JSON")]
    {
        let ours = parse(file, "none");
        let theirs = [&peer, file];
        // Both must accept it.
        run(&ours);
        run(&theirs);
        let [bison, one_core, both_cores] = race(ROUNDS, [&theirs, &on_one_core(&ours), &ours]);
        row(
            &format!("`parse --format none`, {megabytes} MB of {what}"),
            both_cores,
            "bison with flex",
            bison,
        );
        row("The same on one core", one_core, "bison with flex", bison);
    }
    let whole = parse("records.json", "none");
    let [seconds, tenth] = race(ROUNDS, [&whole, &parse("tenth.json", "none")]);
    scaling("JSON", seconds / tenth, peak_memory(&whole) / megabytes / 1e6);
}

/// It needs the files of [`against_bison`].
pub fn against_other_tools(megabytes: f64, python: &str) {
    write_records("small.json", megabytes);
    for (name, imports, script) in OTHER_TOOLS {
        if !output(&[python, "-c", imports]).status.success() {
            eprintln!("{name} is left out: `{imports}` fails in {python}");
            continue;
        }
        let script =
            format!("{imports}\nimport sys\ntext = open(sys.argv[1], 'rb').read()\n{script}");
        let theirs = [python, "-c", &script, "small.json"];
        run(&theirs);
        let [ours, theirs] = race(3, [&parse("small.json", "sexp"), &theirs]);
        row(&format!("`parse --format sexp`, {megabytes} MB of JSON records"), ours, name, theirs);
    }
}

/// An array of objects, one to a line, as a web service gives them.
fn write_records(file: &str, megabytes: f64) {
    const WORDS: [&str; 8] =
        ["alpha", "beta", "gamma", "parser", "table", "state", "ação", "a\\\"b"];
    let mut random = Rng::with_seed(0);
    let mut words = |most: usize, between: &str| {
        let words = (0..random.usize(1..=most)).map(|_| WORDS[random.usize(..WORDS.len())]);
        words.collect::<Vec<_>>().join(between)
    };
    let mut numbers = Rng::with_seed(1);
    let mut text = "[\n".to_owned();
    while (text.len() as f64) < megabytes * 1e6 {
        writeln!(
            text,
            r#"  {{"id": {}, "name": "{}", "active": {}, "tags": ["{}"], "place": {{"lat": {:.5}, "lon": {:.5}}}, "note": "{}", "parent": null}},"#,
            numbers.u32(..1_000_000),
            words(3, " "),
            numbers.bool(),
            words(4, r#"", ""#),
            numbers.f64() * 180.0 - 90.0,
            numbers.f64() * 360.0 - 180.0,
            words(10, " "),
        )
        .unwrap();
    }
    fs::write(folder().join(file), text + "  {}\n]\n").unwrap();
}
