//! `lrfront lr`: notations, tables, conflicts and formats.

mod common;

use common::lrfront;
use serde_json::{Value, json};

/// The rules after rule 0, with `·` between symbols.
fn rules(flags: &str, grammar: &str) -> String {
    let table = lrfront(&format!("lr table - --format json {flags}"), grammar).json();
    let rule = |rule: &Value| {
        let rhs: Vec<_> =
            rule["rhs"].as_array().unwrap().iter().map(|name| name.as_str().unwrap()).collect();
        format!("{}→{}", rule["lhs"].as_str().unwrap(), rhs.join("·"))
    };
    table["rules"].as_array().unwrap()[1..].iter().map(rule).collect::<Vec<_>>().join("  ")
}

#[test]
fn notations() {
    for (grammar, expected) in [
        ("S → 0S1|ε", "S→0·S·1  S→"),
        ("S->aSb|idSnum|", "S→a·S·b  S→id·S·num  S→"),
        ("E->TE'\nE'->+TE'|λ\nT->(E)|id", "E→T·E'  E'→+·T·E'  E'→  T→(·E·)  T→id"),
        ("E => E'+'E | E<=E | -E | f(E,E)", "E→E·+·E  E→E·<=·E  E→-·E  E→f·(·E·,·E·)"),
        ("S -> IF E THEN S | ''\nE -> E || E | x", "S→IF·E·THEN·S  S→  E→E·||·E  E→x"),
        ("1. A -> a # one\n   | %empty // two\n2) A -> b", "A→a  A→  A→b"),
        (
            "<a b> ::= <a b><c-d> | \"|\"\n<c-d> ::= '\\'' </script> =cmd",
            "<a b>→<a b>·<c-d>  <a b>→|  <c-d>→'·</script>·=cmd",
        ),
        (
            "expressão -> expressão+termo-x | n\ntermo-x -> ‘*’ n",
            "expressão→expressão·+·termo-x  expressão→n  termo-x→*·n",
        ),
        ("S -> aB . aB -> \"S'\" .\n\"S'\" -> x\n y .", "S→aB  aB→S'  S'→x·y"),
        (
            "list\n  : list ';' item\n  | item\n  ;\nitem : x ;",
            "list→list·;·item  list→item  item→x",
        ),
        ("S -> x ; S\nS -> x ;", "S→x·;·S  S→x·;"),
        ("S' -> S\nS -> 'S' $", "S→'S'·'$'"),
        (
            "Grammar:\n1.S -> a ELSE S /* why */ | L | \\epsilon\n2.L -> E\n3.E -> x",
            "S→a·ELSE·S  S→L  S→  L→E  E→x",
        ),
        ("%token '+' \"plus\"\n%%\ns: 'a' \"a\" \"plus\" YYEOF", "s→a·\"a\"·+·$"),
        ("Z -> E $\nE -> n", "E→n"),
        (
            "%{ char *s = \"%}\"; %}\n%union { int n; }\n%token <n> NUM 7 \"number\" END 0 PLUS _(\"+\")\n%type <std::map<a,b>> e\n\
             %start e\n%%\nunused: error\n%left PLUS;\ne[r]: e[l] \"+\" <n>{ '}' } e { /* } */ \"}\" } %prec PLUS\n| \"number\" '\\n' {} {}\n| %empty",
            "unused→error  $@1→  e→e·PLUS·$@1·e  $@2→  e→NUM·\\n·$@2  e→",
        ),
        (
            "use a::{b, c};\ngrammar<'a>(x: &'a u8);\npub L: Vec<u8> = <mut v:List<N>> \";\"? => { ',' };\nN = r#\"\"+\"#;\n\
             List<T>: Vec<T> = { (<T> \",\")* T => vec![1, 2], \"no\" if T == \"x\" };\nextern { type A = B; }",
            "L→List<N>·;  L→List<N>  List<N>→N  List<N>→(N \",\")+·N  (N \",\")+→N·,  (N \",\")+→(N \",\")+·N·,  N→\"+",
        ),
        (
            "grammar;\npub E: i32 = {\n#[precedence(level=\"0\")] \"n\",\n#[precedence(level=\"1\")] #[assoc(side=\"left\")]\n<l:E> Op <r:E> => l,\n};\n\
             #[inline] Op = { \"+\", \"-\" };",
            "E→E·+·E0  E→E·-·E0  E→E0  E0→n",
        ),
    ] {
        assert_eq!(rules("", grammar), expected, "{grammar}");
    }
    assert_eq!(rules("--symbols words", "S -> aSb"), "S→aSb");
    assert_eq!(rules("--symbols chars", "S -> ab"), "S→a·b");
}

