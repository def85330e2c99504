//! `lrfront test` and `lrfront generate`, and the project's own suites.

mod common;

use std::fs;

use common::{lrfront, lrfront_in};
use serde_json::json;

const SUITE: &str = ":language(rpn)\n\n===\nSum\n===\n(1 2 +)\n--- types\n1: int = 3\n--- stdout\n3\n\n\
                     ===\nWrong\n===\n(1.5 2 /)\n(X)\n--- diagnostics\n1: error type-mismatch\n2: error\n\n\
                     ===\nLater\n:skip\n===\n(\n";

#[test]
fn the_projects_suites_pass_and_reach_every_production_and_code() {
    let ran = lrfront("test tests/suites --coverage --format json", "");
    assert_eq!(ran.status, 0, "{}", lrfront("test tests/suites", "").transcript());
    let coverage = &ran.json()["coverage"];
    assert_eq!(coverage["missed_codes"], json!([]));
    for language in ["@rpn", "@imp", "@expr"] {
        let of_language = coverage["grammars"]
            .as_array()
            .unwrap()
            .iter()
            .find(|grammar| grammar["grammar"] == language);
        assert_eq!(of_language.unwrap()["missed_productions"], json!([]), "{language}");
    }
}

#[test]
fn the_turtle_example_passes() {
    let ran = lrfront_in(
        "examples/turtle".as_ref(),
        "test turtle.suite --grammar turtle.grammar --accept good --reject bad",
        "",
    );
    assert_eq!(ran.transcript(), "12 passed, 0 failed\n[exit 0]");
}

#[test]
fn changing_any_expectation_fails_its_case() {
    assert_eq!(lrfront("test -", SUITE).transcript(), "1 skipped\n2 passed, 0 failed\n[exit 0]");
    for (from, to) in [
        ("1: int = 3", "1: real = 3"),
        ("1: int = 3", "1: int = 4"),
        ("1: int = 3", "2: int = 3"),
        ("1: int = 3", "1: int\n1: int"),
        ("stdout\n3", "stdout\n3\n3"),
        ("type-mismatch", "cannot-store"),
        ("2: error\n", ""),
        ("2: error\n", "2: error\n2: warning\n"),
        ("2: error\n", "2: runtime\n"),
        ("Sum\n", "Sum\n:error\n"),
    ] {
        let ran = lrfront("test -", SUITE.replace(from, to));
        assert!(
            ran.status == 1 && ran.stdout.ends_with("1 passed, 1 failed\n"),
            "{to}: {}",
            ran.transcript()
        );
    }
}

#[test]
fn a_malformed_suite_or_no_case_is_a_failure() {
    for (suite, message) in [
        (String::new(), "no case ran"),
        (SUITE.replace("stdout", "stdot"), "write `stdout`"),
        (SUITE.replace("type-mismatch", "type-mismach"), "write `type-mismatch`"),
        (SUITE.replace("int = 3", "integer"), "not a line of a `types` section"),
        (SUITE.replace("Sum\n===", "Sum"), "header is not complete"),
        (SUITE.replace("(rpn)", "(rpn)\n:dialect(exam)"), "unknown dialect"),
        ("===\nA\n:grammar(nowhere)\n===\na\n".into(), "cannot use this case's grammar"),
    ] {
        let ran = lrfront("test -", suite);
        assert!(ran.status == 1 && ran.stderr.contains(message), "{message}: {}", ran.transcript());
    }
}

#[test]
fn failures_in_each_format() {
    let suite = SUITE.replace("stdout\n3", "stdout\n<4>");
    insta::assert_snapshot!(
        ["human", "json", "junit"]
            .map(|format| lrfront(&format!("test - --format {format}"), &suite).transcript())
            .join("\n")
    );
}

#[test]
fn update_changes_only_the_expectations_and_keeps_the_encoding() {
    let right = format!(
        "Ação\u{a0} \n{SUITE}\n===\nLast\n===\n(Y)\n--- diagnostics\n1: error uninitialized-variable"
    );
    let wrong = right
        .replace("= 3", "= 7")
        .replace("stdout\n3\n", "stdout\n3\n9\n--- diagnostics\n1: error\n")
        .replace("\n--- diagnostics\n1: error uninitialized-variable", "");
    let encodings: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.replace('\n', "\r\n").chars().map(|c| c as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}{text}").replace('\n', "\r").into_bytes(),
    ];
    for encode in encodings {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("a.suite"), encode(&wrong)).unwrap();
        assert_eq!(lrfront_in(folder.path(), "test . --update", "").status, 0);
        assert_eq!(fs::read(folder.path().join("a.suite")).unwrap(), encode(&right));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}

#[test]
fn against_compares_status_and_output_within_a_time_limit() {
    let against = |arguments: &str, suite: &str| {
        let command =
            format!("{} {arguments}", shlex::try_quote(env!("CARGO_BIN_EXE_lrfront")).unwrap());
        lrfront(
            &format!("test - --timeout 2 --against {}", shlex::try_quote(&command).unwrap()),
            suite,
        )
        .stdout
    };
    assert!(against("run --dialect {dialect} {}", SUITE).ends_with("2 passed, 0 failed\n"));
    assert!(against("check", SUITE).ends_with("1 passed, 1 failed\n"));
    assert!(against("run", "===\nEndless\n:error\n===\n((1 2 <) (1) while)").contains("timed out"));
    assert_eq!(lrfront("test - --against no-such-program", SUITE).status, 2);
}

#[test]
fn a_generated_suite_passes_and_covers_every_production() {
    for subject in [
        "--lang rpn",
        "--lang imp",
        "--lang expr",
        "--grammar examples/expression.grammar",
        "--grammar examples/turtle/turtle.grammar",
    ] {
        let suite = lrfront(&format!("generate --suite {subject}"), "").stdout;
        let report = lrfront("test - --coverage --format json", &suite).json();
        assert_eq!(
            json!([report["failed"], report["coverage"]["grammars"][0]["missed_productions"]]),
            json!([0, []]),
            "{subject}"
        );
        assert!(suite.contains(":error"));
    }
}

#[test]
fn sentences_come_shortest_first() {
    for (grammar, expected) in [
        ("S -> aSb | ε", "\na b\na a b b\na a a b b b\n"),
        ("S -> S S | x | ε", "\nx\nx x\nx x x\n"),
        ("S -> A A | U\nA -> a a a\nU -> u U", "a a a a a a\n"),
    ] {
        assert_eq!(lrfront("generate --grammar - --count 4", grammar).stdout, expected);
    }
    assert_eq!(lrfront("generate --grammar -", "S -> a S").status, 1);
}

#[test]
fn the_seed_decides_the_program() {
    let generate =
        |seed| lrfront(&format!("generate --lang imp --size 2KB --seed {seed}"), "").stdout;
    assert!(generate(1) == generate(1) && generate(1) != generate(2) && generate(1).len() >= 2000);
}
