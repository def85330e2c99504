//! Inputs that are huge or built to be slow. benches/limits.rs times the same shapes.

mod common;

use common::lrfront;

#[test]
fn a_million_levels_check_and_run() {
    const DEPTH: usize = 1_000_000;
    let program = format!("{}0{}", "(1 ".repeat(DEPTH), " +)".repeat(DEPTH));
    assert_eq!(lrfront("run -", program).transcript(), "1000000\n[exit 0]");
}

#[test]
fn deep_blocks_and_parentheses_run() {
    for (language, open, inner, close, depth) in [
        ("imp", "if true then {", "print 1;", "}", 200_000),
        ("expr", "for i = 1 to 1 do ", "print i;", " end", 200_000),
    ] {
        let blocks = format!("{}{inner}{}", open.repeat(depth), close.repeat(depth));
        let parentheses = format!("print {}1{};", "(".repeat(1_000_000), ")".repeat(1_000_000));
        for program in [blocks, parentheses] {
            assert_eq!(
                lrfront(&format!("run --lang {language} -"), program).transcript(),
                "1\n[exit 0]"
            );
        }
    }
}