#[test]
fn a_wrong_grammar_gets_its_line() {
    for (grammar, line, message) in [
        ("", 1, "no rule"),
        ("S -> a\nA b", 2, "no arrow"),
        ("S -> a\nA B -> c", 2, "one name"),
        ("S -> a\n-> c", 2, "no left side"),
        ("S -> a B -> b", 1, "second arrow"),
        ("S -> a\nA -> 'b", 2, "never closed"),
        ("%start T\nS -> a", 1, "has no rule"),
        ("%lefty +\nS -> a", 1, "cannot read"),
        ("%%\ns: a {\n", 2, "never closed"),
        ("%%\ns: a + b;", 2, "cannot read `+`"),
        ("grammar;\n#[inline] A = A \"x\";\npub S = A;", 3, "without end"),
    ] {
        let ran = lrfront("lr summary -", grammar);
        assert!(
            ran.status == 1
                && ran.stderr.contains(message)
                && ran.stderr.contains(&format!("<stdin>:{line}:")),
            "{}",
            ran.transcript()
        );
    }
}

#[test]
fn a_likely_slip_gets_a_warning() {
    for grammar in [
        "S -> a T",
        "S -> b | b",
        "S -> aSb | a b;",
        "S -> a S | e",
        "S -> A B;\nA -> a;\nB -> b",
        "%left +,-\nE -> E+E | n",
        "grammar;\npub S = Typo;",
    ] {
        let ran = lrfront("lr summary -", grammar);
        assert!(
            ran.status == 0 && ran.stderr.matches("warning[suspicious-grammar]").count() == 1,
            "{}",
            ran.transcript()
        );
    }
}

#[test]
fn the_expression_grammar_gets_the_textbooks_table() {
    let expected = "state,+,*,(,),id,$,E,T,F\n0,,,s4,,s5,,1,2,3\n1,s6,,,,,acc,,,\n2,r2,s7,,r2,,r2,,,\n3,r4,r4,,r4,,r4,,,\n\
                    4,,,s4,,s5,,8,2,3\n5,r6,r6,,r6,,r6,,,\n6,,,s4,,s5,,,9,3\n7,,,s4,,s5,,,,10\n8,s6,,,s11,,,,,\n\
                    9,r1,s7,,r1,,r1,,,\n10,r3,r3,,r3,,r3,,,\n11,r5,r5,,r5,,r5,,,\n";
    assert_eq!(
        lrfront("lr table examples/expression.grammar --method slr --format csv", "").stdout,
        expected
    );
}

#[test]
fn conflicts_get_examples_and_remedies() {
    for (grammar, method, expected) in [
        (
            "S → 0S1S | 0S | 2",
            "slr",
            json!([4, "1", ["s5", "r2"], true, ["0", "0", "2", "1", "2"], null]),
        ),
        ("S -> A | B\nA -> x\nB -> x", "lr1", json!([4, "$", ["r3", "r4"], true, ["x"], null])),
        ("S -> S | x", "lalr", json!([1, "$", ["acc", "r1"], true, ["x"], null])),
        ("S -> x | x y", "lr0", json!([2, "y", ["s3", "r1"], false, ["x", "y"], "slr"])),
        (
            "S -> A x y | B x z\nA -> a\nB -> a",
            "lalr",
            json!([4, "x", ["r3", "r4"], false, ["a", "x"], null]),
        ),
        (
            "S -> pAx | qBx | pBy | qAy\nA -> a\nB -> a",
            "lalr",
            json!([6, "x", ["r5", "r6"], false, ["p", "a", "x"], "lr1"]),
        ),
    ] {
        let found = &lrfront(&format!("lr conflicts - --format json --method {method}"), grammar)
            .json()["conflicts"][0];
        assert_eq!(
            json!(
                ["state", "token", "actions", "ambiguous", "example", "removed_by"]
                    .map(|key| &found[key])
            ),
            expected
        );
    }
}

