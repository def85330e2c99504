//! Which bars part alternatives. One may only lead the first, or be a terminal, or be written `/` or `||`.

use rustc_hash::FxHashSet;

use super::{
    chunks::{Chunk, words},
    heads::canonical,
    lines::is_at_line_start,
    outline::WrittenRule,
    pieces::Piece,
};
use crate::{
    grammar::{
        ebnf::Name,
        notation::{draft::Draft, empty::is_empty_when_alone, problem::LikelyProblem},
    },
    source::{Source, Span},
};

pub(super) fn settle(
    source: &Source,
    chunks: &mut [Chunk],
    rules: &[&WrittenRule],
    draft: &mut Draft,
) {
    let bars = || chunks.iter().flat_map(|chunk| &chunk.pieces).filter(|piece| piece.is_bar());
    let count = bars().count();
    let first_on_lines =
        bars().filter(|bar| is_at_line_start(&source.text()[..bar.span().start as usize])).count();
    let continued = chunks.windows(2).filter(|pair| pair[0].lhs.text == pair[1].lhs.text).count();
    let has_quotes = words(chunks).any(|word| word.is_quoted);
    let style = Style {
        has_rule_for_each: continued > 2 * count,
        has_line_for_each: continued + first_on_lines > 3 * (count - first_on_lines) && !has_quotes,
    };
    if count == 0 && continued == 0 {
        slashes_as_bars(chunks, draft);
        doubled_bars(chunks, draft);
    }
    drop_leading_bars(chunks, rules);
    for chunk in chunks {
        for at in 0..chunk.pieces.len() {
            if let Piece::Bar(bar) = chunk.pieces[at]
                && is_operator(source, chunk, at, style)
            {
                chunk.pieces[at] = Piece::Word(Name::quoted("|", bar));
            }
        }
    }
}

/// How a grammar sets its alternatives apart, but for a few.
#[derive(Clone, Copy)]
struct Style {
    has_rule_for_each: bool,
    has_line_for_each: bool,
}

/// Nobody means two empty alternatives, so the middle of `+ | | | -` is an operator. Where others
/// are not parted by such bars, so is that of `R -> | E`, and that of `E -> E | T`.
fn is_operator(source: &Source, chunk: &Chunk, at: usize, style: Style) -> bool {
    let (before, [bar, after @ ..]) = chunk.pieces.split_at(at) else { return false };
    let is_itself = |word: &Piece, beyond: Option<&Piece>| {
        let is_own = word.bare_word().is_some_and(|word| canonical(&word.text) == chunk.lhs.text);
        is_own && beyond.is_none_or(Piece::is_bar)
    };
    match (before, after) {
        _ if is_union(source, &chunk.lhs.text, before, after) => true,
        ([], [next, ..]) if next.is_bar() => false,
        ([], _) => style.has_rule_for_each,
        ([.., previous], _) if previous.is_bar() => after.first().is_none_or(Piece::is_bar),
        ([earlier @ .., previous], [next, later @ ..]) => {
            let is_inside_line = !source.slice(previous.span().to(bar.span())).contains('\n');
            let would_loop = is_itself(previous, earlier.last()) || is_itself(next, later.first());
            let is_operand = |piece: &Piece| {
                piece
                    .bare_word()
                    .is_some_and(|it| it.text.starts_with(|c: char| c.is_uppercase() || c == '<'))
            };
            style.has_line_for_each
                && is_inside_line
                && would_loop
                && is_operand(previous)
                && is_operand(next)
        }
        (_, []) => false,
    }
}

/// `R -> (R|R)`, which as a group would derive itself.
fn is_union(source: &Source, name: &str, before: &[Piece], after: &[Piece]) -> bool {
    let text = |pieces: &[Piece]| -> String {
        pieces.iter().map(|piece| source.slice(piece.span())).collect()
    };
    let opens = || {
        text(&before[before.len().saturating_sub(2)..])
            .strip_suffix(name)
            .is_some_and(|it| it.ends_with('('))
    };
    let closes = || {
        text(&after[..after.len().min(2)]).strip_prefix(name).is_some_and(|it| it.starts_with(')'))
    };
    opens() && closes()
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

/// Some textbooks write `S -> aS / b`. With no bar in sight, that is no division: the rule would have
/// no way out, or divide by nothing. Nor is a bare `/` a terminal where the other signs have quotes.
fn slashes_as_bars(chunks: &mut [Chunk], draft: &mut Draft) {
    let Some(first) = words(chunks).find(|word| !word.is_quoted && word.text.contains('/')) else {
        return;
    };
    let names: FxHashSet<&str> = chunks.iter().map(|chunk| &*chunk.lhs.text).collect();
    let has_no_way_out = |chunk: &Chunk| {
        let text: String = chunk.bare_words().map(|word| &*word.text).collect();
        let mut ways = text.split('/');
        let is_letter = chunk.lhs.text.len() == 1 && !text.contains(['[', '{', '?']);
        // As two alternatives, `E / T` would make `E` derive itself.
        text.contains('/')
            && ways.clone().all(|way| way != chunk.lhs.text)
            && (is_letter && text.contains(&chunk.lhs.text) || ways.any(is_empty_when_alone))
    };
    let is_sure = names.len() == chunks.len() && chunks.iter().any(has_no_way_out);
    let is_operator = |word: &Name| !word.is_quoted && matches!(&*word.text, "+" | "-" | "*");
    let is_tidy =
        words(chunks).filter(|word| word.is_quoted).count() > 1 && !words(chunks).any(is_operator);
    if !(is_sure || is_tidy && first.text == "/") {
        return;
    }
    if !is_sure {
        draft.doubt(LikelyProblem::TakenAsBar, first.span);
    }
    for chunk in chunks {
        chunk.pieces =
            std::mem::take(&mut chunk.pieces).into_iter().flat_map(cut_at_slashes).collect();
    }
}

/// With no single bar in sight, `list -> item list || item` would have no way out.
fn doubled_bars(chunks: &mut [Chunk], draft: &mut Draft) {
    // In quotes it would be longer.
    let is_doubled = |word: &Name| word.text == "||" && word.span.range().len() == 2;
    let doubled: Vec<Span> = words(chunks).filter(|it| is_doubled(it)).map(|it| it.span).collect();
    let [first, _, ..] = doubled[..] else { return };
    draft.doubt(LikelyProblem::TakenAsBar, first);
    for piece in chunks.iter_mut().flat_map(|chunk| &mut chunk.pieces) {
        if piece.word().is_some_and(is_doubled) {
            *piece = Piece::Bar(piece.span());
        }
    }
}

fn cut_at_slashes(piece: Piece) -> Vec<Piece> {
    let Some(word) = piece.bare_word().filter(|word| word.text.contains('/')) else {
        return vec![piece];
    };
    let mut pieces = Vec::new();
    let mut start = word.span.start as usize;
    for part in word.text.split('/') {
        let end = start + part.len();
        pieces.extend(
            (!part.is_empty()).then(|| Piece::Word(Name::bare(part, Span::from(start..end)))),
        );
        pieces.push(Piece::Bar(Span::from(end..end + 1)));
        start = end + 1;
    }
    pieces.pop();
    pieces
}
