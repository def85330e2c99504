//! The states, conflicts and verdicts of grammars whose notation bears on them.

use serde_json::{Value, json};

use crate::common::{lrfront, lrfront_in};

fn summary(flags: &str, grammar: &str) -> Value {
    lrfront(&format!("lr summary - --format json {flags}"), grammar).json()
}

/// The counts of yacc files are Bison's, less its state for the end marker.
#[test]
fn lalr_states_and_conflicts() {
    for (grammar, expected) in [
        ("%token A END 0\n%%\ns: s l | %empty;\nl: A '\\n' | END;", [5, 0, 0]),
        ("%token END 0x0 A\n%%\ns: A END | A;", [4, 1, 0]),
        ("%no-default-prec\n%left '+'\n%%\ne: e '+' e | 'n';", [5, 1, 0]),
        ("%left '\\053'\n%%\ne: e '\\x2b' e | 'n';", [5, 0, 0]),
        // Bison also drops the four states that precedence cuts off.
        ("%left 'a'\n%%\ns: x 'a' | 'a' 'a' y;\nx: 'a';\ny: y y | 'b';", [9, 0, 0]),
        ("grammar;\npub S = { (<\"c\"> \"d\")+ \"x\", (\"c\" <\"d\">)+ \"y\" };", [12, 0, 1]),
        ("grammar;\npub S = { \"error\" \";\", ! \";\" };", [6, 0, 0]),
    ] {
        let lalr = &summary("--method lalr", grammar)["methods"]["lalr"];
        assert_eq!(
            json!([lalr["states"], lalr["shift_reduce"], lalr["reduce_reduce"]]),
            json!(expected),
            "{grammar}"
        );
    }
}

#[test]
fn every_view_agrees_where_a_rule_names_the_end_marker() {
    for (grammar, conflicts) in [
        ("%token A END 0\n%%\ns: s l | %empty;\nl: A '\\n' | END;", 0),
        ("%token A END 0\n%%\ns: A END | A;", 1),
        ("%token A END 0\n%%\ns: s END | A;", 0),
    ] {
        let run = |command: &str| lrfront(&format!("lr {command} - --deny-conflicts"), grammar);
        let listed = run("conflicts --format json").json()["conflicts"].as_array().unwrap().len();
        let in_table = run("table --format csv").stdout.matches('/').count();
        let verdict = run("summary").status as usize;
        let in_trace = run("trace --input A").stdout.matches("(conflict").count();
        assert_eq!([listed, in_table, verdict, in_trace], [conflicts; 4], "{grammar}");
    }
}

#[test]
fn an_expansion_adds_no_needless_conflict() {
    for (grammar, is_ll1) in [
        ("E -> T { (\"+\"|\"-\") T }\nT -> \"n\" | \"(\" E \")\"", true),
        ("s = [ 'a' ] 'a' 'b' | { 'c' } 'c' 'd' ;", false),
        ("s ::= 'a'* 'x' | 'a'* 'y' | 'a'+ 'z'", false),
        ("s ::= 'x' (',' 'x')* ','?", false),
        ("s ::= ('a'? 'b'*)* 'c' | 'd'? 'd'?", false),
        ("s ::= (('a')+)+ | 'b' ('c'* | 'd')+", true),
        ("id ::= [a-z] [a-z0-9]* '!'?", true),
    ] {
        let methods = &summary("", grammar)["methods"];
        let conflicts = json!([methods["lalr"]["shift_reduce"], methods["lalr"]["reduce_reduce"]]);
        assert_eq!(
            (conflicts, &methods["ll1"]["fits"]),
            (json!([0, 0]), &json!(is_ll1)),
            "{grammar}"
        );
    }
}

#[test]
fn an_expansion_that_would_explode_gets_helpers() {
    let options = |mark: &str| (0..200).map(|n| format!("\"t{n}\"{mark} ")).collect::<String>();
    let doubling: String =
        (0..60).map(|n| format!("#[inline] R{n} = R{0} R{0};\n", n + 1)).collect();
    for (flags, grammar) in [
        ("", format!("s ::= {}", options("?"))),
        ("", format!("s ::= {}", options("*"))),
        ("--notation lark", "s: ((\"a\"~900)~900)~2..900".into()),
        ("", format!("grammar;\npub S = R0;\n{doubling}R60 = \"a\";")),
    ] {
        let found = summary(&format!("--method lr0 --max-states 1 {flags}"), &grammar);
        assert!(found["rules"].as_u64().unwrap() < 2000, "{grammar}");
    }
}

#[test]
fn antlr_takes_precedence_from_the_order_of_alternatives() {
    let grammar = "grammar G;\nall : e EOF;\ne : e '!' | <assoc=right> e '^' e | '-' e | e mul e | e ('+'|'-') e | N;\nmul : '*' | '/';";
    let tree = |input: &str| {
        let ran = lrfront(
            &format!("lr trace - --deny-conflicts --format json --input '{input}'"),
            grammar,
        );
        assert_eq!(ran.status, 0);
        ran.json()["tree"].as_str().unwrap().replace("(e N)", "N").replace("(e ", "(")
    };
    assert_eq!(tree("N-N+N*N"), "(all ((N - N) + (N (mul *) N)))");
    assert_eq!(tree("- N^N^N ! / N"), "(all ((- (N ^ (N ^ (N !)))) (mul /) N))");
}