#[test]
fn two_hundred_rules_with_a_hundred_conflicts_are_all_explained() {
    let operators: String = (0..10).map(|n| format!("E -> E op{n} E\n")).collect();
    let statements: String = (0..188).map(|n| format!("S -> key{n} E end\n")).collect();
    let grammar = format!("{statements}{operators}E -> id | ( E )");
    let ambiguous = |flags: &str| {
        let found = lrfront(&format!("lr conflicts - --format json {flags}"), &grammar).json();
        found["conflicts"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|conflict| conflict["ambiguous"] == true)
            .map(|conflict| conflict["state"].clone())
            .collect::<Vec<_>>()
    };
    let states = ambiguous("");
    assert_eq!((states.len(), ambiguous(&format!("--state {}", states[0])).len()), (100, 10));
}

#[test]
fn precedence_shapes_the_tree() {
    let grammar =
        "%nonassoc <\n%left -\n%right ^\n%left NEG\nE -> E < E | E - E | E ^ E | - E %prec NEG | n";
    let parse = |input: &str| {
        lrfront(&format!("lr trace - --deny-conflicts --format json --input '{input}'"), grammar)
    };
    assert_eq!(parse("n-n-n").json()["tree"], "(E (E (E n) - (E n)) - (E n))");
    assert_eq!(parse("-n^n^n").json()["tree"], "(E (E - (E n)) ^ (E (E n) ^ (E n)))");
    assert_eq!((parse("n<n").status, parse("n<n<n").status, parse("n?").status), (0, 1, 1));
}

#[test]
fn statuses_and_limits() {
    let exam = "examples/exam.grammar";
    for (arguments, status) in [
        (format!("table {exam}"), 0),
        (format!("table {exam} --deny-conflicts"), 1),
        (format!("table {exam} --max-states 3"), 1),
        (format!("graph {exam} --format csv"), 2),
        (format!("items {exam} --method ll1"), 2),
        (format!("table {exam} --out {exam}"), 2),
        ("summary @imp --deny-conflicts".into(), 0),
        ("summary @cobol".into(), 2),
    ] {
        assert_eq!(lrfront(&format!("lr {arguments}"), "").status, status, "{arguments}");
    }
    let methods =
        &lrfront(&format!("lr summary {exam} --max-states 8 --format json"), "").json()["methods"];
    assert_eq!(
        json!([methods["lalr"]["states"], methods["lr1"]["error"]]),
        json!([7, "limit-exceeded"])
    );
}

#[test]
fn awkward_symbols_stay_text_in_every_format() {
    let grammar = "S -> '|' '&' a_b '<' '\"' '=cmd' '\\\\' | ε";
    for format in [
        "table --format markdown",
        "table --format latex",
        "table --format csv",
        "graph --format dot",
        "graph --format svg",
    ] {
        let name = format!("awkward-{}", format.rsplit(' ').next().unwrap());
        insta::assert_snapshot!(name, lrfront(&format!("lr {format} -"), grammar).stdout);
    }
}

#[test]
fn every_view_in_portuguese() {
    let views = [
        "summary",
        "sets",
        "items",
        "table",
        "table --method ll1",
        "conflicts",
        "trace --input 021",
    ];
    let shown = views.map(|view| {
        lrfront(&format!("lr {view} examples/exam.grammar --locale pt-BR"), "").transcript()
    });
    insta::assert_snapshot!(shown.join("\n\n"));
}
