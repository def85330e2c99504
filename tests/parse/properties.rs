//! Random grammars, against a naive enumeration of their sentences.

use fastrand::Rng;
use lrfront::{
    Locale, Source,
    grammar::{Grammar, Notation, ReadOptions, Symbol},
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
    parse::{Node, ParseOptions, Parser, Scanner, Tree},
};
use rayon::prelude::*;

use crate::random::{self, Choice, Part};

const TERMINALS: [&str; 2] = ["a", "b"];

fn spelled(choice: &Choice) -> String {
    let part = |part: &Part| match part {
        Part::Terminal(name) => format!("'{name}'"),
        Part::Nonterminal(index) => format!("r{index}"),
        Part::Group(inside) => format!("({})", spelled(inside)),
        Part::Optional(inside) => format!("({})?", spelled(inside)),
        Part::ZeroOrMore(inside) => format!("({})*", spelled(inside)),
        Part::OneOrMore(inside) => format!("({})+", spelled(inside)),
    };
    let sequence = |parts: &Vec<Part>| match &parts[..] {
        [] => "ε".to_owned(),
        parts => parts.iter().map(part).collect::<Vec<_>>().join(" "),
    };
    let mut alternatives: Vec<String> = choice.iter().map(sequence).collect();
    // The bar of `x | x` is read as an operator.
    alternatives.dedup();
    alternatives.join(" | ")
}

/// Every string that is as short as the sentences that are enumerated.
fn strings() -> Vec<Vec<String>> {
    let string =
        |length, bits: usize| (0..length).map(|at| TERMINALS[bits >> at & 1].into()).collect();
    (0..=random::LONGEST)
        .flat_map(|length| (0..1 << length).map(move |bits| string(length, bits)))
        .collect()
}

/// Most of these grammars are ambiguous, and many have cycles or hidden left recursion.
fn for_random_grammars(
    count: u64,
    depth: usize,
    check: impl Fn(&[Choice], &Automaton, &Parser) + Sync,
) {
    (0..count).into_par_iter().for_each(|seed| {
        let rules = random::rules(&mut Rng::with_seed(seed), &TERMINALS, depth);
        let line = |(index, rule)| format!("r{index} ::= {}\n", spelled(rule));
        let text: String = rules.iter().enumerate().map(line).collect();
        let source = Source::new("g.ebnf", text).unwrap();
        let grammar =
            Grammar::read(&source, &ReadOptions::default().notation(Notation::Ebnf).start("r0"))
                .unwrap();
        let scanner = Scanner::of(&grammar, &source, Locale::English).unwrap();
        let method = [Method::Lalr, Method::Lr0][usize::from(seed % 4 == 0)];
        let automaton = Automaton::build(&grammar, method, DEFAULT_MAX_STATES).unwrap();
        let checked = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            check(&rules, &automaton, &Parser::new(&automaton, &scanner));
        }));
        assert!(checked.is_ok(), "{}", source.text());
    });
}

#[test]
fn a_text_is_accepted_just_when_the_grammar_derives_it() {
    for (count, depth) in [(600, 0), (100, 1)] {
        for_random_grammars(count, depth, |rules, _, parser| {
            let sentences = random::sentences(rules);
            for string in strings() {
                let text = string.join(" ");
                assert_eq!(parser.accepts(&text), sentences.contains(&string), "{text:?}");
            }
        });
    }
}

/// Each inner node is a rule of the grammar, and the leaves are the tokens.
fn assert_derives(tree: &Tree, grammar: &Grammar, tokens: &[String]) {
    let nodes: Vec<Node> = tree.preorder().collect();
    let mut leaves = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        if grammar.is_terminal(node.symbol) {
            leaves.push(grammar.name(node.symbol));
            continue;
        }
        let below = nodes[index + 1..].iter().take_while(|it| it.depth > node.depth);
        let children: Vec<Symbol> =
            below.filter(|it| it.depth == node.depth + 1).map(|it| it.symbol).collect();
        assert!(grammar.rules_of(node.symbol).iter().any(|&rule| grammar[rule].rhs() == children));
    }
    assert_eq!(nodes[0].symbol, grammar.start());
    assert_eq!(leaves, tokens);
}

#[test]
fn trees_are_distinct_derivations_and_the_first_is_that_of_a_parser_that_never_forks() {
    for_random_grammars(500, 0, |rules, automaton, parser| {
        let grammar = automaton.grammar();
        let rules_source = Source::new("", "").unwrap();
        let scanner = Scanner::of(grammar, &rules_source, Locale::English).unwrap();
        let as_bison = Parser::new(automaton, &scanner).glr(false);
        for sentence in random::sentences(rules) {
            let text = Source::new("", sentence.join(" ")).unwrap();
            let parsed = parser.parse(&text, &ParseOptions::default().trees(3));
            let trees = parsed.trees();
            for (index, tree) in trees.iter().enumerate() {
                assert_derives(tree, grammar, &sentence);
                assert!(!trees[..index].contains(tree), "{sentence:?}");
            }
            assert_eq!(parsed.diagnostics().len(), usize::from(trees.len() > 1), "{sentence:?}");
            assert!(!trees.is_empty(), "{sentence:?}");
            // With a cycle there may be no first among the endless derivations.
            if let [tree] = as_bison.parse(&text, &ParseOptions::default()).trees()
                && grammar.cyclic().is_empty()
            {
                assert_eq!(*tree, trees[0], "{sentence:?}");
            }
        }
    });
}

#[test]
fn a_text_that_is_no_sentence_gets_an_error_with_a_repair() {
    for_random_grammars(150, 0, |rules, _, parser| {
        let sentences = random::sentences(rules);
        for string in strings().into_iter().filter(|it| !sentences.contains(it)) {
            let text = Source::new("", string.join(" ")).unwrap();
            let parsed = parser.parse(&text, &ParseOptions::default());
            assert!(!parsed.is_accepted() && parsed.trees().is_empty(), "{string:?}");
            assert!(parsed.diagnostics().iter().all(|it| it.help().is_some()), "{string:?}");
        }
    });
}

#[test]
fn a_generated_text_has_about_the_size_asked_for() {
    for rules in [
        "S -> L | S L\nL -> id NL\nNL = /\\n/",
        "S -> ( S ) | x",
        "S -> a S | ε",
        "S -> { id = num ; }*",
    ] {
        let source = Source::new("", rules).unwrap();
        let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
        let scanner = Scanner::of(&grammar, &source, Locale::English).unwrap();
        let automaton = Automaton::build(&grammar, Method::Lalr, DEFAULT_MAX_STATES).unwrap();
        let text = Parser::new(&automaton, &scanner).random_text(20_000, 0).unwrap();
        assert!((15_000..25_000).contains(&text.len()), "{rules}: {}", text.len());
    }
}

#[test]
fn a_generated_text_is_a_sentence() {
    for_random_grammars(100, 1, |rules, _, parser| {
        let text = parser.random_text(4, 0).expect("each rule has a way out");
        let tokens: Vec<String> = text.split_whitespace().map(String::from).collect();
        assert!(parser.accepts(&text), "{text:?}");
        assert!(tokens.len() > random::LONGEST || random::sentences(rules).contains(&tokens));
    });
}