#[test]
fn a_surprising_verdict_says_why() {
    for (grammar, expected) in [
        ("Top -> Loop\nLoop -> Loop", "cyclic, and left-recursive in `Loop`"),
        (
            "S -> A\nA -> x | ε\nLost -> A x",
            "`x` is in FOLLOW(A) only because of the unreachable `Lost`",
        ),
        (
            "%left 'k'\n%%\ns: 'p' r 'k' | 'q' r 'q';\nr: 'k' | 'k' 'k';",
            "after `q k`, on `k`. So LALR(1) may refuse",
        ),
        (
            "%left 'a'\n%%\ns: x 'a' | 'a' 'a' 'b';\nx: 'a';",
            "leaves 2 of the LALR(1) states with no way in",
        ),
        ("s = { 'a' } ;", "The LL(1) verdict is for another expansion"),
    ] {
        let notes = summary("", grammar)["notes"].to_string();
        assert!(notes.contains(expected), "{notes}");
    }
    assert_eq!(summary("", "%left +\nE -> E + E | n")["notes"], json!([]));
    assert_eq!(lrfront("lr table - --method ll1 --deny-conflicts", "A -> A").status, 1);
}

#[test]
fn every_declared_start_is_checked() {
    let grammar = "grammar;\npub Num = \"n\";\npub Sum = { Sum \"+\" Sum, Num };";
    assert_eq!(summary("", grammar)["other_starts"]["Sum"]["lalr"]["shift_reduce"], 1);
    let status =
        |command: &str| lrfront(&format!("lr {command} - --deny-conflicts"), grammar).status;
    assert_eq!([status("summary"), status("table"), status("table --start Num")], [1, 1, 0]);
}

#[test]
fn a_conflict_points_at_the_authors_lines() {
    let grammar = "s = a\n  | b ;\n\na = { 'x' } 'y' ;\nb = 'z'\n  | 'x' 'y' ;";
    let found = lrfront("lr conflicts - --format json", grammar).json();
    assert_eq!(found["conflicts"][0]["lines"], json!([6, 4]));
}

#[test]
fn token_rules_are_kept_as_written() {
    let grammar =
        "grammar G;\ns : N;\nN : D+ ';' [;\\]] ;\nfragment D : [0-9];\nmode In;\nW : ' ' -> skip;";
    let expected = json!([
        {"name": "N", "pattern": "D+ ';' [;\\]]", "role": "token", "mode": null},
        {"name": "D", "pattern": "[0-9]", "role": "fragment", "mode": null},
        {"name": "W", "pattern": "' ' -> skip", "role": "skipped", "mode": "In"},
    ]);
    assert_eq!(summary("", grammar)["token_rules"], expected);
}

#[test]
fn antlr_reads_the_files_beside_a_grammar() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        (
            "P.g4",
            "parser grammar P;\noptions { tokenVocab = L; }\nimport Base;\ns : a '+' PLUS ~PLUS;\nb : X;",
        ),
        ("L.g4", "lexer grammar L;\nPLUS : '+';\nX : 'x';\nY : 'y';\nWS : ' ' -> skip;"),
        ("Base.g4", "parser grammar Base;\nimport P;\na : b;\nb : Y;"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let ran = lrfront_in(folder.path(), "generate --grammar P.g4", "");
    assert_eq!(ran.transcript(), "X PLUS PLUS X\nX PLUS PLUS Y\n[exit 0]");
    std::fs::remove_file(folder.path().join("Base.g4")).unwrap();
    assert!(
        lrfront_in(folder.path(), "lr summary P.g4", "")
            .stderr
            .contains("no `Base.g4` could be read")
    );
}

#[test]
fn grade_takes_the_rule_numbers_that_the_author_wrote() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("g.txt"), "1) S' -> S\n2) S -> a S\n3) S -> b").unwrap();
    let grade = |[short, long]: [u32; 2]| {
        let answer = format!(
            "state,a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,r{short},\n4,,,r{long},\n"
        );
        lrfront_in(folder.path(), "lr grade g.txt --method slr --format json --answer -", answer)
            .json()
    };
    assert_eq!([&grade([3, 2])["correct"], &grade([2, 1])["correct"]], [true, true]);
    assert_eq!(grade([3, 3])["mistakes"][0]["expected"], "r2");
}

#[test]
fn an_end_token_that_may_be_shifted_or_not_is_an_ambiguity() {
    let ran = lrfront("lr conflicts - --notation yacc", "%token A END 0\n%%\ns: A END | A;");
    assert!(ran.stdout.contains("`A • $` has two trees"), "{}", ran.transcript());
}

#[test]
fn terminals_with_no_space_between_them_get_a_suggestion() {
    let ran = lrfront("lr trace - --input aabb", "S -> a S b | ε");
    assert!(ran.stdout.contains("terminals: `a a b b`"), "{}", ran.transcript());
}

#[test]
fn a_precedence_that_has_no_effect_is_not_converted() {
    let grammar = "%left '+'\n%right '+'\n%%\ne: e '+' e %prec e | 'n';";
    let ran = lrfront("lr convert - --notation yacc --to yacc", grammar);
    let has = |directive| ran.stdout.contains(directive);
    assert!(has("%right") && !has("%left") && !has("%prec"), "{}", ran.transcript());
}
