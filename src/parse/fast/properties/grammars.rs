//! Grammars that are read at run time.

use fastrand::Rng;

use super::{damaged, plainly, tiny, with};
use crate::{
    grammar::{Grammar, ReadOptions},
    locale::Locale,
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
    parse::{Lexeme, Listener, ParseOptions, Parser, Scanner, fast::accept},
    source::Source,
};

const NOISE: [&str; 16] =
    ["a", "b", "ab", "1", ".", " ", "\n", "é", "\0", "\"", "/*", "*/", "(", ")", ",", "#"];

/// A grammar's file name and text, and its lexer if that is a file apart.
const GRAMMARS: [(&str, &str, &str); 7] = [
    (
        "json.txt",
        r#"value -> "{" (STRING ":" value ("," STRING ":" value)*)? "}" | "[" (value ("," value)*)? "]"
                  | STRING | NUMBER | "true"
           STRING = /"([^"\\]|\\.)*"/
           NUMBER = /-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?/"#,
        "",
    ),
    // Long chains of unit rules, a long rule, and a list that is reduced all at once.
    (
        "chains.txt",
        "L -> A L | ε\nA -> B\nB -> C\nC -> D\nD -> E\nE -> F\nF -> id | ( L ) | let A , A , A , A , A , A end",
        "",
    ),
    // A conflict that only some texts meet.
    ("fork.txt", "S -> S T | T\nT -> num ; | ( S ) | [ E ]\nE -> E + E | id", ""),
    (
        "lazy.g4",
        "grammar G; all: item* EOF; item: ID | TEXT | '(' item* ')' | NUM ('..' NUM)?;
         ID: [a-zé]+; NUM: [0-9]+ ('.' [0-9]+)?; TEXT: '\"' .*? '\"';
         COMMENT: '/*' (COMMENT | .)*? '*/' -> skip; WS: [ \\n]+ -> skip;",
        "",
    ),
    // Lark tries another token where the parser has no use for the longest.
    ("choice.lark", "start: (\"let\" NAME \"=\" NAME \".\")+\nNAME: /[a-z]+/\n%ignore \" \"", ""),
    (
        "modes.y",
        "%token ID NUM MARK END\n%left '+'\n%left '*'\n%%\nall: list | list END;\n\
         list: %empty | list e ',' | list MARK;\ne: e '+' e | e '*' e | '(' e ')' | ID | NUM;",
        "%x COMMENT\n%%\n^#  return MARK;\n\"/*\"  BEGIN(COMMENT);\n<COMMENT>\"*/\"  BEGIN(INITIAL);\n\
         <COMMENT>.|\\n  ;\n[a-z]+  return ID;\n[0-9]+/\"..\"  return ID;\n[0-9]+  return NUM;\n\
         [-+*(),]+  return yytext[0];\n[ \\n]  ;\n<<EOF>>  return END;\n",
    ),
    ("empties.txt", "S -> ε | S A B C x | S y\nA -> ε | a\nB -> ε | b\nC -> D D D D D\nD -> ε", ""),
];

/// All that a listener is told.
#[derive(Debug, Default, PartialEq)]
struct Moves(Vec<Result<Lexeme, usize>>);

impl Listener for Moves {
    fn shift(&mut self, lexeme: Lexeme) {
        self.0.push(Ok(lexeme));
    }

    fn reduce(&mut self, rule: crate::grammar::RuleId) {
        self.0.push(Err(rule.index()));
    }
}

/// Parses each of `texts` both ways, and says how many the fast way accepted by itself.
fn compare(
    (name, rules, lexer): (&str, &str, &str),
    random: &mut Rng,
    texts: impl Fn(&Parser, &mut Rng) -> Vec<String>,
) -> usize {
    let source = Source::new(name, rules).unwrap();
    let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
    let scanner = match lexer {
        "" => Scanner::of(&grammar, &source, Locale::English),
        _ => Scanner::of_lexer(&grammar, &Source::new("g.l", lexer).unwrap(), Locale::English),
    };
    let scanner = scanner.unwrap();
    let automaton = Automaton::build(&grammar, Method::Lalr, DEFAULT_MAX_STATES).unwrap();
    let parser = Parser::new(&automaton, &scanner);

    let mut accepted = 0;
    for text in texts(&parser, random) {
        let tuning = tiny(random);
        let case = format!("{rules}\n{lexer}\n{text:?}\n{tuning:?}");
        let source = Source::as_it_is(String::new(), text.clone()).unwrap();
        let options = ParseOptions::default().trees(random.usize(..2));
        let parse = || format!("{:?}", parser.parse(&source, &options));
        assert_eq!(with(tuning, parse), plainly(parse), "{case}");
        if let Some((moves, _)) =
            with(tuning, || accept(&parser.table, &scanner, &text, Moves::default))
        {
            assert_eq!(moves, plainly(|| parser.listen(&text, Moves::default)), "{case}");
            accepted += 1;
        }
    }
    accepted
}

