//! Which bars part alternatives. One may only lead the first, or be a terminal, or be written `/`.

use super::{chunks::Chunk, outline::WrittenRule, pieces::Piece};
use crate::grammar::{
    ebnf::Name,
    notation::{draft::Draft, empty::is_empty_when_alone, problem::LikelyProblem},
};

pub(super) fn settle(chunks: &mut [Chunk], rules: &[&WrittenRule], draft: &mut Draft) {
    let with_bars = chunks.iter().filter(|chunk| chunk.pieces.iter().any(Piece::is_bar)).count();
    let continued = chunks.windows(2).filter(|pair| pair[0].lhs.text == pair[1].lhs.text).count();
    if with_bars == 0 && continued == 0 {
        slashes_as_bars(chunks, draft);
    }
    drop_leading_bars(chunks, rules);
    for chunk in chunks {
        take_as_terminals(&mut chunk.pieces, with_bars == 1 && continued > 2);
    }
}

/// Nobody means two empty alternatives, so the middle of `+ | | | -` is an operator. So is the bar
/// of `R -> | E`, where every other alternative `has_own_rule`.
fn take_as_terminals(pieces: &mut [Piece], has_own_rule: bool) {
    for at in 0..pieces.len() {
        let is_operator =
            match (at.checked_sub(1).map(|before| &pieces[before]), pieces.get(at + 1)) {
                (None, Some(next)) => has_own_rule && !next.is_bar(),
                (Some(before), next) => before.is_bar() && next.is_none_or(Piece::is_bar),
                (None, None) => has_own_rule,
            };
        if is_operator && let Piece::Bar(bar) = pieces[at] {
            pieces[at] = Piece::Word(Name::quoted("|", bar));
        }
    }
}

/// Some put a bar before the first alternative too. If most rules of several lines start so, and
/// the grammar says in no other way that a rule is empty, no empty alternative is meant.
fn drop_leading_bars(chunks: &mut [Chunk], rules: &[&WrittenRule]) {
    let leads = |chunk: &Chunk| chunk.pieces.first().is_some_and(Piece::is_bar);
    let leading = chunks.iter().filter(|chunk| leads(chunk)).count();
    let long = rules.iter().filter(|rule| rule.lines.len() > 2).count();
    if leading >= 2 && long >= 2 && 4 * leading > 3 * long {
        for chunk in chunks.iter_mut().filter(|chunk| leads(chunk)) {
            chunk.pieces.remove(0);
        }
    }
}

/// Some textbooks write `S -> aSb / ε`. With no bar in sight, that is no division by nothing.
/// Nor is a bare `/` a terminal where the other signs have quotes.
fn slashes_as_bars(chunks: &mut [Chunk], draft: &mut Draft) {
    let is_slash = |piece: &Piece| piece.bare_word().is_some_and(|word| word.text == "/");
    let is_empty =
        |piece: &Piece| piece.bare_word().is_some_and(|word| is_empty_when_alone(&word.text));
    let divides_by_nothing = |chunk: &Chunk| {
        chunk.pieces.windows(2).any(|pair| is_slash(&pair[0]) && is_empty(&pair[1]))
    };
    let pieces = || chunks.iter().flat_map(|chunk| &chunk.pieces);
    let is_sure = chunks.iter().any(divides_by_nothing);
    let quoted = pieces().filter_map(Piece::word).filter(|word| word.is_quoted).count();
    let has_bare_operator =
        pieces().filter_map(Piece::bare_word).any(|word| matches!(&*word.text, "+" | "-" | "*"));
    let doubtful = pieces()
        .find(|piece| is_slash(piece))
        .filter(|_| quoted > 1 && !is_sure && !has_bare_operator)
        .map(Piece::span);
    doubtful.into_iter().for_each(|span| draft.doubt(LikelyProblem::SlashAsBar, span));
    if is_sure || doubtful.is_some() {
        for piece in
            chunks.iter_mut().flat_map(|chunk| &mut chunk.pieces).filter(|piece| is_slash(piece))
        {
            *piece = Piece::Bar(piece.span());
        }
    }
}
