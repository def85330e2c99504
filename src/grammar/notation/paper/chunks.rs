//! Gathers the pieces that belong to each left side, over its lines.

use super::{
    heads::canonical,
    lines::Lead,
    outline::{Joint, WrittenRule},
    pieces::{Piece, Splitter},
};
use crate::{
    grammar::{
        ebnf::Name,
        notation::{
            draft::Draft,
            problem::{LikelyProblem, Problem, Read},
        },
    },
    source::Span,
};

/// A left side, and the pieces up to the next one.
pub(super) struct Chunk {
    pub lhs: Name,
    pub pieces: Vec<Piece>,
    /// The numbers that its author gave to its alternatives.
    pub numbers: Vec<u32>,
}

impl Chunk {
    pub fn alternatives(&self) -> impl Iterator<Item = &[Piece]> + Clone {
        self.pieces.split(Piece::is_bar)
    }

    pub fn bare_words(&self) -> impl Iterator<Item = &Name> {
        self.pieces.iter().filter_map(Piece::bare_word)
    }

    /// Its last word, if that ends in one of `marks`. An ellipsis ends nothing.
    pub fn ending_in(&self, marks: &[char]) -> Option<&Name> {
        let ends = |word: &&Name| word.text.ends_with(marks) && !word.text.ends_with("..");
        self.pieces.last()?.bare_word().filter(ends)
    }
}

/// Every word, with quotes or without.
pub(super) fn words(chunks: &[Chunk]) -> impl Iterator<Item = &Name> {
    chunks.iter().flat_map(|chunk| &chunk.pieces).filter_map(Piece::word)
}

/// A rule, with the pieces of each of its lines.
struct Cut<'r> {
    rule: &'r WrittenRule,
    lines: Vec<Vec<Piece>>,
}

pub(super) fn gather(
    splitter: &Splitter,
    rules: &[&WrittenRule],
    draft: &mut Draft,
) -> Read<Vec<Chunk>> {
    let mut cuts = Vec::new();
    for &rule in rules {
        let lines = rule.lines.iter().map(|&(line, _)| splitter.pieces(line, rule.arrow));
        cuts.push(Cut { rule, lines: lines.collect::<Read<_>>()? });
    }
    let has_bars = cuts.iter().any(Cut::has_bar);
    let barred = cuts.iter().filter(|cut| cut.lines.len() > 1 && cut.has_bar()).count();
    let lists_by_line = barred == 0 && cuts.iter().any(Cut::reads_as_list);
    let mut doubts = Vec::new();
    let mut chunks = Vec::new();
    for cut in cuts {
        let is_list = lists_by_line && !cut.has_bar() || cut.is_wrapped_list();
        let is_doubtful = !has_bars && cut.lines[0].is_empty();
        let mut pieces = Vec::<Piece>::new();
        for (line, &(span, joint)) in cut.lines.into_iter().zip(&cut.rule.lines) {
            let is_loose =
                matches!(joint, Joint::Wrapped | Joint::Doubtful) && !is_terminator(&line);
            let is_loose = is_loose && !pieces.last().is_some_and(Piece::is_bar);
            if joint == Joint::Alternative || is_loose && is_list {
                pieces.push(Piece::Bar(Span::at(span.start)));
            }
            if is_loose && (is_list || is_doubtful || joint == Joint::Doubtful) {
                doubts.push((LikelyProblem::LineWithoutBar { is_alternative: is_list }, span));
            }
            // `S > a - S > b`
            let arrow = line.iter().filter_map(Piece::bare_word).find(|word| {
                cut.rule.arrow == ">" && word.text.contains('>') && !word.text.contains('<')
            });
            doubts.extend(arrow.map(|word| (LikelyProblem::ArrowAsTerminal, word.span)));
            pieces.extend(line);
        }
        // Under a label there is one production, so a bar at its end is an operator.
        if cut.rule.lead == Lead::Label
            && let Some(Piece::Bar(bar)) = pieces.pop_if(|last| last.is_bar())
        {
            pieces.push(Piece::Word(Name::quoted("|", bar)));
        }
        let whole = Chunk { lhs: cut.rule.lhs.clone(), pieces, numbers: cut.rule.numbers.clone() };
        chunks.extend(split_at_arrows(splitter, whole, draft)?);
    }
    for (problem, span) in doubts.into_iter().take(if lists_by_line { 1 } else { 3 }) {
        draft.doubt(problem, span);
    }
    Ok(chunks)
}

