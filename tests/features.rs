//! How RPN's dialect and features are chosen, found, explained and written.

mod common;

use std::fs;

use common::{Ran, lrfront, lrfront_in};
use lrfront::{Feature, Language, Options, Source};
use serde_json::{Value, json};
use tempfile::TempDir;

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

/// Runs `lrfront` in a new folder with these files.
fn among(files: &[(&str, &str)], arguments: &str) -> Ran {
    lrfront_in(folder_with(files).path(), arguments, "")
}

fn features() -> impl Iterator<Item = Feature> {
    Language::all().flat_map(Language::features)
}

#[test]
fn flags_come_first_then_the_comment_then_the_file() {
    const SETTINGS: &str = "[rpn]\ndialect = 'static'\nwith = ['single-equals']";
    for (program, flags, dialect, features) in [
        ("(1)", "", "static", json!(["single-equals"])),
        ("# dialect: promoting\n(1)", "", "promoting", json!(["single-equals"])),
        ("# dialect: promoting\n(1)", "--dialect course", "course", json!(["single-equals"])),
        (
            "# Dialect: course, with: retype logic\n(1)",
            "--with real-slash,ifelse",
            "course",
            json!(["logic", "ifelse", "real-slash", "retype", "single-equals"]),
        ),
        ("(TRUE)", "--config empty.toml", "course", json!(["booleans"])),
        (
            "(START)(END)",
            "--config empty.toml",
            "2026",
            json!(["frame", "star-comments", "booleans", "res-zero"]),
        ),
    ] {
        let files = [("a/lrfront.toml", SETTINGS), ("a/b/p.txt", program), ("empty.toml", "")];
        let found = among(&files, &format!("check a/b/p.txt --format json {flags}")).json();
        assert_eq!(
            json!([found["dialect"], found["features"], found["diagnostics"]]),
            json!([dialect, features, []]),
            "{program} {flags}"
        );
    }
}

#[test]
fn a_settings_file_serves_only_its_folder_and_its_language() {
    let files = [
        ("a/lrfront.toml", "[rpn]\ndialect = 2026"),
        ("a/p.imp", "print 1;"),
        ("a/p.rpn", "(START)(END)"),
        ("b/p.rpn", "(1)"),
    ];
    assert_eq!(among(&files, "check a a/../b").transcript(), "a/p.rpn: dialect `2026`\n[exit 0]");
}

#[test]
fn a_wrong_choice_names_its_place_and_its_fix() {
    for (settings, flags, message) in [
        (
            "[rpn]\nwith = ['unset-zer']",
            "",
            "lrfront.toml:2: `rpn` has no feature `unset-zer`; did you mean `unset-zero`?",
        ),
        (
            "[rpn]\n\ndialect = 'exam'",
            "",
            "lrfront.toml:3: `rpn` has no dialect `exam`; write `course`",
        ),
        (
            "dialect = '2026'",
            "",
            "lrfront.toml:1: `dialect` has no meaning here; write a line `[rpn]`",
        ),
        ("[rpn]\nfeatures = []", "", "lrfront.toml:2: `features` has no meaning here"),
        ("[rpn]\nwith = [true]", "", "lrfront.toml:2: expected a name in quotes"),
        ("[rpn\n", "", "lrfront.toml:1: this is not TOML"),
        ("[rpn\n", "--locale pt-BR", "lrfront.toml:1: isto não é TOML (coluna 5);"),
        ("[rpn]\ndialect = “2026”", "", "lrfront.toml:2: TOML takes straight quotes"),
        ("", "--with nothing", "`rpn` has no feature `nothing`; `lrfront explain` lists"),
        ("", "--config other.toml", "cannot read `other.toml`"),
    ] {
        let ran =
            among(&[("lrfront.toml", settings), ("p.rpn", "(1)")], &format!("run p.rpn {flags}"));
        assert!(ran.status == 2 && ran.stderr.contains(message), "{message}: {}", ran.transcript());
    }
}

#[test]
fn check_says_what_it_found_and_is_silent_on_what_it_was_told() {
    for (program, flags, said) in [
        ("(1)", "", ""),
        ("(1)", "--dialect basic", ""),
        ("(START)(TRUE NOT)(END)", "--format short", ""),
        ("(START)(TRUE NOT)(END)", "", "<stdin>: dialect `2026`, with `logic`\n"),
        (
            "({(TRUE)})",
            "--locale pt-BR",
            "<stdin>: dialeto `course`, com `booleans` e `long-bodies`\n",
        ),
    ] {
        assert_eq!(lrfront(&format!("check - {flags}"), program).stderr, said);
    }
}

