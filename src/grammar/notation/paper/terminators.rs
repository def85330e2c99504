//! Takes off the mark that ends each rule, where that is what it is.
//!
//! In `list -> item ; list | item ;` the last `;` is a terminal, unless the other rules end so too.

use super::{
    chunks::{Chunk, words},
    pieces::Piece,
};
use crate::{
    grammar::notation::{draft::Draft, problem::LikelyProblem},
    source::Source,
};

/// Gives the mark, if every rule had the same.
pub(super) fn strip(source: &Source, chunks: &mut [Chunk], draft: &mut Draft) -> Option<char> {
    close_set_of_rules(chunks);
    let count = |mark| chunks.iter().filter(|chunk| chunk.ending_in(&[mark]).is_some()).count();
    let all = chunks.len();
    let (ended, mark) =
        ['.', ';', ','].map(|mark| (count(mark), mark)).into_iter().max().unwrap_or_default();
    let (last, others) = chunks.split_last()?;
    // As in a sentence: `A -> a, B -> b.`
    let parts_all =
        |mark| !others.is_empty() && others.iter().all(|chunk| chunk.ending_in(&[mark]).is_some());
    let is_list = parts_all(',') || parts_all(';') && last.ending_in(&['.']).is_some();
    if mark == ';' && ends_every_alternative(chunks) {
        return None;
    }
    if ended == all && mark != ',' || is_list {
        chunks.iter_mut().for_each(|chunk| take_off(chunk, &[',', ';', '.']));
        drop_early_ends(chunks, mark);
        return (ended == all && mark != ',').then_some(mark);
    }
    if ended == 0 || mark == ',' {
        return None;
    }

    let quotes_signs = words(chunks).any(|word| {
        word.is_quoted && !word.text.contains(|c: char| c.is_alphanumeric() || c == '|')
    });
    let only_ends =
        words(chunks).filter(|word| !word.is_quoted && word.text.ends_with(mark)).count()
            <= ended + ended / 4;
    let is_quoted_elsewhere =
        words(chunks).any(|word| word.is_quoted && word.text.starts_with(mark));
    let is_sure = quotes_signs && only_ends && (is_quoted_elsewhere || 3 * ended >= all);
    let is_likely = only_ends && all >= 5 && 5 * ended >= 3 * all;
    let unmarked = chunks.iter().find(|chunk| chunk.ending_in(&['.', ';']).is_none());
    if let Some(chunk) =
        unmarked.filter(|_| !is_sure && (is_likely || all >= 3 && ended + 1 == all))
    {
        draft.doubt(
            LikelyProblem::MissingTerminator { others_are_terminals: !is_likely },
            chunk.lhs.span,
        );
    }
    for chunk in chunks {
        // Yacc's habit: the mark alone on a line, after the last alternative.
        let is_alone = matches!(&chunk.pieces[..], [.., before, last] if !before.is_bar()
            && last.span().range().len() == 1 && source.line(before.span().end) < source.line(last.span().start));
        if is_sure || is_likely || is_alone {
            take_off(chunk, &[mark]);
        }
    }
    None
}

/// `stmt -> id = num ; | print id ;`
fn ends_every_alternative(chunks: &[Chunk]) -> bool {
    let is_ended = |pieces: &[Piece]| {
        pieces.last().and_then(Piece::bare_word).is_some_and(|last| last.text.ends_with(';'))
    };
    let mut alternatives = chunks.iter().flat_map(Chunk::alternatives);
    alternatives.clone().count() > chunks.len()
        && alternatives.all(is_ended)
        && !words(chunks).any(|word| word.is_quoted)
}

/// Where the terminal has quotes, a bare `mark` before a bar ended the rule too soon.
fn drop_early_ends(chunks: &mut [Chunk], mark: char) {
    let is_mark = |piece: &Piece, is_quoted| {
        piece.word().is_some_and(|it| it.is_quoted == is_quoted && it.text.chars().eq([mark]))
    };
    if chunks.iter().flat_map(|chunk| &chunk.pieces).any(|piece| is_mark(piece, true)) {
        for chunk in chunks {
            chunk.pieces.dedup_by(|next, piece| {
                let is_early = is_mark(piece, false) && next.is_bar();
                if is_early {
                    std::mem::swap(next, piece);
                }
                is_early
            });
        }
    }
}

/// After `P = { S -> a`, the last rule ends in that set's `}`.
fn close_set_of_rules(chunks: &mut [Chunk]) {
    let has_opener = |chunk: &Chunk| chunk.bare_words().any(|it| it.text.contains('{'));
    if chunks.iter().rev().skip(1).any(has_opener) {
        return;
    }
    let words = chunks.last().into_iter().flat_map(Chunk::bare_words);
    let balance: isize = words
        .map(|word| {
            word.text.matches('{').count() as isize - word.text.matches('}').count() as isize
        })
        .sum();
    if let Some(last) = chunks.last_mut().filter(|_| balance == -1) {
        take_off(last, &['}']);
    }
}

fn take_off(chunk: &mut Chunk, marks: &[char]) {
    if chunk.ending_in(marks).is_some()
        && let Some(Piece::Word(mut word)) = chunk.pieces.pop()
    {
        word.text.pop();
        word.span.end = word.span.start + word.text.len() as u32;
        if !word.text.is_empty() {
            chunk.pieces.push(Piece::Word(word));
        }
    }
}
