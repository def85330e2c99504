//! Writes a suite of real text: cases that use every alternative, and near misses that the grammar is
//! checked to refuse. The suite is the same in every locale.

use fastrand::Rng;
use rustc_hash::FxHashSet;

use super::{
    coverage::Reach,
    generate::{Generated, case},
    layout::section_name,
};
use crate::{
    grammar::{RuleId, Symbol},
    parse::{
        ParseOptions, Parser,
        generate::{Cover, Writer},
    },
    source::{Source, clipped, printable},
};

/// How many ways to damage a sentence are tried, and how many that are refused are kept.
const TRIES_PER_SENTENCE: usize = 9;
const MISSES_PER_SENTENCE: usize = 2;

/// A suite for the texts of `parser`. `attributes` are the lines that name its grammar, such as
/// `:grammar(json.g4)`.
pub fn for_parser(parser: &Parser, attributes: &str) -> Generated {
    let grammar = parser.grammar();
    let mut random = Rng::with_seed(0);
    let mut writer = Writer::new(parser, &mut random);
    let cover = Cover::of(grammar, writer.shortest());
    let terminals: Vec<Symbol> =
        grammar.input_terminals().filter(|&it| writer.can_write(it)).collect();
    let mut reach = Reach::new(parser.automaton());
    let mut seen = FxHashSet::default();
    let mut accepted = String::new();
    let mut refused = String::new();
    for (rule, _) in grammar.rules().skip(1) {
        let Some(sentence) = cover.sentence(rule).filter(|_| !reach.has_rule(rule)) else {
            continue;
        };
        let text = writer.text(&sentence);
        let Some((text, tree)) = as_source(&text).and_then(|text| with_tree(parser, text)) else {
            continue;
        };
        if !seen.insert(text.clone()) {
            continue;
        }
        reach.add(parser, &text);
        let name =
            format!("Line {}: {}", grammar.line_of(rule), clipped(&grammar.spell_rule(rule), 100));
        accepted += &case(&name, "", text.trim_end_matches('\n'), &format!("--- tree\n{tree}\n"));

        let damaged = (0..TRIES_PER_SENTENCE)
            .filter_map(|way| damaged(&sentence, way, &terminals, &mut random));
        let misses = damaged.filter_map(|it| as_source(&writer.text(&it)));
        let misses = misses.filter(|text| is_refused(parser, text) && seen.insert(text.clone()));
        for (number, text) in (1..).zip(misses.take(MISSES_PER_SENTENCE)) {
            refused += &case(
                &format!("Near miss {number} of rule {rule}"),
                ":error\n",
                text.trim_end_matches('\n'),
                "",
            );
        }
    }
    let rules = grammar.rules().skip(1).map(|(rule, _)| rule);
    let uncovered: Vec<RuleId> = rules.filter(|&rule| !reach.has_rule(rule)).collect();
    Generated {
        text: format!("Written by `lrfront generate`.\n\n{attributes}{accepted}{refused}"),
        uncovered,
    }
}

/// `text` as a suite gives it back, if a suite can hold it.
fn as_source(text: &str) -> Option<String> {
    let lines: Vec<&str> = text.lines().collect();
    let kept = lines.iter().rposition(|line| !line.trim().is_empty()).map_or(0, |last| last + 1);
    let source: String = lines[..kept].iter().flat_map(|line| [line, "\n"]).collect();
    let is_rule = |line: &&str| {
        line.starts_with("===") || line.starts_with("---") && section_name(line).is_some()
    };
    let is_kept = printable(&source) == source
        && Source::new("", source.as_str()).is_ok_and(|it| it.text() == source);
    (is_kept && !lines.iter().any(is_rule) && !source.starts_with("---")).then_some(source)
}

/// The source as it is accepted, with or without its last line end, and its tree.
fn with_tree(parser: &Parser, source: String) -> Option<(String, String)> {
    [source.as_str(), source.strip_suffix('\n').unwrap_or(&source)].into_iter().find_map(|text| {
        let source = Source::new("", text).ok().filter(|_| parser.accepts(text))?;
        let parsed = parser.parse(&source, &ParseOptions::default());
        Some((text.to_owned(), parsed.trees().first()?.s_expression(parser.grammar(), text)))
    })
}

fn is_refused(parser: &Parser, source: &str) -> bool {
    parser.refuses(source) && parser.refuses(source.strip_suffix('\n').unwrap_or(source))
}

/// `sentence` with one token dropped, replaced or added.
fn damaged(
    sentence: &[Symbol],
    way: usize,
    terminals: &[Symbol],
    random: &mut Rng,
) -> Option<Vec<Symbol>> {
    let mut damaged = sentence.to_vec();
    let other = *random.choice(terminals)?;
    match way % 3 {
        0 => _ = damaged.remove(random.choice(0..sentence.len())?),
        1 => damaged[random.choice(0..sentence.len())?] = other,
        _ => damaged.insert(random.usize(..=sentence.len()), other),
    }
    Some(damaged)
}