#[test]
fn the_groups_spellings_are_not_taken_for_another_language() {
    for (program, language) in [
        ("*{ int x := 1; while x { read y; } }*\n(1)", "rpn"),
        ("(TRUE { 1 } { 2 } IF)", "rpn"),
        ("(START)\n/* int x := 1; */ /* int y := 2; */\n(END)", "rpn"),
        ("(8 2 // 2 // 1 //)", "rpn"),
        ("((1 2 <) (1 2 <) && { (1 A) } { (2 A) } IF)", "rpn"),
        ("/*{ a note }*/ int x := 1;", "imp"),
    ] {
        assert_eq!(
            lrfront("check - --format json", program).json()["language"],
            language,
            "{program}"
        );
    }
    assert_eq!(lrfront("check - --format json --with logic", "a && b;").json()["language"], "rpn");
}

/// The settings that `lrfront dialect` writes for a folder of these programs, without comments.
fn settings_for(programs: &[(&str, &str)]) -> String {
    let ran = among(programs, "dialect .");
    assert_eq!(ran.status, 0, "{}", ran.transcript());
    let lines = ran.stdout.lines().map(str::trim).filter(|line| !line.starts_with(['#', '[']));
    lines.collect::<String>().replace('"', "")
}

#[test]
fn dialect_finds_the_fewest_features() {
    for (programs, expected) in [
        (&["(START)(TRUE NOT)(END)", "(1 +)"][..], "with = []"),
        (&["(NEW)", "(8 8 =)", "(2 0.5 ^) (1 +)"], "with = [unset-zero,single-equals,]"),
        (&["(START)(1 K)(1.5 K)(END)"], "with = [retype,]"),
        (&["(9.0 2 /)"], "with = [real-slash,]"),
        (&["(9.0 2 /) (9 2 |)"], "with = [real-operands,]"),
        (&["(1) (0 RES)"], "with = [res-zero,]"),
        (&["(1) ((1 2 >) (1) if) ((1 RES) 1 +)"], "with = [res-from-zero,]"),
        (&["((1 2 <) OK)"], "with = [booleans,]"),
        (&["(9 2 //)", "(9.0 2 /) (9.5 2 %)"], "dialect = 2026-phase1with = []"),
        (&["(9 2 //)", "(3 5)"], "with = []"),
        (&["(9 2 //)", "(START) (1 RES) (END)"], "with = []"),
        (&["(3 5)"], "dialect = staticwith = []"),
        (&["Notes on (9 2 |)", "*{ a }* (9.0 2 /)"], "with = [real-slash,]"),
    ] {
        let files: Vec<_> =
            ["a.txt", "b.txt", "c.txt"].into_iter().zip(programs.iter().copied()).collect();
        assert_eq!(settings_for(&files), expected, "{programs:?}");
    }
    let named =
        [("sem_erros.txt", "(8 8 =)"), ("erro_1.txt", "(NEW)"), ("inválidos/a.txt", "(0 x)")];
    assert_eq!(settings_for(&named), "with = [single-equals,]");
    assert_eq!(settings_for(&named[1..]), "with = []");
}

#[test]
fn dialect_offers_once_what_would_change_a_value() {
    const FIRST_PHASE: &str = "# dialect = \"2026-phase1\"";
    for (programs, offer, times) in [
        (["(13 4 //) (7 2 /)", "(7 2 /)"], FIRST_PHASE, 1),
        (["(13 4 //) (7 2 /)", "(7 2 //)"], FIRST_PHASE, 0),
        (["(13 4 //)", "(TRUE)"], FIRST_PHASE, 0),
        (
            ["(9.0 2 /) (9.5 2 %) (9 2 |)", "((1 2 <) (7 2 /) (1.5) if) (0 RES)"],
            "# \"real-slash\"",
            1,
        ),
    ] {
        let written = among(&[("a.txt", programs[0]), ("b.txt", programs[1])], "dialect .").stdout;
        assert_eq!(written.matches(offer).count(), times, "{written}");
    }
}

#[test]
fn what_dialect_writes_is_read_back() {
    let folder = folder_with(&[
        ("a.txt", "(START)\n(TRUE NOT)\n(7.5 2 /)\n(NEW 1.5 %)\n(END)\n"),
        ("b.txt", "(START)\n(8 8 =)\n(1 +)\n(END)\n"),
        ("erro.txt", "(START)\n(8 8 =)\n(END)\n"),
        ("c.imp", "print 1;"),
    ]);
    let run = |arguments: &str| lrfront_in(folder.path(), arguments, "");
    let written = ["en", "pt-BR"].map(|locale| run(&format!("dialect . --locale {locale}")).stdout);
    insta::assert_snapshot!(written.join("\n").replace('\\', "/"));
    assert_eq!((run("run a.txt").status, run("dialect . --out lrfront.toml").status), (1, 0));
    assert_eq!(run("run a.txt").stdout, "false\n3.0\n0.0\n");
    assert!(run("generate --lang rpn").stdout.contains("# with: real-operands, unset-zero\n"));
    assert_eq!([run("dialect . --out a.txt").status, run("dialect c.imp").status], [2, 2]);
}