/// Some sentences, of which half are then damaged.
fn sentences(count: usize, bytes: usize) -> impl Fn(&Parser, &mut Rng) -> Vec<String> {
    move |parser, random| {
        let text = |_| {
            let sentence = parser.random_text(random.usize(..bytes), random.u64(..))?;
            Some(damaged(&sentence, random.usize(..4).saturating_sub(1), &NOISE, random))
        };
        (0..count).filter_map(text).collect()
    }
}

#[test]
fn every_kind_of_lexer_and_rule_gives_the_same_trees_and_diagnostics() {
    for (seed, grammar) in (0..).zip(GRAMMARS) {
        let accepted = compare(grammar, &mut Rng::with_seed(seed), sentences(60, 200));
        assert!(accepted >= 5, "{}: the fast way took only {accepted} texts", grammar.0);
    }
}

/// Most are ambiguous, and many have cycles.
#[test]
fn so_do_random_grammars() {
    let mut accepted = 0;
    for seed in 0..150 {
        let mut random = Rng::with_seed(seed);
        let mut rules = String::new();
        for left in ["S", "S", "A", "A", "B"] {
            let symbol = |_| ["S", "A", "B", "a", "b", "c", "d", "f"][random.usize(..8)];
            let right: Vec<&str> = (0..seed % 3 + 2).map(symbol).collect();
            let last = ["a", "b", "g", "ε"][random.usize(..4)];
            rules += &format!("{left} -> {} | {last}\n", right[random.usize(..2)..].join(" "));
        }
        accepted += compare(("g.txt", &rules, ""), &mut random, sentences(4, 30));
    }
    assert!(accepted > 50, "the fast way took only {accepted} texts");
}

/// Any row of tokens is a sentence here, and flex passes over what no rule matches.
#[test]
fn so_do_random_patterns() {
    const PIECES: [&str; 10] = ["a", "b", "[ab]", "1", ".", "\\n", "é", "[^a]", "(ab|b)", "\" \""];
    const ACTIONS: [&str; 6] = [
        "return A;",
        "return B;",
        ";",
        "return yytext[0];",
        "yymore();",
        "{ yyless(1); return A; }",
    ];
    let rules = "%token A B\n%%\nall: %empty | all A | all B | all 'a' | all 'b' | all '1';";
    let mut accepted = 0;
    for seed in 0..150 {
        let mut random = Rng::with_seed(seed);
        let mut choose = |choices: &[&'static str]| choices[random.usize(..choices.len())];
        let mut lexer = "%%\n".to_owned();
        for rule in 0..6 {
            lexer += choose(&["", "", "", "", "^"]);
            for _ in 0..=rule % 3 {
                lexer += choose(&PIECES);
                lexer += choose(&["", "", "+", "*", "?"]);
            }
            lexer += choose(&["", "", "", "", "", "$", "/b"]);
            lexer += &format!("  {}\n", choose(&ACTIONS[..if rule < 2 { 2 } else { 6 }]));
        }
        accepted += compare(("g.y", rules, &lexer), &mut random, |_, random| {
            // A long run of one piece has the lexer hurry.
            let piece = |random: &mut Rng| {
                NOISE[random.usize(..9)].repeat(if random.u32(..30) == 0 { 150 } else { 1 })
            };
            (0..4).map(|_| (0..random.usize(..60)).map(|_| piece(random)).collect()).collect()
        });
    }
    assert!(accepted > 200, "the fast way took only {accepted} texts");
}

#[test]
fn a_large_text_takes_the_fast_way_at_the_usual_sizes() {
    let source = Source::new("", GRAMMARS[0].1).unwrap();
    let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
    let scanner = Scanner::of(&grammar, &source, Locale::English).unwrap();
    let automaton = Automaton::build(&grammar, Method::Lalr, DEFAULT_MAX_STATES).unwrap();
    let parser = Parser::new(&automaton, &scanner);
    let text = parser.random_text(400_000, 0).unwrap();
    let (moves, _) = accept(&parser.table, &scanner, &text, Moves::default).unwrap();
    assert!(moves == plainly(|| parser.listen(&text, Moves::default)));
}
