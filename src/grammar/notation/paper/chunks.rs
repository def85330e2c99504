//! Gathers the pieces that belong to each left side.
//!
//! A rule goes on over the next line if a bar joins the two. If every rule ends in `.`, or every
//! one in `;`, a rule may take any lines, and a line may have several rules.

use super::{
    heads::Heads,
    lines::{Line, find_arrow, why_no_rule},
    pieces::{Piece, pieces},
};
use crate::{
    grammar::notation::{
        draft::Name,
        problem::{Problem, Read},
    },
    source::{Source, Span},
};

pub(super) const TERMINATORS: [char; 2] = ['.', ';'];

/// A left side, and the pieces up to the next one.
pub(super) struct Chunk {
    pub lhs: Name,
    pub pieces: Vec<Piece>,
    /// The first line that goes on with it with no bar, which only a terminated rule may have.
    loose_line: Option<Span>,
}

impl Chunk {
    fn new(lhs: Name) -> Self {
        Self { lhs, pieces: Vec::new(), loose_line: None }
    }

    pub fn alternatives(&self) -> impl Iterator<Item = &[Piece]> {
        self.pieces.split(Piece::is_bar)
    }

    /// Its last word, if that ends in one of `marks`.
    pub fn ending_in(&self, marks: &[char]) -> Option<&Name> {
        self.pieces.last()?.bare_word().filter(|word| word.text.ends_with(marks))
    }
}

/// A whole text, in pieces.
pub(super) struct Gathered {
    pub chunks: Vec<Chunk>,
    /// The lines that start with `%`.
    pub directives: Vec<Vec<Piece>>,
    /// Every rule had the same final mark, which is now taken off.
    pub is_terminated: bool,
}

pub(super) fn gather(source: &Source, heads: &Heads, lines: Vec<Line>) -> Read<Gathered> {
    let mut by_line = Vec::<Chunk>::new();
    let mut directives = Vec::new();
    let mut arrow_end = 0;
    for Line { span, head } in lines {
        let text = source.slice(span);
        if let Some(head) = head {
            by_line.push(Chunk::new(head.lhs));
            arrow_end = head.arrow_end;
        } else if text.starts_with('%') && !text.starts_with("%empty") {
            directives.push(pieces(source, heads, span)?);
            continue;
        }
        let chunk = by_line.last_mut().ok_or_else(|| why_no_rule(source, span))?;
        let after_arrow = Span::new(arrow_end.clamp(span.start, span.end), span.end);
        let pieces = pieces(source, heads, after_arrow)?;
        let is_later_line = span.start >= arrow_end;
        let is_joined = chunk.pieces.last().is_none_or(Piece::is_bar)
            || pieces.first().is_some_and(Piece::is_bar);
        if is_later_line && (!is_joined || find_arrow(text) == Some(0)) {
            chunk.loose_line.get_or_insert(span);
        }
        chunk.pieces.extend(pieces);
    }

    let mut chunks = Vec::new();
    for chunk in by_line {
        chunks.extend(split_at_arrows(source, chunk)?);
    }
    let is_terminated = strip_terminators(&mut chunks);
    if !is_terminated && let Some(line) = chunks.iter().find_map(|chunk| chunk.loose_line) {
        return Err(why_no_rule(source, line));
    }
    Ok(Gathered { chunks, directives, is_terminated })
}

/// `A -> a . B -> b .` on one line is two chunks. Any other second arrow is a mistake.
fn split_at_arrows(source: &Source, whole: Chunk) -> Read<Vec<Chunk>> {
    let Chunk { lhs, pieces, loose_line } = whole;
    let mut chunks = Vec::new();
    let mut current = Chunk { loose_line, ..Chunk::new(lhs) };
    for piece in pieces {
        let Piece::Arrow(arrow) = piece else {
            current.pieces.push(piece);
            continue;
        };
        if let Some(Piece::Word(lhs)) = current.pieces.pop()
            && current.ending_in(&TERMINATORS).is_some()
        {
            chunks.push(current);
            current = Chunk::new(lhs);
            continue;
        }
        return Err(match loose_line {
            Some(line) if line.start <= arrow.start && arrow.end <= line.end => {
                why_no_rule(source, line)
            }
            _ => Problem::SecondArrow { arrow },
        });
    }
    // In `A -> a ; B -> b` the mark separates the rules, so the last one gets it too.
    if let Some(end) = chunks.last().and_then(|before| before.ending_in(&TERMINATORS))
        && current.ending_in(&TERMINATORS).is_none()
    {
        let mark = &end.text[end.text.len() - 1..];
        current.pieces.push(Piece::Word(Name::bare(mark, end.span)));
    }
    chunks.push(current);
    Ok(chunks)
}

/// If every rule ends in the same terminator, takes it off and says so.
fn strip_terminators(chunks: &mut [Chunk]) -> bool {
    let ends_all = |mark| chunks.iter().all(|chunk| chunk.ending_in(&[mark]).is_some());
    if !TERMINATORS.into_iter().any(ends_all) {
        return false;
    }
    for chunk in chunks {
        if let Some(Piece::Word(mut word)) = chunk.pieces.pop() {
            word.text.pop();
            if !word.text.is_empty() {
                chunk.pieces.push(Piece::Word(word));
            }
        }
    }
    true
}
