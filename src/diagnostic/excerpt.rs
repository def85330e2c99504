//! The few lines that a diagnostic shows, clipped and made printable for codespan-reporting.
//!
//! codespan prints whole lines, raw. One error on a 10 MB line would print 20 MB.

use std::ops::Range;

use codespan_reporting::files::{Error, Files};

use crate::source::{Source, Span, printable};

/// Lines of up to this many bytes are shown whole.
const WHOLE_LINE: u32 = 160;
/// On a longer line, this many bytes stand on each side of a label's start and end.
const MARGIN: u32 = 30;

/// Pieces of a source, joined into a small text with its own offsets.
pub(super) struct Excerpt<'s> {
    source: &'s Source,
    name: String,
    text: String,
    /// Where each piece is in the source, and where it starts in `text`.
    pieces: Vec<(Span, usize)>,
    /// Each line's number in the source, and its range in `text`.
    lines: Vec<(usize, Range<usize>)>,
}

impl<'s> Excerpt<'s> {
    /// Takes the surroundings of both ends of each span.
    pub fn new(source: &'s Source, spans: impl Iterator<Item = Span>) -> Self {
        let ends = spans.flat_map(|span| [span.start, span.end]);
        // codespan also shows the line after a long label's start and the one before its end.
        let with_neighbours = ends.flat_map(|at| {
            let line = source.line_span(at);
            [line.start.saturating_sub(1), at, source.len().min(line.end.saturating_add(1))]
                .into_iter()
                .filter(move |&near| near == at || near < line.start || near > line.end)
        });
        let mut windows: Vec<Span> = with_neighbours.map(|at| window(source, at)).collect();
        windows.sort();
        windows.dedup_by(|next, previous| {
            let overlaps = next.start <= previous.end;
            if overlaps {
                previous.end = previous.end.max(next.end);
            }
            overlaps
        });
        let name = printable(source.name()).into_owned();
        let mut excerpt = Self { source, name, text: String::new(), pieces: vec![], lines: vec![] };
        for pieces in windows.chunk_by(|a, b| source.line(a.start) == source.line(b.start)) {
            excerpt.push_line(pieces);
        }
        excerpt
    }

    fn push_line(&mut self, pieces: &[Span]) {
        let line = self.source.line_span(pieces[0].start);
        let start = self.text.len();
        let mut shown_up_to = line.start;
        for &piece in pieces {
            if piece.start > shown_up_to {
                self.text += "...";
            }
            self.pieces.push((piece, self.text.len()));
            self.text += &printable(self.source.slice(piece));
            shown_up_to = piece.end;
        }
        self.text += if shown_up_to < line.end { "...\n" } else { "\n" };
        self.lines.push((self.source.line(line.start), start..self.text.len()));
    }

    /// Where one of the spans given to [`new`](Self::new) is in the excerpt.
    pub fn locate(&self, span: Span) -> Range<usize> {
        let locate = |offset: u32| {
            let index = self.pieces.partition_point(|(piece, _)| piece.start <= offset);
            let (piece, start) = self.pieces[index - 1];
            // A CR that ends a line is in no piece.
            start
                + printable(self.source.slice(Span::new(piece.start, offset.min(piece.end)))).len()
        };
        locate(span.start)..locate(span.end)
    }
}

fn window(source: &Source, offset: u32) -> Span {
    let line = source.line_span(offset);
    if line.end - line.start <= WHOLE_LINE {
        return line;
    }
    let boundary = |offset: u32| source.text().floor_char_boundary(offset as usize) as u32;
    let start = offset.saturating_sub(MARGIN).max(line.start);
    Span::new(boundary(start), boundary(offset.saturating_add(MARGIN).min(line.end)))
}

/// Line indices are the source's, so that codespan marks the lines that it skips.
impl<'a> Files<'a> for Excerpt<'_> {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.name)
    }

    fn source(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), offset: usize) -> Result<usize, Error> {
        Ok(self.lines[self.lines.partition_point(|(_, range)| range.start <= offset) - 1].0 - 1)
    }

    fn line_range(&'a self, (): (), index: usize) -> Result<Range<usize>, Error> {
        let found = self.lines.iter().find(|(number, _)| *number == index + 1);
        Ok(found.map_or(0..0, |(_, range)| range.clone()))
    }

    fn column_number(&'a self, (): (), _line: usize, offset: usize) -> Result<usize, Error> {
        let (piece, start) = self.pieces[self.pieces.partition_point(|&(_, at)| at <= offset) - 1];
        Ok(self.source.column(piece.start) + self.text[start..offset].chars().count())
    }
}
