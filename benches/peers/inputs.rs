//! The programs and the grammar that the benchmarks share.

/// The same arithmetic loop in each language, and in Python. The last line printed is the sum.
pub fn loops(turns: u64) -> [(&'static str, String, String); 3] {
    let with_while =
        format!("s = 0\ni = 0\nwhile i < {turns}:\n    s = s + i * 3 - 1\n    i = i + 1\nprint(s)");
    let with_for =
        format!("s = 0\nfor i in range(1, {turns} + 1):\n    s = s + i * 3 - 1\nprint(s)");
    [
        (
            "rpn",
            format!("(0 S) (0 I) ((I {turns} <) ((S I 3 * + 1 - S) (I 1 + I)) while) (S)"),
            with_while.clone(),
        ),
        (
            "imp",
            format!(
                "int s; int i; while i < {turns} {{ s := s + i * 3 - 1; i := i + 1; }} print s;"
            ),
            with_while,
        ),
        (
            "expr",
            format!("s = 0; for i = 1 to {turns} do s = s + i * 3 - 1; end print s;"),
            with_for,
        ),
    ]
}

/// A yacc grammar of about 1,000 states: many statements over one expression with many levels.
pub fn large_grammar() -> String {
    const STATEMENTS: usize = 110;
    const LEVELS: usize = 24;
    let tokens: String = (0..STATEMENTS)
        .map(|n| format!(" K{n}"))
        .chain((0..LEVELS).map(|n| format!(" A{n} B{n}")))
        .collect();
    let statements: String = (0..STATEMENTS)
        .map(|n| format!("statement: K{n} '(' e0 ')' '{{' list '}}' | K{n} ID ';';\n"))
        .collect();
    let level =
        |n| format!("e{n}: e{n} A{n} e{next} | e{n} B{n} e{next} | e{next};\n", next = n + 1);
    let levels: String = (0..LEVELS).map(level).collect();
    format!(
        "%token ID{tokens}\n%%\nlist: %empty | list statement;\n{statements}{levels}e{LEVELS}: ID | '(' e0 ')' | '-' e{LEVELS};\n"
    )
}
