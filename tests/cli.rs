//! The contract that scripts depend on: exit statuses, streams, formats and JSON keys.

mod common;

use common::lrfront;
use serde_json::json;

#[test]
fn exit_statuses() {
    for (arguments, stdin, status) in [
        ("check -", "(1 2 +)", 0),
        ("check -", "", 0),
        ("check -", "((1) (2))", 0),
        ("check -", "(1 +)", 1),
        ("check - --dialect promoting", "((1) (2))", 1),
        ("check - --dialect nope", "(1)", 2),
        ("check no-such-file.rpn", "", 2),
        ("check -", "\0\u{1}\u{2}\0\0\0", 2),
        ("run -", "(2 (1 Z) for) (0 Z *)", 0),
        ("run - --max-steps 100", "(1000 (1) for)", 1),
        ("run examples", "", 2),
        ("show tac -", "(X)", 1),
        ("show tac - --format csv", "(1)", 2),
        ("explain cannot-store", "", 0),
        ("explain cannot", "", 2),
    ] {
        let ran = lrfront(arguments, stdin);
        assert_eq!(ran.status, status, "{arguments} on {stdin:?}: {}", ran.transcript());
    }
}

#[test]
fn json_goes_to_standard_output() {
    let ran = lrfront("check --format json -", "(3 5 +)\n(10.0 3 /)\n");
    let report = ran.json();
    assert_eq!((&report["language"], &report["dialect"]), (&json!("rpn"), &json!("course")));
    let results =
        json!([{"line": 1, "type": "int", "value": "8"}, {"line": 2, "type": null, "value": null}]);
    assert_eq!(report["results"], results);
    let error = &report["diagnostics"][0];
    let found = json!([error["severity"], error["code"], error["line"], error["column"]]);
    assert_eq!(found, json!(["error", "type-mismatch", 2, 9]));
    assert_eq!(ran.stderr, "");
}

#[test]
fn one_line_formats() {
    const MESSAGE: &str =
        "[Linha 1]: Operador '/' requer operandos inteiros, encontrado 'real' e 'int'";
    for (arguments, stdin, expected) in [
        (
            "check - --format course",
            "(1) (10.0 3 /) # why",
            format!("ERRO SEMÂNTICO {MESSAGE}\nContexto: (10.0 3 /)\n"),
        ),
        (
            "check - --format course --dialect static",
            "(10.0 3 /)",
            format!("ERRO SEMANTICO {MESSAGE}\nContexto: (10.0 3 /)\n"),
        ),
        (
            "check - --format short",
            "(1 0 /)",
            "<stdin>:1:6: error[division-by-zero]: division by zero\n".into(),
        ),
        (
            "run - --format course --ascii",
            "(0 Z) ((1 2 <) (1 Z /) if)",
            "ERRO DE EXECUCAO [Linha 1]: Divisao por zero\nContexto: ((1 2 <) (1 Z /) if)\n".into(),
        ),
    ] {
        assert_eq!(lrfront(arguments, stdin).stderr, expected);
    }
}

#[test]
fn human_output_stops_after_fifty_and_counts_the_rest() {
    let ran = lrfront("check -", "(X)\n".repeat(60));
    assert_eq!(ran.stderr.matches("error[").count(), 50);
    assert!(ran.stderr.contains("60 errors, 0 warnings; 10 more not shown"), "{}", ran.stderr);
}

#[test]
fn colour_is_only_on_request_when_piped() {
    assert!(!lrfront("check -", "(X)").stderr.contains('\x1b'));
    assert!(lrfront("check - --color always", "(X)").stderr.contains('\x1b'));
}

#[test]
fn the_content_tells_the_language() {
    for (text, language) in [
        ("(1 2 +)", "rpn"),
        ("3 5 +\n", "rpn"),
        ("# print x = 1; int y\n(1 2 = ;)", "rpn"),
        ("", "rpn"),
        ("int x; read x;", "imp"),
        ("x := 1;", "imp"),
        ("int x = 1; x = 2; print x;", "imp"),
        ("// note\nprint 7 / 2;", "imp"),
        ("print true && 1 < 2;", "imp"),
        ("{ print 1; }", "imp"),
        ("print 7 / 2;", "expr"),
        ("n = 4; int = n / 2; skip = int; print skip;", "expr"),
        ("skip;", "imp"),
        ("# an int, while skip\nx = 1;", "expr"),
        ("x =\n(1 + 2);\nprint x;", "expr"),
        ("if 1 < 2 then print true; end", "expr"),
        ("# dialect: extended\nprint not true;", "expr"),
    ] {
        assert_eq!(lrfront("check --format json -", text).json()["language"], language, "{text}");
    }
}

#[test]
fn read_takes_words_from_a_pipe() {
    assert_eq!(lrfront("run examples/gcd.imp", "\u{feff}84\r\n 36").transcript(), "12\n[exit 0]");
    assert_eq!(lrfront("run examples/largest.expr", "3 -4 9 2").transcript(), "9\n[exit 0]");
}

#[test]
fn bench_counts_what_it_measures() {
    let report = lrfront("bench - --runs 2 --format json", "(1 2 +)\n(X)\n").json();
    assert_eq!(
        json!(["bytes", "tokens", "statements", "errors", "runs"].map(|key| &report[key])),
        json!([12, 8, 2, 1, 2])
    );
    assert_eq!(
        json!([0, 1, 2].map(|index| &report["stages"][index]["stage"])),
        json!(["lex", "parse", "check"])
    );
}
