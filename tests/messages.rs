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
