//! Each file of `cases/` has texts, and how each must be read.
//!
//! ```text
//! === FILE FLAGS
//! the text
//! --- notation, start symbol
//! its rules, with `·` between symbols
//! each diagnostic, with its line
//! ```

use std::{fs, path::Path};

use lrfront::{
    Locale, Source,
    grammar::{Grammar, Notation, ReadOptions},
};

fn options<'a>(mut flags: impl Iterator<Item = &'a str>) -> ReadOptions {
    let mut options = ReadOptions::default();
    while let Some((flag, value)) = flags.next().zip(flags.next()) {
        options = match flag {
            "--notation" => options.notation(Notation::from_name(value).unwrap()),
            "--start" => options.start(value),
            "--block" => options.block(value.parse().unwrap()),
            "--empty" => options.empty_word(value),
            _ => panic!("no case has {flag}"),
        };
    }
    options
}

fn reading(title: &str, text: &str, locale: Locale) -> String {
    let mut words = title.split(' ');
    let source = Source::new(words.next().unwrap(), text).unwrap();
    let read = Grammar::read(&source, &options(words).locale(locale));
    let mut lines = vec![match &read {
        Ok(grammar) => {
            format!("--- {}, {}", grammar.notation().name(), grammar.name(grammar.start()))
        }
        Err(_) => "--- refused".into(),
    }];
    if let Ok(grammar) = &read {
        lines.extend(grammar.nonterminals().map(|lhs| {
            let spell = |&rule: &_| match grammar[rule].rhs() {
                [] => "ε".into(),
                rhs => grammar.names(rhs.iter().copied()).join("·"),
            };
            let alternatives: Vec<String> = grammar.rules_of(lhs).iter().map(spell).collect();
            format!("{} → {}", grammar.name(lhs), alternatives.join("  |  "))
        }));
    }
    for diagnostic in read.as_ref().map_or_else(|invalid| invalid.diagnostics(), Grammar::warnings)
    {
        let names_the_flag = diagnostic.help().is_some_and(|help| help.contains("`--notation`"));
        assert!(read.is_ok() || names_the_flag, "{diagnostic}");
        lines.push(format!("{}: {}", diagnostic.line(), diagnostic.message()));
    }
    lines.join("\n")
}

#[test]
fn each_text_is_read_as_its_case_says() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/notations/cases");
    let mut failures = Vec::new();
    let mut count = 0;
    for entry in fs::read_dir(folder).unwrap() {
        let cases = fs::read_to_string(entry.unwrap().path()).unwrap().replace("\r\n", "\n");
        for case in cases.split("\n=== ").skip(1) {
            let (title, rest) = case.split_once('\n').unwrap();
            let (text, expected) = rest.split_at(rest.rfind("\n--- ").unwrap() + 1);
            let found = reading(title, text, Locale::English);
            if found != expected.trim_end() {
                failures.push(format!("=== {title}\n{text}{found}\nshould be\n{expected}"));
            }
            let translated = reading(title, text, Locale::Portuguese);
            assert_eq!(translated == found, !has_diagnostic(&found), "{translated}");
            count += 1;
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(count > 100, "only {count} cases were found");
}

fn has_diagnostic(reading: &str) -> bool {
    reading
        .lines()
        .filter_map(|line| line.split_once(": "))
        .any(|(line, _)| line.parse::<u32>().is_ok())
}
