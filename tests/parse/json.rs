//! A grammar of JSON against a JSON library.

use fastrand::Rng;
use lrfront::{
    Locale, Source,
    grammar::{Grammar, ReadOptions},
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
    parse::{Parser, Scanner},
};
use serde::de::IgnoredAny;

#[test]
fn generated_and_damaged_documents_get_the_verdict_of_serde_json() {
    let source = Source::new("json.grammar", include_str!("json.grammar")).unwrap();
    let grammar = Grammar::read(&source, &ReadOptions::default()).unwrap();
    let scanner = Scanner::of(&grammar, &source, Locale::English).unwrap();
    let automaton = Automaton::build(&grammar, Method::Lalr, DEFAULT_MAX_STATES).unwrap();
    let parser = Parser::new(&automaton, &scanner);
    let is_json = |text: &str| serde_json::from_str::<IgnoredAny>(text).is_ok();
    let pieces: Vec<char> = "{}[],:\"\\ \n\r\u{c}\u{a0}0.e-+ué".chars().collect();
    let mut random = Rng::with_seed(0);
    let mut refused = 0;
    for seed in 0..50 {
        let document = parser.random_text(200, seed).unwrap();
        assert!(is_json(&document) && document.len() > 100, "{document}");
        for _ in 0..100 {
            let mut characters: Vec<char> = document.chars().collect();
            let at = random.usize(..characters.len());
            let inserted = random.choice(&pieces).copied().filter(|_| random.bool());
            characters.splice(at..at + random.usize(..2), inserted);
            let damaged = String::from_iter(characters);
            assert_eq!(parser.accepts(&damaged), is_json(&damaged), "{damaged:?}");
            refused += usize::from(!is_json(&damaged));
        }
    }
    assert!((1000..4000).contains(&refused), "{refused}");
}
