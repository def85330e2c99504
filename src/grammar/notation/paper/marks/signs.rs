//! Decides which of `*`, `+` and `?` are marks.

use rustc_hash::FxHashSet;

use super::{
    evidence::{Evidence, Place, Sign},
    shapes::holds_a_tail,
    style::{Prior, Style},
};
use crate::grammar::{
    ebnf::Repetition,
    notation::paper::tokens::{Role, Token, TokenLine},
};

/// An alternative with more symbols than this is not looked at as a whole.
const LONGEST_OPERATION: usize = 4;

pub(super) fn that_are_marks(lines: &[TokenLine], evidence: &Evidence, style: Style) -> Vec<Place> {
    let text = |sign: &Sign| sign.place.token(lines).bare();
    let groups = evidence.pairs.iter().filter(|&&pair| {
        pair.has_bar || pair.bracket == '{' || holds_a_tail(pair, lines, evidence)
    });
    let after_groups: FxHashSet<Place> = groups.map(|pair| pair.close.next()).collect();
    let alternatives = short_alternatives(lines);
    let is_operator = |sign: &Sign| reads_as_operator(sign.place, lines, evidence, &alternatives);
    // One `R -> R*` shows what every star of the grammar is.
    let operators: FxHashSet<&str> =
        evidence.signs.iter().filter(|it| it.hugs() && is_operator(it)).map(text).collect();

    let is_mark = |sign: &&Sign| {
        let operand = sign.place.before(lines).expect("a sign has an operand");
        let follows_group =
            after_groups.contains(&sign.place) || matches!(operand.role, Role::Set(_));
        let is_known = style.prior == Prior::Marks || evidence.quoted.contains(text(sign));
        let is_postfix = sign.touches_operand || sign.is_last;
        if style.is_tidy {
            let is_count = operand.bare().parse::<u32>().is_ok() && !sign.is_last;
            let follows_bracket = matches!(operand.bare(), ")" | "]");
            let is_plausible =
                style.prior == Prior::LikelyMarks && sign.hugs() || !is_operator(sign);
            !is_count
                && (is_known || follows_group || is_plausible && (is_postfix || follows_bracket))
        } else {
            follows_group && is_postfix
                || sign.hugs() && style.has_words && !operators.contains(text(sign))
        }
    };
    evidence.signs.iter().filter(is_mark).map(|sign| sign.place).collect()
}

/// Each short alternative, after its left side.
fn short_alternatives(lines: &[TokenLine]) -> FxHashSet<Vec<&str>> {
    let mut alternatives = FxHashSet::default();
    for line in lines {
        let short = line.parts().filter(|part| part.len() <= LONGEST_OPERATION);
        alternatives.extend(short.map(|part| {
            [&*line.lhs.text].into_iter().chain(part.iter().map(Token::bare)).collect::<Vec<_>>()
        }));
    }
    alternatives
}

/// Whether the sign would be absurd as a mark. `R -> (R)*` and `S -> S S+` would derive themselves,
/// and `K -> P* | P` would say `P` twice.
fn reads_as_operator(
    place: Place,
    lines: &[TokenLine],
    evidence: &Evidence,
    alternatives: &FxHashSet<Vec<&str>>,
) -> bool {
    let line = &lines[place.line];
    let (before, after) = line.tokens.split_at(place.at);
    let is_symbol = |token: &&Token| !token.is_bar();
    let mut others: Vec<&str> = before
        .iter()
        .rev()
        .take_while(is_symbol)
        .take(LONGEST_OPERATION + 1)
        .map(Token::bare)
        .collect();
    others.reverse();
    let starts_with_itself = others == [&*line.lhs.text];
    others.extend(
        after[1..].iter().take_while(is_symbol).take(LONGEST_OPERATION + 1).map(Token::bare),
    );
    let is_only_names =
        others.iter().all(|it| evidence.nonterminals.contains(*it) || matches!(*it, "(" | ")"));
    let recurs = is_only_names
        && place.token(lines).bare() != "?"
        && others.len() <= 3
        && others.contains(&&*line.lhs.text)
        && others.last() != Some(&")")
        || others == ["(", &*line.lhs.text, ")"]
            && before.last().is_some_and(|it| it.bare() == ")");
    let is_said_twice =
        !others.contains(&"") && alternatives.contains(&[&[&*line.lhs.text], &others[..]].concat());
    starts_with_itself || recurs || is_said_twice
}

pub(super) fn assign(lines: &mut [TokenLine], marks: &[Place]) {
    for place in marks {
        let token = &mut lines[place.line].tokens[place.at];
        let how = match token.bare().chars().next().and_then(Repetition::of_sign) {
            Some(how) => how,
            None if token.bare() == "⁺" => Repetition::OneOrMore,
            None => Repetition::ZeroOrMore,
        };
        token.role = Role::Repeat(how);
    }
}