impl Cut<'_> {
    fn has_bar(&self) -> bool {
        self.lines.iter().flatten().any(Piece::is_bar)
    }

    /// `0 | 1 | 2`, and `3 | 4 | 5` under it.
    fn is_wrapped_list(&self) -> bool {
        let is_list = |line: &Vec<Piece>| {
            line.len() > 3
                && line.split(Piece::is_bar).all(|part| part.len() < 2 || is_terminator(&part[1..]))
        };
        self.lines.iter().all(is_list)
    }

    /// Whether it has an alternative on each line, as in the standards of C and Java. As one right
    /// side it would have only single symbols, or recur with no way out.
    fn reads_as_list(&self) -> bool {
        let lines: Vec<&Vec<Piece>> = self.lines.iter().filter(|line| !line.is_empty()).collect();
        let name = &self.rule.lhs.text;
        let recurs = lines
            .iter()
            .copied()
            .flatten()
            .filter_map(Piece::bare_word)
            .any(|word| canonical(&word.text) == *name);
        let are_single = lines.iter().all(|line| line.len() == 1)
            && (lines.len() > 2 || self.lines[0].is_empty());
        let is_terminated = lines
            .last()
            .and_then(|line| line.last()?.bare_word())
            .is_some_and(|word| matches!(&*word.text, ";" | "."));
        let has_marks = lines
            .iter()
            .copied()
            .flatten()
            .filter_map(Piece::bare_word)
            .any(|word| word.text.contains(['[', '{', '*', '?']));
        lines.len() > 1 && !self.has_bar() && !is_terminated && !has_marks && (recurs || are_single)
    }
}

fn is_terminator(line: &[Piece]) -> bool {
    matches!(line, [Piece::Word(word)] if word.is_bare(";") || word.is_bare("."))
}

/// `A -> a . B -> b .` on one line is two chunks.
fn split_at_arrows(splitter: &Splitter, whole: Chunk, draft: &mut Draft) -> Read<Vec<Chunk>> {
    const SEPARATORS: [char; 3] = ['.', ';', ','];
    let mut chunks = Vec::new();
    let mut current = Chunk { pieces: Vec::new(), ..whole };
    for piece in whole.pieces {
        let Piece::Arrow(arrow) = piece else {
            current.pieces.push(piece);
            continue;
        };
        let before = current.pieces.pop();
        // `1. S -> a   2. S -> b`
        let label = current.ending_in(&['.', ')']).filter(|_| !current.numbers.is_empty());
        let number = label.and_then(|word| word.text.trim_matches(['(', ')', '.']).parse().ok());
        current.pieces.pop_if(|_| number.is_some());
        if let Some(Piece::Word(lhs)) = &before
            && (number.is_some() || current.ending_in(&SEPARATORS).is_some())
        {
            let lhs = Name { text: canonical(&lhs.text), ..lhs.clone() };
            let numbers = number.into_iter().collect();
            chunks
                .push(std::mem::replace(&mut current, Chunk { lhs, pieces: Vec::new(), numbers }));
            continue;
        }
        // Only after a name that has no rule yet does the arrow look like the start of one.
        if let Some(word) = before.as_ref().and_then(Piece::bare_word) {
            if word.text.starts_with(char::is_uppercase) && !splitter.heads.contains(&word.text) {
                return Err(Problem::SecondArrow.at(arrow));
            }
            draft.doubt(LikelyProblem::ArrowAsTerminal, arrow);
        }
        current.pieces.extend(before);
        current.pieces.push(Piece::Word(Name::quoted(splitter.source.slice(arrow), arrow)));
    }
    // In `A -> a ; B -> b` the mark separates the rules, so the last one gets it too.
    if let Some(end) = chunks.last().and_then(|before| before.ending_in(&['.', ';']))
        && current.ending_in(&SEPARATORS).is_none()
    {
        let mark = &end.text[end.text.len() - 1..];
        current.pieces.push(Piece::Word(Name::bare(mark, Span::at(end.span.end))));
    }
    chunks.push(current);
    Ok(chunks)
}

/// If every rule ends in a number, as in `E -> T (2)`, or in a probability, takes those off.
pub(super) fn take_trailing_numbers(chunks: &mut [Chunk]) {
    let inside = |piece: &Piece, opener: char, closer: char| {
        let text = piece.bare_word()?.text.strip_prefix(opener)?.strip_suffix(closer)?;
        text.starts_with(|c: char| c.is_ascii_digit()).then(|| text.parse::<f64>().ok())?
    };
    let is_number = |piece: &Piece| inside(piece, '(', ')').or(inside(piece, '[', ']')).is_some();
    let ends_in_number =
        |chunk: &Chunk| chunk.pieces.len() > 1 && chunk.pieces.last().is_some_and(is_number);
    let numbers = chunks
        .iter()
        .flat_map(Chunk::alternatives)
        .filter_map(<[Piece]>::last)
        .filter(|last| is_number(last));
    if numbers.count() < 2 || !chunks.iter().all(ends_in_number) {
        return;
    }
    for chunk in chunks {
        let mut pieces = std::mem::take(&mut chunk.pieces).into_iter().peekable();
        while let Some(piece) = pieces.next() {
            if is_number(&piece) && pieces.peek().is_none_or(Piece::is_bar) {
                chunk.numbers.extend(inside(&piece, '(', ')').map(|number| number as u32));
            } else {
                chunk.pieces.push(piece);
            }
        }
    }
}
