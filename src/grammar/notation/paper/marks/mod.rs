//! Decides which brackets and signs are marks of EBNF, and which are terminals.
//!
//! | The grammar | Then |
//! |---|---|
//! | Is *tidy*: it quotes or names its punctuation, as in `T { "+" T }` | Every bare bracket and sign is a mark |
//! | Leaves its punctuation bare, as in `( E ) \| E * T` | Each kind of bracket or sign needs evidence of its own |
//!
//! The author of a grammar of the second kind may well write both `{ + T }` and `( E )`. So
//! parentheses that would group nothing stay terminals, and a guess gets a warning.

mod brackets;
mod evidence;
mod iso;
mod shapes;
mod signs;
mod style;

use evidence::{Evidence, Place};
pub(super) use style::Prior;
use style::Style;

use super::{
    heads::Heads,
    tokens::{Role, TokenLine},
};
use crate::grammar::notation::{
    draft::Draft,
    problem::{LikelyProblem, Problem, Read},
};

/// Gives each mark its role, and says whether there was any.
pub(super) fn decide(
    lines: &mut [TokenLine],
    heads: &Heads,
    prior: Prior,
    draft: &mut Draft,
) -> Read<bool> {
    if prior == Prior::Terminals {
        return Ok(false);
    }
    iso::join_special_sequences(lines, prior);
    iso::move_prefix_stars(lines);
    let evidence = Evidence::of(lines, heads);
    if let Some(place) = evidence.unmatched.first().filter(|_| prior == Prior::Marks) {
        let token = place.token(lines);
        let problem =
            if "([{".contains(token.bare()) { Problem::Unclosed } else { Problem::Unopened };
        return Err(problem.at(token.name.span));
    }
    let style = Style::of(lines, &evidence, prior, draft.splitting);
    let signs = signs::that_are_marks(lines, &evidence, style);
    let (pairs, guess) = brackets::that_are_marks(lines, &evidence, style, &signs);
    if let Some(place) =
        brackets::may_be_choice(lines, &pairs, &signs).filter(|_| prior != Prior::Marks)
    {
        draft.doubt(LikelyProblem::MayBeChoice, place.token(lines).name.span);
    }
    signs::assign(lines, &signs);
    brackets::assign(lines, &pairs);
    for line in lines.iter_mut() {
        iso::assign(line, &evidence, style, draft);
    }

    let is_mark = |role: &Role| !matches!(role, Role::Symbol | Role::Bar | Role::Set(_));
    let has_marks = lines.iter().flat_map(|line| &line.tokens).any(|token| is_mark(&token.role));
    if prior != Prior::Marks
        && let Some((problem, place)) = doubt(lines, &evidence, style, guess, has_marks)
    {
        draft.doubt(problem, place.token(lines).name.span);
    }
    Ok(has_marks)
}

/// The one warning that the decisions deserve, if any. `guess` is a bracket that had no evidence.
fn doubt(
    lines: &[TokenLine],
    evidence: &Evidence,
    style: Style,
    guess: Option<Place>,
    has_marks: bool,
) -> Option<(LikelyProblem, Place)> {
    let is_terminal = |place: &Place| !place.token(lines).bare().is_empty();
    let as_terminal =
        if has_marks { LikelyProblem::TerminalAmongMarks } else { LikelyProblem::MayBeMarks };
    // One that matches none may have kept those around it from being marks.
    if let Some(&place) = evidence.unmatched.first().filter(|_| has_marks) {
        return Some((as_terminal, place));
    }
    if let Some(place) = guess {
        return Some((
            if is_terminal(&place) { as_terminal } else { LikelyProblem::MayBeTerminals },
            place,
        ));
    }
    let signs = evidence.signs.iter().filter(|sign| sign.touches_operand && style.has_words);
    let hugging = signs.filter(|sign| has_marks || !sign.touches_next).map(|sign| sign.place);
    let leans_to_marks = style.prior == Prior::LikelyMarks && !evidence.quoted.is_empty();
    let parentheses =
        evidence.pairs.iter().filter(|_| has_marks || leans_to_marks).map(|pair| pair.open);
    let unmatched = evidence.unmatched.iter().copied().filter(|_| style.is_tidy);
    if let Some(place) = hugging.chain(parentheses).chain(unmatched).find(is_terminal) {
        return Some((as_terminal, place));
    }
    // Where the other signs have quotes, one with none may be a mark that is not known.
    let stands_out = |place: &Place| {
        let is_also_quoted = evidence.quoted.contains(place.token(lines).bare());
        let may_be_bar = is_also_quoted && place.token(lines).bare() == ";";
        may_be_bar
            || style.is_tidy && (has_marks || is_also_quoted || style.prior == Prior::LikelyMarks)
    };
    let bare = evidence.bare_signs.iter().copied().filter(is_terminal).find(stands_out);
    bare.map(|place| (LikelyProblem::BareAmongQuoted, place))
}
