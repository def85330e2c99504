//! Snapshots of what users read. Review a change with `cargo insta review`.

mod common;

use common::lrfront;

#[test]
fn every_mistake_in_both_locales() {
    for entry in std::fs::read_dir("tests/messages").unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let check =
            |flags| lrfront(&format!("check tests/messages/{name} {flags}"), "").transcript();
        insta::assert_snapshot!(name.clone(), check("--locale en"));
        insta::assert_snapshot!(format!("{name}.course"), check("--format course"));
    }
}

#[test]
fn every_view() {
    let program = "(2 X)\n((X 0 >) ((X 0.5 *) X) if)\n(X 1 +)\n";
    for view in ["tokens --line 1", "tree", "types", "symbols", "tac"] {
        let name = format!("show-{}", view.split(' ').next().unwrap());
        insta::assert_snapshot!(name, lrfront(&format!("show {view} -"), program).transcript());
    }
}

#[test]
fn a_suggestion_is_something_that_can_be_typed() {
    for (language, program, suggestion) in [
        ("imp", "typ x;", None),
        ("imp", "int x := 1 relp 2;", None),
        ("expr", "x = 1 mulp 2;", None),
        ("imp", "prnt 1;", Some("print")),
        ("expr", "prnt 1;", Some("print")),
        ("imp", "prnt", Some("print")),
    ] {
        let said = lrfront(&format!("check --lang {language} -"), program).stderr;
        let suggested =
            said.split_once("did you mean `").and_then(|(_, rest)| rest.split_once('`'));
        assert_eq!(suggested.map(|(word, _)| word), suggestion, "{said}");
    }
}