#[test]
fn each_features_example_needs_it() {
    let suite = lrfront("generate --lang rpn --suite", "").stdout;
    for feature in features() {
        let name = feature.name();
        let explained = lrfront(&format!("explain {name}"), "").stdout;
        let (example, printed) =
            explained.split_once("Example:").unwrap().1.split_once("It prints:").unwrap();
        // `course` lets a type change already.
        let dialect = if name == "retype" { "static" } else { "course" };
        let run = |added| lrfront(&format!("run - --dialect {dialect} --with={added}"), example);
        let with = run(name);
        let without = run("");
        assert!(with.stdout.split_whitespace().eq(printed.split_whitespace()), "{name}");
        assert!(with.status == 0 && with.stdout != without.stdout, "{name}");
        assert_ne!(lrfront(&format!("explain {name} --locale pt-BR"), "").stdout, explained);
        assert!(suite.contains(&format!("\nFeature {name}\n")), "{name}");
    }
}

#[test]
fn generated_programs_follow_any_features() {
    let mut random = fastrand::Rng::with_seed(1);
    let dialects: Vec<_> = Language::from_name("rpn").unwrap().dialects().collect();
    for seed in 0..90 {
        let chosen: Vec<_> =
            features().filter(|_| random.u32(..3) <= seed % 3).map(Feature::name).collect();
        let dialect = random.choice(&dialects).unwrap().name();
        let flags = format!("--dialect {dialect} --with {}", chosen.join(","));
        let text =
            lrfront(&format!("generate --lang rpn --size 8KB --seed {seed} {flags}"), "").stdout;
        let source = Source::new("program.txt", text).unwrap();
        let analysis = lrfront::analyze(&source, &Options::default().max_steps(100_000));
        assert_eq!(analysis.diagnostics(), [], "seed {seed}: {flags}");
        let in_force: Vec<_> = analysis.features().into_iter().map(Feature::name).collect();
        assert!(chosen.iter().all(|name| in_force.contains(name)), "seed {seed}: {flags}");
        analysis.run(&mut std::io::empty(), &mut std::io::sink()).unwrap();
    }
}

#[test]
fn a_generated_suite_holds_another_compiler_to_the_features() {
    let suite =
        lrfront("generate --lang rpn --suite --dialect 2026 --with logic,real-slash", "").stdout;
    let against = |flags: &str| -> Value {
        let command =
            format!("{} run {flags}", shlex::try_quote(env!("CARGO_BIN_EXE_lrfront")).unwrap());
        let arguments =
            format!("test - --format json --against {}", shlex::try_quote(&command).unwrap());
        lrfront(&arguments, &suite).json()["failed"].clone()
    };
    assert_eq!(against("--dialect {dialect} --with={features}"), 0);
    assert_eq!(against("--dialect {dialect} --with logic"), 1);
}

#[test]
fn views_and_reports_follow_the_features() {
    const PROGRAM: &str =
        "(START)\n(TRUE NOT OK MEM)\n(FOR 1 2 K ((S K +) S))\n(IF OK (7 2 //) (1.5))\n(END)\n";
    const FLAGS: &str = "--with prefix-control,unset-zero,mixed-branches";
    let show = |view| lrfront(&format!("show {view} - {FLAGS}"), PROGRAM).stdout;
    let views = [
        "tokens --line 2",
        "tree",
        "symbols",
        "derivation --line 2",
        "derivation --line 4 --locale pt-BR",
        "tac",
    ];
    assert!(show("trace").contains("acc"));

    let folder = tempfile::tempdir().unwrap();
    lrfront_in(folder.path(), &format!("report - --out . --locale pt-BR {FLAGS}"), PROGRAM);
    let grammar = fs::read_to_string(folder.path().join("gramatica_atributos.md")).unwrap();
    let rules = &grammar[grammar.find("## Regras de tipos").unwrap()..];
    insta::assert_snapshot!(views.map(show).join("\n") + rules);
}

#[test]
fn a_report_of_a_deep_program_says_what_it_left_out() {
    let nested = |depth| format!("(7)\n{}0{}", "(1 ".repeat(depth), " +)".repeat(depth));
    for (depth, is_cut) in [(200, false), (201, true)] {
        let folder = tempfile::tempdir().unwrap();
        let ran = lrfront_in(folder.path(), "report - --out .", nested(depth));
        assert_eq!((ran.status, ran.stdout.lines().count()), (0, 5));
        let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
        for text in [ran.stderr, read("type_judgments.md"), read("attributed_tree.md")] {
            assert_eq!(text.contains("is left out: line 2"), is_cut, "{depth}");
        }
        assert_eq!(read("type_judgments.md").lines().any(|line| line.ends_with(". ...")), is_cut);
        assert_eq!(read("attributed_tree.json").contains("\"filhos_omitidos\": 2"), is_cut);
    }
}
