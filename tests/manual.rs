//! Each `$ lrfront ...` and `$ cat FILE` in the README and the docs prints what stands under it.

mod common;

use std::{collections::BTreeSet, fs, path::MAIN_SEPARATOR};

use lrfront::{
    Source,
    grammar::{Grammar, Notation, ReadOptions},
};

fn output_of(command: &str) -> String {
    match command.split_once(' ') {
        Some(("cat", path)) => fs::read_to_string(path).unwrap(),
        Some(("lrfront", arguments)) => {
            let ran = common::lrfront(arguments, "");
            (ran.stdout + &ran.stderr).replace(MAIN_SEPARATOR, "/")
        }
        _ => panic!("cannot run `{command}`"),
    }
}

#[test]
fn the_commands_in_the_manual_print_what_it_shows() {
    let pages = fs::read_dir("docs")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain(["README.md".into()]);
    let mut commands = 0;
    for path in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        let page = fs::read_to_string(&path).unwrap();
        let blocks = page.split("```console").skip(1).filter_map(|rest| rest.split("```").next());
        for (command, shown) in blocks
            .flat_map(|block| block.split("\n$ ").skip(1))
            .filter_map(|example| example.split_once('\n'))
        {
            let printed = output_of(command);
            assert_eq!(
                printed.lines().map(str::trim_end).collect::<Vec<_>>(),
                shown.lines().collect::<Vec<_>>(),
                "{path:?}: {command}"
            );
            commands += 1;
        }
    }
    assert!(commands >= 6);
}

#[test]
fn each_file_that_the_architecture_names_exists() {
    let page = fs::read_to_string("docs/architecture.md").unwrap();
    let code = page.split("```").step_by(2).flat_map(|prose| prose.split('`').skip(1).step_by(2));
    let is_path =
        |text: &&str| ["src/", "tests/", "grammar/"].iter().any(|top| text.starts_with(top));
    let paths: Vec<&str> = code.filter(is_path).filter(|path| !path.contains("READER")).collect();
    assert!(paths.len() > 30);
    for path in paths {
        assert!(fs::exists(path).unwrap(), "{path}");
    }
}

/// An example's block of code is tagged with its extension.
#[test]
fn every_notation_has_an_example_that_is_read_with_no_warning() {
    let page = fs::read_to_string("docs/notations.md").unwrap();
    let blocks = page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    let mut notations = BTreeSet::new();
    for (extension, text) in blocks.filter(|(tag, _)| tag.trim() != "console") {
        let source = Source::new(format!("example.{}", extension.trim()), text).unwrap();
        let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
        assert_eq!(grammar.warnings(), [], "{text}");
        notations.insert(grammar.notation().name());
    }
    assert_eq!(notations, Notation::all().map(Notation::name).collect());
}
