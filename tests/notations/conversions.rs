//! `lr convert` and `lr diagram`.

use fastrand::Rng;
use lrfront::{
    Locale, Source,
    grammar::{Grammar, Notation, ReadOptions},
    view::grammar::Conversion,
};

use crate::{common::lrfront, random, read_back::random_ebnf};

/// Each is a mark, a keyword, a name or the empty string in some notation.
const AWKWARD: &str = "a e id if ID item error EOF eps pub ( { } [ * + ? | ; . ... , # % & $ _ ^ ~ \
    \\ / // /* ' -> ::= <= <a> aS 0 é";

const OPERATORS: &str = "%left or\n%right not\n%nonassoc <\n%left + -\n%right ^\n%left !\n\
    E -> E or E | not E | E < E | E + E | E - E | E ^ E | E ! | ( E ) | n";

fn read(name: &str, text: &str) -> Grammar {
    let source = Source::new(name, text).unwrap();
    Grammar::read(&source, &ReadOptions::default())
        .unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

fn converted(grammar: &Grammar, target: Notation) -> String {
    Conversion::new(grammar, target).unwrap().text().to_owned()
}

#[test]
fn a_converted_grammar_reads_back_with_the_same_sentences() {
    let awkward: Vec<&str> = AWKWARD.split_whitespace().collect();
    for seed in 0..150 {
        let mut random = Rng::with_seed(seed);
        let terminals = [(); 3].map(|()| awkward[random.usize(..awkward.len())]);
        let (rules, mut text) = random_ebnf(&mut random, &terminals);
        if random.bool() {
            text = format!("%left \"{}\"\n%right \"{}\"\n{text}", terminals[0], terminals[1]);
        }
        let options = ReadOptions::default().notation(Notation::Ebnf);
        let grammar = Grammar::read(&Source::new("", &*text).unwrap(), &options).unwrap();
        let expected = random::sentences(&rules);
        for target in Conversion::targets() {
            let written = converted(&grammar, target);
            // With no file name, the content alone must tell the notation.
            assert!(
                random::sentences_of(&read("", &written)) == expected,
                "{text}\nbecame\n{written}"
            );
        }
    }
}

#[test]
fn a_name_of_any_length_is_converted() {
    let grammar = read("", &format!("{} -> a", "n".repeat(200)));
    for target in Conversion::targets() {
        let again = read("", &converted(&grammar, target));
        assert_eq!(random::sentences_of(&again), random::sentences_of(&grammar));
    }
}

#[test]
fn precedence_goes_through_every_tool() {
    let original = read("", OPERATORS);
    let expected = random::sentences_of(&original);
    for first in [Notation::Yacc, Notation::Antlr] {
        for second in
            [Notation::Paper, Notation::Ebnf, Notation::Yacc, Notation::Antlr, Notation::Lalrpop]
        {
            let written = converted(&read("", &converted(&original, first)), second);
            assert!(random::sentences_of(&read("", &written)) == expected, "{written}");
            let ran = lrfront(
                "lr trace - --deny-conflicts --format json --input 'n - n + n ^ n ^ n'",
                &written,
            );
            assert_eq!(ran.status, 0, "{written}");
            // The operators, in the order that they are reduced by.
            let reduced = lrfront("lr trace - --input 'n - n + n ^ n ^ n'", &written).stdout;
            let rules = reduced.lines().filter_map(|line| line.split_once('→'));
            let order: String = rules.flat_map(|(_, rhs)| rhs.matches(['-', '+', '^'])).collect();
            assert_eq!(order, "-^^+", "{written}");
        }
    }
}

#[test]
fn lalrpop_accepts_what_is_written_for_it_unless_it_was_warned_of() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("g.lalrpop");
    for (text, is_accepted) in [
        (OPERATORS, true),
        (include_str!("../../examples/sums.ebnf"), true),
        ("<a list> ::= match' <a list> | '\"' '\\\\' | ε\nmatch' ::= pub\npub ::= x", true),
        (include_str!("../../examples/exam.grammar"), false),
    ] {
        let conversion = Conversion::new(&read("", text), Notation::Lalrpop).unwrap();
        std::fs::write(&path, conversion.text()).unwrap();
        let mut lalrpop = lalrpop::Configuration::new();
        let outcome =
            lalrpop.force_build(true).log_quiet().set_out_dir(folder.path()).process_file(&path);
        let is_warned_of =
            conversion.warnings(Locale::English).iter().any(|it| it.contains("refuses"));
        assert_eq!([outcome.is_ok(), !is_warned_of], [is_accepted; 2], "{}", conversion.text());
    }
}

#[test]
fn every_target() {
    let shown = Conversion::targets().map(|target| {
        let grammar = "%left + -\nsum -> sum '+' sum | sum '-' sum | NAME [ '(' sum { ',' sum } ')' ]\nNAME = /[a-z]+/";
        lrfront(&format!("lr convert - --to {}", target.name()), grammar).transcript()
    });
    insta::assert_snapshot!(shown.collect::<Vec<_>>().join("\n\n"));
}

#[test]
fn a_diagram_has_each_rule_as_it_was_written() {
    let svg = lrfront("lr diagram -", "row = '<' { seat } ;\nseat = name { ',' name } | ;").stdout;
    let texts = svg.split("</text>").filter_map(|before| before.rsplit_once('>'));
    let labels: Vec<&str> =
        texts.map(|(_, label)| label.trim()).filter(|it| !it.is_empty()).collect();
    assert_eq!(labels, ["row", "&lt;", "seat", "seat", ",", "name"]);
}
