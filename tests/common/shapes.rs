//! Inputs that are huge or built to be slow. tests/limits.rs checks what each gives, and
//! benches/limits.rs how its time and memory grow.

/// A family of inputs, one for each size.
pub struct Shape {
    pub name: &'static str,
    /// The arguments before the file.
    pub command: &'static str,
    /// The size that must work.
    pub size: usize,
    pub input: fn(usize) -> String,
    /// The exit status, and how what it writes to the two streams ends.
    pub expected: (i32, &'static str),
}

fn nested(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

fn each(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

/// A name of small letters, as Expr needs.
fn letters(number: usize) -> String {
    number.to_string().bytes().map(|digit| char::from(digit - b'0' + b'a')).chain(['q']).collect()
}

const fn shape(
    name: &'static str,
    command: &'static str,
    size: usize,
    input: fn(usize) -> String,
    expected: (i32, &'static str),
) -> Shape {
    Shape { name, command, size, input, expected }
}

const RPN: &str = "run --lang rpn";
const IMP: &str = "run --lang imp";
const EXPR: &str = "run --lang expr --dialect extended";
const READ: &str = "lr summary --method lr0 --max-states 1 --format json";
const IS_READ: (i32, &str) = (0, "}");
const MANY_ERRORS: (i32, &str) = (1, "shows all)");
const TOO_LARGE: (i32, &str) = (1, "use smaller numbers");
const TOO_DEEP: (i32, &str) = (1, "`--line N`");

fn deep_sum(depth: usize) -> String {
    nested("(1 ", "0", " +)", depth)
}

/// The files that commands name, beside the input.
const FILES: [(&str, &str); 6] = [
    ("lists.txt", "S -> ( L ) | x\nL -> L S | ε"),
    ("lookahead.txt", "L -> L S | S\nS -> A x y | B x z\nA -> a\nB -> a"),
    ("ambiguous.txt", "E -> E + E | x"),
    ("backs-up.txt", "S -> S A | S B | ε\nA = /a/\nB = /a+b/"),
    ("subsets.txt", "S -> A\nA = /[ab]*a[ab]{40}/"),
    ("nested.g4", "grammar N; s : 'x'* ; C : '(' (C | .)*? ')' -> skip ; S : ' ' -> skip ;"),
];

pub fn write_files(folder: &std::path::Path) {
    for (name, text) in FILES {
        std::fs::write(folder.join(name), text).expect("the folder can be written");
    }
}

fn deep_list(depth: usize) -> String {
    nested("(", "x", ")", depth)
}

pub const SHAPES: &[Shape] = &[
    shape("nested sums", RPN, 1_000_000, deep_sum, (0, "1000000")),
    shape(
        "nested parentheses, Imp",
        IMP,
        1_000_000,
        |n| format!("print {};", nested("(", "7", ")", n)),
        (0, "7"),
    ),
    shape(
        "nested parentheses, Expr",
        EXPR,
        1_000_000,
        |n| format!("print {};", nested("(", "7", ")", n)),
        (0, "7"),
    ),
    shape(
        "nested blocks, Imp",
        IMP,
        200_000,
        |n| nested("if true then {", "print 7;", "}", n),
        (0, "7"),
    ),
    shape(
        "nested loops, Expr",
        "run --lang expr",
        200_000,
        |n| nested("for i = 1 to 1 do ", "print i;", " end", n),
        (0, "1"),
    ),
    shape(
        "nested branches that store",
        RPN,
        50_000,
        |n| each(n, |i| format!("((1 2 <) (({i} V{i}) ")) + "(1)" + &") if)".repeat(n),
        (0, "()"),
    ),
    shape(
        "nested loops that store",
        RPN,
        50_000,
        |n| format!("(0 X) {} (X)", nested("(1 (((X 0.5 +) X) ", "(X)", ") for)", n)),
        (0, "25000.0"),
    ),
    shape(
        "nested branches that assign",
        EXPR,
        50_000,
        |n| {
            each(n, |i| format!("if true then {} = 1 / 2; ", letters(i)))
                + "print 7;"
                + &" end".repeat(n)
        },
        (0, "7"),
    ),
    shape(
        "variables stored in a branch",
        RPN,
        100_000,
        |n| each(n, |i| format!("((1 2 <) ({i} V{i}) if)\n")),
        (0, "()"),
    ),
    shape(
        "a type that moves a store a turn",
        RPN,
        100_000,
        |n| {
            format!(
                "{} (1 ({} (0.5 V{n})) for) (V0)",
                each(n + 1, |i| format!("(1 V{i})")),
                each(n, |i| format!("(V{} V{i})", i + 1))
            )
        },
        (0, "1.0"),
    ),
    shape("unclosed lines", RPN, 100_000, |n| "(1 2 +\n".repeat(n), MANY_ERRORS),
    shape("unclosed blocks", IMP, 100_000, |n| "while false {\n".repeat(n), MANY_ERRORS),
    shape(
        "unknown names",
        RPN,
        100_000,
        |n| each(n, |i| format!("(1 KNOWN{i}) (OTHER{i})\n")),
        MANY_ERRORS,
    ),
    shape(
        "open parentheses, then stray tokens",
        RPN,
        50_000,
        |n| nested("(", "", " + @", n),
        (1, "1 error, 0 warnings"),
    ),
    shape(
        "the same, Imp",
        IMP,
        50_000,
        |n| format!("print {}", nested("(", "", " then ,", n)),
        (1, "1 error, 0 warnings"),
    ),
    shape("errors on one line", RPN, 500_000, |n| "(é +)".repeat(n), MANY_ERRORS),
    shape("errors on one line, Expr", EXPR, 500_000, |n| "x = ;".repeat(n), MANY_ERRORS),
    shape("a tower of powers", RPN, 9, |n| format!("({n} (9 9 ^) ^)"), TOO_LARGE),
    shape(
        "a number squared in a loop",
        RPN,
        1000,
        |n| format!("(3 X) ({n} (X X * X) for)"),
        TOO_LARGE,
    ),
    shape("a long literal", RPN, 1_000_000, |n| format!("({} 1000 %)", "7".repeat(n)), (0, "777")),
    shape(
        "an LR(1) automaton that explodes",
        "lr table --method lr1 --format csv",
        40,
        |n| {
            each(n, |i| format!("S -> a{i} S B{i} | x\nB{i} -> b{i} | ε\n"))
                .replacen("| x", "| y", 1)
                .replace("| x", "")
        },
        (1, "`--method`"),
    ),
    shape(
        "many rules of EBNF",
        READ,
        5_000,
        |n| each(n, |i| format!("r{i} = [ 'a' ] {{ r{} | 'b' }} ;\n", i + 1)),
        IS_READ,
    ),
    shape(
        "a long rule of options",
        READ,
        20_000,
        |n| format!("s ::= {}", "'a'? ".repeat(n)),
        IS_READ,
    ),
    shape(
        "nested groups",
        READ,
        20_000,
        |n| format!("s = {} ;", nested("[ 'a' ", "", "]", n)),
        (1, "changes that"),
    ),
    shape(
        "brackets that are terminals",
        READ,
        10_000,
        |n| format!("S -> {}", nested("( [ { < ", "a", " } ] )", n)),
        IS_READ,
    ),
    shape(
        "blocks of Markdown",
        READ,
        5_000,
        |n| each(n, |i| format!("## Rule *{i}*\n\n```\nr{i} -> r{} | x\n```\n", i + 1)),
        IS_READ,
    ),
    shape(
        "grammars of a document",
        READ,
        5_000,
        |n| "Consider the rules of $x$:\n$$S \\to aS \\mid b$$\n".repeat(n),
        IS_READ,
    ),
    shape(
        "markup that is never closed",
        READ,
        3_000,
        |n| format!("```\nS -> a\n```\n{}", "*a `b $\\c <d &e \\text{ ".repeat(n)),
        IS_READ,
    ),
    shape(
        "a macro of LaTeX that uses itself",
        READ,
        1_000,
        |n| format!("\\def\\a{{\\a\\a}}{}\n\n$S \\to b$", "\\a".repeat(n)),
        IS_READ,
    ),
    shape(
        "many rules of ANTLR",
        READ,
        10_000,
        |n| {
            format!(
                "grammar G;\n{}",
                each(n, |i| format!("r{i} : x=r{i} '+' r{}? | T ;\n", (i + 1) % n))
            )
        },
        IS_READ,
    ),
    shape("a long rule", "lr graph", 5_000, |n| format!("S -> {}", "a ".repeat(n)), (0, "}")),
    shape(
        "an empty input with a huge tree",
        "lr trace --input ε --out trace",
        40,
        |n| each(n, |i| format!("A{i} -> A{0} A{0}\n", i + 1)) + &format!("A{n} -> ε"),
        (1, ""),
    ),
    shape("the tree of a deep program", "show tree", 1_000_000, deep_sum, TOO_DEEP),
    shape("its derivation", "show derivation", 1_000_000, deep_sum, TOO_DEEP),
    shape("its trace", "show trace", 1_000_000, deep_sum, (1, "`--max-rows`")),
    shape("its code", "show tac", 1_000_000, deep_sum, (1, "`--max-rows`")),
    shape("its report", "report --out report", 1_000_000, deep_sum, (0, "attributed_tree.json")),
    shape(
        "nested loops as in C",
        RPN,
        50_000,
        |n| format!("(0 X) {} (X)", nested("((0 K) (X 1 <) (2 K) ", "(7 X)", " FOR)", n)),
        (0, "7"),
    ),
    shape(
        "nested counters",
        "run --lang rpn --with prefix-control",
        50_000,
        |n| nested("(FOR 3 3 K ", "(K X)", ")", n) + "(X)",
        (0, "3"),
    ),
    shape("nested braces", RPN, 1_000_000, |n| format!("({})", nested("{", "7", "}", n)), (0, "7")),
    shape(
        "a loop with many bodies",
        RPN,
        200_000,
        |n| format!("(0 X) ((X 1 <) {} WHILE)", "((X 1 +) X)".repeat(n)),
        (0, "200000"),
    ),
    shape(
        "comments that never end",
        RPN,
        500_000,
        |n| format!("(START) {}", "(1 *{ ".repeat(n)),
        (1, "1 error, 0 warnings"),
    ),
    shape(
        "nested lists, by any grammar",
        "parse lists.txt --format sexp",
        1_000_000,
        deep_list,
        (0, "\")\")"),
    ),
    shape("the same, with no tree", "parse lists.txt --format none", 1_000_000, deep_list, (0, "")),
    shape(
        "a long list, with no tree",
        "parse lists.txt --format none",
        1_000_000,
        |n| format!("({})", "x ".repeat(n)),
        (0, ""),
    ),
    shape(
        "a fork at every item",
        "parse lookahead.txt --format sexp",
        100_000,
        |n| "a x z ".repeat(n),
        (0, "x z))"),
    ),
    shape(
        "an error at every item",
        "parse lists.txt",
        100_000,
        |n| format!("({})", "x x x @ ".repeat(n)),
        MANY_ERRORS,
    ),
    shape(
        "lists that never close",
        "parse lists.txt",
        100_000,
        |n| "(".repeat(n),
        (1, "1 error, 0 warnings"),
    ),
    shape(
        "a sum with every reading",
        "parse ambiguous.txt --diagnostics short",
        20_000,
        |n| "x + ".repeat(n) + "x",
        (1, "`--no-glr`"),
    ),
    shape(
        "a lexer that looks to the end",
        "parse backs-up.txt --format none",
        200_000,
        |n| "a".repeat(n),
        (0, ""),
    ),
    shape(
        "a pattern whose DFA explodes",
        "parse subsets.txt --format none --diagnostics short",
        1_000_000,
        |n| {
            let mut random = fastrand::Rng::with_seed(0);
            std::iter::repeat_with(|| if random.bool() { 'a' } else { 'b' })
                .take(n)
                .collect::<String>()
                + &"a".repeat(41)
        },
        (1, "a huge DFA"),
    ),
    shape(
        "a pattern that is too large",
        "generate --size 10 --grammar",
        1_000,
        |n| format!("S -> A\nA = /((a{{{n}}}){{{n}}}){{{n}}}/"),
        (1, "100 parts"),
    ),
    shape(
        "nested comments",
        "parse nested.g4 --format none",
        50_000,
        |n| "(a (b) c) x ".repeat(n),
        (0, ""),
    ),
];
