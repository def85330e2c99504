//! Random EBNF, and the sentences that a naive enumeration finds in it.

use std::collections::BTreeSet;

use fastrand::Rng;
use lrfront::grammar::Grammar;

/// Sentences are compared up to this length.
pub const LONGEST: usize = 4;

#[derive(Clone, Debug)]
pub enum Part {
    Terminal(String),
    /// The index of a rule.
    Nonterminal(usize),
    Group(Choice),
    Optional(Choice),
    ZeroOrMore(Choice),
    OneOrMore(Choice),
}

pub type Choice = Vec<Vec<Part>>;
pub type Sentences = BTreeSet<Vec<String>>;

/// One to four rules, each of which the one before it uses. With no `depth`, they are plain.
pub fn rules(random: &mut Rng, terminals: &[&str], depth: usize) -> Vec<Choice> {
    let count = random.usize(1..=4);
    let mut rules: Vec<Choice> =
        (0..count).map(|_| choice(random, terminals, count, depth)).collect();
    for (index, rule) in rules.iter_mut().enumerate() {
        let terminal = Part::Terminal(terminals[index % terminals.len()].into());
        let next = (index + 1 < count).then_some(Part::Nonterminal(index + 1));
        rule.push([terminal].into_iter().chain(next).collect());
    }
    rules
}

fn choice(random: &mut Rng, terminals: &[&str], rules: usize, depth: usize) -> Choice {
    let part = |random: &mut Rng| match random.usize(..if depth == 0 { 5 } else { 9 }) {
        0..3 => Part::Terminal(terminals[random.usize(..terminals.len())].into()),
        3 | 4 => Part::Nonterminal(random.usize(..rules)),
        5 => Part::Group(choice(random, terminals, rules, depth - 1)),
        6 => Part::Optional(choice(random, terminals, rules, depth - 1)),
        7 => Part::ZeroOrMore(choice(random, terminals, rules, depth - 1)),
        _ => Part::OneOrMore(choice(random, terminals, rules, depth - 1)),
    };
    // Only a plain alternative is ever empty: not every notation has an empty group.
    let shortest = usize::from(depth > 0 || random.bool());
    let sequence =
        |random: &mut Rng| (0..random.usize(shortest..=3)).map(|_| part(random)).collect();
    (0..random.usize(1..=2)).map(|_| sequence(random)).collect()
}

/// The short sentences of the first rule: each rule's set grows until none does.
pub fn sentences(rules: &[Choice]) -> Sentences {
    let mut known = vec![Sentences::new(); rules.len()];
    loop {
        let grown: Vec<_> = rules.iter().map(|rule| of_choice(rule, &known)).collect();
        if grown == known {
            return known.swap_remove(0);
        }
        known = grown;
    }
}

fn of_choice(choice: &Choice, known: &[Sentences]) -> Sentences {
    let of_sequence = |parts: &Vec<Part>| {
        parts.iter().fold(empty_string(), |starts, part| joined(&starts, &of_part(part, known)))
    };
    choice.iter().flat_map(of_sequence).collect()
}

fn of_part(part: &Part, known: &[Sentences]) -> Sentences {
    let any_number = |once: &Sentences| {
        (0..LONGEST).fold(empty_string(), |fewer, _| &fewer | &joined(&fewer, once))
    };
    match part {
        Part::Terminal(name) => [vec![name.clone()]].into(),
        Part::Nonterminal(index) => known[*index].clone(),
        Part::Group(inside) => of_choice(inside, known),
        Part::Optional(inside) => &of_choice(inside, known) | &empty_string(),
        Part::ZeroOrMore(inside) => any_number(&of_choice(inside, known)),
        Part::OneOrMore(inside) => {
            let once = of_choice(inside, known);
            joined(&once, &any_number(&once))
        }
    }
}

fn empty_string() -> Sentences {
    [Vec::new()].into()
}

fn joined(starts: &Sentences, endings: &Sentences) -> Sentences {
    let mut joined = Sentences::new();
    for start in starts {
        let fitting = endings.iter().filter(|ending| start.len() + ending.len() <= LONGEST);
        joined.extend(fitting.map(|ending| [&start[..], ending].concat()));
    }
    joined
}

/// The short sentences of a grammar that was read. A terminal loses the quotes that keep it apart
/// from a nonterminal of the same name.
pub fn sentences_of(grammar: &Grammar) -> Sentences {
    let mut nonterminals: Vec<_> = grammar.nonterminals().collect();
    nonterminals.sort_by_key(|&symbol| symbol != grammar.start());
    let part = |&symbol| match nonterminals.iter().position(|&own| own == symbol) {
        Some(index) => Part::Nonterminal(index),
        None => {
            let name = grammar.name(symbol);
            let inside = name.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
            Part::Terminal(inside.unwrap_or(name).into())
        }
    };
    let rule = |&symbol| {
        grammar
            .rules_of(symbol)
            .iter()
            .map(|&id| grammar[id].rhs().iter().map(part).collect())
            .collect()
    };
    sentences(&nonterminals.iter().map(rule).collect::<Vec<Choice>>())
}
