//! Any bytes, and files as people save them.

mod common;
#[path = "common/exercise.rs"]
mod exercise;

use std::fs;

use common::{lrfront, lrfront_in};
use fastrand::Rng;
use lrfront::{
    Source, Style,
    grammar::{Grammar, ReadOptions},
    lr::{Automaton, Method},
    render::{Document, Format, Table, View},
    view::grammar::{Items, LrTable},
};

/// Each folder of tests/seeds is a reader. Its files, among them all that fuzzing ever broke, are
/// read as they are and with random damage.
#[test]
fn no_damage_to_a_seed_makes_a_reader_panic() {
    let mut random = Rng::with_seed(1);
    let sorted = |folder: &std::path::Path| {
        fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .collect::<std::collections::BTreeSet<_>>()
    };
    for folder in sorted("tests/seeds".as_ref()) {
        let reader = folder.file_name().unwrap().to_str().unwrap();
        for seed in sorted(&folder).iter().map(|path| fs::read(path).unwrap()) {
            for round in 0..200 {
                let mut bytes = seed.clone();
                for _ in 0..round.min(random.u32(1..4)) {
                    let at = random.usize(..=bytes.len());
                    let from = random.usize(..seed.len());
                    let pieces: [&[u8]; 4] = [
                        &seed[from..seed.len().min(from + random.usize(..12))],
                        &[random.u8(..)],
                        "é’\u{1b}".as_bytes(),
                        b"",
                    ];
                    bytes.splice(
                        at..bytes.len().min(at + random.usize(..4)),
                        pieces[random.usize(..4)].iter().copied(),
                    );
                }
                let exercised = std::panic::catch_unwind(|| exercise::exercise(reader, &bytes));
                assert!(exercised.is_ok(), "{reader}: {:?}", String::from_utf8_lossy(&bytes));
            }
        }
    }
}

#[test]
fn every_way_to_save_a_file_gives_the_same_result() {
    let ways: [fn(&str) -> Vec<u8>; 8] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.trim_end().into(),
        |text| format!("\u{feff}{text}").into(),
        |text| text.replace(' ', "\u{200b}\u{a0}").into(),
        |text| text.chars().map(|c| c as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for (command, text) in [
        ("check - --format json", "# média\n(1 2 +)\n(1.5 2 /) (AÇÃO)\n"),
        ("check - --format json", "/* é */ int x;\nprint x + true;\n"),
        ("lr table - --format json", "# gramática\nexpressão -> expressão + n\n  | n\n"),
        ("test - --format json", "===\nAção\n===\nprint 1;\n--- stdout\n2\n"),
        ("lr grade examples/exam.grammar --answer -", "ação;0;1;2;$;S\n0;e2;;e3;;1\n"),
    ] {
        let expected = lrfront(command, text).transcript();
        ways.iter()
            .for_each(|save| assert_eq!(lrfront(command, save(text)).transcript(), expected));
    }
}

#[test]
fn a_look_alike_is_named_with_its_replacement() {
    for (language, program, replacement) in [
        ("rpn", "(4 1 −)", "`-`"),
        ("rpn", "(4 1 ≤)", "`<=`"),
        ("rpn", "(3,14)", "`3.14`"),
        ("imp", "print 2×3;", "`*`"),
        ("imp", "print 1 ≤ 2;", "not (b < a)"),
        ("expr", "print 5 – 1;", "`-`"),
        ("expr", "print “a”;", "curly quote"),
    ] {
        let stderr = lrfront(&format!("check --lang {language} -"), program).stderr;
        assert!(
            stderr.starts_with("error[invalid-token]") && stderr.contains(replacement),
            "{stderr}"
        );
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    const ESCAPE: &str = "\u{1b}]0;x\u{7}\u{9b}2J";
    for (command, text) in [
        ("check - --color never", format!("({ESCAPE}) # {ESCAPE}")),
        ("check - --format json", format!("({ESCAPE})")),
        ("show tokens - --format csv", format!("({ESCAPE})")),
        ("lr table - --format json", format!("S -> '{ESCAPE}'")),
        ("lr conflicts -", format!("S -> S S | '{ESCAPE}'")),
        ("lr html -", format!("S -> '{ESCAPE}'")),
        ("generate --grammar -", format!("S -> '{ESCAPE}'")),
        ("test -", format!("===\n{ESCAPE}\n===\n(1)\n--- stdout\n{ESCAPE}")),
    ] {
        let shown = lrfront(command, text).transcript();
        assert!(!shown.contains(|c: char| c.is_control() && c != '\n'), "{command}: {shown:?}");
    }
}

#[test]
fn no_format_writes_a_control_character() {
    let source = Source::new("bell.txt", "S -> 'a\u{1b}\u{7}\u{9b}' S | b").unwrap();
    let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
    let automaton = Automaton::build(&grammar, Method::Lalr, 100).unwrap();
    for format in Format::all() {
        let shown = Items::new(&automaton).render(format, Style::default())
            + &LrTable::new(&automaton).render(format, Style::default());
        assert!(!shown.contains(|c: char| c.is_control() && c != '\n'), "{format:?}: {shown:?}");
    }
}

#[test]
fn a_table_of_any_shape_keeps_its_cells() {
    let mut table = Table::new(["one"]);
    table.push_row(["a\nb", "c"]);
    let mut document = Document::default();
    document.table(Table::default()).table(table);
    let style = Style::default();
    assert_eq!(document.to_text(style), "one\n──────\na b  c\n");
    assert_eq!(document.to_markdown(style), "| one |  |\n| --- | --- |\n| a b | c |\n");
    assert!(document.to_latex(style).contains("{|l|l|}"));
}

#[test]
fn a_folder_with_accents_is_checked_in_order() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("lição 1")).unwrap();
    for (name, text) in [
        ("b.TXT", "(X)"),
        ("lição 1/ação.imp", "print y;"),
        ("a.expr", "print z;"),
        ("notes.md", "("),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let stderr = lrfront_in(folder.path(), "check . --format short", "").stderr.replace('\\', "/");
    let files: Vec<_> = stderr.lines().map(|line| line.split(':').next().unwrap()).collect();
    assert_eq!(files, ["./a.expr", "./b.TXT", "./lição 1/ação.imp"]);
}

#[test]
fn completions_and_the_man_page_know_the_flags() {
    for command in ["completions bash", "completions powershell", "man"] {
        assert!(lrfront(command, "").stdout.contains("--deny-conflicts"), "{command}");
    }
}

#[cfg(unix)]
#[test]
fn a_file_of_four_gibibytes_is_refused_unread() {
    // Sparse, so it takes no room.
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(1 << 32).unwrap();
    let ran = lrfront(&format!("check {}", file.path().display()), "");
    assert!(
        ran.status == 1 && ran.stderr.starts_with("error[limit-exceeded]"),
        "{}",
        ran.transcript()
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("long.expr"), "for i = 1 to 99999999999 do print i; end").unwrap();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lrfront"));
    let ran = command
        .args(["run", "long.expr"])
        .current_dir(folder.path())
        .stdout(writer)
        .output()
        .unwrap();
    assert!(ran.status.success() && ran.stderr.is_empty(), "{ran:?}");
}
