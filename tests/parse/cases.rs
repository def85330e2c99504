//! Each file of `cases/` has some files, commands on them, and what each must write.
//!
//! ```text
//! === what the case shows
//! --- FILE
//! its text
//! --- $ ARGUMENTS
//! both streams, and the status
//! ```

use std::{fs, path::Path};

use rayon::prelude::*;

use crate::common::lrfront_in;

fn failures(case: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let mut sections = case.split("\n--- ");
    let title = sections.next().unwrap();
    let mut failures = Vec::new();
    for section in sections {
        let (header, text) = section.split_once('\n').unwrap_or((section, ""));
        let Some(arguments) = header.strip_prefix("$ ") else {
            let path = folder.path().join(header);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
            continue;
        };
        let ran = lrfront_in(folder.path(), arguments, "");
        let found = ran.transcript();
        if found.replace('\\', "/") != text.trim_end().replace('\\', "/") {
            failures.push(format!("=== {title}\n--- {header}\n{found}\nshould be\n{text}"));
        }
        let translated = lrfront_in(folder.path(), &format!("{arguments} --locale pt-BR"), "");
        assert_eq!(translated.stderr == ran.stderr, ran.stderr.is_empty(), "{translated:?}");
    }
    failures
}

#[test]
fn each_command_writes_what_its_case_says() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/parse/cases");
    let read =
        |entry: fs::DirEntry| fs::read_to_string(entry.path()).unwrap().replace("\r\n", "\n");
    let files: Vec<String> = fs::read_dir(folder).unwrap().flatten().map(read).collect();
    let cases: Vec<&str> = files.iter().flat_map(|it| it.split("\n\n=== ").skip(1)).collect();
    let failures: Vec<String> = cases.par_iter().flat_map(|case| failures(case)).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(cases.len() > 30, "only {} cases were found", cases.len());
}
